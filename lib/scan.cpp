#include "lib/scan.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "equicut/messages.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view no_break_space = "\xC2\xA0";
  const auto is_space = [](char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; };
  while (!text.empty() && (is_space(text.front()) || text.starts_with(no_break_space))) {
    text.remove_prefix(is_space(text.front()) ? 1 : 2);
  }
  while (!text.empty() && (is_space(text.back()) || text.ends_with(no_break_space))) {
    text.remove_suffix(is_space(text.back()) ? 1 : 2);
  }
  return text;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if ('A' <= c && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  parts.push_back(text);
  return parts;
}

std::size_t whole_number(std::string_view text) {
  text = trimmed(text);
  if (text.empty() || text.size() > 18 || !std::ranges::all_of(text, is_digit)) {
    throw InputError(in_quotes(text) + " is not a whole number");
  }
  return std::stoull(std::string(text));
}

void for_each_line(std::string_view text, const std::function<void(std::string_view)>& visit) {
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    text.remove_prefix(line.size());
    consume(text, "\r");
    consume(text, "\n");
    if (!trimmed(line).empty()) {
      at_place([&] { return fmt::format("line {}", number); }, [&] { visit(trimmed(line)); });
    }
  }
}

}  // namespace equicut::detail
