#include <algorithm>

#include <fmt/format.h>

#include "formats/read/goods_readers.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

bool is_count(std::string_view text) {
  text = trimmed(text);
  return !text.empty() && text.size() < 10 && std::ranges::all_of(text, is_digit);
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
  text.remove_prefix(line.size());
  consume(text, "\r");
  consume(text, "\n");
  return trimmed(line);
}

}  // namespace

// The number of alternatives; each with its name; the numbers of voters, votes and orders; each order after
// its count.
std::string renewed_preflib(std::string_view text) {
  const std::string_view count = take_line(text);
  if (!is_count(count) || whole_number(count) == 0) return "";
  std::string renewed = fmt::format("# NUMBER ALTERNATIVES: {}\n", count);
  const std::size_t first = text.starts_with("0,") ? 0 : 1;
  for (std::size_t k = first; k < whole_number(count) + first; ++k) {
    std::string_view line = take_line(text);
    if (!consume(line, std::to_string(k) + ",")) return "";
    renewed += fmt::format("# ALTERNATIVE NAME {}: {}\n", k, line);
  }
  const std::vector<std::string_view> totals = split(take_line(text), ',');
  if (totals.size() != 3 || !std::ranges::all_of(totals, is_count)) return "";
  renewed += fmt::format("# NUMBER VOTERS: {}\n", totals[1]);
  while (!text.empty()) {
    std::string line(take_line(text));
    if (!line.empty()) line.replace(std::min(line.find(','), line.size()), 1, ":");
    renewed += line + '\n';
  }
  return renewed;
}

}  // namespace equicut::detail
