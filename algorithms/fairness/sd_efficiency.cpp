// An allocation is SD-efficient if no cycle of items has each owner ranking the next item above her own.

#include "algorithms/fairness/owners.hpp"

namespace equicut {
namespace {

// An item that is its owner's best among those left is on no cycle, so such items are removed until none
// remains. If any are left then, everyone who holds one wants another's, and following those wishes leads
// round a cycle.
Verdict<Trade> check_acyclic(const std::vector<Valuation>& agents, const detail::Owners& owners,
                             std::vector<bool> left) {
  std::vector<std::size_t> next(agents.size());
  std::vector<std::vector<std::size_t>> waiting(owners.size());  // For each item, those whose best it is.
  std::vector<std::size_t> ready(agents.size());
  for (std::size_t i = 0; i < agents.size(); ++i) ready[i] = i;
  const auto best = [&](std::size_t i) { return agents[i].ranking()[next[i]]; };
  while (!ready.empty()) {
    const std::size_t i = ready.back();
    ready.pop_back();
    for (; next[i] < owners.size(); ++next[i]) {
      const std::size_t item = best(i);
      if (!left[item]) continue;
      if (owners[item] != i) {
        waiting[item].push_back(i);
        break;
      }
      left[item] = false;
      const std::vector<std::size_t> woken = std::move(waiting[item]);
      ready.insert(ready.end(), woken.begin(), woken.end());
    }
  }
  if (next[0] == owners.size()) return {};
  std::size_t start = 0;
  for (std::size_t step = 0; step < agents.size(); ++step) start = *owners[best(start)];
  Trade cycle;
  for (std::size_t i = start; cycle.empty() || i != start; i = *cycle.back().from) {
    cycle.push_back({best(i), owners[best(i)], i});
  }
  return Verdict<Trade>::failure(std::move(cycle));
}

}  // namespace

Verdict<Trade> check_sd_efficient(const std::vector<Valuation>& agents, const GoodsAllocation& bundles) {
  if (const auto complete = check_partition(agents, bundles); !complete) {
    return Verdict<Trade>::failure({{*complete.witness}});
  }
  const detail::Owners owners = detail::owners_of(agents, bundles);
  return check_acyclic(agents, owners, std::vector(owners.size(), true));
}

Verdict<Trade> check_sd_plus_efficient(const std::vector<Valuation>& agents, const GoodsAllocation& bundles) {
  const detail::Owners owners = detail::owners_of(agents, bundles);
  if (const auto transfer = detail::wasted_item(agents, owners)) return Verdict<Trade>::failure({*transfer});
  std::vector<bool> valued(owners.size());
  for (std::size_t item = 0; item < owners.size(); ++item) {
    valued[item] = owners[item] && agents[*owners[item]][item] > 0;
  }
  return check_acyclic(agents, owners, std::move(valued));
}

}  // namespace equicut
