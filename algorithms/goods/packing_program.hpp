#pragma once

// A small simplex method in floating point. It only suggests prices and branches, so its errors can cost time
// but never change a result.

#include <vector>

#include "algorithms/goods/welfare_search.hpp"

namespace equicut::detail {

/// Chooses amounts of columns that use up the supply of each row, for the greatest gain. A column takes one
/// unit from each of its rows. It starts with one column for each row alone, which stands for what is left.
class PackingProgram {
 public:
  explicit PackingProgram(std::vector<double> supplies);

  std::vector<std::vector<std::size_t>> columns;  ///< More may be added at any time.

  /// Goes on from the last basis, with a gain for each column. Returns the rows' prices.
  std::vector<double> solve(const std::vector<double>& gains, Incumbent& incumbent);

  /// The columns in use, and how much of each.
  [[nodiscard]] const std::vector<std::size_t>& basis() const { return basis_; }
  [[nodiscard]] const std::vector<double>& amounts() const { return amounts_; }

 private:
  std::size_t pivot(std::size_t column);

  std::vector<std::size_t> basis_;
  std::vector<double> amounts_;
  std::vector<std::vector<double>> inverse_;
};

}  // namespace equicut::detail
