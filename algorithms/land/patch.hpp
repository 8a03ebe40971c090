#pragma once

// Land as the mechanisms hold it: loose rings, each from one feature. Areas have signs, so holes, parts and
// overlaps need no overlay until the end.

#include <array>

#include "equicut/land/instance.hpp"

namespace equicut::land {

/// 0 for x, and 1 for y.
using Axis = std::size_t;

inline const Rational& along(const Point& point, Axis axis) { return axis == 0 ? point.x : point.y; }

struct Box {
  std::array<Rational, 2> low;
  std::array<Rational, 2> high;
};

struct Patch {
  Patch(std::size_t of_feature, Ring corners);

  std::size_t feature;
  std::shared_ptr<const Ring> ring;
  Rational area;
  Box box;
};
using Patches = std::vector<Patch>;

Patches patches_of(const Region& region, std::size_t feature);

std::vector<Ring> all_rings(const Instance& instance);
/// Throws `InputError` unless every feature has an area and every agent values some. Returns those areas.
std::vector<Rational> require_valued_land(const Instance& instance);
/// All the land, checked in that way. Without rates, the ground is there once.
Patches valued_patches(const Instance& instance, const Control& control);

/// There is at least one patch.
Box box_of(const Patches& patches);

/// What lies up to `at` on that axis, and what lies beyond. A ring that falls apart stays one ring, with
/// bridges of no width along the cut.
std::pair<Patches, Patches> split_at(const Patches& patches, Axis axis, const Rational& at);

/// The ground that they cover. Corners that only the cuts brought, and at which the edge runs straight on,
/// are dropped.
std::vector<Region> regions_of(const std::vector<Patches>& lots, const std::vector<Feature>& features,
                               const Control& control);

}  // namespace equicut::land
