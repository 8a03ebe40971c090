#pragma once

/// \file
/// Divisions without envy: the best one, and one with an interval each. Link `equicut::lp`.

#include "equicut/cake/density.hpp"
#include "equicut/cake/total_bound.hpp"
#include "equicut/control.hpp"

namespace equicut {

/// The envy-free allocation with the greatest total share, for flat densities (Cohler, Lai, Parkes and
/// Procaccia, 2011). It is not truthful.
///
/// An exact linear program, with a checked certificate, says how much of each cell each agent gets. It has
/// about n * cells variables and cells + n^2 constraints. A step is one entry of it that need not be zero,
/// and the default budget is 1,000,000. Throws `InputError` for a sloped density, which
/// `optimal_envy_free_within` takes.
Allocation optimal_envy_free(const std::vector<Density>& agents, const Control& control = {});

/// Pieces, and how much total share they may miss.
struct BoundedAllocation {
  Allocation pieces{};
  TotalBound bound{};
};

/// The same for densities that may slope, where the best cuts can be irrational. The pieces are rational and
/// exactly envy-free. Their total share misses the best envy-free total by at most `bound.missed`, which is
/// at most `within`, and which `is_total_bound` has confirmed.
///
/// It solves a linear program on finer and finer grids. Each grid takes about 2 n² steps a cell, and the
/// default budget is 50,000,000. Throws `InputError` unless `within` is positive.
BoundedAllocation optimal_envy_free_within(const std::vector<Density>& agents,
                                           const Rational& within = {1, 1'000'000},
                                           const Control& control = {});

/// One interval each, and no envy. Such a division always exists (Stromquist, 1980), and is rational for flat
/// densities. Finding one is PPAD-hard. This may try one guess with a fixed effort, and then pivots along a
/// path that always ends at a division, whatever ties there are. A step changes one number in a pivot.
///
/// Throws `LimitError` past its budget, which is by default 10,000,000 steps, and at once if the budget is
/// below 200 n⁴ for n agents. Throws `InputError` for a density that slopes.
Allocation connected_envy_free(const std::vector<Density>& agents, const Control& control = {});

}  // namespace equicut
