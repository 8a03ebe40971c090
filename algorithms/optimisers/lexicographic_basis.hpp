#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "equicut/number/rational.hpp"

namespace equicut::detail {

/// A basis of Ax = b, x ≥ 0, for complementary pivoting. It acts as if row r of b were larger by εʳ⁺¹ for a
/// tiny ε. So no two variables ever reach 0 together, and each pivot can be undone in just one way.
class LexicographicBasis {
 public:
  /// The rows in which a variable occurs, with its factor in each.
  using Column = std::vector<std::pair<std::size_t, Rational>>;

  /// At first variable r is the slack of row r.
  explicit LexicographicBasis(const std::vector<Rational>& right_side);

  /// Raises `variable` until another falls to 0, which must happen, and returns that other.
  std::size_t raise(std::size_t variable, const Column& column);
  /// Puts `variable` in the place of the slack of `row`, even if that makes some value negative.
  void replace_slack(std::size_t row, std::size_t variable, const Column& column);

  /// For ε = 0.
  [[nodiscard]] Rational value(std::size_t variable) const;
  /// How many numbers the pivots have changed so far.
  [[nodiscard]] std::uint64_t steps() const { return steps_; }

 private:
  [[nodiscard]] std::vector<Rational> rates_of_fall(const Column& column) const;
  void pivot(std::size_t row, std::size_t variable, const std::vector<Rational>& rates);

  std::vector<std::size_t> basic_;
  // Each basic variable as a polynomial in ε: its value, and then its row of the inverse of the basis.
  std::vector<std::vector<Rational>> rows_;
  std::uint64_t steps_ = 0;
};

}  // namespace equicut::detail
