#pragma once

/// \file
/// The exact checker for a division of land. It shares no sweep with the mechanisms.

#include <optional>

#include "equicut/land/instance.hpp"

namespace equicut::land {

/// Ground of one kind that is wrongly divided.
struct Fault {
  Rational area;  ///< Of all such ground.
  Point place;    ///< Inside a largest part of it that was found.
  /// The plots that hold that place: none for a gap, and two or more for an overlap.
  std::vector<std::size_t> holders;
};

struct Survey {
  Rational area;                 ///< Of the land, with the ground counted once.
  std::optional<Fault> gap;      ///< Land that is in no plot.
  std::optional<Fault> overlap;  ///< Ground that is in several plots.
  std::optional<Fault> outside;  ///< Ground in a plot that is not land.
  /// `table[i][j]` is plot j as a share for agent i.
  std::vector<std::vector<Rational>> table;
};

/// Measures any plots, one for each agent. Throws `InputError` for an agent who values nothing.
Survey survey(const Instance& instance, const std::vector<Region>& plots, const Control& control = {});

}  // namespace equicut::land
