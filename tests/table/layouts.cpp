// Polls, forms and long tables, from tests/cases/tables.

#include <regex>

#include "tests/support/advice.hpp"
#include "tests/support/shell.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(test_table_layouts, Shell)

BOOST_AUTO_TEST_CASE(each_reads_as_its_twin_at_once_or_by_following_the_advice) {
  for (const auto& [file, asks] : {std::pair<std::string, bool>{"long_agent_time.csv", false},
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
  check_throws([&] { read_cake("Liste,früh,spät\nAda,Ja,\nBo,(Ja),Ja\n", words); }, {"--agents-in"});
  check_throws([] { read_goods("Ding,Ada,Bo\nHaus,3000,2800\nAuto,90,120\nUhr,5,1\n"); },
               {"--agents-in columns"});
  check_has(read_cake("agent,time,value\nA,08:00,1\nA,09:00,2\nB,10:00,3\n").summary,
            {"a row for each value", "A and B"});
}

BOOST_AUTO_TEST_CASE(each_form_reads_as_its_twin) {
  for (const std::string file :
       {"checkbox.csv", "day_ranges.csv", "form_stamp.csv", "numeric_ids.csv --goods",
        "poll_email.csv --scale 'yes=2,if need be=1,no=0'", "rank_numbers.csv --goods",
        "ranked_headless.csv --goods --ranked", "ranked_repeat.csv --goods --ranked", "sparse_dates.csv",
        "tally_column.csv", "turned_extra.csv", "turned_form.csv", "xlsx_duration.xlsx",
        "xlsx_escape.xlsx --goods", "xlsx_hidden.xlsx --goods", "xlsx_parts.xlsx --goods"}) {
    const std::string twin =
        file.substr(0, file.find('.')) +
        (file.find("--goods") == std::string::npos ? ".clean.csv" : ".clean.csv --goods");
    BOOST_TEST_CONTEXT(file) {
      BOOST_CHECK_EQUAL(run("equicut convert cases/forms/" + file).json(),
                        run("equicut convert cases/forms/" + twin).json());
    }
  }
}

BOOST_AUTO_TEST_CASE(every_column_gets_a_role) {
  std::vector<std::string> roles;
  for (const ColumnRole& column : read_cake(stored_case("forms/form_stamp.csv"), {.ignore = {"Email"}}).roles)
    roles.push_back(column.role);
  const std::string stamps = "left out as times of submission";
  const std::vector<std::string> expected{"left out as ids", stamps,   stamps,   "left out as asked",
                                          "names",           "a cell", "a cell", "a cell"};
  BOOST_CHECK_EQUAL(roles, expected);
  expect("equicut convert cases/forms/tally_column.csv --format text | tr -s ' '", 0,
         {"1 Slot axis", "2 Ilka an agent", "5 Count left out as a total"});
  BOOST_CHECK_EQUAL(read_cake(stored_case("forms/tally_column.csv"), {.keep = {"Count"}}).names.back(),
                    "Count");
}

BOOST_AUTO_TEST_CASE(small_numbers_stay_scores_unless_they_are_called_ranks) {
  const std::string table = "name,a,b,c\nAnn,1,2,3\nBo,3,1,2\n";
  BOOST_CHECK_EQUAL(read_goods(table).agents[0], (Valuation{1, 2, 3}));
  check_has(read_goods(table).summary, {"--ranks"});
  BOOST_CHECK_EQUAL(read_goods(table, {.ranks = true}).agents[0], (Valuation{3, 2, 1}));
  BOOST_CHECK_EQUAL(read_goods("name,a,b,c\nAnn,1,,\nBo,4,1,2\n", {.ranks = true}).agents[0],
                    (Valuation{4, 0, 0}));
  BOOST_CHECK_EQUAL(read_goods("name,a,b\nAnn,1st choice,2nd choice\nBo,2nd choice,1st choice\n").agents[0],
                    (Valuation{2, 1}));
  check_throws([] { read_goods("name,Rank [a],Rank [b]\nAnn,1,2\nBo,2,1\n"); }, {"--ranks", "--scores"});
  check_throws([] { read_goods("name,a,b\nAnn,1,2.5\n", {.ranks = true}); }, {"line 2", "not a rank"});
}

BOOST_AUTO_TEST_CASE(ranges_that_overlap_are_cut_where_any_ends) {
  const CakeInstance week = read_cake("Name,Monday,Tuesday\nAnn,\"9-12, 14-17\",\nBo,11am-3pm,9:30-10\n");
  BOOST_CHECK_EQUAL(week.agents[0].value(Piece(9, 17)), 6);
  BOOST_CHECK_EQUAL(week.agents[1].value(Piece(11, 15)), 4);
  BOOST_CHECK_EQUAL(week.agents[1].total(), q("9/2"));
  BOOST_CHECK_EQUAL(read_cake("Name,When\nAnn,\"Mon 9, Tue 10\"\nBo,Mon 10\n").agents[0].value(Piece(34, 35)),
                    1);
  check_throws([] { read_cake("Name,Mon,Tue\nAnn,9-12,9-12\nBo,9-12,all day\nCy,10-11,9-10\n"); },
               {"line 3", "all day"});
  check_throws([] { read_cake("Name,Mon,Tue\nAnn,9-12,9:00-5:00\nBo,9-12,9-10\n"); },
               {"line 2", "am and pm"});
}

BOOST_AUTO_TEST_CASE(dates_are_single_days_or_run_on) {
  const std::string table = "date,A\n2025-03-03,1\n2025-03-05,2\n2025-03-17,3\n";
  BOOST_CHECK_EQUAL(read_cake(table).agents[0].total(), 2 + 24 + 36);
  check_has(read_cake(table).summary, {"--days single"});
  BOOST_CHECK_EQUAL(read_cake(table, {.days = ReadOptions::Days::single}).agents[0].total(), 6);
  BOOST_CHECK_EQUAL(read_cake(stored_case("forms/sparse_dates.csv"), {.days = ReadOptions::Days::until_next})
                        .agents[0]
                        .total(),
                    14);
}

BOOST_AUTO_TEST_CASE(advice_that_would_fail_is_not_given) {
  // With this line as the header, two items would have one name.
  check_throws([] { read_goods("Ann,4,4\nBo,1,2\n"); }, {"values; --header-rows 0 settles it"});
  check_throws([] { read_cake("x,A,B\n0,,1\n1,,1\n2,0,1\n"); }, {"--fill 0 --drop-zero"});
}

BOOST_AUTO_TEST_CASE(exports_in_other_spellings) {
  struct Export {
    const char* text;
    const char* summary;
    ReadOptions options{};
  };
  const ReadOptions graded{.scale = {{"yes", 2}, {"ifneedbe", 1}, {"no", 0}}};
  for (const auto& [text, summary, options] : std::vector<Export>{
           {",2025-03-03,2025-03-03,\n,09:00,10:00,\nAnn,Yes,Ifneedbe,\nBo,No,Yes,\n",
            "Ann and Bo; 2025-03-03 09:00 to 2025-03-03 11:00", graded},
           {"Participants,Email address,2025-03-03 09:00,2025-03-04 09:00\n,,2025-03-03 10:00,2025-03-04 "
            "10:00\nAnn,a@example.org,yes,no\nBo,,no,yes\n",
            "Ann and Bo; 2025-03-03 09:00 to 2025-03-04 10:00"},
           {"ID,Start time,Completion time,Email,Name,am,pm\n1,3/14/25 9:02:11,3/14/25 "
            "9:04:40,anonymous,,5,2\n2,3/14/25 10:15:03,3/14/25 10:16:27,anonymous,,1,4\n",
            "agents: 1 and 2; am to end of pm"},
           {"Name,When [9-10],When [10-11]\nAnn,\"Monday, Tuesday\",Monday\nBo,Monday,Tuesday\n",
            "Ann and Bo; Mon 09:00 to Tue 11:00"},
           {"Name,When\nAnn,\"Mon 3, Tue 4\"\nBo,\"Tue 4, Mon 10\"\n", "Mon 3 to end of Mon 10"},
           {"Name,Shifts\nAnn,\"Fri 22:00-02:00, Sat 9-10\"\nBo,Sat 9-10\n", "Fri 22:00 to Sat 10:00"},
           {"Day,Ann,Bo\nMon,\"9-12, 14-17\",10-11\nTue,,9-10\n", "Ann and Bo; Mon 09:00 to Tue 10:00"},
           {"Name,45719,45720,45733\nAnn,yes,no,yes\n", "2025-03-03 to 2025-03-18 in steps of 1 d"},
           {",Values,Values\nName,Mon 9:00,Mon 10:00\nAnn,1,2\n", "Mon 09:00 to Mon 11:00"},
           {"Slot,Ann\nMon 9:00,1\nMon 10:00 (setup),2\nMon 11:00,2\n", "with labels"},
           {"name,morning,noon\nJan,1,5\nMay,4,2\n", "agents: Jan and May"},
           {"Name,9:00,10:00,11:00\nAnn,1,0,0\nBo,0,1,0\nCy,0,0,1\nDi,1,1,1\n", "Cy and Di"},
           {"Count,Bo,Ann,Slot\n3,1,2,09:00\n1,1,0,10:00\n", "agents: Bo and Ann; 09:00"},
           {"time,Ann\n0830,1\n0930,2\nTotal,3\n", "08:30 to 10:30"}}) {
    BOOST_TEST_CONTEXT(text) { check_has(read_cake(text, options).summary, {summary}); }
  }
  for (const auto& [text, summary, options] :
       std::vector<Export>{{"name,choices\nAnn,vase;sofa\nBo,sofa;vase\n",
                            "Ann and Bo; items: vase and sofa",
                            {.ranked = true}},
                           {"Name,Class,1st choice,2nd choice\nAnn,7a,vase,sofa\nBo,7b,sofa,vase\n",
                            "Ann and Bo; items: vase and sofa",
                            {.ranked = true}},
                           {"Name,Year,Rank [vase],Rank [sofa]\nAnn,2,1,2\nBo,4,2,1\n",
                            "items: vase and sofa",
                            {.ranks = true}},
                           {"Name,Which?\nAnn,\"vase (blue, large), sofa\"\nBo,\"sofa, harp\"\n",
                            "items: vase (blue, large), sofa and harp"},
                           {"First name,Last name,vase\nAnn,Lee,1\nAnn,Wu,2\n", "Ann Lee and Ann Wu"},
                           {"name,phone,laptop\nAnn,3,8\nBo,2,9\n", "items: phone and laptop"},
                           {"1,Ann,10,20\n2,Bo,30,5\n", "Ann and Bo; items: item 1 and item 2"}}) {
    BOOST_TEST_CONTEXT(text) { check_has(read_goods(text, options).summary, {summary}); }
  }
  check_throws([] { read_cake("Name,Mon,Tue\nAnn,\"9-12, 1-5\",9-10\n"); }, {"line 2", "1-5"});
  check_throws([] { read_cake("Name,Mon,Mon\nAnn,9-12,9-10\n"); }, {"told apart"});
}

BOOST_AUTO_TEST_CASE(a_column_that_is_asked_for_is_an_agent_whatever_its_heading) {
  const CakeInstance read = read_cake(",row\nam,1/2\npm,3/2\n", {.agents = {"row"}});
  BOOST_CHECK_EQUAL(read.agents.at(0), Density::steps_between({0, 1, 2}, {Rational(1, 2), Rational(3, 2)}));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
