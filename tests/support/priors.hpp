#pragma once

#include <vector>

#include "tests/support/check.hpp"

namespace equicut::test {

using Agents = std::vector<Participant<Density>>;

inline Prior<Density> independent(std::size_t cells, const Prior<Rational>& value) {
  return step_prior(product(std::vector(cells, value)));
}
inline Prior<Density> orders(const std::vector<Rational>& values) { return step_prior(permutations(values)); }
inline AccommodationRules symmetric(std::size_t cells) {
  return {.split = SplitRule::symmetric, .cells = cells};
}

/// A liar with random types and lies, and then agents with this prior.
inline Agents liar_and(std::size_t others, const Prior<Density>& prior, std::size_t cells,
                       std::size_t lies = 12) {
  Sampler sampler(cells, 0, 5);
  Agents agents(1 + others, {"", prior});
  agents[0] = {"", sampler.densities(3, cells), sampler.densities(lies, cells)};
  return agents;
}

}  // namespace equicut::test
