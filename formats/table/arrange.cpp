#include "formats/table/arrange.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "formats/table/axis_columns.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

// In a pattern, '9' is any digit and '5' one up to 5.
bool has_shape(std::string_view cell, std::string_view pattern) {
  return std::ranges::equal(
      cell, pattern, [](char c, char p) { return p == '9' || p == '5' ? '0' <= c && c <= p : c == p; });
}

template <class Change>
void change_rows(Sheet& sheet, const Change& change) {
  for (Row& row : sheet.rows) change(row.cells);
  if (sheet.next_row) change(sheet.next_row->cells);
}

// A blank continues the day above it, as a merged cell does.
void fill_days_down(Sheet& sheet) {
  const auto time = typical_moment(sheet, 1);
  if (!time || time->kind() != Moment::Kind::time_of_day ||
      (!is_temporal(sheet.rows[0][0]) && !weekday_in(sheet.rows[0][0])))
    return;
  std::string_view day;
  change_rows(sheet, [&](std::vector<std::string_view>& cells) {
    cells[0] = day = cells[0].empty() ? day : cells[0];
  });
}

// A weekday with a time becomes a date in the first week of the calendar, which starts on a Monday.
void place_in_week(Sheet& sheet) {
  const auto rest_of = [](std::string_view cell) {
    return trimmed(cell.substr(std::min(cell.find(' '), cell.size())));
  };
  const bool fits = std::ranges::all_of(sheet.rows, [&](const Row& row) {
    const auto time = weekday_in(row[0]) ? parse_span(rest_of(row[0]).empty() ? row[1] : rest_of(row[0]), '.')
                                         : std::nullopt;
    return time && time->from.kind() == Moment::Kind::time_of_day;
  });
  if (!fits) return;
  change_rows(sheet, [&](std::vector<std::string_view>& cells) {
    if (const auto day = weekday_in(cells[0]))
      cells[0] = trimmed(sheet.store.keep(fmt::format("0001-01-0{} {}", *day + 1, rest_of(cells[0]))));
  });
}

// Where days or labels repeat, the text in the next column tells the rows apart.
void join_labels(Sheet& sheet) {
  if (sheet.headings.size() < 3 || sheet.why_unused(1) != "text" ||
      (typical_moment(sheet, 0) && typical_moment(sheet, 1)))
    return;
  const auto repeats = [](const Row& a, const Row& b) {
    return (a[0] == b[0] || b[0].empty()) && a[1] != b[1];
  };
  if (std::ranges::adjacent_find(sheet.rows, repeats) == sheet.rows.end()) return;
  if (const auto first = typical_moment(sheet, 0); first && (first->number || first->hours)) return;
  std::string_view lead;
  change_rows(sheet, [&](std::vector<std::string_view>& cells) {
    cells.resize(std::max<std::size_t>(cells.size(), 2));
    lead = cells[0].empty() ? lead : cells[0];
    cells[1] = sheet.store.keep(fmt::format("{} {}", lead, cells[1]));
    cells.erase(cells.begin());
  });
  sheet.headings[0] = trimmed(sheet.headings[0] + " " + sheet.headings[1]);
  sheet.headings.erase(sheet.headings.begin() + 1);
}

void join_date_fields(Sheet& sheet) {
  const std::vector<std::string>& headings = sheet.headings;
  if (headings.size() < 3 || !is_among(headings[0], "year") || !is_among(headings[1], "month")) return;
  const std::size_t fields = is_among(headings[2], "day") ? 3 : 2;
  const auto join = [&](auto& cells) {
    cells.resize(std::max(cells.size(), fields));
    const auto end = cells.begin() + static_cast<std::ptrdiff_t>(fields);
    cells[0] = sheet.store.keep(joined(std::vector<std::string>(cells.begin(), end), "-"));
    cells.erase(cells.begin() + 1, end);
  };
  change_rows(sheet, join);
  join(sheet.headings);
}

void move_positions_forward(Sheet& sheet) {
  const auto column_of = [&](std::string_view words) -> std::optional<std::size_t> {
    for (std::size_t c = 0; c < sheet.headings.size(); ++c) {
      if (mentions(sheet.headings[c], words) && typical_moment(sheet, c)) return c;
    }
    return std::nullopt;
  };
  const auto first = typical_moment(sheet, 0);
  if (const auto from = column_of(start_words), to = column_of(end_words);
      from && to && from < to && !(first && first->date)) {
    sheet.move_to_front(*to);
    return sheet.move_to_front(*from + 1);
  }
  if (!first || !first->number || (names_rows(sheet.headings[0]) && !numbers_rows(sheet.headings[0]))) return;
  for (std::size_t c = 1; c < sheet.headings.size(); ++c) {
    const auto moment = typical_moment(sheet, c);
    if (!moment || (moment->number && !(numbers_rows(sheet.headings[0]) && names_rows(sheet.headings[c])))) {
      continue;
    }
    // Row numbers without a heading stay in front, where they are passed over.
    if (c > 1 || !sheet.headings[0].empty()) sheet.move_to_front(c);
    return;
  }
}

void spell_out_numbers(Sheet& sheet) {
  const auto all = [&](const auto& test) {
    return std::ranges::all_of(sheet.rows, [&](const Row& row) { return test(row[0]); });
  };
  const auto respell = [&](char mark, bool replaces) {
    change_rows(sheet, [&](std::vector<std::string_view>& cells) {
      std::string cell(cells[0]);
      if (cell.size() >= 4)
        cells[0] =
            sheet.store.keep(cell.replace(cell.size() - (replaces ? 3 : 2), replaces ? 1 : 0, 1, mark));
    });
  };
  const std::string_view heading = sheet.headings[0];
  if (is_among(heading, "time zeit uhrzeit hhmm")) {
    const auto is_military = [](std::string_view cell) { return has_shape(cell, "9959") && cell <= "2400"; };
    const auto is_dotted = [](std::string_view cell) {
      return cell.size() >= 4 && cell.size() <= 5 &&
             is_among(cell.substr(cell.size() - 3), ".00 .15 .30 .45");
    };
    if (all(is_military) &&
        !all([](std::string_view cell) { return cell[0] != '0' && !cell.ends_with("30"); }))
      return respell(':', false);
    if (all(is_dotted) && !all([](std::string_view cell) { return cell.ends_with("00"); })) {
      return respell(':', true);
    }
  }
  if (is_among(heading, "month date period") && all([](std::string_view cell) {
        return has_shape(cell, "999999") && (cell.starts_with("19") || cell.starts_with("20")) &&
               cell.substr(4) >= "01" && cell.substr(4) <= "12";
      })) {
    return respell('-', false);
  }
  // Either 24/01/05, 24/01/06 has the year first, or its rows are years apart.
  const std::string_view start = sheet.rows[0][0].substr(0, 6);
  const bool only_end_varies =
      sheet.rows[0][0] != sheet.rows.back()[0] && all([&](std::string_view cell) {
        return (has_shape(cell, "99/99/99") || has_shape(cell, "99-99-99")) && cell.starts_with(start);
      });
  if (only_end_varies || (is_among(heading, "date day") && all([](std::string_view cell) {
                            return std::ranges::count(cell, '/') == 1 && is_numeral(cell);
                          }))) {
    throw InputError(
        fmt::format("{}: the year of {} is not clear; write it with four digits, or --axis labels takes the "
                    "rows as they stand",
                    sheet.place(sheet.rows[0]), in_quotes(sheet.rows[0][0])));
  }
}

}  // namespace

void arrange_axis(Sheet& sheet) {
  join_date_fields(sheet);
  fill_days_down(sheet);
  place_in_week(sheet);
  join_labels(sheet);
  move_positions_forward(sheet);
  spell_out_numbers(sheet);
}

}  // namespace equicut::detail
