#include "formats/schedule/slots.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "equicut/cake/terms.hpp"
#include "equicut/schedule/read.hpp"
#include "formats/read/limits.hpp"
#include "formats/table/headings.hpp"
#include "formats/table/moment.hpp"
#include "formats/write/readable.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

using schedule::Poll;
using schedule::Slot;

// Days since 1970, for a date that can be read in only one way.
std::optional<std::int64_t> plain_day(std::string_view text) {
  const auto span = parse_span(text, '.');
  if (!span || span->to || span->from.hours || !span->from.date || span->from.date->year <= 1) return {};
  const auto day = span->from.date->day(ReadOptions::DateOrder::day_first);
  const auto other = span->from.date->day(ReadOptions::DateOrder::month_first);
  return day && other && day != other ? std::nullopt : day ? day : other;
}

void give_week(Poll& poll, std::string_view date) {
  const auto day = plain_day(date);
  if (!day) throw InputError("expected a date, such as 2025-03-31");
  if (poll.axis.kind != Axis::Kind::week)
    throw InputError("the slots must be weekdays, or times on weekdays");
  // Day 0 was a Thursday.
  poll.axis = {.kind = Axis::Kind::timestamp, .origin = *day - ((*day + 3) % 7 + 7) % 7};
}

// The new slots that an old one meets are first to last, less one.
struct Overlap {
  std::size_t first = 0;
  std::size_t last = 0;
};

std::vector<Slot> slots_of_width(const Poll& poll, std::string_view width) {
  std::vector<Interval> spans;
  for (const Slot& slot : poll.slots) {
    if (!slot.span || (!spans.empty() && slot.span->left < spans.back().right))
      throw InputError("--slot needs slots that follow each other in time, and these are only names");
    spans.push_back(*slot.span);
  }
  std::vector<Slot> slots;
  for (const Interval& run : Piece(spans)) {
    const auto place = [&] {
      return "from " + Ruler<Rational>(CakeInstance{{""}, {Density::uniform(run)}, poll.axis}).interval(run);
    };
    const std::size_t count = at_place(place, [&] { return count_slots(width, run, poll.axis); });
    require_at_most(slots.size() + count, max_cells, "slots");
    for (std::size_t k = 0; k < count; ++k)
      slots.push_back(
          {"", SIZE_MAX,
           Interval{run.left + run.length() * k / count, run.left + run.length() * (k + 1) / count}});
  }
  return slots;
}

void cut_to_width(Poll& poll, std::string_view width) {
  std::vector<Slot> slots = slots_of_width(poll, width);
  std::vector<Overlap> overlaps;
  for (const Slot& old : poll.slots) {
    const auto is_before = [&](const Slot& slot) { return slot.span->right <= old.span->left; };
    std::size_t s = static_cast<std::size_t>(std::ranges::partition_point(slots, is_before) - slots.begin());
    overlaps.push_back({s, s});
    for (; s < slots.size() && slots[s].span->left < old.span->right; overlaps.back().last = ++s)
      slots[s].seats = std::min(slots[s].seats, old.seats);
  }
  std::size_t answers = 0;
  for (schedule::Person& person : poll.people) {
    std::map<std::size_t, std::pair<Rational, Rational>> covered;  // How much of a slot, and its mean value.
    for (const auto& [old, value] : std::exchange(person.answers, {})) {
      for (std::size_t s = overlaps[old].first; s < overlaps[old].last; ++s) {
        const Interval& span = *slots[s].span;
        const Rational part = (Piece{span} & Piece{*poll.slots[old].span}).length() / span.length();
        covered[s].first += part;
        covered[s].second += part * value;
      }
    }
    for (const auto& [s, sums] : covered) {
      if (sums.first == 1) person.answers.push_back({s, sums.second});
    }
    require_at_most(answers += person.answers.size(), max_values, "answers");
  }
  poll.slots = std::move(slots);
  name_by_spans(poll);
  poll.summary += "; cut into " + counted(poll.slots.size(), "slot");
}

std::size_t required_seats(std::string_view text) {
  const auto count = seats_in(text);
  if (!count) throw InputError("expected a number, since only a table has rows and columns to name");
  return *count;
}

}  // namespace

void name_by_spans(Poll& poll) {
  const Axis::Kind kind = poll.axis.kind;
  const CakeInstance cake{
      {""}, {Density::uniform({poll.slots.front().span->left, poll.slots.back().span->right})}, poll.axis};
  const Ruler<Rational> ruler(cake);
  for (Slot& slot : poll.slots) {
    std::string from = ruler.position(slot.span->left);
    std::string to = ruler.position(slot.span->right);
    const bool is_dated = kind == Axis::Kind::date || kind == Axis::Kind::timestamp;
    const bool at_midnight = is_dated && from.find(' ') == std::string::npos;
    if (at_midnight && slot.span->length() == (kind == Axis::Kind::date ? 1 : 24)) {
      slot.name = from;
      continue;
    }
    if (at_midnight && to.find(' ') != std::string::npos) from += " 00:00";
    if (const std::size_t day = from.find(' ') + 1; day > 0 && to.starts_with(from.substr(0, day)))
      to.erase(0, day);
    slot.name = kind == Axis::Kind::labels ? ruler.interval(*slot.span) : fmt::format("{} to {}", from, to);
  }
}

void date_by_names(Poll& poll) {
  // "Mon 3" and "Mon 10" are not the same day.
  const auto weekday = [](const Slot& slot) {
    return std::ranges::any_of(slot.name, is_digit) ? std::nullopt : weekday_in(slot.name);
  };
  const auto date = [](const Slot& slot) {
    const auto whole = plain_day(slot.name);
    return whole ? whole : plain_day(std::string_view(slot.name).substr(0, slot.name.find(' ')));
  };
  if (std::ranges::all_of(poll.slots, [&](const Slot& slot) { return weekday(slot).has_value(); })) {
    poll.axis = {Axis::Kind::week};
    for (Slot& slot : poll.slots) slot.span = {*weekday(slot) * 24, *weekday(slot) * 24 + 24};
  } else if (std::ranges::all_of(poll.slots, [&](const Slot& slot) { return date(slot).has_value(); })) {
    poll.axis = {.kind = Axis::Kind::date, .origin = *date(poll.slots[0])};
    for (Slot& slot : poll.slots)
      slot.span = {*date(slot) - poll.axis.origin, *date(slot) - poll.axis.origin + 1};
  }
}

std::optional<std::size_t> seats_in(std::string_view text) {
  const auto number = number_in(text);
  if (!number) return std::nullopt;
  if (!number->is_integer() || *number < 0 || *number > 1'000'000'000)
    throw InputError(in_quotes(text) + " is not a whole number from 0 to 1000000000");
  return static_cast<std::size_t>(number->to_integer());
}

}  // namespace equicut::detail

namespace equicut::schedule {

Poll with_spans(Poll poll, const Axis& axis, const std::vector<Interval>& spans) {
  require_valid(poll);
  if (spans.size() != poll.slots.size()) throw InputError("each slot needs one span");
  for (std::size_t s = 0; s < spans.size(); ++s) {
    if (spans[s].length() <= 0 || (s > 0 && spans[s].left < spans[s - 1].right))
      throw InputError("the spans of slots must follow each other");
    poll.slots[s].span = spans[s];
  }
  poll.axis = axis;
  detail::name_by_spans(poll);
  return poll;
}

Poll with_terms(Poll poll, const Terms& terms) {
  require_valid(poll);
  if (!terms.seats.empty()) {
    const std::size_t seats =
        at_place([] { return "--seats"; }, [&] { return detail::required_seats(terms.seats); });
    for (Slot& slot : poll.slots) slot.seats = seats;
  }
  if (!terms.at_most.empty()) {
    const std::size_t limit =
        at_place([] { return "--at-most"; }, [&] { return detail::required_seats(terms.at_most); });
    for (Person& person : poll.people) person.at_most = limit;
  }
  if (!terms.slot.empty()) detail::cut_to_width(poll, terms.slot);
  if (!terms.week_of.empty())
    at_place([] { return "--week-of"; }, [&] { detail::give_week(poll, terms.week_of); });
  poll.terms = terms;
  return poll;
}

}  // namespace equicut::schedule
