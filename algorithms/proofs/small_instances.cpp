#include "algorithms/proofs/small_instances.hpp"

#include <algorithm>

#include "algorithms/goods/bundles.hpp"
#include "equicut/experiments/profiles.hpp"
#include "equicut/incentives/prior.hpp"
#include "lib/indices.hpp"

namespace equicut::detail {
namespace {

Standing by_prefixes(const Valuation& agent, const Bundle& x, const Bundle& y, std::size_t length) {
  Standing standing = Standing::level;
  std::ptrdiff_t lead = 0;
  for (std::size_t k = 0; k < length; ++k) {
    lead += std::ranges::count(x, agent.ranking()[k]) - std::ranges::count(y, agent.ranking()[k]);
    if (lead < 0) return Standing::worse;
    if (lead > 0) standing = Standing::better;
  }
  return standing;
}

}  // namespace

std::vector<Valuation> all_valuations(std::size_t items, const std::vector<Rational>& values) {
  return valuation_prior(product(std::vector<Prior<Rational>>(items, values))).types();
}

std::vector<Valuation> all_permutations(const std::vector<Rational>& values) {
  return valuation_prior(permutations(values)).types();
}

std::vector<Valuation> all_orders(std::size_t items) {
  std::vector<Rational> values;
  while (values.size() < items) values.emplace_back(values.size() + 1);
  return all_permutations(values);
}

std::vector<GoodsAllocation> all_allocations(std::size_t agents, std::size_t items) {
  std::vector<GoodsAllocation> all;
  for (const auto& owners : Profiles(indices(agents), items)) all.push_back(bundles_of(owners, agents));
  return all;
}

void for_each_profile(std::size_t agents, const std::vector<Valuation>& types,
                      const std::function<void(const std::vector<Valuation>&)>& visit) {
  for (const std::vector<Valuation>& profile : Profiles(types, agents)) visit(profile);
}

Standing by_utility(const Valuation& agent, const Bundle& x, const Bundle& y) {
  const int sign = (agent.value(x) - agent.value(y)).sign();
  return sign < 0 ? Standing::worse : sign == 0 ? Standing::level : Standing::better;
}

Standing by_sd(const Valuation& agent, const Bundle& x, const Bundle& y) {
  return by_prefixes(agent, x, y, agent.size());
}

Standing by_sd_plus(const Valuation& agent, const Bundle& x, const Bundle& y) {
  return by_prefixes(agent, x, y, agent.desired());
}

Standing by_sd_plus_as_printed(const Valuation& agent, const Bundle& x, const Bundle& y) {
  return by_sd_plus(agent, x, y) == Standing::worse ? Standing::worse
         : x == y                                   ? Standing::level
                                                    : Standing::better;
}

bool is_undominated(const std::vector<Valuation>& agents, const GoodsAllocation& bundles,
                    const std::vector<GoodsAllocation>& all, Comparison compare) {
  return std::ranges::none_of(all, [&](const GoodsAllocation& other) {
    bool gains = false;
    for (std::size_t i = 0; i < agents.size(); ++i) {
      const Standing standing = compare(agents[i], other[i], bundles[i]);
      if (standing == Standing::worse) return false;
      gains = gains || standing == Standing::better;
    }
    return gains;
  });
}

bool is_dictated_by(std::size_t dictator, const std::vector<Valuation>& agents,
                    const GoodsAllocation& bundles) {
  const Valuation& first = agents[dictator];
  const Valuation& second = agents[1 - dictator];
  return first.value(bundles[1 - dictator]) == 0 &&
         std::ranges::none_of(bundles[dictator],
                              [&](std::size_t item) { return first[item] == 0 && second[item] > 0; });
}

}  // namespace equicut::detail
