#include "algorithms/land/patch.hpp"

#include <algorithm>
#include <set>

namespace equicut::land {
namespace {

bool runs_straight_on(const Ring& ring, std::size_t k) {
  const Point& before = ring[(k + ring.size() - 1) % ring.size()];
  const Point& after = ring[(k + 1) % ring.size()];
  return (ring[k].x - before.x) * (after.y - before.y) == (ring[k].y - before.y) * (after.x - before.x);
}

template <class Regions, class Visit>
void for_each_ring(Regions& region, const Visit& visit) {
  for (auto& polygon : region) {
    visit(polygon.outer);
    std::ranges::for_each(polygon.holes, visit);
  }
}

}  // namespace

Patch::Patch(std::size_t of_feature, Ring corners) : feature(of_feature), area(land::area(corners)) {
  for (const Axis axis : {0U, 1U}) {
    const auto [low, high] = std::ranges::minmax_element(
        corners, {}, [&](const Point& p) -> const Rational& { return along(p, axis); });
    box.low.at(axis) = along(*low, axis);
    box.high.at(axis) = along(*high, axis);
  }
  ring = std::make_shared<const Ring>(std::move(corners));
}

Patches patches_of(const Region& region, std::size_t feature) {
  Patches patches;
  for_each_ring(region, [&](const Ring& ring) {
    if (ring.size() > 2) patches.emplace_back(feature, ring);
  });
  return patches;
}

Box box_of(const Patches& patches) {
  Box box = patches.at(0).box;
  for (const Patch& patch : patches) {
    for (const Axis axis : {0U, 1U}) {
      box.low.at(axis) = std::min(box.low.at(axis), patch.box.low.at(axis));
      box.high.at(axis) = std::max(box.high.at(axis), patch.box.high.at(axis));
    }
  }
  return box;
}

// Sutherland and Hodgman's clipping, to both sides at once.
std::pair<Patches, Patches> split_at(const Patches& patches, Axis axis, const Rational& at) {
  std::array<Patches, 2> sides;
  for (const Patch& patch : patches) {
    if (patch.box.high.at(axis) <= at || patch.box.low.at(axis) >= at) {
      sides.at(patch.box.high.at(axis) <= at ? 0 : 1).push_back(patch);
      continue;
    }
    std::array<Ring, 2> rings;
    const Point* from = &patch.ring->back();
    auto from_side = along(*from, axis) <=> at;
    for (const Point& to : *patch.ring) {
      const auto side = along(to, axis) <=> at;
      if (side != 0 && from_side != 0 && side != from_side) {
        const Rational across = along(*from, 1 - axis) + (along(to, 1 - axis) - along(*from, 1 - axis)) *
                                                             (at - along(*from, axis)) /
                                                             (along(to, axis) - along(*from, axis));
        for (Ring& ring : rings) ring.push_back(axis == 0 ? Point{at, across} : Point{across, at});
      }
      if (side <= 0) rings[0].push_back(to);
      if (side >= 0) rings[1].push_back(to);
      from = &to;
      from_side = side;
    }
    for (const std::size_t k : {0U, 1U}) sides.at(k).emplace_back(patch.feature, std::move(rings.at(k)));
  }
  return {std::move(sides[0]), std::move(sides[1])};
}

std::vector<Region> regions_of(const std::vector<Patches>& lots, const std::vector<Feature>& features,
                               const Control& control) {
  std::vector<Region> regions(lots.size());
  std::set<Point> needless;
  for (std::size_t i = 0; i < lots.size(); ++i) {
    std::vector<Ring> rings;
    for (const Patch& patch : lots[i]) rings.push_back(*patch.ring);
    regions[i] = merged(std::move(rings), control);
    for_each_ring(regions[i], [&](const Ring& ring) {
      for (std::size_t k = 0; k < ring.size(); ++k) {
        if (runs_straight_on(ring, k)) needless.insert(ring[k]);
      }
    });
  }
  // A point stays if it is the input's, or if any ring turns there. Rounding then moves all rings alike.
  for (const Feature& feature : features) {
    for_each_ring(feature.region, [&](const Ring& ring) {
      for (const Point& corner : ring) needless.erase(corner);
    });
  }
  for (const Region& region : regions) {
    for_each_ring(region, [&](const Ring& ring) {
      for (std::size_t k = 0; k < ring.size(); ++k) {
        if (needless.contains(ring[k]) && !runs_straight_on(ring, k)) needless.erase(ring[k]);
      }
    });
  }
  for (Region& region : regions)
    for_each_ring(region, [&](Ring& ring) {
      std::erase_if(ring, [&](const Point& corner) { return needless.contains(corner); });
    });
  return regions;
}

}  // namespace equicut::land
