// Following the sides from one to the next gives closed walks, each along a single polygon. A walk comes back
// to a corner where a hole touches the outer ring or another hole, so a ring is cut off whenever it does.
//
// A walk is begun at its first side, the lowest at its leftmost corner. If the ground is above that side,
// the side is on the outer ring of a new polygon. Otherwise the walk goes round holes, and the side's floor
// tells whose they are. So no coordinate is looked at.

#include <algorithm>
#include <span>

#include "algorithms/land/merge.hpp"

namespace equicut::land::merging {
namespace {

// The ring starts at its least corner.
Ring ring_through(std::span<Index> corners, const Outline& outline) {
  std::rotate(corners.begin(), std::min_element(corners.begin(), corners.end()), corners.end());
  Ring ring;
  ring.reserve(corners.size());
  for (const Index corner : corners) ring.push_back(outline.corners[corner]);
  return ring;
}

}  // namespace

Region polygons_of(const Outline& outline, Pace& pace) {
  const std::vector<Side>& sides = outline.sides;
  Region region;
  std::vector<Index> polygon_of(sides.size(), no_index);
  std::vector<Index> path;  // The corners of the walk that are in no ring yet.
  std::vector<Index> place_in_path(outline.corners.size(), no_index);
  for (Index first = 0; first < sides.size(); ++first) {
    if (polygon_of[first] != no_index) continue;
    const bool is_new = sides[first].floor == no_index;
    const Index owner = is_new ? static_cast<Index>(region.size()) : polygon_of[sides[first].floor];
    if (is_new) region.emplace_back();
    Polygon& polygon = region[owner];

    for (Index side = first; polygon_of[side] == no_index; side = sides[side].next) {
      pace.step();
      polygon_of[side] = owner;
      place_in_path[sides[side].start] = static_cast<Index>(path.size());
      path.push_back(sides[side].start);
      const Index place = place_in_path[sides[sides[side].next].start];
      if (place == no_index) continue;

      const std::span<Index> loop = std::span(path).subspan(place);
      for (const Index corner : loop) place_in_path[corner] = no_index;
      const bool is_outer = place == 0 && polygon.outer.empty();
      (is_outer ? polygon.outer : polygon.holes.emplace_back()) = ring_through(loop, outline);
      path.resize(place);
    }
  }
  return region;
}

}  // namespace equicut::land::merging
