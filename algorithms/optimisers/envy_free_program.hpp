#pragma once

// The best envy-free division of cells whose parts are worth their fraction of the cell, to everyone.

#include "lib/cake/grid.hpp"

namespace equicut::detail {

struct EnvyFreeOptimum {
  /// For each agent, her fraction of each cell.
  std::vector<Amounts> amounts;
  /// `multipliers[i][j]` is the dual price of the constraint that i does not envy j.
  std::vector<std::vector<Rational>> multipliers;
};

/// `shares[i][c]` is cell c as a share for agent i. If the cells differ widely, `sizes` says roughly how
/// large each is. That affects the time, and not the total.
EnvyFreeOptimum best_envy_free_amounts(const std::vector<std::vector<Rational>>& shares,
                                       const Control& control, const std::vector<Rational>& sizes = {});

/// The entries of that program which need not be zero.
std::uint64_t envy_free_entries(std::size_t agents, std::size_t cells);

/// Throws `InputError` for a bound that no search could be sure to meet.
void require_positive_within(const Rational& within);

}  // namespace equicut::detail
