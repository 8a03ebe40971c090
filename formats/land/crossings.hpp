#pragma once

// Exact tests on rings. Floating point answers only where its error bound allows.

#include <optional>
#include <span>

#include "equicut/land/region.hpp"

namespace equicut::detail::geojson {

/// The sign of the ring's area.
int ring_direction(const land::Ring& ring);

struct Tangle {
  land::Point place;
  /// Whether two edges cross there. If not, ground begins there that is wound round wrongly.
  bool is_crossing;
};

/// Nothing if no two edges cross, and the rings together wind round all ground once counterclockwise or not
/// at all. They may touch, and run along each other. It takes O(n log n) time for n corners.
std::optional<Tangle> find_tangle(std::span<const land::Ring* const> rings);

}  // namespace equicut::detail::geojson
