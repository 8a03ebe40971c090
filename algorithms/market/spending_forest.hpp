#pragma once

// Shmyrev's method for a linear Fisher market. The agents' spending stays feasible, positive and on a forest,
// and every step raises a concave function whose maximum is the equilibrium. So no forest comes twice.

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "lib/job.hpp"

namespace equicut::detail {

template <class Scalar>
class SpendingForest {
 public:
  struct Purchase {
    std::size_t agent;
    std::size_t cell;
    Scalar money;
  };

  /// `start` is a forest in which everyone spends her budget on cells that she values.
  SpendingForest(const std::vector<std::vector<Scalar>>& values, const std::vector<Scalar>& budgets,
                 std::vector<Purchase> start)
      : values_(values),
        budgets_(budgets),
        agents_(values.size()),
        purchases_(std::move(start)),
        nodes_(agents_ + values[0].size()) {}

  /// Goes on until no cell is worth more to anyone than `margin` times its price, or for `most` steps.
  void solve(const Scalar& margin, std::uint64_t most, const Job& job) {
    for (std::uint64_t step = 0; step < most; ++step) {
      job.advance();
      price_trees();
      if (!move_to_targets()) continue;
      const auto bargain = find_bargain(margin);
      if (!bargain) return;
      enter(*bargain);
    }
  }

  [[nodiscard]] const std::vector<Purchase>& purchases() const { return purchases_; }
  [[nodiscard]] const Scalar& price(std::size_t cell) const { return nodes_[agents_ + cell].rate; }

 private:
  static constexpr std::size_t none = SIZE_MAX;

  // Agents come first, and then cells.
  struct Node {
    std::vector<std::size_t> purchases;
    std::size_t root = none;
    std::size_t up = none;  // The purchase that leads to the root.
    std::size_t depth = 0;
    Scalar rate{};     // A cell's price, or what an agent pays for a unit of value.
    Scalar surplus{};  // Budgets less prices, from here down.
  };

  [[nodiscard]] std::size_t across(std::size_t purchase, std::size_t node) const {
    return node < agents_ ? agents_ + purchases_[purchase].cell : purchases_[purchase].agent;
  }

  void price_trees() {
    for (Node& node : nodes_) {
      node.purchases.clear();
      node.root = node.up = none;
      node.depth = 0;
      node.rate = node.surplus = 0;
    }
    for (std::size_t e = 0; e < purchases_.size(); ++e) {
      nodes_[purchases_[e].agent].purchases.push_back(e);
      nodes_[agents_ + purchases_[e].cell].purchases.push_back(e);
    }
    targets_.resize(purchases_.size());
    for (std::size_t i = 0; i < agents_; ++i) {
      if (nodes_[i].root == none) price_tree(i);
    }
  }

  // A tree fixes the ratios of its prices, and its budgets their sum.
  void price_tree(std::size_t root) {
    order_.assign(1, root);
    nodes_[root].rate = 1;
    Scalar money = 0;
    Scalar cost = 0;
    for (std::size_t next = 0; next < order_.size();) {  // a queue, which grows here
      const std::size_t v = order_[next++];
      Node& node = nodes_[v];
      node.root = root;
      if (v < agents_) money += budgets_[v];
      if (v >= agents_) cost += node.rate;
      for (const std::size_t e : node.purchases) {
        if (e == node.up) continue;
        Node& child = nodes_[order_.emplace_back(across(e, v))];
        const Scalar& value = values_[purchases_[e].agent][purchases_[e].cell];
        child.up = e;
        child.depth = node.depth + 1;
        child.rate = v < agents_ ? node.rate * value : node.rate / value;
      }
    }
    const Scalar scale = money / cost;
    for (std::size_t k = order_.size(); k-- > 0;) {
      const std::size_t v = order_[k];
      Node& node = nodes_[v];
      node.rate *= scale;
      if (k == 0) break;
      node.surplus += v < agents_ ? budgets_[v] : -node.rate;
      targets_[node.up] = v < agents_ ? node.surplus : -node.surplus;
      nodes_[across(node.up, v)].surplus += node.surplus;
    }
  }

  // Moves the spending towards what clears those prices, until a purchase vanishes. True if none does.
  bool move_to_targets() {
    std::size_t blocking = none;
    Scalar part = 1;
    for (std::size_t e = 0; e < purchases_.size(); ++e) {
      if (targets_[e] > 0) continue;
      const Scalar& money = purchases_[e].money;
      Scalar reach = money > 0 ? money / (money - targets_[e]) : 0;
      if (blocking != none && !(reach < part)) continue;
      part = std::move(reach);
      blocking = e;
    }
    for (std::size_t e = 0; e < purchases_.size(); ++e) {
      Scalar& money = purchases_[e].money;
      money = blocking == none ? targets_[e] : money + (targets_[e] - money) * part;
    }
    if (blocking != none) drop(blocking);
    return blocking == none;
  }

  void drop(std::size_t purchase) {
    purchases_[purchase].money = 0;
    std::erase_if(purchases_, [](const Purchase& p) { return !(p.money > 0); });
  }

  // The best among the next few cells, or else among as many as it takes.
  std::optional<Purchase> find_bargain(const Scalar& margin) {
    const std::size_t cells = nodes_.size() - agents_;
    std::optional<Purchase> best;
    Scalar least = 0;
    for (std::size_t seen = 0; seen < cells && !(best && seen * agents_ > 2 * nodes_.size()); ++seen) {
      const std::size_t c = next_cell_ = (next_cell_ + 1) % cells;
      const Scalar asked = price(c) * margin;
      for (std::size_t i = 0; i < agents_; ++i) {
        if (!(values_[i][c] > 0)) continue;
        const Scalar bid = nodes_[i].rate * values_[i][c];
        if (!(bid > asked) || (best && !(asked < least * bid))) continue;
        least = asked / bid;
        best = {i, c, 0};
      }
    }
    return best;
  }

  // Within one tree it would close a cycle. Money then goes round that until another purchase vanishes.
  void enter(Purchase bargain) {
    std::size_t a = bargain.agent;
    std::size_t b = agents_ + bargain.cell;
    if (nodes_[a].root != nodes_[b].root) return purchases_.push_back(std::move(bargain));
    std::vector<std::size_t> rising;
    std::vector<std::size_t> falling;
    while (a != b) {
      const bool from_agent = nodes_[a].depth >= nodes_[b].depth;
      std::size_t& v = from_agent ? a : b;
      ((v < agents_) == from_agent ? falling : rising).push_back(nodes_[v].up);
      v = across(nodes_[v].up, v);
    }
    const std::size_t leaving = *std::ranges::min_element(
        falling, {}, [&](std::size_t e) -> const Scalar& { return purchases_[e].money; });
    bargain.money = purchases_[leaving].money;
    for (const std::size_t e : rising) purchases_[e].money += bargain.money;
    for (const std::size_t e : falling) purchases_[e].money -= bargain.money;
    purchases_.push_back(std::move(bargain));
    drop(leaving);
  }

  const std::vector<std::vector<Scalar>>& values_;
  const std::vector<Scalar>& budgets_;
  std::size_t agents_;
  std::vector<Purchase> purchases_;
  std::vector<Node> nodes_;
  std::vector<Scalar> targets_;
  std::vector<std::size_t> order_;
  std::size_t next_cell_ = 0;
};

}  // namespace equicut::detail
