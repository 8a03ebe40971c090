#include "equicut/land/region.hpp"

namespace equicut::land {

Rational area(const Ring& ring) {
  // Measured from its first corner, so that the products stay small.
  Rational twice;
  for (std::size_t k = 1; k + 1 < ring.size(); ++k)
    twice += (ring[k].x - ring[0].x) * (ring[k + 1].y - ring[k - 1].y);
  if (ring.size() > 2) twice += (ring.back().x - ring[0].x) * (ring[0].y - ring[ring.size() - 2].y);
  return twice / 2;
}

Rational area(const Region& region) {
  Rational sum;
  for (const Polygon& polygon : region) {
    sum += area(polygon.outer);
    for (const Ring& hole : polygon.holes) sum += area(hole);
  }
  return sum;
}

std::vector<Ring> rings_of(const Region& region) {
  std::vector<Ring> rings;
  for (const Polygon& polygon : region) {
    rings.push_back(polygon.outer);
    rings.insert(rings.end(), polygon.holes.begin(), polygon.holes.end());
  }
  return rings;
}

}  // namespace equicut::land
