#include "formats/table/csv.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "formats/read/limits.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

// Reads on from an opening quote, past the closing one.
std::string_view take_quoted(std::string_view& text, std::size_t& line, CellStore& store) {
  const std::string_view start = text;
  std::string cell;
  do {
    const std::size_t close = text.find('"');
    if (close == std::string_view::npos) {
      throw InputError(fmt::format("line {}: a quote is never closed", line));
    }
    cell.append(text.substr(0, close + 1));
    text.remove_prefix(close + 1);
  } while (consume(text, "\""));
  cell.pop_back();
  line += static_cast<std::size_t>(std::ranges::count(cell, '\n'));
  return start.starts_with(cell) ? start.substr(0, cell.size()) : store.keep(std::move(cell));
}

std::optional<char> declared_separator(std::string_view text) {
  consume(text, "\"");
  if (lower_case(text.substr(0, 4)) != "sep=" || text.size() < 5) return std::nullopt;
  return text[4];
}

void skip_line(std::string_view& text) {
  text.remove_prefix(std::min(text.find_first_of("\r\n"), text.size()));
}

char find_separator(std::string_view text) {
  if (const auto declared = declared_separator(text)) return *declared;
  constexpr std::string_view candidates = "\t;|,";
  std::array<std::size_t, candidates.size()> lines_with{};
  std::array<bool, candidates.size()> seen{};
  std::size_t lines = 0;
  bool quoted = false;
  bool filled = false;
  std::string pending;  // Separators count only between cells with text, and tabs beside another are padding.
  for (const char c : std::string(text.substr(0, 1U << 20U)) + '\n') {
    if (!quoted && (c == '\n' || c == '\r')) {
      for (std::size_t k = 0; k < seen.size(); ++k) {
        lines_with.at(k) += std::exchange(seen.at(k), false) ? 1U : 0U;
      }
      lines += std::exchange(filled, false) ? 1U : 0U;
      pending.clear();
    } else if (!quoted && candidates.find(c) != std::string_view::npos) {
      pending += c;
    } else if (c != ' ') {
      const std::size_t separator = std::min(pending.find_first_not_of('\t'), pending.size() - 1);
      if (filled && !pending.empty()) seen.at(candidates.find(pending[separator])) = true;
      pending.clear();
      filled = true;
      quoted = quoted != (c == '"');
    }
  }
  // Fields may list choices between semicolons, but then the header has none.
  if (lines_with.back() == lines && lines_with[1] < lines && lines_with[0] + lines_with[2] == 0) return ',';
  for (std::size_t k = 0; k < candidates.size(); ++k) {
    if (2 * lines_with.at(k) > lines) return candidates[k];
  }
  const auto most = static_cast<std::size_t>(std::ranges::max_element(lines_with) - lines_with.begin());
  return lines_with.at(most) == 0 ? ',' : candidates[most];
}

// Reads a row, and leaves the end of its line.
Row take_row(std::string_view& text, std::size_t& line, Grid& grid) {
  Row row{line, {}};
  if (!grid.rows.empty()) row.cells.reserve(grid.rows.back().cells.size());
  do {
    while (consume(text, " ") || (grid.separator != '\t' && consume(text, "\t"))) {
    }
    const bool is_quoted = consume(text, "\"");
    const std::string_view inside = is_quoted ? take_quoted(text, line, grid.store) : "";
    std::size_t end = 0;
    while (end < text.size() && text[end] != grid.separator && text[end] != '\n' && text[end] != '\r') ++end;
    const std::string_view bare = trimmed(text.substr(0, end));
    if (is_quoted && !bare.empty()) {
      throw InputError(fmt::format("line {}: {} follows a closing quote", line, in_quotes(bare)));
    }
    row.cells.push_back(is_quoted ? trimmed(inside) : bare);
    text.remove_prefix(end);
  } while (consume(text, {&grid.separator, 1}));
  while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
  return row;
}

void take_comment(std::string_view& text, std::size_t line, Grid& grid) {
  std::string_view comment = text.substr(1, text.find_first_of("\r\n") - 1);
  skip_line(text);
  ++grid.comments;
  try {
    grid.last_comment = take_row(comment, line, grid);
  } catch (const InputError&) {
    grid.last_comment = {};  // Prose may use quotes as it likes.
  }
}

}  // namespace

Grid parse_csv(std::string_view text, std::optional<char> separator) {
  Grid grid;
  grid.separator = separator ? *separator : find_separator(text);
  require_at_most(static_cast<std::size_t>(std::ranges::count(text, grid.separator)), max_values, "values");
  if (declared_separator(text)) skip_line(text);
  for (std::size_t line = 1; !text.empty(); ++line) {
    if (text.starts_with("# ") && grid.rows.empty()) take_comment(text, line, grid);
    if (Row row = take_row(text, line, grid); !row.cells.empty()) grid.rows.push_back(std::move(row));
    consume(text, "\r");
    consume(text, "\n");
    require_at_most(grid.rows.size(), max_cells, "rows");
  }
  return grid;
}

}  // namespace equicut::detail
