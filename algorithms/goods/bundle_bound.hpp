#pragma once

// The second bound of the search for the best allocation, which knows that items are whole.
//
// Put any price on each open item, and let every agent buy her best bundle alone, for its *reward* less its
// price. The reward is the logarithm of her utility for Nash, and otherwise nothing if she has what she needs
// and ruin if not. An allocation sells each item once, so its rewards sum to at most all the prices and all
// those surpluses. Floating point tunes the prices. The bound is in integers, rounded to its safe side.

#include "algorithms/goods/welfare_search.hpp"

namespace equicut::detail {

class BundleBound {
 public:
  explicit BundleBound(const WelfareProblem& problem);

  /// For Nash the utilities of the best allocation so far, and otherwise those that a better one needs.
  void aim_at(const std::vector<Rational>& utilities);

  /// Strikes out the takers with whom the aim is out of reach, and puts the others in order. False if it is
  /// out of reach for all.
  bool narrow(PartialAllocation& node, int rounds);

  /// The work since the last call.
  std::uint64_t steps() { return std::exchange(work_, 0) / 16; }

 private:
  using Whole = std::int64_t;

  struct Ware {
    std::size_t open;  // Its place among the open items.
    Whole value;
    Whole rate;  // The price of a unit of value, rounded down.
    bool is_bought;
  };

  // A knapsack problem.
  struct Buyer {
    Whole held = 0;
    Whole need = 0;
    std::vector<Ware> wares;  // The cheapest rate first.
    Whole surplus = 0;        // At least that of her best bundle.
  };

  struct Basket {
    Whole held = 0;
    Whole paid = 0;
    std::uint64_t wares = 0;  // Those among her first 64. It only steers the prices.
  };

  [[nodiscard]] Whole coarse(std::size_t agent, const Rational& utility) const;
  [[nodiscard]] Whole reward(const Buyer& buyer, Whole held) const;
  [[nodiscard]] bool is_sated(const Buyer& buyer, Whole held, Whole rate) const;
  [[nodiscard]] Whole fractional_surplus(const Buyer& buyer, std::size_t from, Whole held) const;
  Basket best_basket(const Buyer& buyer, Basket start, Whole at_least);
  Whole slack_at(const std::vector<OpenItem>& open);
  Whole tune(std::vector<OpenItem>& open, int rounds);
  bool strike_out(std::vector<OpenItem>& open, Whole slack);

  bool is_nash_;
  std::vector<Rational> totals_;
  std::vector<std::vector<Whole>> values_;
  std::vector<Buyer> buyers_;
  Whole aim_ = 0;
  std::uint64_t work_ = 0;

  std::vector<Basket> baskets_, kept_, larger_;  // Room for `best_basket`.
};

}  // namespace equicut::detail
