#pragma once

// A circulation that is made best for one aim after another. Only circulation.cpp sees LEMON.

#include <functional>
#include <vector>

#include "equicut/number/rational.hpp"

namespace equicut::detail {

class Circulation {
 public:
  explicit Circulation(std::size_t nodes) : nodes_(nodes) {}

  /// Arcs count from 0, and must come in the order of the nodes that they leave.
  void add_arc(std::size_t from, std::size_t to, std::size_t capacity);
  [[nodiscard]] std::size_t arcs() const { return arcs_.size(); }
  [[nodiscard]] bool carries_flow(std::size_t arc) const { return arcs_[arc].flow > 0; }

  /// Takes the cheapest of the circulations that are best for all the earlier aims. The costs are whole, and
  /// only those of the first aim may be negative. Returns the potentials, with 0 for node 0.
  std::vector<Rational> minimise(const std::function<Rational(std::size_t arc)>& cost);

 private:
  struct Arc {
    int from;
    int to;
    int capacity;
    int flow;
  };
  template <class Integer>
  std::vector<Rational> run_simplex(const std::function<Rational(std::size_t)>& cost);

  std::size_t nodes_;
  std::vector<Arc> arcs_;
  /// An arc whose reduced cost is not 0 has the same flow in every best circulation. These are the others.
  std::vector<std::uint32_t> open_;
};

}  // namespace equicut::detail
