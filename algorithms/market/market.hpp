#pragma once

#include "algorithms/market/spending_forest.hpp"
#include "equicut/number/rational.hpp"

namespace equicut::detail {

using Purchase = SpendingForest<Rational>::Purchase;

struct Market {
  /// A forest. It leaves out the cells that nobody values.
  std::vector<Purchase> purchases;
  std::vector<Rational> prices;
};

/// The exact equilibrium. Each row of `shares` sums to 1, and so do `dues`.
Market clear_market(const std::vector<std::vector<Rational>>& shares, const std::vector<Rational>& dues,
                    const Control& control);

}  // namespace equicut::detail
