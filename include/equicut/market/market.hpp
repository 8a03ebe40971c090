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

/// The mechanism of Chen, Lai, Parkes and Procaccia (2013), for agents who each want a part of the cake and
/// value it evenly. It is envy-free and Pareto efficient, and no lie pays, whatever the others report. Each
/// agent gets only cake that she wants, so what nobody wants is left over. It costs what the market does,
/// whose lengths it has. Throws `InputError` for a density that has two heights other than 0.
Allocation chen(const std::vector<Density>& agents, const Control& control = {});

}  // namespace equicut
