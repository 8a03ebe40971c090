#pragma once

/// \file
/// Neutral priors from an exact linear program. Link `equicut::lp`.

#include "equicut/incentives/neutral_priors.hpp"

namespace equicut {

/// Weights that make candidates neutral, or a proof that there are none.
struct NeutralWeights {
  /// The candidates in their order. At most one more than there are crumbs have positive probability.
  std::optional<Prior<Density>> prior;
  /// Otherwise a Farkas certificate, checked apart from the solver: a score for each crumb of each offer.
  /// Every candidate's picks score more in sum than even chances would, so every prior over them does.
  std::vector<std::vector<Rational>> scores;
};

NeutralWeights neutral_weights(const std::vector<Density>& candidates, const std::vector<Crumbs>& offers,
                               const NeutralityOptions& options = {});

/// A **tie-free** neutral prior with few types. The candidates are a seeded sample of `symmetric_prior`,
/// which grows until weights exist. The budget, 20,000,000 by default, counts the entries of the linear
/// program.
Prior<Density> lp_prior(const std::vector<Crumbs>& offers, const Interval& cake, const Control& control = {});

}  // namespace equicut
