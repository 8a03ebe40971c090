#pragma once

// Every instance and allocation of a small size, and the paper's notions by their definitions, without any
// shortcut.

#include <functional>

#include "algorithms/solvers/sat.hpp"
#include "equicut/goods/valuation.hpp"
#include "equicut/proofs/mechanism_search.hpp"

namespace equicut::detail {

struct Size {
  std::size_t agents;
  std::size_t items;
};

std::vector<Valuation> all_valuations(std::size_t items, const std::vector<Rational>& values);
std::vector<Valuation> all_permutations(const std::vector<Rational>& values);
/// The values 1 to `items` in every order.
std::vector<Valuation> all_orders(std::size_t items);
std::vector<GoodsAllocation> all_allocations(std::size_t agents, std::size_t items);
void for_each_profile(std::size_t agents, const std::vector<Valuation>& types,
                      const std::function<void(const std::vector<Valuation>&)>& visit);

enum class Standing { worse, level, better };

/// How bundle x stands to y for one agent. `worse` includes bundles that cannot be compared.
using Comparison = Standing (*)(const Valuation& agent, const Bundle& x, const Bundle& y);

Standing by_utility(const Valuation& agent, const Bundle& x, const Bundle& y);
/// By the number of items among her l best, for every l.
Standing by_sd(const Valuation& agent, const Bundle& x, const Bundle& y);
/// The same up to the last item that she values. To be better, one count must be greater.
Standing by_sd_plus(const Valuation& agent, const Bundle& x, const Bundle& y);
/// As the paper has it: any other bundle that is not worse is better.
Standing by_sd_plus_as_printed(const Valuation& agent, const Bundle& x, const Bundle& y);

/// Whether none of `all` is worse for nobody and better for somebody.
bool is_undominated(const std::vector<Valuation>& agents, const GoodsAllocation& bundles,
                    const std::vector<GoodsAllocation>& all, Comparison compare);

/// Of two agents, `dictator` has all that she values, and the other all the rest that she values.
bool is_dictated_by(std::size_t dictator, const std::vector<Valuation>& agents,
                    const GoodsAllocation& bundles);

Clauses clauses_of(const MechanismSearch& search);

}  // namespace equicut::detail
