#pragma once

#include <numeric>
#include <vector>

namespace equicut::detail {

/// The numbers from 0 to `count` - 1.
inline std::vector<std::size_t> indices(std::size_t count) {
  std::vector<std::size_t> all(count);
  std::iota(all.begin(), all.end(), std::size_t{0});
  return all;
}

}  // namespace equicut::detail
