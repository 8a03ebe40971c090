#include "formats/table/keys.hpp"

#include <fmt/format.h>

#include "formats/table/headings.hpp"
#include "formats/table/numerals.hpp"
#include "formats/text/calendar.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

// In a pattern, '9' is any digit and '5' one up to 5.
bool has_shape(std::string_view cell, std::string_view pattern) {
  return std::ranges::equal(
      cell, pattern, [](char c, char p) { return p == '9' || p == '5' ? '0' <= c && c <= p : c == p; });
}

// A spreadsheet that has lost a date's format shows the days since 1899-12-30, with the time as their
// fraction.
std::string serial_date(std::string_view cell) {
  const Rational days = number_in(cell).value_or(0);
  if (days <= 20'000 || days >= 80'000) return "";
  const std::int64_t s = round(days * 86400).to_integer();
  return iso_date(*day_of({1899, 12, 30}) + s / 86400) +
         (s % 86400 == 0 ? "" : fmt::format(" {}:{:02}:{:02}", s / 3600 % 24, s / 60 % 60, s % 60));
}

std::string with_mark(std::string_view cell, std::size_t from_end, char mark) {
  return std::string(cell).insert(cell.size() - from_end, 1, mark);
}

}  // namespace

std::optional<Moment> typical_moment(std::span<const Row> rows, std::size_t column) {
  std::optional<Moment> first;
  std::size_t count = 0;
  rows = rows.first(std::min<std::size_t>(rows.size(), 100));
  for (const Row& row : rows) {
    const auto span = parse_span(row[column], '.');
    if (span && count++ == 0) first = span->from;
  }
  return 2 * count > rows.size() ? first : std::nullopt;
}

Keys::Keys(std::vector<std::string> titles, std::vector<Row> parts, ReadOptions::AxisColumn axis)
    : headings(std::move(titles)), rows(std::move(parts)) {
  if (axis == ReadOptions::AxisColumn::none || headings.empty() || rows.empty()) return;
  form = Form::labels;
  width = 1;
  if (axis == ReadOptions::AxisColumn::labels) return;
  const std::size_t given = headings.size();
  headings.resize(given + 3);
  if (is_among(headings[0], "year") && is_among(headings[1], "month"))
    join(is_among(headings[2], "day") ? 3 : 2, "-");
  const auto second = typical_moment(rows, 1);
  const bool timed = second && second->kind() == Moment::Kind::time_of_day;
  const auto day = parse_span(rows[0][0], '.');
  if (timed && !day && weekday_in(rows[0][0]) && rows[0][0].find(' ') == std::string_view::npos) join(2, " ");
  // A blank continues the day above it, as a merged cell does.
  for (std::size_t r = 1; r < rows.size() && timed && day && day->from.date; ++r) {
    if (rows[r][0].empty()) rows[r].cells[0] = rows[r - 1][0];
  }
  // Where days or labels repeat, the text beside them tells the rows apart.
  const auto repeats = [](const Row& a, const Row& b) {
    return (a[0] == b[0] || b[0].empty()) && a[1] != b[1];
  };
  if (width == 1 && given > 1 && !(day && (second || day->from.number || day->from.hours)) &&
      std::ranges::adjacent_find(rows, repeats) != rows.end() &&
      std::ranges::none_of(rows, [](const Row& row) { return is_numeral(row[1]); }))
    join(2, " ");
  spell_out_numbers();
  const auto first = typical_moment(rows, 0);
  // "Mon 09:00 (setup)" makes labels of all the times of the week.
  const auto is_label = [](const Row& row) { return weekday_in(row[0]) && !is_temporal(row[0]); };
  if (!first || (first->date && first->date->year == 1 && std::ranges::any_of(rows, is_label))) return;
  form = form_of_positions();
  width += form == Form::single ? 0 : form == Form::date_from_and_to ? 2 : 1;
}

void Keys::join(std::size_t count, std::string_view mark) {
  const auto end = static_cast<std::ptrdiff_t>(count);
  std::string_view lead;
  for (Row& row : rows) {
    row.cells.resize(std::max(row.cells.size(), count));
    row.cells[0] = lead = row[0].empty() ? lead : row[0];
    row.cells[0] = trimmed(store->keep(joined({row.cells.begin(), row.cells.begin() + end}, mark)));
    row.cells.erase(row.cells.begin() + 1, row.cells.begin() + end);
  }
  headings[0] = trimmed(joined({headings.begin(), headings.begin() + end}, mark));
  headings.erase(headings.begin() + 1, headings.begin() + end);
  width += count - 1;
}

// Plain numbers stand for times or dates if their heading says so, and all of them fit.
void Keys::spell_out_numbers() {
  const auto all = [&](const auto& test) {
    return std::ranges::all_of(rows, [&](const Row& row) { return test(row[0]); });
  };
  const auto respell = [&](const auto& spelling) {
    if (!all([&](std::string_view cell) { return is_temporal(spelling(cell)); })) return;
    for (Row& row : rows) row.cells[0] = store->keep(spelling(row[0]));
  };
  using Text = std::string_view;
  const auto is_recent = [](Text cell) { return cell.starts_with("19") || cell.starts_with("20"); };
  if (is_among(headings[0], "time zeit uhrzeit hhmm")) {
    if (!all([](Text cell) { return !cell.starts_with('0') && !cell.ends_with("30"); }))
      respell(
          [](Text cell) { return has_shape(cell, "9959") && cell <= "2400" ? with_mark(cell, 2, ':') : ""; });
    if (!all([](Text cell) { return cell.ends_with("00"); }))
      respell([](Text cell) {
        return cell.size() > 3 && is_among(cell.substr(cell.size() - 3), ".00 .15 .30 .45")
                   ? std::string(cell).replace(cell.size() - 3, 1, ":")
                   : "";
      });
  }
  respell([&](Text cell) {
    return has_shape(cell, "99999999") && is_recent(cell) ? with_mark(with_mark(cell, 2, '-'), 5, '-') : "";
  });
  if (is_among(headings[0], "month date period"))
    respell([&](Text cell) {
      return has_shape(cell, "999999") && is_recent(cell) ? with_mark(cell, 2, '-') : "";
    });
  // Under "time", such numbers could as well be seconds.
  if (is_among(headings[0], "date datum datetime")) respell(serial_date);
}

Keys::Form Keys::form_of_positions() const {
  const Moment first = *typical_moment(rows, 0);
  const auto second = typical_moment(rows, 1);
  const auto third = typical_moment(rows, 2);
  if (!second) return Form::single;
  if (first.date && !first.hours && !second->date) {
    if (third && !third->date && (third->hours || mentions(headings[2], end_words)) &&
        (second->hours || mentions(headings[1], start_words)))
      return Form::date_from_and_to;
    if (second->hours || is_among(headings[1], "hour hours hr h time stunde heure"))
      return Form::date_and_time;
  }
  const bool ends_are_next_starts =
      rows.size() > 3 &&
      std::ranges::adjacent_find(rows, [](const Row& a, const Row& b) { return a[1] != b[0]; }) == rows.end();
  const bool in_week = first.date && first.date->year == 1 && second->hours;
  return (second->kind() == first.kind() || in_week) &&
                 (!second->number || mentions(headings[1], end_words) || ends_are_next_starts)
             ? Form::from_and_to
             : Form::single;
}

std::string Keys::place(std::size_t row) const {
  return fmt::format("{} {}", across ? "column" : "line", rows[row].line);
}

std::optional<Span> Keys::span(std::size_t row, char decimal) const {
  auto first = parse_span(rows[row][0], decimal);
  if (!first || form == Form::single) return first;
  const auto second = parse_span(rows[row][1], decimal);
  if (!second || first->to) return std::nullopt;
  if (form == Form::from_and_to) {
    const bool fits = second->from.kind() == first->from.kind() || (first->from.hours && second->from.hours);
    return second->to || !fits ? std::nullopt : std::optional(Span{first->from, second->from});
  }
  const auto hours = [](const Moment& moment) { return moment.number ? moment.number : moment.hours; };
  if (second->from.date || first->from.hours) return std::nullopt;
  first->from.hours = hours(second->from);
  if (second->to) first->to = Moment{.hours = hours(*second->to)};
  if (form == Form::date_from_and_to) {
    const auto third = parse_span(rows[row][2], decimal);
    if (!third || third->to || third->from.date || second->to) return std::nullopt;
    first->to = Moment{.hours = hours(third->from)};
  }
  return first;
}

}  // namespace equicut::detail
