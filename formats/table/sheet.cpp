#include "formats/table/sheet.hpp"

#include <algorithm>
#include <span>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "equicut/messages.hpp"
#include "formats/read/limits.hpp"
#include "formats/table/header.hpp"
#include "formats/table/moment.hpp"
#include "lib/job.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

// Keeps the columns in which one of `witnesses` has something.
void drop_empty_columns(std::vector<Row>& rows, std::span<const Row> witnesses) {
  std::vector<bool> used(width_of(rows));
  for (const Row& row : witnesses) {
    for (std::size_t c = 0; c < row.cells.size(); ++c) used[c] = used[c] || !row.cells[c].empty();
  }
  for (Row& row : rows) {
    std::size_t kept = 0;
    for (std::size_t c = 0; c < row.cells.size(); ++c) {
      if (used[c]) std::swap(row.cells[kept++], row.cells[c]);
    }
    row.cells.resize(std::max<std::size_t>(kept, 1));
    if (kept == 0) row.cells[0] = {};
  }
}

// "# of day,Ann,Bo" is no comment, if it is as wide as the row below and that one has values.
bool comment_is_header(const Grid& grid) {
  if (grid.rows.empty()) return false;
  const Row& below = grid.rows[0];
  const bool has_values =
      !below[0].empty() && !names_rows(below[0]) && std::ranges::any_of(below.cells, is_numeral);
  return has_values && grid.last_comment.cells.size() >= std::max<std::size_t>(below.cells.size(), 2);
}

std::optional<ReadOptions::DateOrder> order_shown_by(const std::vector<Row>& rows) {
  using enum ReadOptions::DateOrder;
  for (const Row& row : rows) {
    for (const std::string_view cell : {row[0], row[1]}) {
      const auto span = cell.substr(0, 3).find_first_of("/-") == std::string_view::npos
                            ? std::nullopt
                            : parse_span(cell, '.');
      if (!span || !span->from.date) continue;
      if (!span->from.date->day(month_first)) return day_first;
      if (!span->from.date->day(day_first)) return month_first;
    }
  }
  return std::nullopt;
}

void drop_first(std::vector<Row>& rows, std::size_t count) {
  rows.erase(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(count));
}

}  // namespace

Sheet::Sheet(const Grid& grid, const ReadOptions& options, bool turned)
    : rows(grid.rows), options_(options), separator_(grid.separator), turned_(turned) {
  std::size_t comments = grid.comments;
  if (options.header_rows != 0U && comment_is_header(grid)) {
    rows.insert(rows.begin(), grid.last_comment);
    --comments;
  }
  if (comments > 0) remarks += "; skipped " + counted(comments, "comment");
  require_at_most(times(rows.size(), width_of(rows)), max_values, "values");
  if (const std::size_t titles = options.header_rows && !turned ? 0 : count_titles(rows); titles > 0) {
    drop_first(rows, titles);
    remarks += "; skipped " + counted(titles, "title row");
  }
  drop_empty_columns(rows, rows);
  if (turned) turn();
  take_header();
  take_range();
}

void Sheet::turn() {
  std::vector<Row> columns(width_of(rows));
  for (std::size_t c = 0; c < columns.size(); ++c) {
    columns[c].line = c + 1;
    for (const Row& row : rows) columns[c].cells.emplace_back(row[c]);
  }
  rows = std::move(columns);
}

void Sheet::take_header() {
  const std::size_t count = options_.header_rows ? *options_.header_rows : count_header_rows(rows);
  if (count >= rows.size()) throw InputError("there are no rows of numbers, and so no agents");
  has_header_ = count > 0;
  if (!has_header_ && !options_.header_rows) refuse_unsaid_header();
  if (count > 2) remarks += "; skipped " + counted(count - 2, "title row");
  if (count != 1) remarks += count == 0 ? "; no header" : "; two header rows";
  drop_empty_columns(rows, std::span(rows).subspan(count == 0 ? 0 : count - 1));
  const auto header = std::span(rows).first(count);
  const std::size_t named = width_of(header);
  headings = headings_of(header, width_of(rows));
  drop_first(rows, count);
  for (const Row& row : rows) {
    // An unquoted decimal comma would shift every later value.
    if (has_header_ && row.cells.size() > named &&
        std::any_of(row.cells.begin() + static_cast<std::ptrdiff_t>(named), row.cells.end(), is_numeral)) {
      throw InputError(
          fmt::format("{}: {}, but the header has {}; every column needs a heading, the first too, and "
                      "--separator sets the mark between cells",
                      place(row), counted(row.cells.size(), "cell"), named));
    }
  }
}

// Words above columns of numbers, in a row that starts with a number.
void Sheet::refuse_unsaid_header() const {
  if (rows.size() < 2 || !is_numeral(rows[0][0])) return;
  for (std::size_t c = 1; c < rows[0].cells.size(); ++c) {
    if (is_gap(rows[0][c]) || is_missing(rows[0][c]) || parse_span(rows[0][c], '.') ||
        is_numeral(rows[0][c]) ||
        !std::all_of(rows.begin() + 1, rows.end(), [&](const Row& row) { return is_numeral(row[c]); }))
      continue;
    throw InputError(
        fmt::format("{}: {} is not a number, so this may be the header; --header-rows 1 says that it is",
                    place(rows[0]), in_quotes(rows[0][c])));
  }
}

bool Sheet::is_missing(std::string_view cell) const {
  return std::ranges::any_of(options_.missing, [&](const std::string& marker) {
    const auto plain = plain_numeral(cell, decimal_);
    const auto marked = plain_numeral(marker, '.');
    // -1 is -1.00 too.
    return lower_case(cell) == lower_case(marker) ||
           (plain && marked && plain->starts_with(*marked + '.') &&
            plain->find_first_not_of('0', marked->size() + 1) == std::string::npos);
  });
}

void Sheet::take_range() {
  if (const auto range = options_.rows) {
    if (range->first == 0 || range->first > range->last || range->first > rows.size() ||
        (range->last > rows.size() && range->last != SIZE_MAX)) {
      throw InputError(fmt::format("--rows must lie within 1:{}", rows.size()));
    }
    remarks +=
        fmt::format("; rows {} to {} of {}", range->first, std::min(range->last, rows.size()), rows.size());
    date_order = order_shown_by(rows);
    if (range->last < rows.size()) next_row = rows[range->last];
    rows.resize(std::min(range->last, rows.size()));
    drop_first(rows, range->first - 1);
  } else {
    drop_totals();
  }
}

void Sheet::drop_totals() {
  const std::size_t last = rows.back().line;
  const auto is_summary = [&](const Row& row) { return is_total(row[0], row.line == last); };
  if (std::ranges::all_of(rows, is_summary)) return;
  std::vector<std::string> places;
  for (const Row& row : rows) {
    if (is_summary(row)) places.push_back(place(row));
  }
  std::erase_if(rows, is_summary);
  if (!places.empty()) remarks += "; left out as a total: " + listed(places, 4);
  if (rows.size() > 1 && rows.back()[0].empty() && !is_numeral(rows[0][0]) &&
      std::ranges::count(rows, "", [](const Row& row) { return row[0]; }) == 1) {
    throw InputError(
        fmt::format("{} has no label, and may be a total; --rows 1:{} leaves it out, and --rows 1: keeps it",
                    place(rows.back()), rows.size() - 1));
  }
}

std::string Sheet::why_unreadable(const Row& row, std::size_t column) const {
  const std::string_view cell = row[column];
  if (is_missing(cell)) return in_quotes(cell) + " marks a missing value; --fill 0 reads such cells as 0";
  if (!cell.empty()) {
    return in_quotes(cell) + " is not a number; " +
           (!options_.scale.empty()  ? "add it to --scale, or "
            : is_digit(cell.front()) ? "remove any unit from the cell, or "
                                     : "") +
           "--fill 0 reads such cells as 0";
  }
  const bool footer = row.cells.size() == 1 && &row == &rows.back() && rows.size() > 1;
  return std::string("the cell is empty; ") + (footer ? "--rows FIRST:LAST leaves out a footer, and " : "") +
         "--fill 0 reads such cells as 0";
}

std::string Sheet::place(const Row& row) const {
  return fmt::format("{} {}", turned_ ? "column" : "line", row.line);
}

std::optional<std::string> Sheet::why_unused(std::size_t column) const {
  if (is_total(headings[column], column + 1 == headings.size())) return "a total";
  if (column > 0 && numbers_rows(headings[column])) return "row numbers";
  if (std::ranges::any_of(rows, [&](const Row& row) { return is_numeral(row[column]); })) {
    return std::nullopt;
  }
  // "12 kW" is an agent's value that cannot be read, not a remark.
  const auto starts_with_number = [&](const Row& row) {
    return !row[column].empty() && is_digit(row[column].front()) && !is_temporal(row[column]);
  };
  if (std::ranges::all_of(rows, starts_with_number)) return std::nullopt;
  return std::ranges::all_of(rows, [&](const Row& row) { return row[column].empty(); }) ? "empty" : "text";
}

void Sheet::move_to_front(std::size_t column) {
  const auto move = [&](auto& cells) {
    cells.resize(headings.size());
    const auto moved = cells.begin() + static_cast<std::ptrdiff_t>(column);
    std::rotate(cells.begin(), moved, moved + 1);
  };
  move(headings);
  for (Row& row : rows) move(row.cells);
  if (next_row) move(next_row->cells);
}

void Sheet::read_numbers_in(const std::vector<std::size_t>& columns) {
  DecimalMark mark;
  for (const Row& row : rows) {
    for (const std::size_t column : columns) mark.observe(row[column], row.line);
  }
  decimal_ = options_.decimal ? *options_.decimal : mark.decide(separator_);
  if (decimal_ != '.' && decimal_ != ',') throw InputError("the decimal mark must be a point or a comma");
  const auto mixes_percent = [&](std::size_t column) {
    return std::ranges::any_of(rows, [&](const Row& row) { return row[column].ends_with('%'); }) &&
           std::ranges::any_of(rows, [&](const Row& row) {
             return is_numeral(row[column]) && !row[column].ends_with('%') && row[column] != "0";
           });
  };
  if (std::ranges::any_of(columns, mixes_percent)) {
    remarks += "; percentages beside plain numbers, with 100% as 1";
  }
  if (decimal_ == ',') remarks += "; decimal commas";
}

template <class Number>
Number Sheet::value(const Row& row, std::size_t column, const std::string& owner) {
  const bool missing = is_missing(row[column]);
  if (auto simple = simple_decimal(row[column], decimal_); simple && !missing) return std::move(*simple);
  return at_place(
      [&] { return place(row) + ", " + owner; },
      [&] {
        auto plain = missing ? std::nullopt : plain_numeral(row[column], decimal_);
        if (!plain && !missing && is_numeral(row[column])) {
          if (options_.decimal) {
            throw InputError(in_quotes(row[column]) + " has another decimal mark than --decimal gives");
          }
          plain = plain_numeral(row[column], decimal_ == '.' ? ',' : '.');
        }
        if (!plain && !options_.fill) throw InputError(why_unreadable(row, column));
        filled_ += plain ? 0U : 1U;
        Number number = plain ? Number::parse(*plain) : *options_.fill;
        if (number.sign() < 0)
          throw InputError(fmt::format(
              "the value {} is negative{}", number.str(),
              plain ? fmt::format("; if it marks a gap, add --missing {} --fill 0", *plain) : ""));
        return number;
      });
}

std::string Sheet::fill_remark() const {
  return filled_ == 0 ? ""
                      : fmt::format("; filled {} with {}", counted(filled_, "cell"), options_.fill->str());
}

#define INSTANTIATE(N) template N Sheet::value(const Row&, std::size_t, const std::string&);
EQUICUT_FOR_EACH_NUMBER(INSTANTIATE)
#undef INSTANTIATE

}  // namespace equicut::detail
