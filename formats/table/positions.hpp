#pragma once

#include "equicut/cake/instance.hpp"
#include "formats/table/reading.hpp"

namespace equicut::detail {

/// A matrix's keys, placed on the cake.
struct Positions {
  Axis axis;
  /// The ends of the cells; for a polyline, its points.
  std::vector<Rational> breaks;
  /// For each cell or point, its key. A gap between two ranges has none.
  std::vector<std::optional<std::size_t>> rows;
  /// Each after a semicolon, for a summary.
  std::string remarks;
};

/// Places the `chosen` keys. Throws a `Question` if they are out of order, or their dates can be read in two
/// ways.
Positions place_keys(const Matrix& matrix, const std::vector<std::size_t>& chosen, const ReadOptions& options,
                     char decimal);

}  // namespace equicut::detail
