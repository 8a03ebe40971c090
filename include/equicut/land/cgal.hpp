#pragma once

/// \file
/// Optional: regions to and from CGAL's polygons, without rounding. The kernel's numbers are `Rational`, or
/// any that equicut/cgal.hpp converts, such as those of `CGAL::Epeck`. Link CGAL yourself.

#include <algorithm>
#include <concepts>
#include <vector>

#include "equicut/cgal.hpp"
#include "equicut/land/region.hpp"

// These need the number types above.
#include <CGAL/Polygon_2.h>
#include <CGAL/Polygon_with_holes_2.h>

namespace equicut::land {

/// The rings may run either way. Those that run the wrong way are reversed, and keep their first corner.
/// Nothing else is checked or repaired. Throws `InputError` for a polygon without an outer boundary, which to
/// CGAL is the whole plane.
template <class Kernel>
Polygon from_cgal(const CGAL::Polygon_with_holes_2<Kernel>& polygon) {
  if (polygon.is_unbounded()) throw InputError("a polygon has no outer boundary");
  const auto number = [](const typename Kernel::FT& x) -> Rational {
    if constexpr (std::same_as<typename Kernel::FT, Rational>) {
      return x;
    } else {
      return equicut::from_cgal(x);
    }
  };
  const auto ring_of = [&](const CGAL::Polygon_2<Kernel>& boundary, int sign) {
    Ring ring;
    ring.reserve(boundary.size());
    for (const auto& point : boundary.container()) ring.push_back({number(point.x()), number(point.y())});
    // CGAL's own test of orientation requires a simple ring.
    if (area(ring).sign() == -sign) std::reverse(ring.begin() + 1, ring.end());
    return ring;
  };
  Polygon result{ring_of(polygon.outer_boundary(), 1)};
  for (const auto& hole : polygon.holes()) result.holes.push_back(ring_of(hole, -1));
  return result;
}

/// The same for each polygon. CGAL lets a ring touch itself; `merged(rings_of(region))` splits such rings.
template <class Kernel>
Region from_cgal(const std::vector<CGAL::Polygon_with_holes_2<Kernel>>& polygons) {
  Region region;
  region.reserve(polygons.size());
  for (const auto& polygon : polygons) region.push_back(land::from_cgal(polygon));
  return region;
}

/// Outer rings come out counterclockwise and holes clockwise, as CGAL requires, whichever way they ran.
template <class Kernel>
std::vector<CGAL::Polygon_with_holes_2<Kernel>> to_cgal(const Region& region) {
  const auto number = [](const Rational& x) -> typename Kernel::FT {
    if constexpr (std::same_as<typename Kernel::FT, Rational>) {
      return x;
    } else {
      return equicut::to_cgal<typename Kernel::FT>(x);
    }
  };
  const auto boundary_of = [&](const Ring& ring, int sign) {
    CGAL::Polygon_2<Kernel> boundary;
    for (const Point& point : ring) boundary.push_back({number(point.x), number(point.y)});
    if (area(ring).sign() == -sign) boundary.reverse_orientation();
    return boundary;
  };
  std::vector<CGAL::Polygon_with_holes_2<Kernel>> polygons;
  polygons.reserve(region.size());
  for (const Polygon& polygon : region) {
    polygons.emplace_back(boundary_of(polygon.outer, 1));
    for (const Ring& hole : polygon.holes) polygons.back().add_hole(boundary_of(hole, -1));
  }
  return polygons;
}

}  // namespace equicut::land
