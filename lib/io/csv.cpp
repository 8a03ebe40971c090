#include "lib/io/csv.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "lib/text.hpp"

namespace equicut::detail {
namespace {

// Reads on from an opening quote, past the closing one.
std::string take_quoted(std::string_view& text, std::size_t& line) {
  std::string cell;
  do {
    const std::size_t close = text.find('"');
    if (close == std::string_view::npos)
      throw InputError(fmt::format("line {}: a quote is never closed", line));
    cell.append(text.substr(0, close + 1));
    text.remove_prefix(close + 1);
  } while (consume(text, "\""));
  cell.pop_back();
  line += static_cast<std::size_t>(std::ranges::count(cell, '\n'));
  return cell;
}

}  // namespace

std::vector<CsvRow> parse_csv(std::string_view text, char separator) {
  std::vector<CsvRow> rows;
  for (std::size_t line = 1; !text.empty(); ++line) {
    CsvRow row{line, {}};
    do {
      while (consume(text, " ")) {
      }
      const bool is_quoted = consume(text, "\"");
      const std::string inside = is_quoted ? take_quoted(text, line) : "";
      std::size_t end = 0;
      while (end < text.size() && text[end] != separator && text[end] != '\n' && text[end] != '\r') ++end;
      const std::string_view bare = trimmed(text.substr(0, end));
      if (is_quoted && !bare.empty()) {
        throw InputError(fmt::format("line {}: {} follows a closing quote", line, in_quotes(bare)));
      }
      row.cells.emplace_back(is_quoted ? trimmed(inside) : bare);
      text.remove_prefix(end);
    } while (consume(text, {&separator, 1}));
    consume(text, "\r");
    consume(text, "\n");
    if (!std::ranges::all_of(row.cells, &std::string::empty)) rows.push_back(std::move(row));
  }
  return rows;
}

}  // namespace equicut::detail
