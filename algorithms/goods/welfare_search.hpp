#pragma once

#include "equicut/goods/mechanisms.hpp"
#include "lib/job.hpp"

namespace equicut::detail {

/// Each item's owner.
using Ownership = std::vector<std::size_t>;

using Utilities = std::vector<Rational>;

/// Agents who can all have something that they value at once. Agent i's utility is `values[i]` of her bundle,
/// in whole numbers, over `divisors[i]`.
struct WelfareProblem {
  std::vector<std::vector<Rational>> values;
  std::vector<Rational> divisors;
  Welfare welfare;

  [[nodiscard]] std::size_t agents() const { return values.size(); }
  [[nodiscard]] std::size_t items() const { return values[0].size(); }
  [[nodiscard]] Utilities totals() const;
  [[nodiscard]] Utilities held_in(const Ownership& owner) const;
  /// Whether swapping their bundles never changes which allocation is better.
  [[nodiscard]] bool are_twins(std::size_t i, std::size_t j) const;
  /// What is compared: the product, the least utility, or all of them from the least.
  [[nodiscard]] Utilities objective(Utilities held) const;
};

/// The best allocation so far, and what it takes to beat it.
struct Aim {
  Utilities held;
  Utilities best;   ///< Its objective.
  Utilities needs;  ///< The least that each agent holds in the allocations that are now sought.
};

/// Ends a search's turn. It also throws this to give up, where its lists would grow too long.
struct OutOfSteps : std::exception {};

/// What the searches share: the best allocation so far, and the count of steps.
struct Incumbent : Aim {
  Incumbent(const WelfareProblem& to_solve, const Control& control) : problem(to_solve), job(control) {}

  /// True if it is better, and so is kept.
  bool offer(const Ownership& candidate);
  /// The same, after all the moves and swaps of items that improve it.
  bool offer_polished(Ownership candidate);
  /// Throws `OutOfSteps` past `last_step`.
  void spend(std::uint64_t count);

  const WelfareProblem& problem;
  Job job;
  Ownership owner;
  std::uint64_t steps = 0;
  std::uint64_t last_step = 0;
};

/// An item that has no owner yet.
struct OpenItem {
  std::size_t item;
  std::vector<std::size_t> takers;  ///< Those who may still get it, the most promising first.
  double price = 0;                 ///< For `BundleBound`.
  double regret = 0;                ///< The search branches on the item with the most.
};

struct PartialAllocation {
  std::vector<OpenItem> open;
  std::vector<Rational> held;
  std::vector<double> weights;  ///< Of the agents' shares of all items.
};

/// An exact maximiser.
Ownership search_welfare(const WelfareProblem& problem, const Control& control);

/// A good allocation, by seeded annealing. `rough[item][i]` is about her utility for it.
Ownership anneal(const std::vector<std::vector<double>>& rough, Welfare welfare);

/// The best way to give each item to a different agent who values it, which must be possible.
/// `utility[item][i]` is hers for it. O(items^3) after sorting.
Ownership best_assignment(const std::vector<std::vector<Rational>>& utility, Welfare welfare,
                          const Control& control);

}  // namespace equicut::detail
