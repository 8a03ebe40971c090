#include "formats/table/header.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "formats/table/moment.hpp"
#include "formats/table/sheet.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

constexpr std::size_t max_header_rows = 50;

std::size_t filled_cells(const Row& row) {
  return row.cells.size() - static_cast<std::size_t>(std::ranges::count(row.cells, ""));
}

std::size_t numerals_in(const Row& row) {
  return static_cast<std::size_t>(std::ranges::count_if(row.cells, is_numeral));
}

bool starts_with_position(const Row& row) {
  const auto first = std::ranges::find_if(row.cells, [](std::string_view cell) { return !cell.empty(); });
  return first != row.cells.end() && parse_span(*first, '.');
}

// A row of values can be all gaps, but then it starts with a position, or has a label and marks them.
bool is_wordy(const Row& row) {
  return numerals_in(row) == 0 && !parse_span(row[0], '.') &&
         (row.cells.size() == 1 || row[0].empty() ||
          !std::all_of(row.cells.begin() + 1, row.cells.end(), is_gap));
}

bool counts_up(const Row& row) {
  const std::size_t start = row[0] == "1" ? 1 : 0;
  for (std::size_t c = 0; c < row.cells.size(); ++c) {
    if (row[c] != std::to_string(start + c)) return false;
  }
  return row.cells.size() > 2;
}

// For row r, the first that has numbers in it. If it holds values, the header has `otherwise` rows.
bool is_header(std::span<const Row> rows, std::size_t r, std::size_t otherwise) {
  const Row& row = rows[r];
  if (row[0].empty() || names_rows(row[0])) return true;
  if (parse_span(row[0], '.') && !counts_up(row)) return false;
  if (!is_numeral(row[0]) && parse_span(rows[r + 1][0], '.')) return true;
  throw InputError(fmt::format(
      "line {} could be a header or a row of values; --header-rows {} or --header-rows {} settles it",
      row.line, r + 1, otherwise));
}

// Once every column has a name of its own, a row with a label is one of values, even if they are words.
bool is_last_header_row(const Row& header, const Row& next, std::size_t widest) {
  const std::set<std::string_view> names(header.cells.begin() + 1, header.cells.end());
  const bool labelled = !next[0].empty() && !next[0].starts_with('[') && !next[0].starts_with('(') &&
                        !names_rows(next[0]) && !is_among(next[0], "unit units");
  return labelled && widest > 1 && names.size() + 1 >= widest && names.size() + 1 == header.cells.size() &&
         !names.contains("");
}

std::vector<std::string> row_cells(const Row& row, std::size_t width) {
  std::vector<std::string> cells(row.cells.begin(), row.cells.end());
  cells.resize(width);
  return cells;
}

}  // namespace

std::size_t count_titles(std::span<const Row> rows) {
  const auto wide = std::ranges::find_if(
      rows, [](const Row& row) { return filled_cells(row) > 1 || starts_with_position(row); });
  if (wide == rows.end() || filled_cells(*wide) == 1) return 0;
  // The header of a table with one agent may be just her name.
  const bool names_one = wide != rows.begin() && filled_cells(*wide) == 2 && !is_wordy(*wide) &&
                         (wide - 1)->cells.size() == wide->cells.size();
  return static_cast<std::size_t>(wide - rows.begin()) - (names_one ? 1 : 0);
}

std::size_t count_header_rows(std::span<const Row> rows) {
  const auto top = rows.first(std::min(rows.size(), max_header_rows));
  std::size_t widest = 0;
  for (const Row& row : top) widest = std::max(widest, filled_cells(row));
  std::size_t count = 0;
  std::size_t last_full = 0;
  for (std::size_t r = 0; r < top.size(); ++r) {
    if (count > 0 && is_last_header_row(top[count - 1], top[r], widest)) break;
    if (is_wordy(top[r]) && (filled_cells(top[r]) > 1 || count == 0 || widest == 1)) {
      count = r + 1;
      if (2 * filled_cells(top[r]) > widest) last_full = count;
    } else if (count > 0 && 2 * filled_cells(top[count - 1]) > widest) {
      break;
    } else if (2 * filled_cells(top[r]) > widest || starts_with_position(top[r])) {
      const bool is_title = !starts_with_position(top[r]) && r + 1 < top.size() && is_wordy(top[r + 1]) &&
                            filled_cells(top[r + 1]) > filled_cells(top[r]);
      if (is_title) continue;
      // What came before was too sparse to be the header.
      const bool may_be_header = r + 1 < rows.size() && (count == 0 || widest > 2);
      return r + (may_be_header && is_header(rows, r, last_full > 0 ? last_full : r) ? 1 : 0);
    }
  }
  return count;
}

std::vector<std::string> headings_of(std::span<const Row> header, std::size_t width) {
  if (header.empty()) return std::vector<std::string>(width);
  std::vector<std::string> lower = row_cells(header.back(), width);
  if (header.size() == 1) return lower;
  std::vector<std::string> upper = row_cells(header[header.size() - 2], width);
  const auto distinct = [](const std::vector<std::string>& names) {
    const std::set<std::string> seen(names.begin() + 1, names.end());
    return seen.size() + 1 == names.size() && !seen.contains("");
  };
  const bool upper_complete = std::count(upper.begin() + 1, upper.end(), "") == 0;
  if (distinct(lower) && !upper_complete) return lower;
  const bool lower_is_units = distinct(upper) && !distinct(lower);
  for (std::size_t c = 0; c < width; ++c) {
    if (upper[c].empty() && c > 1) upper[c] = upper[c - 1];
    const bool alone = c == 0 ? !upper[c].empty() && !names_rows(lower[c]) : lower_is_units;
    lower[c] = alone ? upper[c] : c == 0 ? lower[c] : std::string(trimmed(upper[c] + " " + lower[c]));
  }
  return lower;
}

}  // namespace equicut::detail
