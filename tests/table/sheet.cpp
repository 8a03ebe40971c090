// Polls, forms and long tables, from tests/cases/tables.

#include <regex>

#include "tests/support/advice.hpp"
#include "tests/support/shell.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(test_table_sheet, Shell)

BOOST_AUTO_TEST_CASE(each_reads_as_its_twin_at_once_or_by_following_the_advice) {
  for (const auto& [file, asks] : {std::pair<std::string, bool>{"long_agent_time.csv", true},
                                   {"long_numeric_ids.csv --goods", true},
                                   {"poll_ok_blank.csv", false},
                                   {"ranked_choices.csv --goods", true},
                                   {"form_goods.csv --goods", false},
                                   {"estate_asset.csv --goods", true},
                                   {"overnight_gap.csv", false},
                                   {"weekday_and_time.csv", false},
                                   {"dst_spring.csv", true},
                                   {"dst_autumn.csv", true},
                                   {"unsorted_rows.csv", false},
                                   {"old_preflib.soc", false},
                                   {"dollar_thousands.csv --goods", false},
                                   {"stray_byte.csv --goods", false},
                                   {"workbook.xlsx", false}}) {
    BOOST_TEST_CONTEXT(file) {
      const Outcome first = run(convert_case + file);
      BOOST_CHECK_EQUAL(first.status, asks ? 2 : 0);
      const Json found = (asks ? run(convert_case + file + advice_in(first.err)) : first).json();
      const Json twin =
          run(convert_case + std::regex_replace(file, std::regex(R"(\.[a-z]+)"), ".clean.*")).json();
      BOOST_CHECK(found["agents"] == twin["agents"]);
      const char* axis = found.find("cake") == nullptr ? "items" : "cake";
      BOOST_CHECK(found[axis] == twin[axis]);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_advice_leads_to_the_right_values) {
  for (const auto& [file, values] :
       {std::pair<std::string, std::string>{"long_word_bids.csv --goods", "Ines 2 1 0 Oskar 1 0 2"},
        {"form_words.csv --goods", "Ines 2 0 Oskar 0 2"},
        {"poll_yes_no.csv", "2025-05-06 to 2025-05-07 1 2"},
        {"negative_marker.csv", "09:00 to 10:00 0 4"},
        {"mixed_header.csv --goods", "Q3b agent 1 1 2 3 4"},
        {"legend_column.csv --goods --agents-in columns", "B2 Ines 0 1 3 Oskar 0 2 0"},
        {"dst_end_before_start.csv", "01:00 CET to 2024-03-31 03:00 CEST 2 3"}}) {
    const Outcome first = run(convert_case + file);
    BOOST_CHECK_EQUAL(first.status, 2);
    expect(convert_case + file + advice_in(first.err) + " --format text | tr -s ' \\n' ' '", 0, {values});
  }
}

BOOST_AUTO_TEST_CASE(the_notice_shows_what_was_understood) {
  const std::string convert = convert_case;
  expect(convert + "quota_column.csv --goods", 0, {"agents: Ines and Oskar", "items: slots, vase"});
  expect(convert + "quota_column.csv --goods --ignore SLOTS --names 1", 0, {"items: vase"});
  expect(convert + "quota_column.csv --goods --ignore slot", 2, {"--ignore", "slots"});
  expect(convert + "rows_hide_date_order.csv --rows 1:2", 0, {"2025-05-09 to 2025-05-11 in steps of 1 d"});
  expect(convert + "weekday_and_time.csv", 0, {"Mon 09:00 to Tue 11:00", "1 night"});
  expect(convert + "stray_byte.csv --goods", 0, {"line 3"});
  expect(convert + "dst_spring.csv --timezone Mars", 2, {"no time zone"});
  expect(convert + "dst_autumn.csv --timezone Europe/Berlin | equicut convert - --format text", 0,
         {"02:00 CEST to 2024-10-27 02:00 CET"});
  expect(R"(printf 'x,A\n0,1\n1,2\n2,1\n9,3\n10,1\n' | equicut convert -)", 0, {"line 4 is unusually long"});
  expect(R"(printf 'Wer,a,b\nAda,ÉVÈ,nie\nBo,nie,évè\n' | equicut convert - --goods --scale Évè=3,NIE=0)", 0,
         {R"(["3", "0"])"});
  expect(R"(printf 'a,b,c\nA,x,1\na.,X,2\n' | equicut convert - --long a,b,c)", 2, {"line 3", "second time"});
}

BOOST_AUTO_TEST_CASE(the_kinds_are_told_by_structure) {
  const ReadOptions words{.scale = {{"ja", 2}, {"(ja)", 1}}};
  BOOST_CHECK_EQUAL(read_cake("Wer,Mo 9:00,Di 9:00\nAda,Ja,\nBo,(Ja),Ja\n", words).names.at(1), "Bo");
  check_has(
      read_cake("Poll\n,May 2025\n,Mon 5,,Tue 6\n,9:00,10:00,9:00\nAda,ja,(ja)\nBo,,ja,ja\nCount,1,1,1\n",
                words)
          .summary,
      {"Ada and Bo", "2025-05-05 09:00 to 2025-05-06 10:00"});
  check_throws([&] { read_cake("Wer,früh,spät\nAda,Ja,\nBo,(Ja),Ja\n", words); }, {"--agents-in"});
  check_throws([] { read_goods("Ding,Ada,Bo\nHaus,3000,2800\nAuto,90,120\nUhr,5,1\n"); },
               {"--agents-in columns"});
  check_throws([] { read_cake("agent,time,value\nA,08:00,1\nA,09:00,2\nB,10:00,3\n"); },
               {"--long agent,time,value"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
