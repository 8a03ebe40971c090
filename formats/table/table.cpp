#include "formats/table/table.hpp"

#include <fmt/format.h>

#include "equicut/messages.hpp"
#include "formats/read/limits.hpp"
#include "formats/table/header.hpp"
#include "formats/table/headings.hpp"
#include "formats/table/moment.hpp"
#include "formats/table/numerals.hpp"
#include "formats/table/question.hpp"
#include "formats/text/unicode.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

// "# of day,Ann,Bo" is no comment, if it is as wide as the row below and that one has values.
bool comment_is_header(const Grid& grid) {
  if (grid.rows.empty()) return false;
  const Row& below = grid.rows[0];
  return !below[0].empty() && !names_rows(below[0]) && std::ranges::any_of(below.cells, is_numeral) &&
         grid.last_comment.cells.size() >= std::max<std::size_t>(below.cells.size(), 2);
}

std::vector<bool> filled_columns(std::span<const Row> rows, std::size_t width) {
  std::vector<bool> filled(width);
  for (const Row& row : rows) {
    for (std::size_t c = 0; c < row.cells.size(); ++c) filled[c] = filled[c] || !row.cells[c].empty();
  }
  return filled;
}

}  // namespace

Table::Table(const Grid& grid, const ReadOptions& given, bool of_goods)
    : options(given), goods(of_goods), separator(grid.separator), body(grid.rows) {
  const bool commented = options.header_rows != 0U && comment_is_header(grid);
  if (commented) body.insert(body.begin(), grid.last_comment);
  if (const std::size_t comments = grid.comments - (commented ? 1 : 0); comments > 0)
    remarks += "; skipped " + counted(comments, "comment");
  const std::size_t width = width_of(body);
  require_at_most(times(body.size(), width), max_values, "values");
  while (columns.size() < width) columns.push_back({.number = columns.size() + 1, .heading = ""});
  const std::size_t titles = count_titles(body);
  keep_columns(filled_columns(std::span(body).subspan(titles), width));
  take_header(titles);

  std::vector<bool> wanted(columns.size(), true);
  for (const std::string& name : options.ignore) wanted[column_named(name, "--ignore")] = false;
  for (const std::string& name : options.keep) columns[column_named(name, "--keep")].is_kept = true;
  for (std::size_t c = 0; c < columns.size(); ++c) {
    if (!wanted[c]) ignored.push_back(columns[c]);
  }
  keep_columns(wanted);
  if (columns.empty()) throw InputError("there are no rows of numbers, and so no agents");
  classify(*this);
  const auto require_calculated = [&](const Row& row) {
    for (std::size_t c = 0; c < row.cells.size(); ++c) {
      if (std::string_view cell = row[c]; consume(cell, uncalculated) && columns[c].content != Content::sums)
        throw InputError(printable(cell) +
                         ": its formula was never calculated; open the workbook in a spreadsheet, "
                         "recalculate it and save it");
    }
  };
  std::ranges::for_each(header, require_calculated);
  for (std::size_t r = 0; r < body.size(); ++r) {
    if (!summaries.contains(r)) require_calculated(body[r]);
  }
}

void Table::keep_columns(const std::vector<bool>& kept) {
  if (std::ranges::count(kept, false) == 0) return;
  const auto filter = [&](auto& cells) {
    std::size_t count = 0;
    for (std::size_t c = 0; c < cells.size(); ++c) {
      if (kept[c]) std::swap(cells[count++], cells[c]);
    }
    cells.resize(count);
  };
  filter(columns);
  for (Row& row : header) filter(row.cells);
  for (Row& row : body) filter(row.cells);
}

void Table::take_header(std::size_t titles) {
  const auto rows = std::span(body).subspan(titles);
  if (rows.empty()) throw InputError("there are no rows of numbers, and so no agents");
  // In a turned table, the flag may count the columns of names, as it did in the first releases.
  const std::size_t asked = options.header_rows.value_or(0);
  const bool counts_columns =
      is_turned() && options.names.empty() && options.long_columns.empty() && !options.ranked &&
      (asked == 0 ? is_numeral(rows.back()[0])
                  : asked == 2 && titles == 0 && !is_numeral(rows.back()[1]) && is_numeral(rows.back()[2]));
  const std::size_t count = is_turned() && options.axis == ReadOptions::AxisColumn::none ? titles
                            : options.header_rows && !counts_columns
                                ? asked
                                : titles + count_header_rows(rows, titles, options, is_turned());
  if (count >= body.size()) throw InputError("there are no rows of numbers, and so no agents");
  const std::size_t top = std::max(
      count == asked && count > titles && titles > 0 ? std::min(titles, count - 2) : std::min(titles, count),
      count - std::min<std::size_t>(count, 3));
  if (top > 0) remarks += "; skipped " + counted(top, "title row");
  if (count - top != 1)
    remarks += count == top ? "; no header" : count == top + 2 ? "; two header rows" : "; three header rows";
  keep_columns(filled_columns(std::span(body).subspan(count == top ? count : count - 1), columns.size()));
  const auto first = body.begin() + static_cast<std::ptrdiff_t>(count);
  header.assign(body.begin() + static_cast<std::ptrdiff_t>(top), first);
  body.erase(body.begin(), first);
  const std::vector<std::string> headings = headings_of(header, columns.size());
  for (std::size_t c = 0; c < columns.size(); ++c) columns[c].heading = headings[c];

  // An unquoted decimal comma would shift every later value.
  const std::size_t named = width_of(header);
  for (const Row& row : body) {
    if (header.empty() ||
        !std::ranges::any_of(std::span(row.cells).subspan(std::min(named, row.cells.size())), is_numeral))
      continue;
    throw Question(fmt::format("line {}: {}, but the header has {}; every column needs a heading, and a "
                               "number with a decimal comma needs quotes",
                               row.line, counted(row.cells.size(), "cell"), named),
                   {{{{"--separator", "semicolon"}}}, {{{"--separator", "tab"}}}});
  }
}

bool Table::is_turned() const {
  return options.agents_in == (goods ? ReadOptions::Layout::columns : ReadOptions::Layout::rows);
}

std::size_t Table::column_named(std::string_view name, std::string_view flag) const {
  std::vector<std::string> headings;
  std::vector<std::size_t> found;
  std::optional<std::size_t> numbered;
  for (std::size_t c = 0; c < columns.size(); ++c) {
    headings.push_back(columns[c].heading);
    const auto is_name = [&](std::string_view text) { return folded(text) == folded(trimmed(name)); };
    if (is_name(headings[c]) || std::ranges::any_of(header, [&](const Row& row) { return is_name(row[c]); }))
      found.push_back(c);
    if (name == std::to_string(columns[c].number)) numbered = c;
  }
  if (found.size() > 1)
    throw InputError(
        fmt::format("{}: several columns are called {}; give a number from 1", flag, in_quotes(name)));
  if (!found.empty() || numbered) return found.empty() ? *numbered : found[0];
  return at_place([&] { return std::string(flag); }, [&] { return index_of(name, headings, "column"); });
}

std::string Table::argument_for(std::size_t column) const {
  const std::string& text = columns[column].heading;
  const auto is_plain = [](char c) {
    return is_digit(c) || c == '_' || ('a' <= (c | 0x20) && (c | 0x20) <= 'z');
  };
  const bool usable = !text.empty() && std::ranges::all_of(text, is_plain) &&
                      std::ranges::count(columns, lower_case(text),
                                         [](const Column& other) { return lower_case(other.heading); }) == 1;
  return usable ? text : std::to_string(columns[column].number);
}

std::string Table::called(std::size_t column) const {
  const Column& known = columns[column];
  return known.heading.empty() ? fmt::format("column {}", known.number) : in_quotes(known.heading);
}

std::vector<std::size_t> Table::columns_of(std::initializer_list<Content> contents) const {
  std::vector<std::size_t> found;
  for (std::size_t c = 0; c < columns.size(); ++c) {
    if (std::ranges::count(contents, columns[c].content) > 0) found.push_back(c);
  }
  return found;
}

}  // namespace equicut::detail
