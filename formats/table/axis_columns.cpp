#include "formats/table/axis_columns.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "formats/text/calendar.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

using Form = AxisColumns::Form;

bool ends_are_next_starts(const Sheet& sheet, std::size_t column) {
  return sheet.rows.size() > 3 && std::ranges::adjacent_find(sheet.rows, [&](const Row& a, const Row& b) {
                                    return a[column + 1] != b[column];
                                  }) == sheet.rows.end();
}

// A spreadsheet that has lost a date's format shows the days since 1899-12-30, with the time as their
// fraction.
void read_serial_dates(std::vector<Span>& spans) {
  const auto is_serial = [](const Span& span) {
    return !span.to && span.from.number > 20'000 && span.from.number < 80'000;
  };
  if (!std::ranges::all_of(spans, is_serial)) return;
  for (Span& span : spans) {
    const std::int64_t seconds = round(*span.from.number * 86400).to_integer();
    const Date date = date_of(*day_of({1899, 12, 30}) + seconds / 86400);
    span.from = {.date = WrittenDate{date.year, date.month, date.day},
                 .hours = seconds % 86400 == 0 ? span.from.hours : Rational(seconds % 86400, 3600)};
  }
}

// 20240131 is a date if its whole column is.
void read_compact_dates(std::vector<Span>& spans) {
  std::vector<Span> dates;
  for (const auto& [from, to] : spans) {
    if (to || !from.number || !from.number->is_integer() || *from.number < 19000101 ||
        *from.number > 21001231)
      return;
    const auto digits = static_cast<unsigned>(from.number->to_integer());
    const WrittenDate date{static_cast<int>(digits / 10000), digits / 100 % 100, digits % 100};
    if (!date.day({})) return;
    dates.push_back({{.date = date, .hours = from.hours}});
  }
  spans = std::move(dates);
}

std::optional<Span> span_in(const Row& row, const AxisColumns& columns, char decimal) {
  auto span = parse_span(row[columns.first], decimal);
  if (!span || columns.form == Form::single) return span;
  const auto second = parse_span(row[columns.first + 1], decimal);
  if (!second || span->to) return std::nullopt;
  if (columns.form == Form::from_and_to) {
    return second->to || second->from.kind() != span->from.kind()
               ? std::nullopt
               : std::optional(Span{span->from, second->from});
  }
  const auto hours = [](const Moment& moment) { return moment.number ? moment.number : moment.hours; };
  if (second->from.date || span->from.hours) return std::nullopt;
  span->from.hours = hours(second->from);
  if (second->to) span->to = Moment{.hours = hours(*second->to)};
  if (columns.form == Form::date_from_and_to) {
    const auto third = parse_span(row[columns.first + 2], decimal);
    if (!third || third->to || third->from.date || second->to) return std::nullopt;
    span->to = Moment{.hours = hours(third->from)};
  }
  return span;
}

}  // namespace

std::optional<Moment> typical_moment(const Sheet& sheet, std::size_t column) {
  std::optional<Moment> first;
  std::size_t count = 0;
  const std::size_t sample = std::min<std::size_t>(sheet.rows.size(), 100);
  for (std::size_t r = 0; r < sample && column < sheet.headings.size(); ++r) {
    const auto span = parse_span(sheet.rows[r][column], '.');
    if (span && count++ == 0) first = span->from;
  }
  return 2 * count > sample ? first : std::nullopt;
}

AxisColumns find_axis_columns(const Sheet& sheet, const ReadOptions& options) {
  if (options.axis == ReadOptions::AxisColumn::labels) return {Form::labels, 0, 1};
  if (options.axis == ReadOptions::AxisColumn::none || sheet.headings.size() == 1) return {};
  auto moment = typical_moment(sheet, 0);
  auto next = typical_moment(sheet, 1);
  if (!moment) return {Form::labels, 0, 1};
  const auto is_hour = [&](std::size_t c) {
    return is_among(sheet.headings[c], "hour hours hr h time stunde heure");
  };
  const bool repeats = sheet.rows.size() > 1 && sheet.rows[0][0] == sheet.rows[1][0];
  std::size_t first = 0;
  if (moment->number && next && !next->number && !repeats) {
    first = 1;
    moment = std::exchange(next, typical_moment(sheet, 2));
  }
  const bool dated =
      (moment->date && !moment->hours) || (repeats && moment->number && sheet.rows[0][0].size() == 8);
  if (const auto third = typical_moment(sheet, first + 2);
      dated && next && third && !next->date && !third->date &&
      (third->hours || mentions(sheet.headings[first + 2], end_words)) &&
      (next->hours || mentions(sheet.headings[first + 1], start_words))) {
    return {Form::date_from_and_to, first, first + 3};
  }
  if (next && dated && !next->date && (next->hours || is_hour(first + 1))) {
    return {Form::date_and_time, first, first + 2};
  }
  if (next && next->kind() == moment->kind() &&
      (!next->number || mentions(sheet.headings[first + 1], end_words) ||
       ends_are_next_starts(sheet, first))) {
    return {Form::from_and_to, first, first + 2};
  }
  return {Form::single, first, first + 1};
}

std::vector<Span> read_spans(const Sheet& sheet, const AxisColumns& columns) {
  std::vector<Span> spans;
  const auto add = [&](const Row& row) {
    const auto span = span_in(row, columns, sheet.decimal());
    if (!span || (!spans.empty() && (span->from.kind() != spans[0].from.kind() ||
                                     span->to.has_value() != spans[0].to.has_value())))
      return false;
    spans.push_back(*span);
    return true;
  };
  for (const Row& row : sheet.rows) {
    if (add(row)) continue;
    const std::string cell = std::string(row[columns.first]) +
                             (columns.form == Form::single ? "" : " " + std::string(row[columns.first + 1]));
    throw InputError(
        fmt::format("{}: {} is not a position like the others; --rows FIRST:LAST takes some rows only, and "
                    "--axis labels takes any text",
                    sheet.place(row), in_quotes(cell)));
  }
  if (sheet.next_row && !spans[0].to) add(*sheet.next_row);
  read_compact_dates(spans);
  // Under "time", such numbers could as well be seconds.
  if (is_among(sheet.headings[columns.first], "date datum datetime")) read_serial_dates(spans);
  if (columns.form == Form::date_and_time && !spans[0].to && !is_temporal(sheet.rows[0][columns.first + 1])) {
    // Hours that run from 1 to 24 are counted at their ends.
    const auto [least, most] =
        std::ranges::minmax(spans, {}, [](const Span& span) { return span.from.hours; });
    if (least.from.hours == 1 && most.from.hours == 24) {
      for (Span& span : spans) *span.from.hours -= 1;
    }
  }
  return spans;
}

}  // namespace equicut::detail
