#pragma once

/// \file
/// What `divide` and `check` do with land, as one call each. Link `equicut::land`.
///
///     const land::Instance farm = land::read_land(read_file("farm.geojson"), {.equal = 3});
///     std::cout << land::write_as(farm, land::divide(farm), "geojson").text;

#include "equicut/land/read.hpp"
#include "equicut/tasks.hpp"

namespace equicut::land {

/// Runs "plots" (the default) or "nash", and checks the guarantees with `survey`. Any other mechanism divides
/// the land into strips, which are turned counterclockwise by `degrees`; `request` then has its options.
/// Throws `SelfCheckError` unless the guarantees hold.
Division divide(const Instance& instance, const DivideRequest& request = {},
                const std::optional<Rational>& degrees = {});

/// Judges anyone's plots by the properties no-gap, no-overlap, within-land, partition (all three),
/// proportional, envy-free and, if the plots state shares, stated-shares. `require` names some of them.
Judged check(const Instance& instance, const StatedPlots& stated,
             const std::vector<std::string>& require = {}, const Control& control = {});

struct Written {
  std::string text;
  /// A line that belongs beside it, or nothing.
  std::string notice{};
};

/// The division as "text", "json", "geojson", "svg" or "html".
///
/// JSON is exact, in the plane in which areas are measured. GeoJSON has the file's own coordinates, and must
/// round the corners that the cuts brought. Its shares are worked out afresh from what is written, and the
/// notice says so if one of them is then short of its due.
Written write_as(const Instance& instance, const Division& division, std::string_view format,
                 const Control& control = {});

}  // namespace equicut::land
