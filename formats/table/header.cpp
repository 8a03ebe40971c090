#include "formats/table/header.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "formats/table/headings.hpp"
#include "formats/table/moment.hpp"
#include "formats/table/numerals.hpp"
#include "formats/table/question.hpp"
#include "formats/table/table.hpp"
#include "formats/text/unicode.hpp"
#include "lib/phrases.hpp"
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

// Whether the numbers after the first cell rise, as positions do.
bool counts_on(const Row& row) {
  const auto value = [](std::string_view cell) { return simple_decimal(cell, '.'); };
  return row.cells.size() > 2 && value(row[1]) &&
         std::ranges::adjacent_find(std::span(row.cells).subspan(1), std::greater_equal(), value) ==
             std::span(row.cells).end();
}

// For row r, the first that has numbers in it. If it holds values, the header has `otherwise` rows.
bool is_header(std::span<const Row> rows, std::size_t r, std::size_t otherwise, std::size_t titles) {
  const Row& row = rows[r];
  if (row[0].empty() || names_rows(row[0]) || mentions_agents(row[0])) return true;
  // Words or times above columns of numbers.
  const auto heads = [&](std::size_t c) {
    return !is_gap(row[c]) && !is_numeral(row[c]) &&
           std::all_of(rows.begin() + 1, rows.end(), [&](const Row& below) { return is_numeral(below[c]); });
  };
  if (r == 0 && is_temporal(row[0]) && numerals_in(row) == 0 && heads(0)) return true;
  for (std::size_t c = 1; c < row.cells.size() && r == 0 && is_numeral(row[0]); ++c) {
    if (heads(c))
      throw Question(
          fmt::format("line {}: {} is not a number, so this may be the header", row.line, in_quotes(row[c])),
          {{{{"--header-rows", std::to_string(titles + 1)}}, "says that it is"}});
  }
  if (parse_span(row[0], '.') && !counts_up(row)) return false;
  if (!is_numeral(row[0]) && parse_span(rows[r + 1][0], '.')) return true;
  if (std::ranges::any_of(row.cells, is_address) || std::ranges::count_if(row.cells, is_temporal) == 1)
    return false;
  throw Question(fmt::format("line {} could be a header or a row of values", row.line),
                 {{{{"--header-rows", std::to_string(titles + r + 1)}}},
                  {{{"--header-rows", std::to_string(titles + otherwise)}}}});
}

// Once every column has a name of its own, a row with a label is one of values, even if they are words.
bool is_last_header_row(const Row& header, const Row& next, std::size_t widest) {
  const std::set<std::string_view> names(header.cells.begin() + 1, header.cells.end());
  const bool labelled = !next[0].empty() && !next[0].starts_with('[') && !next[0].starts_with('(') &&
                        !names_rows(next[0]) && !is_among(next[0], "unit units");
  return labelled && widest > 1 && names.size() + 1 >= widest && names.size() + 1 == header.cells.size() &&
         !names.contains("");
}

// Where the values are words, a row has values if the rows below it share its words. A poll's header may go
// on with days and times, in rows that name no agent.
std::size_t count_rows_above_words(std::span<const Row> rows, const ReadOptions& options) {
  std::set<std::string> below;
  for (const auto& entry : options.scale) below.insert(folded(entry.first));
  for (const Row& row : rows.subspan(1)) {
    for (std::size_t c = 1; c < row.cells.size(); ++c)
      std::ranges::transform(entries_in(row[c]), std::inserter(below, below.end()), folded);
  }
  const Row& first = rows[0];
  const auto is_answer = [&](std::string_view cell) {
    return !cell.empty() &&
           (is_usual_answer(cell) || is_address(cell) || std::ranges::count(first.cells, cell) > 1 ||
            below.contains(folded(entries_in(cell).empty() ? cell : entries_in(cell)[0])));
  };
  if (!first[0].empty() && !names_rows(first[0]) && std::ranges::none_of(first.cells, mentions_agents) &&
      !names_stamps(first[0]) && !mentions(first[0], start_words) &&
      2 * std::ranges::count_if(first.cells, is_answer) + 1 >=
          static_cast<std::ptrdiff_t>(filled_cells(first)))
    return 0;
  const auto goes_on = [&](std::size_t r) {
    const std::string_view label = rows[r][0];
    if (label.empty())
      return !rows.back()[0].empty() && (rows[r - 1][0].empty() || is_temporal(rows[r].cells.back()));
    return (names_agents(label) || is_among(label, end_words) || is_among(label, start_words)) &&
           std::ranges::any_of(rows[r].cells, holds_time);
  };
  std::size_t count = 1;
  while (count + 1 < rows.size() && goes_on(count)) ++count;
  return count;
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
  // The header of a poll may start with a single month or time.
  const bool is_month = rows.end() - wide > 1 && (*wide)[0].empty() && filled_cells(wide[1]) > 1;
  if (wide == rows.end() || (filled_cells(*wide) == 1 && !is_month)) return 0;
  // The header of a table with one agent may be just her name.
  const bool names_one = wide != rows.begin() && filled_cells(*wide) == 2 && !is_wordy(*wide) &&
                         (wide - 1)->cells.size() == wide->cells.size();

  return static_cast<std::size_t>(wide - rows.begin()) - (names_one ? 1 : 0);
}

std::size_t count_header_rows(std::span<const Row> rows, std::size_t titles, const ReadOptions& options,
                              bool turned) {
  const auto top = rows.first(std::min(rows.size(), max_header_rows));
  std::size_t widest = 0;
  for (const Row& row : top) widest = std::max(widest, filled_cells(row));
  // The last row may be a tally, and a form may number its rows.
  const auto has_numbers = [](const Row& row) { return numerals_in(row) > (is_numeral(row[0]) ? 1U : 0U); };
  if (widest > 1 && top.size() > 1 &&
      2 * std::ranges::count_if(top.subspan(1), has_numbers) <= (top.size() > 3 ? 2 : 0) &&
      !is_numeral(top[0][1]))
    return count_rows_above_words(top, options);
  // A long table's values are in its third column.
  if (options.long_columns.size() == 3 && std::ranges::all_of(options.long_columns, is_numeral) &&
      is_numeral(top[0][whole_number(options.long_columns[2]) - 1]))
    return 0;
  if (turned && !parse_span(top[0][0], '.') && counts_on(top[0])) return 1;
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
      if (turned && last_full > 0) return last_full;
      // What came before was too sparse to be the header.
      const bool may_be_header = r + 1 < rows.size() && (count == 0 || widest > 2);
      return r + (may_be_header && is_header(rows, r, last_full > 0 ? last_full : r, titles) ? 1 : 0);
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
