#include "formats/table/table.hpp"

#include <algorithm>
#include <array>
#include <set>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "equicut/messages.hpp"
#include "formats/read/limits.hpp"
#include "formats/table/header.hpp"
#include "formats/table/headings.hpp"
#include "formats/table/moment.hpp"
#include "formats/table/numerals.hpp"
#include "formats/text/unicode.hpp"
#include "lib/job.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

bool has_times_on_top(const Table& table) {
  return table.first > table.header &&
         std::ranges::count_if(table.grid.rows[table.header].cells, is_temporal) > 1;
}

bool holds_names(const Table& table, std::size_t column) {
  if (content_of(table.body(), column) != Content::words) return false;
  std::set<std::string_view> seen;
  return std::ranges::all_of(
      table.body(), [&](const Row& row) { return !row[column].empty() && seen.insert(row[column]).second; });
}

// A form starts each row with the time of the answer, and asks for a name later.
std::optional<std::size_t> names_in_form(const Table& table) {
  if (table.options.agents_in == ReadOptions::Layout::columns ||
      table.options.axis != ReadOptions::AxisColumn::detect || table.first == table.header)
    return std::nullopt;
  const Content lead = content_of(table.body(), 0);
  for (std::size_t c = 1, width = table.width(); c < width && is_temporal(table.heading(0)); ++c) {
    if (names_agents(table.heading(c))) return c;
  }
  if (lead == Content::words || lead == Content::nothing || !(table.goods || has_times_on_top(table)))
    return std::nullopt;
  std::vector<std::size_t> candidates;
  for (std::size_t c = 1, width = table.width(); c < width; ++c) {
    if (names_agents(table.heading(c))) return lead == Content::times ? std::optional(c) : std::nullopt;
    if (holds_names(table, c) && !is_temporal(table.heading(c))) candidates.push_back(c);
  }
  if (candidates.empty() || table.heading(0).empty() || names_rows(table.heading(0))) return std::nullopt;
  if (lead == Content::times && candidates.size() == 1) return candidates[0];
  // In a table of words, the first column of them is taken for the names, and the rest are asked about.
  if (lead == Content::times && candidates[0] == 1 &&
      !scale_advice(table, {candidates.begin() + 1, candidates.end()}).empty())
    return 1;
  std::vector<std::string> flags;
  for (const std::size_t c : candidates) flags.push_back("--names " + table.argument_for(c));
  flags.resize(std::min<std::size_t>(flags.size(), 3));
  throw InputError(
      fmt::format("the first column holds no names, but a later one may; {} says so", joined(flags, " or ")));
}

// Other text about an agent, such as her address, is no value.
void bring_names_forward(Table& table, std::size_t names) {
  std::vector<std::size_t> text;
  for (std::size_t c = 0, width = table.width(); c < width; ++c) {
    const Content content = content_of(table.body(), c);
    if (c != names &&
        (content == Content::words || content == Content::times || numbers_rows(table.heading(c))))
      text.push_back(c);
  }
  table.leave_out(text, "as no values");
  for (Row& row : table.grid.rows) {
    row.cells.resize(std::max(row.cells.size(), names + 1));
    const auto moved = row.cells.begin() + static_cast<std::ptrdiff_t>(names);
    std::rotate(row.cells.begin(), moved, moved + 1);
  }
  if (table.options.agents_in == ReadOptions::Layout::columns) return;
  table.options.agents_in = ReadOptions::Layout::rows;
  if (table.goods) {
    table.options.axis = ReadOptions::AxisColumn::labels;
    if (table.first > table.header && !table.options.header_rows && table.header == 0)
      table.options.header_rows = 1;
    return;
  }
  // The table will be turned, and the names are then its header.
  if (table.options.header_rows)
    table.grid.rows.erase(table.grid.rows.begin(),
                          table.grid.rows.begin() + static_cast<std::ptrdiff_t>(table.header));
  table.options.header_rows = 1;
}

// A poll may give the month, the day and the time in a row each, and leave out those that repeat.
void join_three_headers(Table& table) {
  std::vector<Row>& rows = table.grid.rows;
  const std::size_t time = table.header;
  if (time < 2 || table.options.header_rows || !rows[time - 2][0].empty() || !rows[time - 1][0].empty())
    return;
  std::string_view month;
  std::string_view day;
  for (std::size_t c = 1; c < rows[time].cells.size(); ++c) {
    month = rows[time - 2][c].empty() ? month : rows[time - 2][c];
    day = rows[time - 1][c].empty() ? day : rows[time - 1][c];
    rows[time].cells[c] = trimmed(table.grid.store.keep(fmt::format("{} {} {}", day, month, rows[time][c])));
  }
  rows[time - 2].cells = rows[time - 1].cells = {};
}

std::vector<std::size_t> columns_besides(const Table& table, std::size_t names) {
  std::vector<std::size_t> columns;
  for (std::size_t c = 0, width = table.width(); c < width; ++c) {
    if (c != names) columns.push_back(c);
  }
  return columns;
}

// The first column that has anything, unless the scale shows it to hold values.
std::size_t label_column(const Table& table) {
  if (table.options.axis == ReadOptions::AxisColumn::none) return SIZE_MAX;
  std::size_t c = 0;
  for (const std::size_t width = table.width();
       c + 1 < width && content_of(table.body(), c) == Content::nothing;)
    ++c;
  const auto in_scale = [&](const Row& row) {
    return std::ranges::any_of(table.options.scale,
                               [&](const auto& entry) { return folded(entry.first) == folded(row[c]); });
  };
  return content_of(table.body(), c) == Content::words && std::ranges::all_of(table.body(), in_scale)
             ? SIZE_MAX
             : c;
}

}  // namespace

Content content_of(std::span<const Row> rows, std::size_t column) {
  std::array<std::size_t, 4> counts{};
  std::size_t seen = 0;
  for (auto row = rows.begin(); row != rows.end() && seen < 100; ++row) {
    const std::string_view cell = (*row)[column];
    if (cell.empty()) continue;
    ++seen;
    const bool number = simple_decimal(cell, '.') || is_numeral(cell);
    ++counts.at(static_cast<std::size_t>(number              ? Content::numbers
                                         : is_temporal(cell) ? Content::times
                                                             : Content::words));
  }
  return static_cast<Content>(std::ranges::max_element(counts) - counts.begin());
}

void Table::find_header() {
  const std::vector<Row>& rows = grid.rows;
  // Where the table is to be turned, header rows are columns of the file.
  const bool pivots = !options.long_columns.empty() || options.ranked || !options.names.empty();
  if (options.header_rows &&
      (pivots || options.agents_in != (goods ? ReadOptions::Layout::columns : ReadOptions::Layout::rows))) {
    first = std::min(*options.header_rows, rows.size());
    header = std::max<std::size_t>(first, 1) - 1;
    return;
  }
  header = count_titles(rows);
  // A title above a header that starts with a month.
  if (header + 3 < rows.size() && rows[header].cells.size() == 1 && rows[header + 1][0].empty()) ++header;
  const auto is_upper = [&](std::size_t r) {
    return r + 2 < rows.size() && rows[r][0].empty() && rows[r + 1][0].empty() && !rows.back()[0].empty();
  };
  while (is_upper(header)) ++header;
  first = std::min(header + 1, rows.size());
}

std::size_t Table::column_named(std::string_view name, std::string_view flag) const {
  const std::size_t count = width();
  std::vector<std::string> headings;
  std::vector<std::size_t> found;
  for (std::size_t c = 0; c < count; ++c) headings.emplace_back(heading(c));
  for (std::size_t r = 0; r < std::min(first + 1, grid.rows.size()) && found.empty(); ++r) {
    // The header first, then the rows above it, and last the one below, which may be a second header.
    const Row& row = grid.rows[r < first ? first - 1 - r : first];
    for (std::size_t c = 0; c < row.cells.size(); ++c) {
      if (folded(row[c]) == folded(trimmed(name)) && (r < first || !is_numeral(name))) found.push_back(c);
    }
  }
  if (found.size() > 1)
    throw InputError(
        fmt::format("{}: several columns are called {}; give a number from 1", flag, in_quotes(name)));
  if (found.size() == 1) return found[0];
  if (!name.empty() && name.size() < 9 && std::ranges::all_of(name, is_digit)) {
    if (const std::size_t number = whole_number(name); number >= 1 && number <= count) return number - 1;
    throw InputError(fmt::format("{}: there is no column {}, as the table has {}", flag, name, count));
  }
  return at_place([&] { return std::string(flag); }, [&] { return index_of(name, headings, "column"); });
}

std::string Table::argument_for(std::size_t column) const {
  const std::string_view text = heading(column);
  const auto is_plain = [](char c) {
    return is_digit(c) || c == '_' || ('a' <= (c | 0x20) && (c | 0x20) <= 'z');
  };
  const bool usable = !text.empty() && std::ranges::all_of(text, is_plain) &&
                      std::ranges::count(grid.rows[header].cells, text) == 1;
  return usable ? std::string(text) : std::to_string(column + 1);
}

void Table::leave_out(const std::vector<std::size_t>& columns, std::string_view reason) {
  std::vector<std::string> called;
  for (const std::size_t c : columns)
    called.push_back(heading(c).empty() ? default_name("column", c) : in_quotes(heading(c)));
  if (!called.empty()) remarks += fmt::format("; left out {}: {}", reason, listed(called, 4));
  for (Row& row : grid.rows) {
    for (const std::size_t c : columns) {
      if (c < row.cells.size()) row.cells[c] = {};
    }
  }
}

Table plain_table(Grid grid, const ReadOptions& options, bool goods) {
  Table table{std::move(grid), options, goods};
  require_at_most(times(table.grid.rows.size(), table.width()), max_values, "values");
  if (table.grid.rows.empty()) return table;
  table.find_header();
  std::vector<std::size_t> ignored;
  for (const std::string& name : options.ignore) ignored.push_back(table.column_named(name, "--ignore"));
  std::optional<std::size_t> names;
  if (!options.names.empty()) names = table.column_named(options.names, "--names");
  table.leave_out(ignored, "as asked");
  if (!options.long_columns.empty()) {
    if (options.ranked || names)
      throw InputError("--long names the agents' column itself, and goes with neither --ranked nor --names");
    pivot_long(table);
    return table;
  }
  if (!options.ranked && !names) refuse_unsaid_long(table);
  if (!names) names = names_in_form(table);
  if (options.ranked) {
    pivot_ranked(table, names.value_or(label_column(table)));
    return table;
  }
  apply_scale(table, columns_besides(table, names ? *names : label_column(table)));
  if (!table.options.scale.empty()) join_three_headers(table);
  if (names) bring_names_forward(table, *names);
  std::erase_if(table.grid.rows, [](Row& row) {
    while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
    return row.cells.empty();
  });
  return table;
}

}  // namespace equicut::detail
