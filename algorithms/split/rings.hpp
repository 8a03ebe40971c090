#pragma once

// The symmetric split: k crumbs that a permutation of the cells carries into each other.
//
// A *ring* is k cells, with a deviation d that sums to zero. Crumb r gets d[s] more than its even part of the
// ring's cell r + s:
//
//     ring      c0   c1   c2
//     crumb 0   +2   -1   -1
//     crumb 1   -1   +2   -1
//     crumb 2   -1   -1   +2
//
// Turning every ring one step gives the next crumb. So a chooser whose prior does not tell cells apart likes
// each crumb equally often, however the rings were chosen. docs/algorithms.md says how the cutter's values
// are made equal.

#include <cstdint>

#include "lib/cake/grid.hpp"

namespace equicut::detail {

/// Whole multiples of the heights, with no common factor.
std::vector<Rational> whole_heights(std::vector<Rational> heights);

/// A cutter's whole heights, sorted once for all her offers.
struct RankedHeights {
  std::vector<Rational> values;
  std::vector<std::size_t> rising;  // The cells, from the lowest.
  std::vector<std::size_t> rank;    // Each cell's place among them.

  explicit RankedHeights(std::vector<Rational> heights);
};

/// Crumb r holds 1/k of the piece in every cell, and `unit` times a whole deviation.
class RingOffer {
 public:
  /// The piece holds `amounts[c] / scale` of cell c.
  RingOffer(const Amounts& amounts, const Rational& scale, const RankedHeights& heights, std::size_t parts);

  [[nodiscard]] const Rational& unit() const { return unit_; }
  /// For each cell, the sum of the deviations of these crumbs.
  [[nodiscard]] std::vector<Rational> deviation(const std::vector<std::size_t>& crumbs) const;
  /// What each crumb's deviation is worth at these heights, in O(cells + k^2).
  [[nodiscard]] std::vector<Rational> worth(const std::vector<Rational>& heights) const;

  /// Rings whose deviations are multiples of one `shape`.
  struct Family {
    std::vector<Rational> shape;
    std::vector<std::vector<std::size_t>> rings;
    std::vector<std::int64_t> strengths;
  };
  [[nodiscard]] const std::vector<Family>& families() const { return families_; }

 private:
  std::size_t cells_;
  std::size_t parts_;
  Rational unit_;
  std::vector<Family> families_;
};

/// The crumbs themselves.
std::vector<Piece> symmetric_crumbs(const std::vector<Interval>& cells, const Piece& piece,
                                    const Density& cutter, std::size_t parts);

/// An equal part of each of the `tied` crumbs, in every cell, so that it is as large as one of them.
Piece equal_part_of_each(const std::vector<Interval>& cells, const std::vector<Piece>& crumbs,
                         const std::vector<std::size_t>& tied);

[[noreturn]] void refuse_irrational_grid();

}  // namespace equicut::detail
