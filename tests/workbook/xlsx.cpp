#include "tests/support/advice.hpp"
#include "tests/support/shell.hpp"
#include "tests/support/workbook.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(test_workbook_xlsx, Shell)

BOOST_AUTO_TEST_CASE(workbooks_of_other_programs) {
  for (const std::string file : {"openpyxl.xlsx", "openpyxl_1904.xlsx", "libreoffice.xlsx"}) {
    expect(convert_case + file, 0, {R"(["3/10", "1/1000", "2"])", "617/500", "2025-05-05 08:00", "--sheet"});
    expect(convert_case + file + " --sheet poll", 0,
           {"2025-05-05 09:00 to 2025-05-06 10:00", "Ines and Oskar", "tally"});
    expect(convert_case + file + " --sheet 3", 2,
           {file[0] == 'l' ? "cell C3: it holds the error #DIV/0!" : "cell B2: its formula"});
  }
  const std::string sums = std::string(convert_case) + "libreoffice.xlsx --sheet Sums";
  expect(sums + advice_in(run(sums).err), 0, {"333333333333333/1000000000000000", R"(["6", "0"])"});
}

BOOST_AUTO_TEST_CASE(damaged_and_oversized_workbooks_are_refused) {
  const std::string bytes =
      workbook(R"(<x:row><x:c t="s"><x:v>0</x:v></x:c></x:row><row><c><v>2</v></c></row>)",
               "<si><r><t>A</t></r><r><t>da</t></r></si>");
  BOOST_CHECK_EQUAL(read_cake(bytes).names.at(0), "Ada");
  check_throws([&] { read_cake(bytes.substr(0, bytes.size() / 2)); }, {"damaged"});
  check_throws([] { read_cake(workbook(R"(<row><c t="s"><v>7</v></c></row>)")); }, {"row 1, column 1"});
  std::string wide;
  for (int row = 0; row < 1300; ++row) wide += R"(<row><c r="XFD1"><v>1</v></c></row>)";
  check_throws<LimitError>([&] { read_cake(workbook(wide)); }, {"values"});
  // The sheet claims a gigabyte, in both places where its size stands.
  std::string bomb = workbook(std::string(0x010203, ' '));
  for (std::size_t at = 0; (at = bomb.find(std::string("\x03\x02\x01\0", 4), at)) != std::string::npos;)
    bomb[at + 3] = '\x40';
  check_throws<LimitError>([&] { read_cake(bomb); }, {"unpacked"});
}

BOOST_AUTO_TEST_CASE(a_formula_that_was_never_calculated_is_named) {
  expect("equicut convert cases/forms/xlsx_formula.xlsx --goods", 2, {"cell D2", "recalculate"});
  expect("equicut convert cases/forms/xlsx_formula.xlsx --goods --ignore press", 0, {"kiln and loom"});
}

BOOST_AUTO_TEST_CASE(what_is_hidden_is_left_out_with_a_notice) {
  expect("equicut convert cases/forms/xlsx_hidden.xlsx --goods", 0, {"hidden", "row 3"});
  expect("equicut convert cases/forms/xlsx_hidden.xlsx --goods --hidden", 0, {"Fenn"});
  const GoodsInstance narrow = read_goods(workbook(
      R"(<col min="2" max="2" hidden="true"/><row><c><v>1</v></c><c><v>2</v></c><c><v>3</v></c></row>)"));
  BOOST_CHECK_EQUAL(narrow.agents.at(0), (Valuation{1, 3}));
  check_has(narrow.summary, {"column 2"});
}

BOOST_AUTO_TEST_CASE(booleans_and_escapes_are_decoded) {
  const GoodsInstance read = read_goods(
      workbook(R"(<row><c t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="s"><v>2</v></c></row>)"
               R"(<row><c t="s"><v>3</v></c><c t="b"><v>false</v></c><c t="b"><v>true</v></c></row>)",
               "<si><t>name</t></si><si><t>_x005F_x0041_</t></si><si><t>_xD83D__xDE00_</t></"
               "si><si><t>Zo_x00EB_</t></si>"));
  BOOST_CHECK_EQUAL(read.names.at(0), "Zoë");
  BOOST_CHECK_EQUAL(read.items, (std::vector<std::string>{"_x0041_", "😀"}));
  BOOST_CHECK_EQUAL(read.agents[0], (Valuation{0, 1}));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
