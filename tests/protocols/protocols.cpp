#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_protocols)

BOOST_AUTO_TEST_CASE(known_pieces_and_queries) {
  Queries rising(std::vector(3, AlgebraicDensity::polyline({{0, 0}, {1, 2}})));
  BOOST_CHECK_EQUAL(last_diminisher(rising)[1].str(), "[sqrt(3)/3, sqrt(6)/3]");
  BOOST_CHECK_EQUAL(rising.count(), 5);
  Queries two(std::vector{Density::steps({3, 1}), Density::uniform()});
  BOOST_CHECK((cut_and_choose(two) == Allocation{{0, q("1/3")}, {q("1/3"), 1}}));
  BOOST_CHECK_EQUAL(two.count(), 2);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
