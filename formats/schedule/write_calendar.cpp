// iCalendar, as in RFC 5545: an event for each slot that has people.

#include <algorithm>

#include <fmt/format.h>

#include "formats/schedule/writers.hpp"
#include "formats/text/calendar.hpp"
#include "lib/indices.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

std::string calendar_value(std::string_view text) {
  std::string value;
  for (const char c : printable(text))
    value.append(c == '\\' || c == ';' || c == ',' ? "\\" : "").push_back(c);
  return value;
}

// A line has at most 75 bytes, and is never broken inside a character.
std::string folded_line(std::string_view line) {
  std::string text;
  while (line.size() > 74) {
    std::size_t end = 74;
    while ((static_cast<unsigned char>(line[end]) & 0xC0U) == 0x80U) --end;
    text.append(line.substr(0, end)).append("\r\n ");
    line.remove_prefix(end);
  }
  return text.append(line).append("\r\n");
}

std::string calendar_moment(const Rational& seconds, bool with_time) {
  if (!seconds.is_integer()) throw InputError("a calendar needs slots that start and end at whole seconds");
  const std::int64_t day = floor(seconds / 86400).to_integer();
  const std::int64_t time = seconds.to_integer() - day * 86400;
  std::string text = iso_date(day);
  std::erase(text, '-');
  return with_time ? fmt::format("{}T{:02}{:02}{:02}", text, time / 3600, time / 60 % 60, time % 60) : text;
}

// FNV-1a. Unlike std::hash it is the same everywhere, so a second import replaces the first.
std::uint64_t fingerprint(std::string_view text) {
  std::uint64_t hash = 0xCBF29CE484222325U;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3U;
  return hash;
}

}  // namespace

Rational seconds_at(const Axis& axis, const Rational& position) {
  return Rational(axis.origin) * 86400 + position * (axis.kind == Axis::Kind::date ? 86400 : 3600);
}

bool has_dates(const schedule::Poll& poll) {
  const auto is_in_the_calendar = [&](const schedule::Slot& slot) {
    return slot.span && seconds_at(poll.axis, slot.span->left) >= first_day * 86400 &&
           seconds_at(poll.axis, slot.span->right) < last_day * 86400;
  };
  return (poll.axis.kind == Axis::Kind::date || poll.axis.kind == Axis::Kind::timestamp) &&
         std::ranges::all_of(poll.slots, is_in_the_calendar);
}

std::string schedule_calendar(const schedule::Poll& poll, const schedule::Schedule& schedule) {
  if (poll.axis.kind == Axis::Kind::week)
    throw InputError(
        "a calendar needs dates, and these slots are on weekdays; --week-of DATE says in which week");
  if (!has_dates(poll))
    throw InputError(
        fmt::format("a calendar needs slots with full dates or with weekdays, and {} has neither",
                    in_quotes(poll.slots[0].name)));
  const schedule::Seating holders = people_by_slot(poll, schedule.seating);
  const std::uint64_t group = fingerprint(joined(column_of(poll.people, &schedule::Person::name), "\n"));
  std::string text = "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Equicut//Schedule//EN\r\n";
  for (std::size_t s = 0; s < holders.size(); ++s) {
    if (holders[s].empty()) continue;
    const Rational from = seconds_at(poll.axis, poll.slots[s].span->left);
    const Rational to = seconds_at(poll.axis, poll.slots[s].span->right);
    const bool whole_days = !poll.utc_offset && (from / 86400).is_integer() && (to / 86400).is_integer();
    const auto moment = [&](const Rational& seconds) {
      if (poll.utc_offset) return ":" + calendar_moment(seconds - *poll.utc_offset, true) + "Z";
      return (whole_days ? ";VALUE=DATE:" : ":") + calendar_moment(seconds, !whole_days);
    };
    // The stamp is required. The slot's own start keeps the file the same from run to run.
    const std::string stamp = calendar_moment(from, true);
    for (const std::string& line : std::vector<std::string>{
             "BEGIN:VEVENT", fmt::format("UID:equicut-{:016x}-{}-{}", group, stamp, s),
             "DTSTAMP:" + stamp + "Z", "DTSTART" + moment(from), "DTEND" + moment(to),
             "SUMMARY:" + calendar_value(joined(names_at(poll.people, holders[s]), ", ")),
             "DESCRIPTION:" + calendar_value(poll.slots[s].name), "END:VEVENT"})
      text += folded_line(line);
  }
  return text + "END:VCALENDAR\r\n";
}

}  // namespace equicut::detail
