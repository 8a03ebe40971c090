#include "equicut/tasks.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(pictures)

Division halves() { return {"ia", "", {{0, 1}, {1, 2}}, {q("1/2"), q("1/2")}}; }

BOOST_AUTO_TEST_CASE(each_form_shows_who_holds_what) {
  const CakeInstance instance{
      {"A", "B"}, std::vector(2, Density::uniform({0, 2})), {.kind = Axis::Kind::date, .origin = 19723}};
  check_has(to_text(instance, halves()), {"A  ███", "···\nB  ···", "2024-01-02 to 2024-01-03"});
  check_has(to_text(instance, halves(), {.colour = true}), {"\x1b[38;5;"});
  check_has(to_svg(instance, halves()), {"<path d=\"M320.00 0L320.00 -56.0L640.00 -56.0V0Z", ">2024-01-02<"});
  check_has(to_csv(instance, halves()),
            {"\n\"B\",1,2,1.000000000,2.000000000,\"2024-01-02\",\"2024-01-03\"\n"});
}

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

BOOST_AUTO_TEST_CASE(lengths_of_time_are_in_hours_and_minutes) {
  const CakeInstance day{{"A", "B", "C"}, std::vector(3, Density::uniform({0, 24})), {Axis::Kind::clock}};
  const Allocation pieces{{0, q("14/3")}, {q("14/3"), q("219/24")}, {q("219/24"), q("70/7")}};
  check_has(to_text(day, make_division(day.agents, pieces)),
            {" 4 h 40 min ", " 4 h 27 min 30 s ", " 52 min 30 s "});
  check_has(to_text(day, make_division(day.agents, {{0, q("24/7")}, {}, {}})), {" ≈3 h 26 min ", " 0 s "});
}

BOOST_AUTO_TEST_CASE(a_picture_has_a_title_and_a_legend) {
  const CakeInstance instance{{"A", "B"}, std::vector(2, Density::uniform({0, 2}))};
  check_has(to_svg(instance, halves()), {"by ia</text>", "height: value", "fill=\"#E69F00\"/><text"});
  check_has(to_svg(instance, halves().pieces), {"in 2 parts</text>", ">part 2</text>"});
}

BOOST_AUTO_TEST_CASE(names_stay_text) {
  const std::vector<std::string> names{"=<img src=x>\"&", "\x1b[31m\xC2\x9B\xFF\u202E"};
  const CakeInstance cake{
      names, std::vector(2, Density::uniform({0, 2})), {Axis::Kind::labels, names}, names[0]};
  Division division = halves();
  division.trace = {{0, 1, division.pieces, 1}};
  const GoodsInstance goods{names, {{1, 2}, {1, 2}}, names};
  const GoodsDivision bundles{"rr-pass", {{0}, {1}}};
  const std::vector markup{to_svg(cake, division),
                           to_html(cake, division, {}, share_table(cake.agents, division.pieces)),
                           to_html(goods, bundles, judge(goods, bundles.bundles))};
  for (const std::string& text : markup) {
    BOOST_CHECK(text.find("<img") == std::string::npos && text.find("&#60;img") != std::string::npos);
  }
  for (const std::string& text : {to_csv(cake, division), to_csv(goods, bundles)}) {
    BOOST_CHECK(text.find("\"=") == std::string::npos &&
                text.find("\"'=<img src=x>\"\"&\"") != std::string::npos);
  }
  for (const std::string& text :
       {to_text(cake, division), to_text(goods, bundles), to_text(goods),
        to_text(judge(goods, bundles.bundles)), to_csv(cake, division), markup[0], markup[1], markup[2]}) {
    for (const char* code : {"\x1b", "\xC2\x9B", "\xFF", "\u202E"}) {
      BOOST_CHECK(text.find(code) == std::string::npos);
    }
  }
  BOOST_CHECK_EQUAL(Json("\x1b\xC2\x9B°").dump(), "\"\\u001b\\u009b°\"\n");
}

BOOST_AUTO_TEST_CASE(numbers_beyond_doubles_are_drawn) {
  CakeInstance instance{
      {"A", "B"}, {Density::steps({q("1e400"), 1}, {0, q("1e-400")}), Density::uniform({0, q("1e-400")})}};
  Division division{"ia", "", incremental_accommodation(instance.agents)};
  division.shares = shares(instance.agents, division.pieces);
  const std::string svg = to_svg(instance, division);
  BOOST_CHECK(svg.find("nan") == std::string::npos && svg.find("inf") == std::string::npos &&
              svg.find("L320.00") != std::string::npos);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
