#include "algorithms/solvers/linear_program.hpp"
#include "equicut/optimisers/neutral_weights.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(neutral_priors)

BOOST_AUTO_TEST_CASE(every_construction_serves_both_rules_and_slopes) {
  const Participant<Density> first{"A", {Density::steps({3, 1})}, {Density::polyline({{0, 1}, {1, 2}})}};
  for (const SplitRule split : {SplitRule::window, SplitRule::literal}) {
    for (const auto& [build, ties] : {std::pair<PriorBuilder, TieRule>{spike_prior, TieRule::uniform},
                                      {symmetric_prior, TieRule::first},
                                      {lp_prior, TieRule::first}}) {
      const auto agents = with_neutral_priors({first}, 3, build, {{split, ties}});
      for (const auto& entry : audit_accommodation(agents, {split, ties}, {.dsic = false})) {
        BOOST_CHECK(*entry.neutral && entry.bic->amount == 0);
      }
      // A tie-free prior does not notice the tie rule.
      const TieRule other = ties == TieRule::first ? TieRule::uniform : TieRule::first;
      BOOST_CHECK_EQUAL(static_cast<bool>(check_neutral(agents, 2, {{split, other}})),
                        ties == TieRule::first);
    }
  }
  check_throws([&] { with_neutral_priors({first}, 3, spike_prior); }, {"not neutral"});
}

BOOST_AUTO_TEST_CASE(a_misreport_can_reach_an_offer_that_is_biased) {
  const Prior<Density> halves{Density::steps({1, 2}), Density::steps({2, 1})};
  std::vector<Participant<Density>> agents{{"A", {Density::uniform()}}, {"B", halves}};
  BOOST_CHECK(check_neutral(agents, 1));
  agents[0].reports = {Density::steps({3, 1})};
  const Verdict verdict = check_neutral(agents, 1);
  BOOST_REQUIRE(!verdict);
  BOOST_CHECK_EQUAL(verdict.witness->crumbs[0], Piece(q("1/4"), q("3/4")));
  BOOST_CHECK((verdict.witness->probabilities == std::vector<Rational>{1, 0}));
  BOOST_CHECK(check_neutral(agents, 1, {{.ties = TieRule::uniform}}));
}

BOOST_AUTO_TEST_CASE(without_weights_there_is_a_certificate) {
  const std::vector<Crumbs> offers{{{0, q("1/2")}, {q("1/2"), 1}}};
  std::vector candidates{Density::steps({2, 1}), Density::steps({5, 1})};
  const NeutralWeights none = neutral_weights(candidates, offers);
  BOOST_REQUIRE(!none.prior);
  BOOST_CHECK_GT(none.scores[0][0], (none.scores[0][0] + none.scores[0][1]) / 2);
  candidates.push_back(Density::steps({1, 2}));
  BOOST_CHECK_EQUAL(neutral_weights(candidates, offers).prior.value().probabilities()[2], q("1/2"));
}

BOOST_AUTO_TEST_CASE(a_forged_certificate_is_rejected) {
  detail::LinearProgram program{
      2, {{{{0, 1}, {1, q("1/2")}}, false, 2}, {{{0, 1}}, false, 1}}, {{0, 3}, {1, 1}}};
  const detail::LinearSolution best = detail::solve(program);
  BOOST_CHECK((best.values == std::vector<Rational>{1, 2}));
  BOOST_CHECK(!is_certified(program, {true, {1, 1}, best.multipliers}));
  BOOST_CHECK(!is_certified(program, {true, {0, 5}, best.multipliers}));
  BOOST_CHECK(!is_certified(program, {false, {}, {-1, 0}}));
  program.constraints.push_back({{{1, 1}}, true, 5});
  BOOST_CHECK(!detail::solve(program).feasible);
}

BOOST_AUTO_TEST_CASE(only_the_uniform_density_is_literally_neutral) {
  BOOST_CHECK(check_literally_neutral({Density::uniform()}));
  Random random(12);
  for (const Shape shape : all_shapes) {
    const Verdict verdict = check_literally_neutral(random.agents(shape, 5, 6));
    BOOST_REQUIRE(!verdict);
    const auto& [pieces, probabilities] = *verdict.witness;
    BOOST_CHECK_GT(probabilities[0] * pieces.size(), 1);
    for (const Piece& piece : pieces) {
      BOOST_CHECK_EQUAL(piece.length() * pieces.size(), unite(pieces).length());
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
