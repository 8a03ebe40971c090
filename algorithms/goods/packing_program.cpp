#include "algorithms/goods/packing_program.hpp"

#include <cmath>

namespace equicut::detail {
namespace {

void add_multiple(std::vector<double>& sum, double factor, const std::vector<double>& row) {
  for (std::size_t k = 0; k < sum.size(); ++k) sum[k] += factor * row[k];
}

}  // namespace

PackingProgram::PackingProgram(std::vector<double> supplies) : amounts_(std::move(supplies)) {
  for (std::size_t row = 0; row < amounts_.size(); ++row) {
    columns.push_back({row});
    basis_.push_back(row);
    inverse_.emplace_back(amounts_.size())[row] = 1;
    // Slightly uneven supplies keep the method from going round in circles.
    amounts_[row] += 1e-6 * std::abs(std::sin(static_cast<double>(row * row + 1)));
  }
}

std::vector<double> PackingProgram::solve(const std::vector<double>& gains, Incumbent& incumbent) {
  const std::size_t rows = basis_.size();
  std::vector<double> prices(rows);
  for (std::size_t k = 0; k < rows; ++k) add_multiple(prices, gains[basis_[k]], inverse_[k]);
  for (std::size_t pivots = 0; pivots < 50 * rows; ++pivots) {
    incumbent.spend(1 + columns.size() / 64 + rows * rows / 1024);
    std::pair<double, std::size_t> best{1e-7, SIZE_MAX};
    for (std::size_t column = 0; column < columns.size(); ++column) {
      double profit = gains[column];
      for (const std::size_t row : columns[column]) profit -= prices[row];
      if (profit > best.first) best = {profit, column};
    }
    const std::size_t place = best.second == SIZE_MAX ? SIZE_MAX : pivot(best.second);
    if (place == SIZE_MAX) break;
    add_multiple(prices, best.first, inverse_[place]);
  }
  return prices;
}

// Returns the column's place in the basis, or SIZE_MAX if rounding has left it none.
std::size_t PackingProgram::pivot(std::size_t column) {
  std::vector<double> uses(basis_.size());
  std::size_t out = SIZE_MAX;
  for (std::size_t k = 0; k < uses.size(); ++k) {
    for (const std::size_t row : columns[column]) uses[k] += inverse_[k][row];
    if (uses[k] > 1e-7 && (out == SIZE_MAX || amounts_[k] * uses[out] < amounts_[out] * uses[k])) out = k;
  }
  if (out == SIZE_MAX) return out;
  basis_[out] = column;
  amounts_[out] /= uses[out];
  for (double& entry : inverse_[out]) entry /= uses[out];
  for (std::size_t k = 0; k < uses.size(); ++k) {
    if (k == out || std::abs(uses[k]) < 1e-12) continue;
    amounts_[k] = std::max(0.0, amounts_[k] - uses[k] * amounts_[out]);
    add_multiple(inverse_[k], -uses[k], inverse_[out]);
  }
  return out;
}

}  // namespace equicut::detail
