#include "algorithms/solvers/sat.hpp"

#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_solvers_sat)

BOOST_AUTO_TEST_CASE(a_wrong_refutation_is_caught) {
  const detail::Job job({});
  const detail::Clauses impossible{2, {1, 2, 0, 1, -2, 0, -1, 2, 0, -1, -2, 0}};
  BOOST_CHECK(!detail::satisfy(impossible, job));
  BOOST_CHECK(detail::is_refutation(impossible, {1, 0, 0}, job));
  BOOST_CHECK(!detail::is_refutation(impossible, {}, job));
  BOOST_CHECK(!detail::is_refutation(impossible, {0}, job));
  const detail::Clauses possible{2, {1, 2, 0, 1, -2, 0, -1, 2, 0}};
  BOOST_CHECK(detail::satisfy(possible, job));
  BOOST_CHECK(!detail::is_refutation(possible, {-1, 0, 0}, job));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
