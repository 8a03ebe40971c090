#pragma once

#include "algorithms/land/patch.hpp"
#include "lib/job.hpp"

namespace equicut::land {

struct Claim {
  std::size_t agent;
  /// A whole number, unless all value alike.
  Rational weight;
};

/// Divides the patches among the claims, and adds each agent's part to her lot. She gets at least her
/// weight's part of her value for them. Without `rates`, all value area alike.
void divide_by_halving(Patches patches, const std::vector<Claim>& claims,
                       const std::vector<std::vector<Rational>>& rates, std::vector<Patches>& lots,
                       const detail::Job& job);

}  // namespace equicut::land
