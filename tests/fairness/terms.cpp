#include "tests/support/check.hpp"
#include "tests/support/instances.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_fairness_terms)

BOOST_AUTO_TEST_CASE(the_checkers_catch_planted_faults) {
  const std::vector agents{Density::steps({3, 1}), Density::steps({1, 3})};
  const Allocation halves{{0, q("1/2")}, {q("1/2"), 1}};
  BOOST_CHECK(check_equilibrium(agents, halves, Density::uniform()));
  BOOST_CHECK(!check_equilibrium(agents, {halves[1], halves[0]}, Density::uniform()));
  BOOST_CHECK(!check_equilibrium(agents, halves, Density::steps({1000001, 1000000})));
  BOOST_CHECK(check_weighted_envy_free(agents, halves, {3, 1}));
  BOOST_CHECK(!check_weighted_envy_free(agents, halves, {301, 100}));
  BOOST_CHECK(!check_weighted_proportional(shares(agents, halves), {301, 100}));
  BOOST_CHECK(check_whole_slots(Interval{0, 1}, halves, 4));
  BOOST_CHECK(!check_whole_slots(Interval{0, 1}, halves, 3));
  const Allocation greedy{{0, 1}, {}};
  BOOST_CHECK(check_up_to_a_slot(agents, greedy, 3));
  BOOST_CHECK(!check_up_to_a_slot(agents, greedy, 4));
  for (const Finding& finding : judge(instance_of(agents), {.pieces = {halves[1], halves[0]}},
                                      {.properties = {"slot-ef1", "slot-fpo", "pareto"}, .slots = 8}))
    BOOST_CHECK(finding.status == Status::fails);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
