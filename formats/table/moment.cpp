#include "formats/table/moment.hpp"

#include <algorithm>
#include <array>

#include "equicut/error.hpp"
#include "formats/table/headings.hpp"
#include "formats/table/numerals.hpp"
#include "formats/text/calendar.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

// Reads lower-case text from left to right. It is copied in order to go back.
struct Scanner {
  std::string_view rest;

  bool take(std::initializer_list<std::string_view> tokens) { return consume_any(rest, tokens); }
  void skip(std::initializer_list<std::string_view> tokens = {" ", "\u00A0", "\u202F"}) {
    while (take(tokens)) {
    }
  }
  std::optional<unsigned> number(std::size_t least_digits, std::size_t most_digits) {
    std::string_view after = rest;
    const std::string_view digits = take_digits(after);
    if (digits.size() < least_digits || digits.size() > most_digits) return std::nullopt;
    rest = after;
    return static_cast<unsigned>(whole_number(digits));
  }
  // The index of the entry, of up to three spellings each, with which the next word starts.
  template <std::size_t count>
  std::optional<unsigned> word(const std::array<std::string_view, count>& entries) {
    if (rest.empty() || is_digit(rest.front())) return std::nullopt;
    for (unsigned i = 0; i < count; ++i) {
      for (const std::string_view start : split(entries[i], ' ')) {
        if (!rest.starts_with(start)) continue;
        rest.remove_prefix(std::min(rest.find_first_of(" ,.-/0123456789"), rest.size()));
        return i;
      }
    }
    return std::nullopt;
  }
};

constexpr std::array<std::string_view, 12> month_names{"jan",     "feb fév",  "mar mär mrz", "apr avr",
                                                       "may mai", "jun juin", "jul juil",    "aug aoû",
                                                       "sep",     "oct okt",  "nov",         "dec dez déc"};
constexpr std::array<std::string_view, 1> weekday_names{"mon tue wed thu fri sat sun"};

std::optional<Rational> take_clock(Scanner& in) {
  if (in.take({"noon"})) return 12;
  if (in.take({"midnight"})) return 0;
  // Elapsed time may have any number of hours.
  const auto hour = in.number(1, in.rest.find(':') <= 5 ? 5 : 2);
  if (!hour) return std::nullopt;
  Rational hours = *hour;
  const bool colon = in.take({":"});
  bool marked = colon || in.take({"h"});
  const bool dotted = !marked && in.take({"."});
  if (marked || dotted) {
    const auto minute = in.number(2, 2);
    if (minute ? *minute > 59 : colon || dotted) return std::nullopt;
    hours += Rational(minute.value_or(0), 60);
  }
  if (colon && in.take({":"})) {
    const auto second = in.number(2, 2);
    if (!second || *second > 59) return std::nullopt;
    hours += Rational::parse(std::to_string(*second) + "." +
                             std::string(in.take({".", ","}) ? take_digits(in.rest) : "")) /
             3600;
  }
  in.skip();
  const bool morning = in.take({"am", "a.m."});
  if (morning || in.take({"pm", "p.m."})) {
    return *hour < 1 || *hour > 12 ? std::nullopt
                                   : std::optional(hours - (*hour == 12 ? 12 : 0) + (morning ? 0 : 12));
  }
  marked = in.take({"uhr", "hrs", "h"}) || marked;
  return marked ? std::optional(hours) : std::nullopt;
}

std::optional<Rational> take_zone(Scanner& in) {
  in.skip();
  const bool named = in.take({"z", "utc", "gmt"});
  const bool ahead = in.take({"+"});
  if (!ahead && !in.take({"-"})) return 0;
  auto hhmm = in.number(4, 4);
  if (const auto hour = hhmm ? std::nullopt : in.number(named ? 1 : 2, 2)) {
    hhmm = *hour * 100 + (in.take({":"}) ? in.number(2, 2).value_or(99) : 0);
  }
  if (!hhmm || *hhmm > 1400 || *hhmm % 100 > 59) return std::nullopt;
  return (*hhmm / 100 + Rational(*hhmm % 100, 60)) * (ahead ? 1 : -1);
}

std::optional<int> take_year(Scanner& in) {
  if (const auto year = in.number(4, 4)) return static_cast<int>(*year);
  const auto year = in.number(2, 2);
  return year ? std::optional(static_cast<int>(*year) + (*year < 69 ? 2000 : 1900)) : std::nullopt;
}

// "1 Jan 2024", "01-Jan-24", "January 1st, 2024" or "Jan 2024".
std::optional<WrittenDate> take_worded_date(Scanner& in) {
  const auto skip_marks = [&] { in.skip({" ", ",", ".", "-", "/"}); };
  const auto take_day = [&] {
    const auto day = in.number(1, 2);
    if (day) in.take({"st", "nd", "rd", "th"});
    skip_marks();
    return day;
  };
  if (in.word(weekday_names)) skip_marks();
  auto day = take_day();
  const auto month = in.word(month_names);
  skip_marks();
  if (!day) day = take_day();
  const auto year = take_year(in);
  return month && year ? std::optional(WrittenDate{*year, *month + 1, day.value_or(1)}) : std::nullopt;
}

std::optional<WrittenDate> take_numeric_date(Scanner& in) {
  if (in.word(weekday_names)) in.skip({" ", ","});
  const auto leading_year = in.number(4, 4);
  const auto first = leading_year ? leading_year : in.number(1, 2);
  const std::string_view mark = in.rest.substr(0, 1);
  const auto second = first && in.take({"-", "/", "."}) ? in.number(1, 2) : std::nullopt;
  if (!second) return std::nullopt;
  if (leading_year) {
    const auto day = in.take({mark}) ? in.number(1, 2) : mark == "-" ? std::optional(1U) : std::nullopt;
    return day ? std::optional(WrittenDate{static_cast<int>(*first), *second, *day}) : std::nullopt;
  }
  const auto year = in.take({mark}) ? take_year(in) : std::nullopt;
  if (!year) return std::nullopt;
  // Those who write dots put the day first.
  return mark == "." ? WrittenDate{*year, *second, *first} : WrittenDate{*year, *first, *second, true};
}

// A weekday before a time is a date in the first week of the calendar, which starts on a Monday.
std::optional<WrittenDate> take_weekday(Scanner& in) {
  const std::size_t end = in.rest.find(' ');
  const auto day = end == std::string_view::npos ? std::nullopt : weekday_in(in.rest);
  if (day) in.rest.remove_prefix(end);
  return day ? std::optional(WrittenDate{1, 1, static_cast<unsigned>(*day) + 1}) : std::nullopt;
}

std::optional<Moment> parse_moment(std::string_view text, char decimal) {
  text = trimmed(text);
  for (const auto take_date : {take_numeric_date, take_worded_date, take_weekday}) {
    Scanner in{text};
    Moment moment{.date = take_date(in)};
    if (!moment.date || (!moment.date->day(ReadOptions::DateOrder::day_first) &&
                         !moment.date->day(ReadOptions::DateOrder::month_first)))
      continue;
    if (in.rest.empty()) return moment;
    in.skip({"t", " ", ",", "_"});
    moment.hours = take_clock(in);
    moment.has_zone = !in.rest.empty();
    const auto zone = take_zone(in);
    if (!moment.hours || !zone || !in.rest.empty()) continue;
    moment.zone = *zone;
    return moment;
  }
  Scanner in{text};
  if (const auto hours = take_clock(in); hours && in.rest.empty()) return Moment{.hours = hours};
  for (const char mark : {decimal, decimal == '.' ? ',' : '.'}) {
    if (const auto plain = plain_numeral(text, mark)) {
      try {
        return Moment{.number = Rational::parse(*plain)};
      } catch (const Error&) {
        break;
      }
    }
  }
  return std::nullopt;
}

// The start of "9-11am" or "11:00-1:00 pm", which has no am or pm of its own: the latest that is before the
// end.
std::optional<Moment> start_in_same_half(std::string_view start, std::string_view range,
                                         const Rational& end) {
  if (!range.ends_with('m') && !range.ends_with("m.")) return std::nullopt;
  auto moment = parse_moment(std::string(start) + " am", '.');
  if (!moment || !moment->hours) return std::nullopt;
  if (*moment->hours + 12 < end || *moment->hours >= end) *moment->hours += 12;
  return moment;
}

// "2024-01-01 08:00-09:00" is a range, though it could be a time with a zone.
std::optional<Span> parse_range(std::string_view text, char decimal) {
  const bool iso =
      text.size() > 10 && (text[10] == 't' || std::ranges::count(text.substr(0, text.rfind('-')), ':') == 2);
  for (const std::string_view dash : {" - ", "–", "—", " to ", " bis ", "..", "-"}) {
    for (std::size_t at = text.find(dash, 1); at != std::string_view::npos; at = text.find(dash, at + 1)) {
      auto to = parse_moment(text.substr(at + dash.size()), decimal);
      if (!to) continue;
      auto from = parse_moment(text.substr(0, at), decimal);
      if (const auto shared = to->kind() == Moment::Kind::time_of_day
                                  ? start_in_same_half(text.substr(0, at), text, *to->hours)
                                  : std::nullopt)
        from = shared;
      // In "9:30-10", one end shows that the other is a time too.
      for (Moment* end : {from ? &*from : nullptr, &*to}) {
        if (from && !from->date && !to->date && (from->hours || to->hours) && end->number &&
            end->number->is_integer() && end->number <= 24)
          *end = {.hours = end->number};
      }
      if (!from || (from->number && !(from->number < to->number))) continue;
      if (from->kind() == to->kind() ||
          (from->hours && to->kind() == Moment::Kind::time_of_day && !(iso && dash == "-"))) {
        return Span{*from, to};
      }
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::int64_t> WrittenDate::day(ReadOptions::DateOrder order) const {
  const bool swapped = either_order && order == ReadOptions::DateOrder::day_first;
  return day_of({year, swapped ? second : first, swapped ? first : second});
}

std::optional<Span> parse_span(std::string_view cell, char decimal) {
  if (cell.size() > 100) return std::nullopt;
  const std::string text = lower_case(cell);
  const auto moment = parse_moment(text, decimal);
  if (moment && moment->zone >= 0) return Span{*moment};
  if (auto range = parse_range(text, decimal)) return range;
  return moment ? std::optional(Span{*moment}) : std::nullopt;
}

std::optional<Rational> number_in(std::string_view cell) {
  const auto span = parse_span(cell, '.');
  return span && !span->to ? span->from.number : std::nullopt;
}

bool is_temporal(std::string_view cell) {
  const auto span = parse_span(cell, '.');
  return span && !span->from.number;
}

}  // namespace equicut::detail
