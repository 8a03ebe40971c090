// The one file that sees utf8proc.

#include "formats/text/unicode.hpp"

#include <algorithm>
#include <cstdlib>
#include <memory>

#include <utf8proc.h>

#include "equicut/messages.hpp"
#include "lib/scan.hpp"

namespace equicut {
namespace {

constexpr utf8proc_int32_t broken = -1;

// Removes a character from `text`, or one byte if it is broken.
utf8proc_int32_t take_character(std::string_view& text) {
  utf8proc_int32_t code = static_cast<unsigned char>(text.front());
  const auto length = code < 0x80 ? 1
                                  : utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                                     std::ssize(text), &code);
  text.remove_prefix(length < 0 ? 1 : static_cast<std::size_t>(length));
  return length < 0 ? broken : code;
}

std::size_t width_of(utf8proc_int32_t code) {
  return code < 0x80 ? 1 : static_cast<std::size_t>(utf8proc_charwidth(code));
}

}  // namespace

std::string detail::folded(std::string_view text) {
  if (std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x80; }))
    return lower_case(text);
  utf8proc_uint8_t* mapped = nullptr;
  const auto length =
      utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &mapped,
                   static_cast<utf8proc_option_t>(UTF8PROC_CASEFOLD | UTF8PROC_COMPOSE | UTF8PROC_COMPAT |
                                                  UTF8PROC_IGNORE));
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(mapped, std::free);
  return length < 0 ? std::string(text) : std::string(mapped, mapped + length);
}

std::size_t detail::valid_utf8_length(std::string_view text) {
  for (std::string_view rest = text; !rest.empty();) {
    if (take_character(rest) == broken) return text.size() - rest.size() - 1;
  }
  return text.size();
}

std::size_t detail::text_width(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) width += width_of(take_character(text));
  return width;
}

std::string detail::shortened(std::string_view text, std::size_t width) {
  // Accents take no room, so their number needs a limit of its own.
  const std::string_view start = text.substr(0, 16 * width);
  std::string safe = printable(start);
  if (start.size() == text.size() && text_width(safe) <= width) return safe;
  std::string_view rest = safe;
  std::size_t kept = 0;
  for (std::size_t used = 0; !rest.empty() && (used += width_of(take_character(rest))) < width;)
    kept = safe.size() - rest.size();
  return safe.substr(0, kept) + "…";
}

}  // namespace equicut
