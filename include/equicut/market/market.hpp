#pragma once

/// \file
/// The cake as a linear Fisher market (Eisenberg and Gale, 1959).

#include "equicut/cake/density.hpp"
#include "equicut/control.hpp"

namespace equicut {

struct Equilibrium {
  Allocation pieces;
  /// The whole cake costs 1. Each agent spends her due, and only where she gets most for her money.
  Density prices;
};

/// The division with the greatest product of shares, each to the power of its weight. It is envy-free by
/// weight and Pareto efficient, and has at most cells + agents - 1 intervals. A pivot takes O(agents + cells)
/// operations, and their number is measured to be a small multiple of that. So a market counts as
/// (agents + cells)^2 steps, and the default budget is 2,000,000,000. Throws `InputError` for a density that
/// slopes.
Equilibrium market_equilibrium(const std::vector<Density>& agents, const std::vector<Rational>& weights = {},
                               const Control& control = {});

}  // namespace equicut
