#include "algorithms/schedule/circulation.hpp"

#include <bit>
#include <limits>

#define LEMON_ONLY_TEMPLATES
#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>

#include "equicut/error.hpp"
#include "lib/number/integer.hpp"

namespace equicut::detail {

// LEMON starts from artificial arcs. For a built-in integer they cost half of its range, which an unbounded
// type does not have, and which would show in the potentials. For any other type it goes by the real costs.
template <class Integer>
struct FlowCost {
  Integer amount{};

  FlowCost() = default;
  FlowCost(Integer value) : amount(std::move(value)) {}
  FlowCost(int value) : amount(value) {}
  FlowCost operator-() const { return Integer(-amount); }
  friend FlowCost operator+(const FlowCost& a, const FlowCost& b) { return Integer(a.amount + b.amount); }
  friend FlowCost operator-(const FlowCost& a, const FlowCost& b) { return Integer(a.amount - b.amount); }
  friend FlowCost operator*(const FlowCost& a, const FlowCost& b) { return Integer(a.amount * b.amount); }
  friend FlowCost operator/(const FlowCost& a, const FlowCost& b) { return Integer(a.amount / b.amount); }
  FlowCost& operator+=(const FlowCost& other) { return *this = *this + other; }
  FlowCost& operator-=(const FlowCost& other) { return *this = *this - other; }
  friend auto operator<=>(const FlowCost&, const FlowCost&) = default;
};

}  // namespace equicut::detail

// LEMON uses `max` only to choose its first pivots, and to shift all the potentials alike.
template <class Integer>
struct std::numeric_limits<equicut::detail::FlowCost<Integer>> {
  static constexpr bool is_signed = true;
  static constexpr bool is_exact = false;
  static equicut::detail::FlowCost<Integer> max() { return Integer(INT64_MAX); }
};

namespace equicut::detail {
namespace {

using Graph = lemon::StaticDigraph;

__extension__ using Wide = __int128;
constexpr std::int64_t limb = std::int64_t{1} << 62U;

template <class Integer>
Integer narrowed(const Rational& x) {
  if constexpr (std::same_as<Integer, Wide>) {
    const Rational high = floor_quotient(x, limb);
    return Wide{high.to_integer()} * limb + (x - high * limb).to_integer();
  } else if constexpr (std::same_as<Integer, Rational>) {
    return x;
  } else {
    return x.to_integer();
  }
}

template <class Integer>
Rational widened(const Integer& x) {
  if constexpr (std::same_as<Integer, Wide>) {
    return Rational(static_cast<std::int64_t>(x / limb)) * limb + static_cast<std::int64_t>(x % limb);
  } else {
    return x;
  }
}

// What LEMON calls a read map. Its own maps of classes do not compile as C++20.
template <class Item, class Function>
struct ByIndex {
  Function function;
  auto operator[](Item item) const { return function(static_cast<std::size_t>(Graph::index(item))); }
};

template <class Item, class Function>
ByIndex<Item, Function> by_index(Function function) {
  return {std::move(function)};
}

}  // namespace

void Circulation::add_arc(std::size_t from, std::size_t to, std::size_t capacity) {
  if (arcs_.size() + nodes_ > 500'000'000) throw LimitError(Limit::fixed, "the poll has too many answers");
  open_.push_back(static_cast<std::uint32_t>(arcs_.size()));
  arcs_.push_back({static_cast<int>(from), static_cast<int>(to), static_cast<int>(capacity), 0});
}

template <class Integer>
std::vector<Rational> Circulation::run_simplex(const std::function<Rational(std::size_t)>& cost) {
  // The open arcs must go on moving as much into each node, or out of it, as they do now.
  std::vector<int> supplies(nodes_);
  Graph graph;
  {
    std::vector<std::pair<int, int>> ends;
    for (const std::size_t a : open_) {
      ends.emplace_back(arcs_[a].from, arcs_[a].to);
      supplies[arcs_[a].from] += arcs_[a].flow;
      supplies[arcs_[a].to] -= arcs_[a].flow;
    }
    graph.build(static_cast<int>(nodes_), ends.begin(), ends.end());
  }
  lemon::NetworkSimplex<Graph, int, FlowCost<Integer>> simplex(graph);
  simplex.upperMap(by_index<Graph::Arc>([&](std::size_t k) { return arcs_[open_[k]].capacity; }));
  simplex.supplyMap(by_index<Graph::Node>([&](std::size_t node) { return supplies[node]; }));
  simplex.costMap(by_index<Graph::Arc>(
      [&](std::size_t k) { return FlowCost<Integer>(narrowed<Integer>(cost(open_[k]))); }));
  if (simplex.run() != simplex.OPTIMAL) throw SelfCheckError("the flow of a schedule has no optimum");
  for (std::size_t k = 0; k < open_.size(); ++k)
    arcs_[open_[k]].flow = simplex.flow(Graph::arc(static_cast<int>(k)));
  std::vector<Rational> potentials;
  for (int node = 0; node < graph.nodeNum(); ++node)
    potentials.push_back(widened(simplex.potential(Graph::node(node)).amount) -
                         widened(simplex.potential(Graph::node(0)).amount));
  return potentials;
}

std::vector<Rational> Circulation::minimise(const std::function<Rational(std::size_t)>& cost) {
  std::size_t bits = 0;
  for (const std::size_t arc : open_) bits = std::max(bits, cost(arc).bits());
  // A potential sums the costs along a path, and one artificial cost. A reduced cost has two potentials.
  bits += static_cast<std::size_t>(std::bit_width(nodes_));
  std::vector<Rational> potentials = bits <= 59    ? run_simplex<std::int64_t>(cost)
                                     : bits <= 120 ? run_simplex<Wide>(cost)
                                                   : run_simplex<Rational>(cost);
  std::erase_if(open_, [&](std::size_t arc) {
    return cost(arc) + potentials[arcs_[arc].from] != potentials[arcs_[arc].to];
  });
  return potentials;
}

}  // namespace equicut::detail
