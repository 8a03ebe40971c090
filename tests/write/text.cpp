#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_write_text)

BOOST_AUTO_TEST_CASE(lengths_of_time_are_in_hours_and_minutes) {
  const CakeInstance day{{"A", "B", "C"}, std::vector(3, Density::uniform({0, 24})), {Axis::Kind::clock}};
  const Allocation pieces{{0, q("14/3")}, {q("14/3"), q("219/24")}, {q("219/24"), q("70/7")}};
  check_has(to_text(day, make_division(day.agents, pieces)),
            {" 4 h 40 min ", " 4 h 27 min 30 s ", " 52 min 30 s "});
  check_has(to_text(day, make_division(day.agents, {{0, q("24/7")}, {}, {}})), {" ≈3 h 26 min ", " 0 s "});
}

BOOST_AUTO_TEST_CASE(a_column_is_written_in_one_way) {
  const auto line = [](const std::vector<Rational>& row) {
    return to_text({"x"}, {}, std::vector<std::vector<Rational>>{row}).substr(10);
  };
  BOOST_CHECK_EQUAL(line({q("1/3"), q("0.41875"), q("41/324")}), "1/3  67/160  41/324\n");
  BOOST_CHECK_EQUAL(line({q("1/3"), q("0.5"), q("41/32401")}), "≈0.3333  0.5000  ≈0.0013\n");
  BOOST_CHECK_EQUAL(line({2, q("0.25")}), "2.00  0.25\n");
  check_has(to_text({"王小明", "Bo"}, {"x"}, std::vector<std::vector<Rational>>{{1}, {2}}),
            {"王小明  1\nBo      2"});
}

BOOST_AUTO_TEST_CASE(text_marks_what_it_rounds) {
  const CakeInstance instance{
      {"A", "B"}, {Density::uniform({0, 24}), Density::uniform({0, 24})}, {Axis::Kind::clock}};
  const Rational cut = q("7.5") + q("1/7001");
  const Division division{"ia", "window", {{0, cut}, {cut, 24}}, {q("1/3"), q("123456789/987654321")}};
  check_has(to_text(instance, division), {"00:00 to ≈07:30:01", "to 24:00", "≈33.33%", "≈12.50%"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
