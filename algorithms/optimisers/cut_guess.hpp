#pragma once

// Where to look first for connected pieces without envy. A position counts cells: 2.5 is the middle of the
// third.

#include <vector>

#include "equicut/number/rational.hpp"
#include "lib/job.hpp"

namespace equicut::detail {

/// `sums[i][c]` is agent i's share of the first c cells.
template <class Scalar>
using RunningSums = std::vector<std::vector<Scalar>>;

struct CutGuess {
  /// With both ends of the cake.
  std::vector<double> cuts;
  /// `regrets[i][k]` is how far piece k falls short of agent i's best.
  std::vector<std::vector<double>> regrets;
};

/// In floating point, and with no guarantee.
CutGuess guess_cuts(const RunningSums<Rational>& sums, const Job& job);

}  // namespace equicut::detail
