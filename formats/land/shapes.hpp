#pragma once

// From rings as they are written to the polygons that the library expects.

#include "equicut/land/region.hpp"

namespace equicut::detail::geojson {

/// Turns the outer rings counterclockwise, and the holes clockwise.
void orient_rings(land::Region& region);

/// Orients the rings, and drops those that enclose nothing. Throws `InputError` with the place of a crossing,
/// or of a hole that is not within its polygon.
void require_sound_polygons(land::Region& region);

/// Whether the oriented rings cross, or cover some ground twice.
bool is_tangled(const land::Region& region);

}  // namespace equicut::detail::geojson
