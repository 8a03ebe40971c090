#pragma once

// The cake as a set of offers sees it, from which neutral priors are built.

#include <cstdint>
#include <optional>

#include "equicut/incentives/neutrality.hpp"

namespace equicut::detail {

/// For each offer, the index of a crumb, or `no_crumb`.
using Signature = std::vector<std::uint16_t>;
constexpr std::uint16_t no_crumb = UINT16_MAX;

/// All the points that lie in the same crumb of every offer.
struct Region {
  Signature crumbs;
  Rational length;
  Interval widest;
};

/// From left to right.
std::vector<Region> regions_of(const std::vector<Crumbs>& offers, const Interval& cake,
                               const Control& control);

/// A ranking of some regions, best first, and the picks that it leads to.
struct Ranking {
  std::vector<std::size_t> order;
  Signature picks;

  /// Whether ranking `region` next would settle an offer that is still open.
  [[nodiscard]] bool is_advanced_by(const Region& region) const;
  void append(std::size_t index, const Region& region);
};

/// A density that values the regions of `order` at ..., 4, 2, 1, so that each outweighs all later ones
/// together.
Density density_of(const std::vector<std::size_t>& order, const std::vector<Region>& regions,
                   const Interval& cake);

}  // namespace equicut::detail
