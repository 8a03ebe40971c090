#include "formats/text/time_zone.hpp"

#include "formats/text/calendar.hpp"
#include "tests/support/shell.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(test_text_time_zone, Shell)

std::int64_t seconds_at(int year, unsigned month, unsigned day, std::int64_t minutes) {
  return detail::day_of({year, month, day}).value() * 86400 + minutes * 60;
}

BOOST_AUTO_TEST_CASE(the_last_rule_holds_after_2037) {
  const detail::TimeZone berlin("Europe/Berlin");
  BOOST_CHECK_EQUAL(berlin.at(seconds_at(2050, 7, 1, 0)).offset, 7200);
  BOOST_CHECK_EQUAL(berlin.at(seconds_at(2050, 7, 1, 0)).abbreviation, "CEST");
  BOOST_CHECK_EQUAL(berlin.at(seconds_at(2950, 1, 1, 0)).offset, 3600);
  BOOST_CHECK_EQUAL(detail::TimeZone("Australia/Sydney").at(seconds_at(2050, 1, 1, 0)).offset, 39600);
}

BOOST_AUTO_TEST_CASE(a_clock_change_has_two_offsets) {
  const detail::TimeZone berlin("Europe/Berlin");
  const auto skipped = berlin.of_local(seconds_at(2050, 3, 27, 150));
  BOOST_CHECK_EQUAL(skipped.earlier, 3600);
  BOOST_CHECK_EQUAL(skipped.later, 7200);
  const auto repeated = berlin.of_local(seconds_at(2050, 10, 30, 150));
  BOOST_CHECK_EQUAL(repeated.earlier, 7200);
  BOOST_CHECK_EQUAL(repeated.later, 3600);
}

// The file lists one change, in 1996, and then the rule "CET-1CEST,M3.5.0,M10.5.0/3".
BOOST_AUTO_TEST_CASE(a_slim_file_gives_summer_time) {
  write("days.csv", "time,A\n2026-03-28 12:00,1\n2026-03-29 12:00,1\n2026-03-30 12:00,1\n");
  const Json cake = run("TZDIR=$PWD/cases/zones equicut convert days.csv --timezone Slim").json();
  // One of the three days is an hour short.
  BOOST_CHECK(cake["cake"] == Json::parse(R"(["12", "83"])"));
}

BOOST_AUTO_TEST_CASE(a_path_is_no_zone) {
  for (const char* name :
       {"", "localtime", "/etc/localtime", "Europe/../UTC", "libc:UTC", "Europe", "Mars/Base"})
    check_throws([&] { static_cast<void>(detail::TimeZone(name)); }, {"no time zone"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
