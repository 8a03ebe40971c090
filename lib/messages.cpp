#include "equicut/messages.hpp"

#include <boost/nowide/utf/utf.hpp>
#include <fmt/format.h>

#include "equicut/error.hpp"
#include "lib/indices.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut {
namespace {

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row = detail::indices(b.size() + 1);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 0; j < b.size(); ++j) {
      const std::size_t replaced = diagonal + (letter == b[j] ? 0 : 1);
      diagonal = row[j + 1];
      row[j + 1] = std::min({replaced, row[j] + 1, row[j + 1] + 1});
    }
  }
  return row.back();
}

// For the nearest of `known`, or nothing when none is near.
std::string suggestion(std::string_view typed, const std::vector<std::string>& known) {
  if (typed.size() > 200) return "";
  std::size_t least = typed.size() / 3 + 2;
  std::string nearest;
  for (const std::string& candidate : known) {
    if (candidate.size() >= typed.size() + least) continue;
    if (const std::size_t distance = edit_distance(detail::lower_case(typed), detail::lower_case(candidate));
        distance < least && distance < candidate.size()) {
      least = distance;
      nearest = candidate;
    }
  }
  return nearest.empty() ? "" : "; did you mean " + detail::in_quotes(nearest) + "?";
}

// Neither a control code, nor one that breaks or reorders the line, nor one that XML forbids.
bool is_safe(std::uint32_t code) {
  const auto within = [&](std::uint32_t first, std::uint32_t last) { return code >= first && code <= last; };
  return within(' ', 0x10FFFF) && !within(0x7F, 0x9F) && !within(0x2028, 0x202E) && !within(0x2066, 0x2069) &&
         !within(0xFFFE, 0xFFFF);
}

}  // namespace

std::string printable(std::string_view text) {
  std::string safe;
  for (std::string_view::iterator start = text.begin(), next = start; start != text.end(); start = next) {
    const std::uint32_t code = boost::nowide::utf::utf_traits<char>::decode(next, text.end());
    if (code > 0x10FFFF) next = start + 1;  // Broken UTF-8 costs one byte at a time.
    if (is_safe(code)) {
      safe.append(start, next);
    } else {
      safe += code == '\n' || code == '\t' || code == '\r' ? " " : "\uFFFD";
    }
  }
  return safe;
}

std::size_t index_of(std::string_view name, const std::vector<std::string>& known, std::string_view kind) {
  const auto found = std::find(known.begin(), known.end(), name);
  if (found != known.end()) return static_cast<std::size_t>(found - known.begin());
  const std::string near = suggestion(name, known);
  throw InputError(
      fmt::format("unknown {} {}{}", kind, detail::in_quotes(name),
                  near.empty() ? "; the choices are " + printable(detail::listed(known, 30)) : near));
}

}  // namespace equicut
