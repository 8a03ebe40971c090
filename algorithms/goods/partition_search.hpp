#pragma once

// The search for the best allocation among identical agents, which is number partitioning.
//
// Good bundles are worth about the mean. So it lists the bundles in a window around the mean, and looks for
// some that cover each item once. A partition's *width* is how far its poorest agent is below the mean, or
// for Nash the root of the sum of all squared distances. The width grows until it takes in all better
// partitions.

#include <span>

#include "algorithms/goods/welfare_search.hpp"

namespace equicut::detail {

class PartitionSearch {
 public:
  /// The agents must be twins, with a total of at most 56 bits.
  static bool suits(const WelfareProblem& problem);

  /// Both must outlive it.
  PartitionSearch(const WelfareProblem& problem, Incumbent& incumbent);

  /// Makes the incumbent the best, after some steps of local search. It may be called again after
  /// `OutOfSteps`.
  void run(std::uint64_t guessing_steps);

 private:
  using Whole = std::int64_t;
  using Wholes = std::vector<Whole>;

  struct Subset {
    Whole sum;
    std::uint64_t items;  // A bit for each place in a list of items.
  };
  using Subsets = std::vector<Subset>;

  void offer(const Ownership& owner);
  void even_out(std::uint64_t last_step);
  Subsets subsets(const std::vector<std::size_t>& items, std::size_t parity, Whole most);
  Subsets bundles_in_window();
  void cover(std::span<const Subset> bundles, Subset rest);
  bool is_promising(Whole next, Whole rest);
  [[nodiscard]] std::pair<Whole, Whole> window(Whole rest) const;

  const WelfareProblem& problem_;
  Incumbent& incumbent_;
  bool is_nash_;
  Wholes values_;
  std::vector<std::size_t> items_;  // Those that are shared, the largest first.
  std::size_t sharers_;             // The other agents have one large item each.
  Whole total_ = 0;
  Whole mean_ = 0;  // Rounded down.
  Whole width_ = 0;

  Ownership owner_;
  Wholes best_;             // The sharers' utilities in the incumbent, from the least.
  Whole enough_width_ = 0;  // No better partition is wider.
  Subsets chosen_;
  Wholes levels_;  // Room for `is_promising`.
};

}  // namespace equicut::detail
