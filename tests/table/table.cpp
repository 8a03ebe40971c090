#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_table)

std::string utf16(std::string_view latin, bool big_endian, bool mark) {
  std::string bytes = !mark ? "" : big_endian ? "\xFE\xFF" : "\xFF\xFE";
  for (const char c : latin) bytes += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return bytes;
}

BOOST_AUTO_TEST_CASE(a_table_is_the_same_however_it_was_saved) {
  const Json expected = to_json(read_cake("time,Zoë,Ben\n00:00,1.5,1200\n12:00,0.25,3\n"));
  const std::string latin = "time,Zo\xEB,Ben\n00:00,1.5,1200\n12:00,0.25,3\n";
  for (const std::string& text : std::vector<std::string>{
           latin, utf16(latin, false, true), utf16(latin, true, true), utf16(latin, false, false),
           "\xEF\xBB\xBFtime;Zoë;Ben\r\n00:00;1,5;1.200\r\n12:00;0,25;3\r\n",
           "sep=|\rTIME|Zoë|Ben\r00:00|1.5|1200\r12:00|.25|3",
           "time\tZoë\tBen\n12:00 AM\t150%\t1.2E+3\n12 pm\t1/4\t3.0\n",
           " \"time\" , \"Zoë\" , Ben \n\"00:00:00\", 1 1/2 ,\"1,200\"\n\n12:00,\t0.25,+3,,\n",
           "Load;;;2024;\n;;;;\n;[h];Zoë;Ben;\n;00:00-12:00;1,5;1 200;\n;12:00-00:00;0,25;3 €;\n;;;;\n",
           "A title\n# a, b\ntime,Zoë,Ben\n,kW,kW\n0h00,1.5,1'200\n12h,0.25,3\nTotal,1.75,1203\n",
           "from,to,Zoë,note,Ben,unused\n00:00,12:00,1.5,fine,1200\n12:00,24:00,0.25,,3\n",
           ",time,Zoë,Ben\n0,00:00 to 11:59,1.5,1200\n1,12:00 to 23:59,0.25,3\n",
           "Zoë,Ben,time\n,-,-\n1.5,1200,00:00\n0.25,3,12:00\n",
           "name,00:00,12:00\nZoë,1.5,0.25\nBen,1200,3\n"}) {
    BOOST_TEST_CONTEXT(text) { BOOST_CHECK_EQUAL(to_json(read_cake(text)).dump(), expected.dump()); }
  }
}

BOOST_AUTO_TEST_CASE(two_header_rows_make_one_name) {
  const std::vector<std::string> names{"May Sat", "May Sun", "June Sat"};
  BOOST_CHECK(read_cake(",May,May,June\n[kW],Sat,Sun,Sat\n0,1,2,3\n1,1,2,3\n").names == names);
  BOOST_CHECK(read_cake(",May,,June\n,Sat,Sun,Sat\nx,1,2,3\n").names == names);
  BOOST_CHECK((read_cake("time,1,2\n08:00,5,6\n").names == std::vector<std::string>{"1", "2"}));
  BOOST_CHECK_EQUAL(read_cake("08:00,5,6\n09:00,1,1\n").agents.at(0).total(), 6);
}

// The ends of the cells that these first columns give.
std::string breaks(const std::string& heading, const std::vector<std::string>& cells,
                   const ReadOptions& options = {}) {
  std::string text = heading + ";A\n";
  for (std::size_t r = 0; r < cells.size(); ++r) text += cells[r] + ";" + std::to_string(100 + r * r) + "\n";
  const CakeInstance instance = read_cake(text, options);
  const Json json = to_json(instance);
  BOOST_CHECK(read_cake(json.dump()).axis == instance.axis);
  const Json* origin = json.find("axis") == nullptr ? nullptr : json["axis"].find("origin");
  std::string result =
      (origin == nullptr ? "" : *origin->get_if<std::string>() + " ") + instance.agents[0].cake().left.str();
  for (const Cell& cell : instance.agents[0].cells()) result += " " + cell.right.str();
  return result;
}

BOOST_AUTO_TEST_CASE(axes_in_their_usual_spellings) {
  BOOST_CHECK_EQUAL(breaks("x", {"0", "0,5", "2"}), "0 1/2 2 7/2");
  BOOST_CHECK_EQUAL(breaks("x", {"1-10", "11-30"}), "1 11 31");
  BOOST_CHECK_EQUAL(breaks("from;to", {"0;2", "5;6"}), "0 2 5 6");
  BOOST_CHECK_EQUAL(breaks("t", {"10 pm", "11:30 p.m.", "1am"}), "22 47/2 25 53/2");
  BOOST_CHECK_EQUAL(breaks("t", {"22:00–06:00", "06:00–07:00"}), "22 30 31");
  for (const auto& days : std::vector<std::vector<std::string>>{{"2024-02-28", "2024-03-01"},
                                                                {"28.02.2024", "1.3.24"},
                                                                {"28/02/2024", "01/03/2024"},
                                                                {"2/28/24", "3/1/24"},
                                                                {"Feb 28, 2024", "Fri, 1st March 2024"},
                                                                {"28-Feb-24", "2024/3/1"},
                                                                {"20240228", "20240301"},
                                                                {"45350", "45352"}}) {
    BOOST_CHECK_EQUAL(breaks("date", days), "2024-02-28 0 2 4");
  }
  BOOST_CHECK_EQUAL(breaks("month", {"2023-12", "Jan 2024", "2024-02"}), "2023-12-01 0 31 62 91");
  BOOST_CHECK_EQUAL(breaks("t", {"2024-03-31T01:00+01:00", "2024-03-31T03:00:00+02:00"}), "2024-03-31 1 2 3");
  BOOST_CHECK_EQUAL(breaks("t", {"2024-03-09 23:00:00-05:00", "2024-03-10 01:00:00-05:00"}),
                    "2024-03-09 23 25 27");
  BOOST_CHECK_EQUAL(breaks("t", {"2024-03-09 08:00-09:00", "2024-03-09 09:00-11:00"}), "2024-03-09 8 9 11");
  BOOST_CHECK_EQUAL(breaks("date;time", {"2024-01-01;23:00", "2024-01-02;00:00"}), "2024-01-01 23 24 25");
  BOOST_CHECK_EQUAL(breaks("date;hour", {"2024-01-01;24", "2024-01-02;1"}), "2024-01-01 23 24 25");
  BOOST_CHECK_EQUAL(breaks("slot", {"morning", "evening"}), "0 1 2");
  BOOST_CHECK_EQUAL(breaks("x", {"0", "1", "5", "6"}, {.rows = {{1, 2}}}), "0 1 5");
  BOOST_CHECK_EQUAL(
      breaks("date", {"01/02/2024", "02/02/2024"}, {.dates = ReadOptions::DateOrder::month_first}),
      "2024-01-02 0 31 62");
  BOOST_CHECK(read_cake("d,A\n2024-01-02,5\n2024-01-01,1\n").agents[0] == Density::steps({1, 5}, {0, 2}));
}

BOOST_AUTO_TEST_CASE(headings_say_what_numbers_are) {
  BOOST_CHECK_EQUAL(breaks("date;from;to", {"2024-01-01;08:00;09:00", "2024-01-02;08:00;12:00"}),
                    "2024-01-01 8 9 32 36");
  BOOST_CHECK_EQUAL(breaks("shift;start;end", {"early;06:00;08:00", "late;08:00;22:00"}), "6 8 22");
  BOOST_CHECK_EQUAL(breaks("start_km;end_km", {"0;2", "2;10"}), "0 2 10");
  BOOST_CHECK_EQUAL(breaks("id;hour", {"1;8", "2;9", "3;12"}), "8 9 12 15");
  BOOST_CHECK_EQUAL(breaks("year;month;day", {"2023;12;31", "2024;1;1"}), "2023-12-31 0 1 2");
  BOOST_CHECK_EQUAL(breaks("month", {"202312", "202401"}), "2023-12-01 0 31 62");
  BOOST_CHECK_EQUAL(breaks("time", {"0800", "0830", "0900"}), "8 17/2 9 19/2");
  BOOST_CHECK_EQUAL(breaks("time", {"8.00", "8.30"}), "8 17/2 9");
  BOOST_CHECK_EQUAL(breaks("time", {"9-12", "13-17"}), "9 12 13 17");
  BOOST_CHECK_EQUAL(breaks("time", {"9-11am", "11-1pm", "1:00-5:00 pm", "11-1am"}), "9 11 13 17 23 25");
  BOOST_CHECK_EQUAL(breaks("from;to", {"2024-01-01;2024-01-05", "2024-01-08;2024-01-12"}),
                    "2024-01-01 0 5 7 12");
  BOOST_CHECK_EQUAL(breaks("from;to", {"2024-01-01;2024-01-05", "2024-01-05;2024-01-12"}),
                    "2024-01-01 0 4 11");
}

BOOST_AUTO_TEST_CASE(margins_are_neither_agents_nor_cells_nor_items) {
  const Json expected = to_json(read_cake("day,Ann,Bo\nMon,3,1\nTue,1,2\nWed,0,4\n"));
  for (const char* text :
       {"day,Ann,Bo,All\nMon,3,1,4\nTue,1,2,3\nWed,0,4,4\nAll,4,7,11\n",
        ",Mon,Tue,Wed\nAnn,3,1,0\nBo,1,2,4\n",
        "day,hour,Ann,Bo\nMon,8,3,1\nTue,8,1,2\nSubtotal,,4,3\nWed,8,0,4\nWeek total,,4,7\n"}) {
    BOOST_CHECK_MESSAGE(to_json(read_cake(text)) == expected, text);
  }
  const Json goods = to_json(read_goods("name,car,tv\nAnn,3,1\nBo,1,2\n"));
  for (const char* text : {"No.,Name,car,tv,Total points\n1,Ann,3,1,4\n2,Bo,1,2,3\n",
                           "Object,quantity,Ann,Bo\ncar,1,3,1\ntv,1,1,2\n",
                           "Timestamp,Name,car,tv\n2024-01-01 10:00,Ann,3,1\n2024-01-01 11:00,Bo,1,2\n"}) {
    BOOST_CHECK_MESSAGE(to_json(read_goods(text)) == goods, text);
  }
  BOOST_CHECK_EQUAL(read_goods("student_id,car\n101,3\n102,1\n").items.size(), 1);
  check_throws([] { read_cake("day,Ann\nMon,3\nTue,1\n,4\n"); }, {"line 4", "--rows 1:2"});
  check_throws([] { read_cake("day,Ann,Bo\nMon,closed,closed\nTue,1,1\n"); }, {"line 2", "closed", "--fill"});
  check_throws([] { read_goods("name,car,tv\nAnn,tbd,tbd\nBo,1,2\n"); }, {"line 2", "tbd"});
  check_throws([] { read_goods("agent,item,value\nAnn,car,3\nAnn,tv,1\n"); }, {"--long"});
  check_throws([] { breaks("time", {"9:00-12:00", "12:00-1:00"}); }, {"line 3", "am and pm"});
  check_throws([] { breaks("date", {"24/01/05", "24/01/06"}); }, {"year"});
  check_throws([] { breaks("date", {"1/5", "2/5"}); }, {"year"});
}

BOOST_AUTO_TEST_CASE(what_is_ambiguous_or_missing_names_its_flag) {
  check_throws([] { breaks("date", {"01/02/2024", "02/02/2024"}); }, {"line 2", "--dates"});
  check_throws([] { breaks("t", {"08:00", "07:00"}); }, {"line 3", "--axis"});
  check_throws([] { breaks("t", {"08:00", "09:00", "Source: us"}); }, {"line 4", "--rows"});
  check_throws([] { read_cake("x,A\n0,\"1,234\"\n1,5\n"); }, {"line 2", "--decimal"});
  check_throws([] { read_cake("x;A\n0;1.234\n1;5\n"); }, {"1.234", "--decimal"});
  check_throws([] { read_cake("x,A\n0,1,5\n1,2,5\n"); }, {"line 2", "decimal comma"});
  check_throws([] { read_cake("Mon,1,2\nTue,3,4\n"); }, {"--header-rows 1 or --header-rows 0"});
  const char* titled = "Note,x\nQ,1,2,3,4\nA,5,6,7,8\nB,1,1,1,1\n";
  check_throws([&] { read_goods(titled); }, {"line 2", "--header-rows 2"});
  BOOST_CHECK_EQUAL(read_goods(titled, {.header_rows = 2}).names.at(0), "A");
  check_throws([] { read_goods("x,y,A,B,\nCore,,,,Key\nP,p,1,2,k\nQ,q,3,0,l\n"); },
               {"line 3", "--header-rows 1 --fill 0"});
  check_throws([] { read_cake("x,A,B\n0,,1\n1,2,1\n"); }, {"line 2", "\"A\"", "empty", "--fill"});
  check_throws([] { read_cake("x,A,B\nMon,n/a,n/a\nTue,2,1\n"); }, {"line 2", "n/a", "--fill"});
  check_throws([] { read_cake("x,A,B\nMon\nTue,2,1\n"); }, {"line 2", "--fill"});
  check_throws([] { read_cake("x,A,B\n0,1,1\n1,(5),1\n"); }, {"line 3", "(5)"});
  check_throws([] { read_cake("x,A,B\n0,1,1\n1,−3,1\n"); }, {"line 3", "\"A\"", "negative"});
  check_throws([] { read_cake("x,A,B\n0,0,1\n1,0,1\n"); }, {"\"A\"", "--drop-zero"});
  check_throws([] { read_cake("x,A,A\n0,1,1\n"); }, {"both called"});
  check_throws([] { read_cake("PK\x03\x04"); }, {"CSV"});
  check_throws([] { read_cake("[[1]]", {.polyline = true}); }, {"--polyline"});
}

BOOST_AUTO_TEST_CASE(options_choose_agents_and_the_summary_tells) {
  const std::string text =
      "date,season,weekday,A,B,C,D\n2024-01-01,winter,1,1,0,,4\n2024-01-02,winter,2,2,0,3,4\n";
  const CakeInstance all = read_cake(text, {.drop_zero = true, .fill = 7});
  BOOST_CHECK((all.names == std::vector<std::string>{"A", "C", "D"}));
  BOOST_CHECK_EQUAL(all.agents[1].total(), 10);
  check_has(all.summary, {"3 agents", "text: \"season\"", "values: \"weekday\"", "nothing: \"B\"",
                          "filled 1 cell with 7"});
  BOOST_CHECK((read_cake(text, {.agents = {"D,weekday", "A"}}).names ==
               std::vector<std::string>{"D", "weekday", "A"}));
  BOOST_CHECK(read_cake(text, {.exclude = {"A,B,C"}, .first = 1}).names == std::vector<std::string>{"D"});
  BOOST_CHECK(read_cake("x,A\n0,0\n2,4\n", {.polyline = true}).agents[0] ==
              Density::polyline({{0, 0}, {2, 4}}));
  BOOST_CHECK(read_cake("x,A\n0-2,0\n2-4,4\n", {.polyline = true}).agents[0] ==
              Density::polyline({{0, 0}, {1, 0}, {3, 4}, {4, 4}}));
  BOOST_CHECK_EQUAL(read_cake("A,B\n1,2\n3,4\n", {.axis = ReadOptions::AxisColumn::none}).agents.size(), 2);
  BOOST_CHECK_EQUAL(
      read_cake("k,0,2\nA,1,2\nB,3,4\n", {.agents_in = ReadOptions::Layout::rows}).agents.at(1).total(), 14);
}

BOOST_AUTO_TEST_CASE(tables_of_goods_take_the_same_quirks) {
  const std::vector<Valuation> values{{q("1.5"), 0}, {3, 4}};
  for (const char* text :
       {"Estate\r\nheir;x;y;Total\r\nA;1,5;0;1,5\r\nB;3;4;7\r\n", "1.5,0\n3,4\n", "x,y\n1.5,0\n3,4\n",
        "id,1,2\n7,1.5,0\n8,3,4\n", "x,y,name\n1.5,0,A\n3,4,B\n", "item,A,B\nx,1.5,3\ny,0,4\n"}) {
    BOOST_CHECK_MESSAGE(read_goods(text).agents == values, text);
  }
  check_throws([] { read_goods("who,x,y\nA,1,2\nB,1\n"); }, {"line 3", "\"B\"", "\"y\"", "--fill"});
}

BOOST_AUTO_TEST_CASE(limits_refuse_before_the_work) {
  check_throws<LimitError>([] { read_cake(std::string("x").append(20'000'001, ',')); }, {"values"});
  check_throws<LimitError>([] { read_cake("x,A\n0,1e99999\n"); }, {"line 2", "exponent"});
}

BOOST_AUTO_TEST_CASE(a_hash_starts_a_heading_or_a_comment) {
  BOOST_CHECK(read_cake("# of day,Ann,Bo\n1,1,2\n2,2,1\n").names == std::vector<std::string>({"Ann", "Bo"}));
  BOOST_CHECK(read_cake("# a, b, c\nday,Ann,Bo\n1,1,2\n2,2,1\n").names[0] == "Ann");
  check_has(read_cake("# made today\n1,1,2\n2,2,1\n").summary, {"1 comment"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
