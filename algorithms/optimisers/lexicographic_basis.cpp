#include "algorithms/optimisers/lexicographic_basis.hpp"

#include <algorithm>
#include <optional>

namespace equicut::detail {

LexicographicBasis::LexicographicBasis(const std::vector<Rational>& right_side) {
  for (std::size_t r = 0; r < right_side.size(); ++r) {
    basic_.push_back(r);
    rows_.emplace_back(1 + right_side.size());
    rows_[r][0] = right_side[r];
    rows_[r][1 + r] = 1;
  }
}

std::size_t LexicographicBasis::raise(std::size_t variable, const Column& column) {
  const std::vector<Rational> rates = rates_of_fall(column);
  // The rows of an inverse are independent, so two of them differ at some power of ε.
  const auto falls_sooner = [&](std::size_t a, std::size_t b) {
    std::size_t power = 0;
    while (true) {
      const auto order = rows_[a][power] * rates[b] <=> rows_[b][power] * rates[a];
      if (std::is_neq(order)) return std::is_lt(order);
      ++power;
    }
  };
  std::optional<std::size_t> first;
  for (std::size_t r = 0; r < rows_.size(); ++r) {
    if (rates[r].sign() > 0 && (!first || falls_sooner(r, *first))) first = r;
  }
  const std::size_t fallen = basic_[first.value()];
  pivot(*first, variable, rates);
  return fallen;
}

void LexicographicBasis::replace_slack(std::size_t row, std::size_t variable, const Column& column) {
  pivot(row, variable, rates_of_fall(column));
}

Rational LexicographicBasis::value(std::size_t variable) const {
  const auto found = std::ranges::find(basic_, variable);
  return found == basic_.end() ? Rational() : rows_[found - basic_.begin()][0];
}

std::vector<Rational> LexicographicBasis::rates_of_fall(const Column& column) const {
  std::vector<Rational> rates(rows_.size());
  for (std::size_t r = 0; r < rows_.size(); ++r) {
    for (const auto& [row, factor] : column) {
      if (rows_[r][1 + row].sign() != 0) rates[r] += rows_[r][1 + row] * factor;
    }
  }
  return rates;
}

void LexicographicBasis::pivot(std::size_t row, std::size_t variable, const std::vector<Rational>& rates) {
  basic_[row] = variable;
  for (std::size_t power = 0; power <= rows_.size(); ++power) {
    Rational& rise = rows_[row][power];
    if (rise.sign() == 0) continue;
    rise /= rates[row];
    for (std::size_t r = 0; r < rows_.size(); ++r) {
      if (r == row || rates[r].sign() == 0) continue;
      rows_[r][power] -= rates[r] * rise;
      ++steps_;
    }
  }
}

}  // namespace equicut::detail
