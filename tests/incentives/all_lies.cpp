#include "tests/reference/plain_audit.hpp"
#include "tests/support/check.hpp"
#include "tests/support/priors.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_incentives_all_lies)

BOOST_AUTO_TEST_CASE(only_exchangeable_priors_cover_all) {
  const Prior<Density> turns{Density::steps({1, 2, 3, 4}), Density::steps({2, 3, 4, 1}),
                             Density::steps({3, 4, 1, 2}), Density::steps({4, 1, 2, 3})};
  BOOST_CHECK(!is_exchangeable(turns, 4));
  BOOST_CHECK(is_exchangeable(independent(3, {{0, 2}, {q("1/3"), q("2/3")}}), 3));
  BOOST_CHECK(is_exchangeable({Density::steps({1, 2}), Density::steps({6, 3})}, 2));
  BOOST_CHECK(!is_exchangeable(orders({1, 2}), 4));
  const Agents agents{{"", {Density::steps({5, 1, 2, 0})}},
                      {"", {turns.types()[0], turns.types()[1]}},
                      {"", orders({1, 1, 2, 3})}};
  const auto [wider, result] =
      audit_accommodation_all_lies(agents, symmetric(4), {.audit = {.control = {.budget = 2000}}});
  BOOST_CHECK_EQUAL(result[0].covers, Coverage::searched);
  BOOST_CHECK_GT(result[0].bic->amount, 0);
  BOOST_CHECK_GT(result[0].searched, 100);
  BOOST_CHECK_EQUAL(reference::gains(wider, accommodation_mechanism(symmetric(4)), 0).bic,
                    result[0].bic->amount);
  BOOST_CHECK_EQUAL(result[1].covers, Coverage::all);
  BOOST_CHECK_EQUAL(result[2].covers, Coverage::all);
}

BOOST_AUTO_TEST_CASE(goods_go_through_rankings_or_are_searched) {
  const Prior<Valuation> all_orders = valuation_prior(permutations<Rational>({1, 2, 4}));
  const std::vector<Participant<Valuation>> heirs(2, {"", all_orders});
  const auto ranked = audit_all_lies(heirs, round_robin_pass, {.ranking_only = true});
  BOOST_CHECK_EQUAL(ranked.audit[0].covers, Coverage::all);
  BOOST_CHECK_EQUAL(ranked.audit[0].bic->amount, 0);
  BOOST_CHECK_EQUAL(ranked.agents[0].reports.size(), 16);
  const auto keenest = [](const std::vector<Valuation>& reports) { return allocate(reports, "utilitarian"); };
  check_throws([&] { audit_all_lies(heirs, keenest, {.ranking_only = true}); }, {"more than a ranking"});
  const auto searched = audit_all_lies(std::vector<Participant<Valuation>>(2, {"", {{1, 2}, {3, 2}}}),
                                       keenest, {.audit = {.control = {.budget = 3000}}})
                            .audit[1];
  BOOST_CHECK_EQUAL(searched.covers, Coverage::searched);
  BOOST_CHECK_GT(searched.bic->amount, 0);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
