#include "algorithms/goods/bundle_bound.hpp"

#include "algorithms/goods/market_bound.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_goods_bundle_bound)

// The start by annealing is so often the best that a wrong bound would not show in the results.
BOOST_AUTO_TEST_CASE(bundle_prices_never_rule_out_an_allocation_that_reaches_the_aim) {
  Random random(24);
  std::size_t struck_out = 0;
  for (std::size_t trial = 0; trial < 24; ++trial) {
    const Welfare welfare = trial % 2 == 0 ? Welfare::nash : Welfare::egalitarian;
    auto agents = random.valuations(4, 12, trial % 3 == 0 ? 5 : trial % 3 == 1 ? 100 : 1'000'000'000'000);
    if (trial % 8 < 2) agents[1] = agents[2] = agents[0];
    detail::WelfareProblem problem{{}, std::vector<Rational>(4, 1), welfare};
    for (const Valuation& agent : agents) {
      for (Rational& value : problem.values.emplace_back(agent.values())) value += 1;
    }
    const detail::Ownership owner = detail::search_welfare(problem, {});
    detail::Aim aim{detail::Utilities(4), {}, detail::Utilities(4, 1)};
    for (std::size_t item = 0; item < 12; ++item) aim.held[owner[item]] += problem.values[owner[item]][item];
    aim.best = problem.objective(aim.held);
    auto node = detail::MarketBound(problem, aim).open_market(20);
    detail::BundleBound bound(problem);
    bound.aim_at(aim.held);
    BOOST_REQUIRE(bound.narrow(node, 100));
    for (const detail::OpenItem& open : node.open) {
      BOOST_CHECK_EQUAL(std::ranges::count(open.takers, owner[open.item]), 1);
      struck_out += 4 - open.takers.size();
    }
    for (Rational& utility : aim.held) utility = ceil(utility * q("6/5"));
    bound.aim_at(aim.held);
    BOOST_CHECK(!bound.narrow(node, 100));
  }
  BOOST_CHECK_GT(struck_out, 24 * 12);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
