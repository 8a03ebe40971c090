#pragma once

// The search for the best allocation where many are equally good: branch and price.
//
// The bound is that of `BundleBound`: all the prices, and each agent's surplus from her best bundle. With
// ties it is often exactly the best so far, and rough prices cannot show that. So here the prices come from
// the linear program over bundles, and are refined until they tell the best from anything better.
//
// For Nash a reward is a logarithm, with enough digits to tell a whole product from the next. For leximin
// there are *seats*, such as "two agents may have 7, and the others need more". An agent is rewarded if she
// has enough for some seat, and seats have prices too. That way nobody has to be named as the lowest.

#include <bitset>
#include <unordered_map>

#include "algorithms/goods/packing_program.hpp"

namespace equicut::detail {

class BundleSearch {
 public:
  static constexpr std::size_t most_items = 256;

  /// The first two must outlive it. The items' prices are a guess, at which each agent spends about 1.
  BundleSearch(const WelfareProblem& problem, Incumbent& incumbent, const std::vector<double>& prices);

  /// Makes the incumbent the best. It may be called again after `OutOfSteps`.
  void run();

 private:
  using Items = std::bitset<most_items>;
  using Prices = std::vector<Rational>;  // Whole numbers, for the items, then the agents, then the seats.

  struct Basket {
    Items items;
    Rational held;
    Rational paid;
  };

  struct Seat {
    std::size_t count;
    std::vector<std::optional<Rational>> needs;  // Of each agent who may take it.
  };

  struct Node {
    std::vector<Items> allowed;                // For each agent.
    std::vector<std::vector<Basket>> baskets;  // Those of each agent that have been of use.
    Prices prices;                             // Those with the least bound so far.
  };

  // The linear program of one node.
  struct Program {
    PackingProgram packing;
    std::vector<Rational> held;  // With each column.
    Prices prices;
  };

  void set_seats();
  bool branch(Node& node);
  std::optional<std::vector<std::vector<double>>> relax(Node& node);
  bool settle(Node& node, Program& program);
  bool reprice(Program& program);
  Rational bound_at(const Prices& prices, Node& node, Program& program);
  std::vector<Basket> baskets_at(const Prices& prices, std::size_t i, const Items& allowed);
  void add_columns(Program& program, std::size_t i, const Basket& basket) const;
  Rational profit(const Program& program, std::size_t column);
  const Rational& reward(const Rational& held);
  [[nodiscard]] bool fits(std::size_t i, const Rational& held, const Seat& seat) const;

  const WelfareProblem& problem_;
  Incumbent& incumbent_;
  std::size_t agents_;
  std::size_t items_;
  bool is_nash_;
  std::size_t settled_ = 0;  // So many of the lowest utilities are known to be the best.
  std::vector<Seat> seats_;
  long digits_ = 0;  // Prices and rewards are in units of 2^-digits.
  std::unordered_map<long, std::unordered_map<Rational, Rational, OwnHash>> rewards_;  // By digits.
  Prices market_prices_;
  Node root_;
};

}  // namespace equicut::detail
