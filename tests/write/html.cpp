#include "equicut/tasks.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_write_html)

BOOST_AUTO_TEST_CASE(the_page_shows_the_guarantees_that_were_checked) {
  const CakeInstance even{{"A", "B"}, std::vector(2, Density::uniform({0, 3}))};
  const std::string slots = write_as(divide(even, {.slot = "1"}), "html");
  check_has(slots, {"in 3 slots", "envy-free up to a slot", "whole-slots"});
  const std::string weighted = write_as(divide(with_weights(even, {2, 1}), {.mechanism = "nash"}), "html");
  check_has(weighted, {"envy-free by weight", ">weight</th>", "<td>2</td>", "pareto"});
  BOOST_CHECK(weighted.find("<td class=\"envied\">") == std::string::npos);
  const std::string goods = write_as(divide(GoodsInstance{{"A", "B"}, {{1}, {1}}, {"x"}}), "html");
  check_has(goods, {"ef1"});
  for (const std::string& page : {slots, weighted, goods})
    BOOST_CHECK(page.find("class=\"fails\"") == std::string::npos);
}

BOOST_AUTO_TEST_CASE(a_division_without_guarantees_is_judged_on_the_page) {
  const CakeInstance even{{"A", "B"}, std::vector(2, Density::uniform({0, 3}))};
  const Divided<Rational> unfair{even, make_division(even.agents, {{0, 1}, {1, 3}}), {}};
  check_has(write_as(unfair, "html"), {"proportional</th><td class=\"fails\">"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
