// What holds in every format.

#include "tests/support/check.hpp"
#include "tests/support/instances.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_write_format)

BOOST_AUTO_TEST_CASE(each_form_shows_who_holds_what) {
  const CakeInstance instance{
      {"A", "B"}, std::vector(2, Density::uniform({0, 2})), {.kind = Axis::Kind::date, .origin = 19723}};
  check_has(to_text(instance, division_in_halves()), {"A  ███", "···\nB  ···", "2024-01-02 to 2024-01-03"});
  check_has(to_text(instance, division_in_halves(), {.colour = true}), {"\x1b[38;5;"});
  check_has(to_svg(instance, division_in_halves()),
            {"<path d=\"M320.00 0L320.00 -56.0L640.00 -56.0V0Z", ">2024-01-02<"});
  check_has(to_csv(instance, division_in_halves()),
            {"\n\"B\",1,2,1.000000000,2.000000000,\"2024-01-02\",\"2024-01-03\"\n"});
}

BOOST_AUTO_TEST_CASE(names_stay_text) {
  const std::vector<std::string> names{"=<img src=x>\"&", "\x1b[31m\xC2\x9B\xFF\u202E"};
  const CakeInstance cake{
      names, std::vector(2, Density::uniform({0, 2})), {Axis::Kind::labels, names}, names[0]};
  Division division = division_in_halves();
  division.trace = {{0, 1, division.pieces, 1}};
  const GoodsInstance goods{names, {{1, 2}, {1, 2}}, names};
  const GoodsDivision bundles{"rr-pass", {{0}, {1}}};
  const std::vector markup{to_svg(cake, division),
                           to_html(cake, division, {}, share_table(cake.agents, division.pieces)),
                           to_html(goods, bundles, judge(goods, bundles.bundles))};
  for (const std::string& text : markup) {
    check_lacks(text, {"<img"});
    check_has(text, {"&#60;img"});
  }
  for (const std::string& text : {to_csv(cake, division), to_csv(goods, bundles)}) {
    check_lacks(text, {"\"="});
    check_has(text, {"\"'=<img src=x>\"\"&\""});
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

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
