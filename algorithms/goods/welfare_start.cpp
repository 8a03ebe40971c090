// Floating point only chooses where the exact search starts.

#include <algorithm>
#include <cmath>

#include "algorithms/goods/welfare_search.hpp"
#include "equicut/experiments/sampler.hpp"

namespace equicut::detail {

Ownership anneal(const std::vector<std::vector<double>>& rough, Welfare welfare) {
  const std::size_t items = rough.size();
  const std::size_t agents = rough[0].size();
  Ownership owner(items);
  std::vector<double> held(agents);
  double mean = 0;
  for (std::size_t item = 0; item < items; ++item) {
    owner[item] = static_cast<std::size_t>(std::ranges::max_element(rough[item]) - rough[item].begin());
    held[owner[item]] += rough[item][owner[item]];
    mean += rough[item][owner[item]] / static_cast<double>(agents);
  }
  // For the least utility, a steep penalty that is smooth enough to follow.
  const auto worth = [&](double utility) {
    const double x = std::max(utility / mean, 1e-9);
    return welfare == Welfare::nash ? std::log(x)
           : x > 0.5                ? -std::exp(-25 * (x - 0.9)) / 25
                                    : 1000 * std::log(2 * x) - 881;
  };

  Sampler sampler(items);
  const std::size_t moves = items < 8 ? 0 : std::min<std::size_t>(items * items * agents * 20, 3'000'000);
  const double first_heat = 0.1 * static_cast<double>(agents) / static_cast<double>(items);
  Ownership best = owner;
  double above_best = 0;
  for (std::size_t move = 0; move < moves; ++move) {
    const double heat = first_heat * std::exp(-4 * static_cast<double>(move) / static_cast<double>(moves));
    const std::size_t given = sampler.below(items);
    const std::size_t back = sampler.below(items);
    const bool swaps = move % 2 == 0;
    const std::size_t from = owner[given];
    const std::size_t to = swaps ? owner[back] : back % agents;
    const double from_after = held[from] - rough[given][from] + (swaps ? rough[back][from] : 0);
    const double to_after = held[to] + rough[given][to] - (swaps ? rough[back][to] : 0);
    const double change = worth(from_after) + worth(to_after) - worth(held[from]) - worth(held[to]);
    if (from == to || change < -10 * heat ||
        change < heat * std::log(static_cast<double>(sampler.below(1U << 20U) + 1) / (1U << 20U)))
      continue;
    owner[given] = to;
    if (swaps) owner[back] = from;
    held[from] = from_after;
    held[to] = to_after;
    if ((above_best += change) > 0) std::tie(best, above_best) = std::pair(owner, 0);
  }
  return best;
}

}  // namespace equicut::detail
