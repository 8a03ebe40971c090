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

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
