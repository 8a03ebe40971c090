#include "equicut/schedule/tasks.hpp"
#include "tests/support/shell.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(test_schedule_command, Shell)

// "Ann/1: 0 2=3; ... | slot*seats ...", with the limit after the slash and values other than 1 after "=".
std::string read_as(const std::string& text, const schedule::Terms& terms = {},
                    const ReadOptions& options = {}) {
  const schedule::Poll poll = read_poll(text, terms, options);
  std::string shown;
  for (const auto& [name, answers, at_most] : poll.people) {
    shown += name + (at_most ? "/" + std::to_string(*at_most) : "") + ":";
    for (const auto& [slot, value] : answers)
      shown += " " + std::to_string(slot) + (value == 1 ? "" : "=" + value.str());
    shown += "; ";
  }
  for (const auto& slot : poll.slots) shown += "|" + slot.name + "*" + std::to_string(slot.seats);
  return shown;
}

BOOST_AUTO_TEST_CASE(seats_and_limits_are_read_in_every_layout) {
  const schedule::Terms named{.seats = "seats", .at_most = "max"};
  const std::string expected = "Ann/1: 0; Bo: 0 1; |kiln*2|loom*3";
  BOOST_CHECK_EQUAL(read_as("name,max,kiln,loom\nseats,,2,3\nAnn,1,yes,no\nBo,,yes,yes\n", named), expected);
  BOOST_CHECK_EQUAL(read_as(",Ann,Bo,seats\nkiln,1,1,2\nloom,0,1,3\nmax,1,,\n", named), expected);
  BOOST_CHECK_EQUAL(read_as("name,item,wish,seats,max\nAnn,kiln,1,2,1\nBo,kiln,1,2,\nBo,loom,1,3,\n", named),
                    expected);
  BOOST_CHECK_EQUAL(
      read_as("Name,Which?,max\nAnn,kiln,1\nBo,kiln;loom,\n", {.at_most = "max"}, {.ticks = true}),
      "Ann/1: 0; Bo: 0 1; |kiln*1|loom*1");
  BOOST_CHECK_EQUAL(read_as("2 2\n5 0\n1 1\n2 3\n"), "agent 1: 0=5; agent 2: 0 1; |item 1*2|item 2*3");
  const std::string fairpyx =
      R"({"valuations": {"Ann": {"kiln": 1, "loom": 1}, "Bo": {"kiln": 1}}, "agent_capacities": 2,
      "item_capacities": {"kiln": 2, "loom": 3}, "agent_conflicts": {"Ann": ["kiln"]}})";
  BOOST_CHECK_EQUAL(read_as(fairpyx), "Ann/2: 1; Bo/2: 0; |kiln*2|loom*3");
  BOOST_CHECK_EQUAL(read_as(fairpyx, {.seats = "4"}), "Ann/2: 1; Bo/2: 0; |kiln*4|loom*4");
}

BOOST_AUTO_TEST_CASE(counts_are_never_guessed) {
  const std::string table = "name,kiln,loom\nseats,2,\nAnn,1,0\nBo,1,1\n";
  check_throws([&] { read_as(table); }, {"--seats \"seats\""});
  check_throws([&] { read_as(table, {.seats = "seats"}); }, {"line 2, column 3", "empty"});
  check_throws([&] { read_as(table, {.at_most = "seats"}); }, {"is a row"});
  check_throws([&] { read_as(table, {.seats = "room"}); }, {"room"});
  check_throws([&] { read_as(table, {.seats = "1.5"}); }, {"whole number"});
  check_throws([] { read_as("name,item,wish,n\nAnn,kiln,1,2\nBo,kiln,1,3\n", {.seats = "n"}); },
               {"lines 2 and 3"});
}

BOOST_AUTO_TEST_CASE(nights_are_no_slots_and_a_person_may_refuse_everything) {
  const std::string poll = "name,Mon 9:00-11:00,Tue 9:00-10:00\nAnn,yes,no\nBo,no,no\n";
  BOOST_CHECK_EQUAL(read_as(poll, {.slot = "1h"}),
                    "Ann: 0 1; Bo:; |Mon 09:00 to 10:00*1|Mon 10:00 to 11:00*1|Tue 09:00 to 10:00*1");
  check_throws([&] { read_as(poll, {.slot = "2h"}); }, {"Tue 09:00", "--slot 1h"});
  BOOST_CHECK_EQUAL(read_as("time,Ann,Bo\n09:00,1,0\n09:30,2,9\n", {.slot = "1h"}),
                    "Ann: 0=3/2; Bo:; |09:00 to 10:00*1");
  BOOST_CHECK_EQUAL(read_as("name,2027-03-01,2027-03-08\nAnn,1,0\n"), "Ann: 0; |2027-03-01*1|2027-03-08*1");
  BOOST_CHECK_EQUAL(read_as("shift,Ann,Bo\nearly,1,0\nlate,1,1\n"), "Ann: 0 1; Bo: 1; |early*1|late*1");
}

BOOST_AUTO_TEST_CASE(a_calendar_has_the_right_times_and_names_stay_text) {
  write("week.csv", "name,Tue 9:00-10:00\n\"=a,<b>;" + std::string(50, 'x') + "ééééééééé\",yes\n");
  expect("equicut schedule week.csv --format ics", 2, {"--week-of"});
  expect("equicut schedule week.csv --format ics --week-of 2027-03-07", 0,
         {"DTSTART:20270302T090000\r\n", "DTEND:20270302T100000\r\n", "SUMMARY:=a\\,<b>\\;x", "é\r\n é"});
  expect("equicut schedule week.csv --format csv", 0, {"\"'=a,"});
  check_lacks(run("equicut schedule week.csv --format html").out, {"<b>"});
  write("zone.csv", "time,Ann\n2027-07-01 09:00,1\n2027-07-01 10:00,0\n");
  expect("equicut schedule zone.csv --timezone Europe/Berlin --format ics", 0, {"DTSTART:20270701T070000Z"});
  write("offset.csv", "time,Ann\n2027-07-01T09:00-05:00,1\n2027-07-02T09:00-05:00,0\n");
  expect("equicut schedule offset.csv --format ics", 0,
         {"DTSTART:20270701T140000Z", "DTEND:20270701T150000Z"});
  write("days.csv", "name,Monday,Friday\nAnn,no,yes\n");
  expect("equicut schedule days.csv --week-of 2027-03-01 --format ics", 0,
         {"DTSTART;VALUE=DATE:20270305", "DTEND;VALUE=DATE:20270306"});
  expect("equicut schedule examples/data/heirlooms.csv --format ics", 2, {"piano"});
}

BOOST_AUTO_TEST_CASE(check_finds_each_kind_of_fault_and_shows_a_better_schedule) {
  write("poll.csv", "name,a,b,c\nAnn,3,1,1\nBo,1,2,0\n");
  const auto judge = [&](const std::string& ann, const std::string& bo, int status, std::string_view words) {
    write("mine.json", R"({"agents": [{"name": "Bo", "slots": [)" + bo + R"(]}, {"name": "Ann", "slots": [)" +
                           ann + "]}]}");
    expect("equicut check poll.csv mine.json --require optimal", status, {words});
  };
  judge(R"("a", "c")", "1", 0, "optimal");
  judge("0", "2", 1, "Bo has c, but refused it");
  judge("0", "0", 1, "a has 1 seat");
  judge("0", "1", 1, "3 seats are filled instead of 2 if Ann takes c");
  judge("0, 1, 2", "", 1, "fewer people have no slot if Ann gives up b and Bo takes b");
  judge("1, 2", "0", 1, "the values sum to 6 instead of 3");
  judge("3", "", 2, "no slot 3");
  const std::string made =
      "equicut schedule poll.csv --seats 2 --prefer worst-off --format json | equicut check poll.csv - "
      "--require optimal";
  expect(made, 0, {"--seats 2 --prefer worst-off"});
  expect(made + " --seats 1", 1);
  expect("equicut check examples/data/front_desk.csv " EQUICUT_SOURCE_DIR
         "/tests/format1/schedule.json --require optimal,efx",
         0);
}

BOOST_AUTO_TEST_CASE(it_says_why_and_divide_points_to_it) {
  expect("equicut schedule examples/data/front_desk.csv", 0,
         {"Without a slot: Cleo.", "because nobody accepts it", "Ben and Cleo share the 1 seat"});
  expect("equicut schedule examples/data/front_desk.csv --seats 2 --at-most 1", 0,
         {"Ada and Dev may take only 2 seats"});
  expect("equicut divide examples/data/front_desk.csv --slot 1h", 0, {"; schedule gives"});
  expect("equicut divide examples/data/machine_time.csv --slot 12h", 0, {"more agents than slots"});
  check_lacks(run("equicut divide examples/data/machine_time.csv").err, {"schedule"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
