#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_checks_evaluate)

BOOST_AUTO_TEST_CASE(a_comparison_measures_any_mechanism) {
  const std::vector agents(2, Density::uniform());
  const NamedMechanism<Rational> greedy{"greedy", {}, [](const auto&, const auto&) {
                                          return Division{.pieces = {{0, q("3/4")}, {q("3/4"), 1}}};
                                        }};
  const Performance row = evaluate(agents, greedy);
  BOOST_CHECK_EQUAL(row.least_share, q("1/4"));
  BOOST_CHECK_EQUAL(row.total_share, 1);
  BOOST_CHECK_EQUAL(row.greatest_envy, q("1/2"));
  BOOST_CHECK_EQUAL(row.cuts, 1U);
  BOOST_CHECK(to_json(Comparison{row})["mechanisms"][0]["properties"]["proportional"]["holds"] == false);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
