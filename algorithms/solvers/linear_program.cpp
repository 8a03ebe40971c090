#include "algorithms/solvers/basis.hpp"
#include "equicut/error.hpp"
#include "lib/job.hpp"
#include "lib/number/integer.hpp"

namespace equicut::detail {
namespace {

// Up to this many entries, exact pivots from nothing are quicker than setting CLP up.
constexpr std::size_t tiny_program = 60;

// Divides a row by what makes it whole, and returns that.
Rational make_whole(std::vector<LinearTerm>& terms, Rational& bound) {
  std::erase_if(terms, [](const LinearTerm& term) { return term.factor == 0; });
  Rational unit = abs(bound);
  for (const LinearTerm& term : terms) unit = gcd(unit, term.factor);
  if (unit == 0) return 1;
  for (LinearTerm& term : terms) term.factor /= unit;
  bound /= unit;
  return unit;
}

// The program in which every row may be broken at a cost. If that cost cannot be 0, its prices are a Farkas
// certificate.
LinearProgram elastic(LinearProgram program) {
  program.objective.clear();
  for (LinearConstraint& row : program.constraints) {
    Rational size = 1;
    for (const LinearTerm& term : row.terms) size = std::max(size, abs(term.factor));
    for (const int sign : {-1, 1}) {
      if (sign > 0 && !row.equality) continue;
      row.terms.push_back({program.variables, size * sign});
      program.objective.push_back({program.variables++, -1});
    }
  }
  return program;
}

LinearSolution solve_whole(const LinearProgram& program, const Job& job) {
  if (program.variables * program.constraints.size() <= tiny_program) return pivot_from({}, program, job);
  Guess guess = guess_basis(program, job);
  if (guess.seems_infeasible) {
    const LinearProgram loose = elastic(program);
    LinearSolution least = pivot_from(guess_basis(loose, job).basis, loose, job);
    if (sum_at(loose.objective, least.values) < 0) return {false, {}, std::move(least.multipliers)};
  }
  return pivot_from(std::move(guess.basis), program, job);
}

}  // namespace

LinearSolution solve(const LinearProgram& program, const Job& job) {
  LinearProgram whole = program;
  std::vector<Rational> units;
  for (LinearConstraint& row : whole.constraints) {
    units.push_back(make_whole(row.terms, row.bound));
    job.advance(0);
  }
  Rational no_bound;
  const Rational objective_unit = make_whole(whole.objective, no_bound);
  LinearSolution solution = solve_whole(whole, job);
  if (!is_certified(whole, solution)) throw SelfCheckError("the LP solver's answer failed its check");
  for (std::size_t r = 0; r < solution.multipliers.size(); ++r)
    solution.multipliers[r] *= (solution.feasible ? objective_unit : 1) / units[r];
  return solution;
}

LinearSolution solve(const LinearProgram& program, const Control& control) {
  std::uint64_t entries = 0;
  for (const LinearConstraint& row : program.constraints) entries += row.terms.size();
  require_memory(control, times(entries, 200), "the linear program");
  const Job job(control);
  job.begin("pivots", 0);
  return solve(program, job);
}

}  // namespace equicut::detail
