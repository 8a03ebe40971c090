#pragma once

// The first bound of the search for the best allocation, which lets items be split.
//
// For any positive weights, the weighted sum of the utilities is at most what it is when each open item goes
// to whoever weighs it most. A better allocation needs a certain weighted sum, so the difference is all that
// may be lost by giving items to others. The weights are market prices, which floating point tunes at each
// node. Any weights are valid, and the bounds are exact.

#include "algorithms/goods/welfare_search.hpp"

namespace equicut::detail {

class MarketBound {
 public:
  /// Both must outlive it.
  MarketBound(const WelfareProblem& problem, const Aim& aim);

  /// For `anneal`.
  [[nodiscard]] std::vector<std::vector<double>> rough_utilities() const;

  /// The node at which every item is open, with weights and prices.
  const PartialAllocation& open_market(int rounds);

  /// Strikes out the takers with whom the aim is out of reach, and puts the others in order. False if it is
  /// out of reach for all.
  bool narrow(PartialAllocation& node) const;

  /// No allocation has a greater product, or least utility.
  [[nodiscard]] Rational ceiling() const;

 private:
  using Node = PartialAllocation;

  void tune(Node& node, int rounds) const;
  void quote_prices(Node& node) const;
  [[nodiscard]] Rational lack(const Node& node, std::size_t i) const;
  [[nodiscard]] Utilities whole_weights(const Node& node) const;
  [[nodiscard]] Rational sum_to_reach(const Node& node, const Utilities& weights) const;
  [[nodiscard]] Utilities level_bound(const Node& node, Utilities reach) const;
  [[nodiscard]] Rational open_sum(const Node& node, const Utilities& weights) const;

  const WelfareProblem& problem_;
  const Aim& aim_;
  std::size_t agents_;
  bool is_nash_;
  Utilities totals_;
  Utilities per_share_;
  std::vector<std::vector<double>> rough_;  // Each item's shares of the agents' totals.
  Node root_;
};

}  // namespace equicut::detail
