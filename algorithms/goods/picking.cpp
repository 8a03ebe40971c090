#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "algorithms/goods/bundles.hpp"
#include "equicut/error.hpp"
#include "equicut/goods/mechanisms.hpp"
#include "lib/indices.hpp"

namespace equicut {
namespace {

GoodsAllocation take_turns(const std::vector<Valuation>& agents, bool may_pass) {
  const std::size_t items = common_items(agents);
  std::vector<std::size_t> owner(items, 0);
  std::vector<bool> taken(items);
  std::vector<std::size_t> next(agents.size());
  std::vector<std::size_t> active = detail::indices(agents.size());
  while (!active.empty()) {
    std::vector<std::size_t> still_active;
    for (const std::size_t i : active) {
      const std::vector<std::size_t>& ranking = agents[i].ranking();
      const std::size_t wanted = may_pass ? agents[i].desired() : items;
      while (next[i] < wanted && taken[ranking[next[i]]]) ++next[i];
      if (next[i] == wanted) continue;
      taken[ranking[next[i]]] = true;
      owner[ranking[next[i]]] = i;
      still_active.push_back(i);
    }
    active = std::move(still_active);
  }
  return detail::bundles_of(owner, agents.size());
}

// Each item's first admirer, or else the last agent.
std::vector<std::size_t> first_admirers(const std::vector<Valuation>& agents) {
  std::vector<std::size_t> owner(common_items(agents));
  for (std::size_t item = 0; item < owner.size(); ++item) {
    while (owner[item] + 1 < agents.size() && agents[owner[item]][item] == 0) ++owner[item];
  }
  return owner;
}

}  // namespace

GoodsAllocation round_robin_pass(const std::vector<Valuation>& agents) { return take_turns(agents, true); }

GoodsAllocation round_robin(const std::vector<Valuation>& agents) { return take_turns(agents, false); }

GoodsAllocation serial_dictatorship(const std::vector<Valuation>& agents) {
  return detail::bundles_of(first_admirers(agents), agents.size());
}

GoodsAllocation all_but_worst(const std::vector<Valuation>& agents) {
  std::vector<std::size_t> owner(common_items(agents));
  if (agents.size() != 2) {
    throw InputError(fmt::format("proposition-1 needs exactly 2 agents, not {}", agents.size()));
  }
  owner[agents[0].ranking().back()] = 1;
  return detail::bundles_of(owner, 2);
}

// The two rules agree when all values are equal, which is the only profile that both domains have.
GoodsAllocation bivalued_priority(const std::vector<Valuation>& agents) {
  std::vector<std::size_t> owner = first_admirers(agents);
  if (agents.size() < 2) throw InputError("proposition-2 needs at least 2 agents");
  std::set<Rational> values;
  for (const Valuation& agent : agents) {
    values.insert(agent.values().begin(), agent.values().end());
    if (values.size() > 2) throw InputError("proposition-2 needs at most 2 different values");
  }
  std::size_t call = owner.size() - 1;
  if (!values.contains(0)) {
    for (std::size_t item = 0; item < owner.size(); ++item) {
      if (std::pair(-agents[0][item], agents[1][item]) > std::pair(-agents[0][call], agents[1][call])) {
        call = item;
      }
    }
  }
  if (agents[1][call] > 0) owner[call] = 1;
  return detail::bundles_of(owner, agents.size());
}

}  // namespace equicut
