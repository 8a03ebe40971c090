#pragma once

/// \file
/// Land, what it is worth to each agent, and a division of it.

#include <memory>
#include <string>

#include "equicut/cake/instance.hpp"
#include "equicut/land/region.hpp"

namespace equicut::land {

/// The map between a file's coordinates and the plane in which areas are measured.
class Projection {
 public:
  virtual ~Projection() = default;
  virtual Point to_plane(const Point& written) const = 0;
  /// A corner of the input comes back as it was. Any other point is rounded to a decimal of at most 15
  /// significant digits, which a reader in floating point keeps apart from its neighbours. A coordinate that
  /// it shares with a corner keeps all its digits, so that an edge along an axis stays straight.
  virtual Point to_file(const Point& point) const = 0;
};

struct Feature {
  std::string name;  ///< For messages, such as `feature 12`.
  Region region;
};

struct Instance {
  std::vector<std::string> names;  ///< One for each agent, all different.
  std::vector<Feature> features;
  /// `rates[i][f]` is agent i's value for a unit of area in feature f. Where features overlap, their values
  /// add. Without rates, everyone values area alike, and the ground counts once.
  std::vector<std::vector<Rational>> rates{};
  /// Each agent's entitlement. Empty if none are given.
  std::vector<Rational> weights{};
  /// Null unless it was read from a file.
  std::shared_ptr<const Projection> projection{};
  /// The file's `crs` member as JSON text, if it has one.
  std::string crs{};
  /// One line on what a reader took from its file and what it left out.
  std::string summary{};
};

/// A point (x, y) lies at `east` * x + `north` * y on the cake. The default gives strips from south to north.
struct Direction {
  int east = 1;
  int north = 0;

  /// The simplest one within half a degree of strips that are turned counterclockwise by this much.
  static Direction of_degrees(const Rational& degrees);
};

struct Division {
  std::string mechanism;
  std::vector<Region> plots;
  /// Each agent's value for her plot, as a fraction of her value for all the land.
  std::vector<Rational> shares;
  /// What was checked exactly, in sentences.
  std::string guarantees{};
  /// For a division into strips: the direction, and the division of their cake, which is exact. If a cut is
  /// irrational, `plots` round it, and `shares` are those of the rounded plots.
  std::optional<std::pair<Direction, BasicDivision<Algebraic>>> strips{};
};

}  // namespace equicut::land
