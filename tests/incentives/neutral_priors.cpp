#include "equicut/optimisers/neutral_weights.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_incentives_neutral_priors)

BOOST_AUTO_TEST_CASE(every_construction_serves_both_rules_and_slopes) {
  const Participant<Density> first{"A", {Density::steps({3, 1})}, {Density::polyline({{0, 1}, {1, 2}})}};
  for (const SplitRule split : {SplitRule::window, SplitRule::literal}) {
    for (const auto& [build, ties] : {std::pair<PriorBuilder, TieRule>{spike_prior, TieRule::uniform},
                                      {symmetric_prior, TieRule::first},
                                      {lp_prior, TieRule::first}}) {
      const auto agents = with_neutral_priors({first}, 3, build, {{split, ties}});
      for (const auto& entry : audit_accommodation(agents, {split, ties}, {.dsic = false})) {
        BOOST_CHECK(*entry.neutral);
        BOOST_CHECK_EQUAL(entry.bic->amount, 0);
      }
      // A tie-free prior does not notice the tie rule.
      const TieRule other = ties == TieRule::first ? TieRule::uniform : TieRule::first;
      BOOST_CHECK_EQUAL(static_cast<bool>(check_neutral(agents, 2, {{split, other}})),
                        ties == TieRule::first);
    }
  }
  check_throws([&] { with_neutral_priors({first}, 3, spike_prior); }, {"not neutral"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
