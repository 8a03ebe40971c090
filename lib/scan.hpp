#pragma once

// Taking text apart. Nothing here depends on the locale.

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace equicut::detail {

inline bool is_digit(char c) { return '0' <= c && c <= '9'; }

/// Removes `prefix` from `text`, if it is there.
inline bool consume(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

/// Removes the digits at the start of `text`, and returns them.
inline std::string_view take_digits(std::string_view& text) {
  std::size_t count = 0;
  while (count < text.size() && is_digit(text[count])) ++count;
  const std::string_view digits = text.substr(0, count);
  text.remove_prefix(count);
  return digits;
}

/// Removes the first of `prefixes` that is there.
inline bool consume_any(std::string_view& text, std::initializer_list<std::string_view> prefixes) {
  for (const std::string_view prefix : prefixes) {
    if (!text.empty() && text.front() == prefix.front() && consume(text, prefix)) return true;
  }
  return false;
}

std::string_view trimmed(std::string_view text);
std::string lower_case(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);

/// Digits alone, with any padding. Throws `InputError` otherwise, or past 18 digits.
std::size_t whole_number(std::string_view text);

/// Calls `visit` with each line that is not blank, trimmed, and puts its number in front of any error.
void for_each_line(std::string_view text, const std::function<void(std::string_view)>& visit);

}  // namespace equicut::detail
