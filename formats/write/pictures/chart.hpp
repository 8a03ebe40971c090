#pragma once

// Densities with pieces shaded, one above the other on one axis.

#include "formats/write/readable.hpp"

namespace equicut::detail {

/// Printable, with the characters that mean something in HTML and XML escaped.
std::string escaped(std::string_view text);

template <class Number>
struct ChartRow {
  struct Shade {
    BasicPiece<Number> piece;
    std::size_t colour;
  };
  std::string name;
  std::string note;  // To the right.
  BasicDensity<Number> density;
  std::vector<Shade> shades;
};

/// What stands above and below the rows.
struct ChartCaption {
  std::string title;
  /// The meaning of each colour, in the order of the palette.
  std::vector<std::string> legend;
};

/// An `svg` element. It uses no ids, so a page may hold many.
template <class Number>
std::string chart(const Ruler<Number>& ruler, const std::vector<ChartRow<Number>>& rows,
                  const ChartCaption& caption);

}  // namespace equicut::detail
