// The fairness of an allocation of goods.

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "algorithms/fairness/owners.hpp"
#include "equicut/error.hpp"
#include "lib/phrases.hpp"

namespace equicut {

detail::Owners detail::owners_of(const std::vector<Valuation>& agents, const GoodsAllocation& bundles) {
  Owners owners(common_items(agents));
  if (bundles.size() != agents.size()) {
    throw InputError(fmt::format("the allocation has {} for {}", counted(bundles.size(), "bundle"),
                                 counted(agents.size(), "agent")));
  }
  for (std::size_t i = 0; i < bundles.size(); ++i) {
    for (const std::size_t item : bundles[i]) {
      if (item >= owners.size()) throw InputError(fmt::format("there is no item at index {}", item));
      if (std::exchange(owners[item], i)) {
        throw InputError(fmt::format("the item at index {} is given twice", item));
      }
    }
  }
  return owners;
}

std::optional<Transfer> detail::wasted_item(const std::vector<Valuation>& agents, const Owners& owners) {
  for (std::size_t item = 0; item < owners.size(); ++item) {
    if (owners[item] && agents[*owners[item]][item] > 0) continue;
    for (std::size_t i = 0; i < agents.size(); ++i) {
      if (agents[i][item] > 0) return Transfer{item, owners[item], i};
    }
  }
  return std::nullopt;
}

namespace {

// `forgiven(so_far, value)` folds the values of a bundle, from its first, into what may be left out of it.
template <class Forgiven>
Verdict<EnvyWitness<Rational>> check_envy(const std::vector<Valuation>& agents,
                                          const GoodsAllocation& bundles, const Forgiven& forgiven) {
  detail::owners_of(agents, bundles);
  // Nobody envies an empty bundle, and most are empty where agents outnumber items.
  std::vector<std::size_t> holders;
  for (std::size_t j = 0; j < agents.size(); ++j) {
    if (!bundles[j].empty()) holders.push_back(j);
  }
  for (std::size_t i = 0; i < agents.size(); ++i) {
    const Rational own = agents[i].value(bundles[i]);
    for (const std::size_t j : holders) {
      Rational other = agents[i].value(bundles[j]);
      if (other <= own) continue;
      Rational left_out = agents[i][bundles[j].front()];
      for (const std::size_t item : bundles[j]) left_out = forgiven(left_out, agents[i][item]);
      if ((other -= left_out) > own) return Verdict<EnvyWitness<Rational>>::failure({i, j, own, other});
    }
  }
  return {};
}

}  // namespace

Verdict<std::size_t> check_partition(const std::vector<Valuation>& agents, const GoodsAllocation& bundles) {
  const detail::Owners owners = detail::owners_of(agents, bundles);
  for (std::size_t item = 0; item < owners.size(); ++item) {
    if (!owners[item]) return Verdict<std::size_t>::failure(item);
  }
  return {};
}

Verdict<ShortfallWitness<Rational>> check_proportional(const std::vector<Valuation>& agents,
                                                       const GoodsAllocation& bundles) {
  detail::owners_of(agents, bundles);
  for (std::size_t i = 0; i < agents.size(); ++i) {
    const ShortfallWitness<Rational> lot{i, agents[i].value(bundles[i]), agents[i].total() / agents.size()};
    if (lot.value < lot.due) return {Status::fails, lot};
  }
  return {};
}

Verdict<EnvyWitness<Rational>> check_envy_free(const std::vector<Valuation>& agents,
                                               const GoodsAllocation& bundles) {
  return check_envy(agents, bundles, [](const Rational&, const Rational&) { return 0; });
}

Verdict<EnvyWitness<Rational>> check_ef1(const std::vector<Valuation>& agents,
                                         const GoodsAllocation& bundles) {
  return check_envy(agents, bundles,
                    [](const Rational& best, const Rational& value) { return std::max(best, value); });
}

Verdict<EnvyWitness<Rational>> check_efx(const std::vector<Valuation>& agents,
                                         const GoodsAllocation& bundles) {
  return check_envy(agents, bundles, [](const Rational& least, const Rational& value) {
    return value > 0 && (least == 0 || value < least) ? value : least;
  });
}

Verdict<EnvyWitness<Rational>> check_efx0(const std::vector<Valuation>& agents,
                                          const GoodsAllocation& bundles) {
  return check_envy(agents, bundles,
                    [](const Rational& least, const Rational& value) { return std::min(least, value); });
}

Verdict<std::size_t> check_fulfilling(const std::vector<Valuation>& agents, const GoodsAllocation& bundles) {
  detail::owners_of(agents, bundles);
  for (std::size_t i = 0; i < agents.size(); ++i) {
    if (agents[i].desired() >= agents.size() && agents[i].value(bundles[i]) == 0) {
      return Verdict<std::size_t>::failure(i);
    }
  }
  return {};
}

}  // namespace equicut
