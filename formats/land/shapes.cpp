#include "formats/land/shapes.hpp"

#include <algorithm>
#include <array>

#include "equicut/error.hpp"
#include "formats/land/crossings.hpp"
#include "formats/land/geojson.hpp"

namespace equicut::detail::geojson {
namespace {

std::optional<Tangle> tangle_in(std::span<const land::Polygon> polygons) {
  std::vector<const land::Ring*> rings;
  for (const land::Polygon& polygon : polygons) {
    for_each_ring(polygon, [&](const land::Ring& ring) { rings.push_back(&ring); });
  }
  return find_tangle(rings);
}

// The first corner stays first.
void turn_ring_round(land::Ring& ring) {
  if (!ring.empty()) std::reverse(ring.begin() + 1, ring.end());
}

// A ring may run either way. The wrong way fails at its first corner, so the later failure is the true one.
void require_no_self_crossing(land::Ring ring) {
  const std::array<const land::Ring*, 1> alone{&ring};
  const auto forwards = find_tangle(alone);
  if (!forwards) return;
  turn_ring_round(ring);
  const auto backwards = find_tangle(alone);
  if (!backwards) return;
  const bool is_forwards =
      forwards->is_crossing || (!backwards->is_crossing && forwards->place > backwards->place);
  throw InputError("a ring crosses itself at " + place_text((is_forwards ? forwards : backwards)->place));
}

[[noreturn]] void explain_tangle(const land::Polygon& polygon, const Tangle& tangle) {
  for_each_ring(polygon, require_no_self_crossing);
  // Where the holes alone are sound, the fault lies between one of them and the outer ring.
  land::Region holes;
  for (const land::Ring& hole : polygon.holes) holes.push_back({hole});
  orient_rings(holes);
  if (const auto among_holes = tangle_in(holes)) {
    throw InputError("two holes overlap at " + place_text(among_holes->place));
  }
  throw InputError((tangle.is_crossing ? "a hole crosses its polygon's outer ring at "
                                       : "a hole lies outside its polygon at ") +
                   place_text(tangle.place));
}

// Returns whether the ring has an area.
bool orient_ring(land::Ring& ring, int wanted) {
  const int direction = ring_direction(ring);
  if (direction == -wanted) turn_ring_round(ring);
  return direction != 0;
}

}  // namespace

void orient_rings(land::Region& region) {
  for (land::Polygon& polygon : region) {
    orient_ring(polygon.outer, 1);
    for (land::Ring& hole : polygon.holes) orient_ring(hole, -1);
  }
}

void require_sound_polygons(land::Region& region) {
  const auto orient_or_clear = [](land::Ring& ring, int wanted) {
    if (orient_ring(ring, wanted)) return;
    // A figure of eight may have no area either.
    require_no_self_crossing(ring);
    ring.clear();
  };
  for (land::Polygon& polygon : region) {
    orient_or_clear(polygon.outer, 1);
    for (land::Ring& hole : polygon.holes) orient_or_clear(hole, -1);
    std::erase(polygon.holes, land::Ring());
    if (const auto tangle = tangle_in({&polygon, 1})) explain_tangle(polygon, *tangle);
  }
  std::erase_if(region, [](const land::Polygon& polygon) { return polygon.outer.empty(); });
}

bool is_tangled(const land::Region& region) { return tangle_in(region).has_value(); }

}  // namespace equicut::detail::geojson
