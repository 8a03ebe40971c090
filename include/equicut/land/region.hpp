#pragma once

/// \file
/// Polygons with exact corners. equicut/land/cgal.hpp converts them to CGAL's, and back.

#include <vector>

#include "equicut/control.hpp"
#include "equicut/number/rational.hpp"

namespace equicut::land {

struct Point {
  Rational x;
  Rational y;
  friend auto operator<=>(const Point&, const Point&) = default;
};

/// The corners in order. The first is not repeated at the end.
using Ring = std::vector<Point>;

/// The outer ring runs counterclockwise, and the holes clockwise.
struct Polygon {
  Ring outer;
  std::vector<Ring> holes{};
  friend bool operator==(const Polygon&, const Polygon&) = default;
};

using Region = std::vector<Polygon>;

/// It is negative for a ring that runs clockwise.
Rational area(const Ring& ring);
Rational area(const Region& region);

/// The outer rings and the holes.
std::vector<Ring> rings_of(const Region& region);

/// The ground that the rings wind round counterclockwise more often than clockwise, as valid polygons. The
/// rings may cross, touch, overlap and double back. So this is the union of regions whose rings are given,
/// and with a region's rings reversed, it takes that region away.
///
/// In the result no ring touches itself, and two rings meet only in single points, as the OGC's rules
/// require. Every corner is one of the input's, or a point where two of its edges cross.
Region merged(std::vector<Ring> rings, const Control& control = {});

}  // namespace equicut::land
