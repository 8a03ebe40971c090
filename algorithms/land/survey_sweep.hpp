#pragma once

#include "algorithms/land/survey_covers.hpp"

namespace equicut::land::surveying {

/// The largest trapezoid with one flaw that the sweep met.
struct Witness {
  Rational area;
  Point middle;
  const Cover* cover = nullptr;  ///< Null if no ground has the flaw.
};

using Witnesses = std::array<Witness, all_flaws.size()>;

/// Measures every cover that is land or in a plot. With n edges and k crossings, it takes O((n + k) log n)
/// steps if few regions overlap in any one place.
Witnesses sweep(const Drawing& drawing, Covers& covers, const detail::Job& job);

}  // namespace equicut::land::surveying
