#include "equicut/fmt.hpp"

#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_fmt)

BOOST_AUTO_TEST_CASE(things_print) {
  const std::vector agents(2, Density::polyline({{0, 1}, {1, 2}}));
  BOOST_CHECK_EQUAL(
      fmt::format("{:>4} {} {} {} {}", q("1/3"), Interval{0, 1}, Piece(1, 2), agents[0], Valuation{5, 0}),
      " 1/3 [0, 1] [1, 2] [0, 1]: 1 to 2 (5, 0)");
  BOOST_CHECK_EQUAL(fmt::format("{}", check_proportional(agents, {{0, 1}, {}})),
                    "fails: agent 2 gets 0, short of 1/2");
  BOOST_CHECK_EQUAL(fmt::format("{}", check_ef1({{1}}, {{0}})), "holds");
  BOOST_CHECK_EQUAL(fmt::format("{}", check_pareto({{0}, {1}}, {{0}, {}})),
                    "fails: better to move item 1 to agent 2");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
