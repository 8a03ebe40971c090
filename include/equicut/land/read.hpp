#pragma once

/// \file
/// Reading land and plots from GeoJSON (RFC 7946). Coordinates are read exactly.

#include <optional>
#include <string_view>

#include "equicut/land/instance.hpp"

namespace equicut::land {

struct ReadOptions {
  enum class Values { rates, totals };
  enum class Coordinates { planar, lonlat };

  /// `--agents`: the numeric properties that are the agents. An entry that is no property is split at commas.
  std::vector<std::string> agents{};
  /// `--values`: whether a property is a value for each unit of area, or for the whole feature.
  std::optional<Values> values{};
  /// `--equal`: this many agents, who value area alike.
  std::optional<std::size_t> equal{};
  /// `--coordinates`: by default longitude and latitude, unless the file has a projected `crs`.
  std::optional<Coordinates> coordinates{};
  /// `--fill`: the value of a property that is missing or no number.
  std::optional<Rational> fill{};
  Control control{};
};

/// Whether the bytes look like GeoJSON. It does not parse them all.
bool holds_land(std::string_view bytes);

/// Throws `InputError` with the feature, the place and the cause.
Instance read_land(std::string_view bytes, const ReadOptions& options);

/// Plots as a file states them, in the order of the instance's agents and in its plane.
struct StatedPlots {
  std::vector<Region> plots;
  /// The share that the file claims for each plot, where it claims one.
  std::vector<std::optional<Rational>> shares;
};

/// Reads GeoJSON with features for the agents, or our exact JSON. Features are matched to the agents by their
/// `name`, or by position if none has one. Several features may have one name.
StatedPlots read_plots(std::string_view bytes, const Instance& instance);

}  // namespace equicut::land
