#pragma once

/// \file
/// How far a division can be from the best envy-free one.

#include <vector>

#include "equicut/number/rational.hpp"

namespace equicut {

/// A claim about a division, and its certificate. `is_total_bound` checks it.
struct TotalBound {
  /// No envy-free division has a total share that is greater by more than this.
  Rational missed{};
  /// `multipliers[i][j]` prices the constraint that i does not envy j. None is negative.
  std::vector<std::vector<Rational>> multipliers{};
};

}  // namespace equicut
