#pragma once

#include "equicut/goods/valuation.hpp"

namespace equicut::detail {

/// From the owner of each item.
inline GoodsAllocation bundles_of(const std::vector<std::size_t>& owner, std::size_t agents) {
  GoodsAllocation bundles(agents);
  for (std::size_t item = 0; item < owner.size(); ++item) bundles[owner[item]].push_back(item);
  return bundles;
}

}  // namespace equicut::detail
