#pragma once

// The edges of all the features and plots, over one sorted list of corners.

#include <cstdint>

#include "algorithms/land/survey_site.hpp"
#include "lib/job.hpp"

namespace equicut::land::surveying {

using Index = std::uint32_t;

/// An edge of one region, directed from its lesser corner to its greater.
struct Edge {
  Index from;
  Index to;
  Index region;
  /// How much more often the region's rings wind round the ground above the edge than the ground below it.
  std::int32_t step;
};

struct Drawing {
  std::vector<Site> corners;  ///< Sorted, and all different.
  std::vector<Edge> edges;    ///< Sorted by `from` and `to`, so that those which coincide are together.
};

/// The result points into the regions.
Drawing drawing_of(const std::vector<const Region*>& regions, const Control& control, const detail::Job& job);

}  // namespace equicut::land::surveying
