#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_read_scenario)

BOOST_AUTO_TEST_CASE(compact_priors_are_spelt_out) {
  const auto scenario = read_scenario(Json::parse(R"({"agents": [{"prior": {"permutations": [1, 1, 2]}},
    {"prior": {"independent": {"cells": 2, "values": [0, 1], "probabilities": ["1/4", "3/4"]}}}]})"));
  BOOST_CHECK_EQUAL(scenario.agents[0].prior.size(), 3);
  BOOST_CHECK((scenario.agents[1].prior.probabilities() == std::vector{q("1/5"), q("1/5"), q("3/5")}));
  BOOST_CHECK(to_json(read_scenario(to_json(scenario))) == to_json(scenario));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
