#pragma once

/// \file
/// The eating mechanism (Bogomolnaia and Moulin, 2001; for cake, Aziz and Ye, 2014): Round-Robin with passes,
/// made continuous.

#include "equicut/cake/density.hpp"
#include "equicut/control.hpp"

namespace equicut {

struct EatingOptions {
  /// The public grid: this many equal cells, on which every density is flat.
  std::size_t cells = 0;
  Control control{};
  /// The speeds at which they eat. The result is then envy-free by weight.
  std::vector<Rational> weights{};
};

/// Each agent eats her best remaining cell, and all eat at the same speed unless there are weights. Among
/// equally good cells she starts with the leftmost. She stops when nothing that she values is left. What
/// nobody values goes to the first agent.
///
/// Envy-free. It sees only each agent's ranking of the cells that she values, and no lie pays in expectation
/// if the others' priors are exchangeable and have no ties among positive values. O(n * cells) operations
/// besides sorting. Throws `InputError` for a density that is off the grid.
Allocation eating(const std::vector<Density>& agents, const EatingOptions& options);

}  // namespace equicut
