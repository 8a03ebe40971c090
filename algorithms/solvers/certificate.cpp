#include <algorithm>

#include "algorithms/solvers/linear_program.hpp"
#include "lib/number/integer.hpp"
#include "lib/number/sum.hpp"

namespace equicut::detail {
namespace {

bool none_negative(const std::vector<Rational>& values) {
  return std::ranges::all_of(values, [](const Rational& x) { return x >= 0; });
}

}  // namespace

Rational sum_at(const std::vector<LinearTerm>& terms, const std::vector<Rational>& values) {
  Sum<Rational> sum;
  for (const auto& [variable, factor] : terms) {
    if (values[variable] != 0) sum.add(factor, values[variable]);
  }
  return sum.total();
}

bool is_certified(const LinearProgram& program, const LinearSolution& solution) {
  // A ray is held to bounds of zero.
  const auto meets_constraints = [&](const std::vector<Rational>& values, int scale) {
    return values.size() == program.variables && none_negative(values) &&
           std::ranges::all_of(program.constraints, [&](const LinearConstraint& row) {
             const int sign = (sum_at(row.terms, values) - row.bound * scale).sign();
             return row.equality ? sign == 0 : sign <= 0;
           });
  };
  if (solution.feasible && !meets_constraints(solution.values, 1)) return false;
  if (!solution.ray.empty())
    return solution.feasible && meets_constraints(solution.ray, 0) &&
           sum_at(program.objective, solution.ray) > 0;

  if (solution.multipliers.size() != program.constraints.size()) return false;
  Rational whole = 1;  // Sums of whole numbers need no gcd.
  for (const Rational& multiplier : solution.multipliers) whole = lcm(whole, multiplier.denominator());
  std::vector<Rational> combined(program.variables);
  Rational combined_bound;
  for (std::size_t c = 0; c < program.constraints.size(); ++c) {
    const LinearConstraint& row = program.constraints[c];
    const Rational multiplier = solution.multipliers[c] * whole;
    if (!row.equality && multiplier < 0) return false;
    if (multiplier == 0) continue;
    for (const auto& [variable, factor] : row.terms) combined[variable] += multiplier * factor;
    combined_bound += multiplier * row.bound;
  }
  if (!solution.feasible) return none_negative(combined) && combined_bound < 0;
  for (const auto& [variable, factor] : program.objective) combined[variable] -= factor * whole;
  return none_negative(combined) && combined_bound == sum_at(program.objective, solution.values) * whole;
}

}  // namespace equicut::detail
