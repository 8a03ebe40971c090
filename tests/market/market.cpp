#include <set>

#include "tests/support/check.hpp"
#include "tests/support/instances.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_market)

BOOST_AUTO_TEST_CASE(the_market_has_no_envy_no_waste_and_few_intervals) {
  Random random(31);
  for (std::size_t trial = 0; trial < 200; ++trial) {
    const auto agents = random.agents(awkward_shapes.at(trial % 5), 1 + random.below(7), 1 + random.below(6));
    const auto weights = trial % 2 == 0 ? some_weights(random, agents.size()) : std::vector<Rational>();
    const auto [pieces, prices] = market_equilibrium(agents, weights);
    BOOST_CHECK(check_partition(agents[0].cake(), pieces));
    BOOST_CHECK(check_pareto(agents, pieces));
    BOOST_CHECK(check_weighted_envy_free(agents, pieces, weights));
    BOOST_CHECK(check_equilibrium(agents, pieces, prices, weights));
    std::set<Rational> breaks;
    std::size_t intervals = 0;
    for (std::size_t i = 0; i < agents.size(); ++i) {
      for (const Cell& cell : agents[i].cells()) breaks.insert(cell.right);
      intervals += pieces[i].size();
    }
    BOOST_CHECK_LT(intervals, breaks.size() + agents.size());
  }
}

BOOST_AUTO_TEST_CASE(the_market_goes_on_where_floating_point_is_blind) {
  const Rational huge = pow(Rational(10), 400);
  for (const auto& agents : {std::vector{Density::steps({huge, huge + 1}), Density::steps({huge + 1, huge})},
                             std::vector{Density::steps({1, 0, huge}), Density::steps({huge, 1, 0})}}) {
    const auto [pieces, prices] = market_equilibrium(agents);
    BOOST_CHECK(check_equilibrium(agents, pieces, prices));
    BOOST_REQUIRE_EQUAL(pieces[0].size(), 1);
    BOOST_CHECK_EQUAL(pieces[0].intervals()[0].right, 1);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
