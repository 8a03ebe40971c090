#include "tests/support/check.hpp"
#include "tests/support/instances.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_write_svg)

BOOST_AUTO_TEST_CASE(a_picture_has_a_title_and_a_legend) {
  const CakeInstance instance{{"A", "B"}, std::vector(2, Density::uniform({0, 2}))};
  check_has(to_svg(instance, division_in_halves()),
            {"by ia</text>", "height: value", "fill=\"#E69F00\"/><text"});
  check_has(to_svg(instance, division_in_halves().pieces), {"in 2 parts</text>", ">part 2</text>"});
}

BOOST_AUTO_TEST_CASE(numbers_beyond_doubles_are_drawn) {
  CakeInstance instance{
      {"A", "B"}, {Density::steps({q("1e400"), 1}, {0, q("1e-400")}), Density::uniform({0, q("1e-400")})}};
  Division division{"ia", "", incremental_accommodation(instance.agents)};
  division.shares = shares(instance.agents, division.pieces);
  const std::string svg = to_svg(instance, division);
  check_lacks(svg, {"nan"});
  check_lacks(svg, {"inf"});
  check_has(svg, {"L320.00"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
