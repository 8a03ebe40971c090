#include "lib/phrases.hpp"

#include <fmt/format.h>

#include "equicut/messages.hpp"

namespace equicut::detail {

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (std::size_t i = 0; i < parts.size(); ++i) text.append(i == 0 ? "" : separator).append(parts[i]);
  return text;
}

std::string listed(const std::vector<std::string>& parts, std::size_t most) {
  if (parts.size() < 2) return joined(parts, "");
  const std::size_t shown = std::min(most, parts.size() - 1);
  const std::string last =
      shown + 1 == parts.size() ? parts.back() : fmt::format("{} more", parts.size() - shown);
  return joined({parts.begin(), parts.begin() + static_cast<std::ptrdiff_t>(shown)}, ", ") + " and " + last;
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string in_quotes(std::string_view text) {
  std::size_t end = 0;
  // A byte of the form 10xxxxxx continues a character.
  for (std::size_t shown = 0; end < std::min<std::size_t>(text.size(), 240); ++end) {
    if ((static_cast<unsigned char>(text[end]) & 0xC0U) != 0x80 && ++shown > 60) break;
  }
  return '"' + printable(text.substr(0, end)) + (end < text.size() ? "…\"" : "\"");
}

std::string default_name(std::string_view kind, std::size_t index) {
  return fmt::format("{} {}", kind, index + 1);
}

std::vector<std::string> default_names(std::string_view kind, std::size_t count) {
  std::vector<std::string> names;
  while (names.size() < count) names.push_back(default_name(kind, names.size()));
  return names;
}

}  // namespace equicut::detail
