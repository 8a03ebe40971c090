#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/format.h>

#include "formats/text/unicode.hpp"
#include "formats/write/palette.hpp"
#include "formats/write/text/parts.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut::detail {
namespace {

constexpr std::size_t strip_width = 60;
constexpr std::size_t max_strips = 64;

template <class Number>
std::string shaded_strip(const Ruler<Number>& ruler, const BasicPiece<Number>& piece) {
  std::array<double, strip_width> held{};
  for (const auto& [left, right] : piece) {
    const double from = ruler.fraction(left) * strip_width;
    const double to = ruler.fraction(right) * strip_width;
    for (auto c = static_cast<std::size_t>(from); c < strip_width && static_cast<double>(c) < to; ++c) {
      held.at(c) += std::min(to, static_cast<double>(c + 1)) - std::max(from, static_cast<double>(c));
    }
  }
  std::string text;
  for (const double part : held) {
    text += part < 0.01 ? "·" : part < 0.25 ? "░" : part < 0.5 ? "▒" : part < 0.9 ? "▓" : "█";
  }
  return text;
}

}  // namespace

template <class Number>
std::string strips(const Ruler<Number>& ruler, const std::vector<std::string>& names,
                   const std::vector<BasicPiece<Number>>& pieces, bool colour) {
  if (pieces.size() > max_strips) return "";
  std::size_t margin = 0;
  for (const std::string& name : names) margin = std::max(margin, text_width(shortened(name, 16)) + 2);
  std::string text;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const std::string name = shortened(names[i], 16);
    const std::string strip = shaded_strip(ruler, pieces[i]);
    text += name + std::string(margin - text_width(name), ' ') +
            (colour ? fmt::format("\x1b[38;5;{}m{}\x1b[0m", colour_of(i).terminal, strip) : strip) + "\n";
  }
  std::string axis;
  for (const auto& [at, label] : ruler.ticks(6)) {
    const auto column = margin + static_cast<std::size_t>(std::lround(at * strip_width));
    if (const std::size_t used = text_width(axis); used < column) {
      axis += std::string(column - used, ' ') + "|" + shortened(label, 16);
    }
  }
  return text + axis + "\n\n";
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(strips);

}  // namespace equicut::detail
