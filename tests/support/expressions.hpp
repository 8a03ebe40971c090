#pragma once

#include <cstdint>

#include "tests/support/random.hpp"

namespace equicut::test {

/// A random expression in any type with + - * / and `sqrt`. Small integers make ties common.
template <class Number>
Number random_expression(Random& random, int depth) {
  if (depth == 0) return Number(static_cast<int>(random.between(0, 8)));
  const Number a = random_expression<Number>(random, depth - 1);
  const std::size_t operation = random.below(6);
  if (operation >= 4) return sqrt(a < 0 ? -a : a);
  const Number b = random_expression<Number>(random, depth - 1);
  return operation == 0 ? a + b : operation == 1 ? a - b : operation == 2 || b == 0 ? a * b : a / b;
}

/// By CORE::Expr: the sign of the difference of the first two expressions that `seed` gives.
int core_comparison(std::uint64_t seed, int depth);

}  // namespace equicut::test
