// CORE is slow to compile and defines many macros, so it has a file to itself.

#include <CGAL/CORE_Expr.h>

#include "tests/support/expressions.hpp"

int equicut::test::core_comparison(std::uint64_t seed, int depth) {
  Random random(seed);
  const auto a = random_expression<CORE::Expr>(random, depth);
  return (a - random_expression<CORE::Expr>(random, depth)).sign();
}
