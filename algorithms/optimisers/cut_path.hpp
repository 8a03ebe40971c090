#pragma once

// Connected pieces without envy by complementary pivoting, which ties do not hinder.

#include <optional>

#include "algorithms/optimisers/cut_guess.hpp"

namespace equicut::detail {

struct CutsAndOwners {
  /// Counted in cells, with both ends of the cake.
  std::vector<Rational> cuts;
  /// The agent who gets each piece, from left to right.
  std::vector<std::size_t> owners;
};

/// Follows a path that always ends at a division without envy. Returns nothing if that takes more than
/// `budget` steps, each of which changes one number in a pivot.
std::optional<CutsAndOwners> follow_cut_path(const RunningSums<Rational>& sums, std::uint64_t budget,
                                             const Job& job);

}  // namespace equicut::detail
