#define CGAL_QP_NO_ASSERTIONS
#define CGAL_NO_GMPXX

#include <CGAL/Gmpq.h>
#include <CGAL/QP_functions.h>
#include <CGAL/QP_models.h>

#include "tests/reference/cgal_lp.hpp"

namespace equicut::oracle {

LpAnswer solve_by_cgal(const detail::LinearProgram& program) {
  const auto exact = [](const Rational& x) { return CGAL::Gmpq(x.str()); };
  CGAL::Quadratic_program<CGAL::Gmpq> lp(CGAL::SMALLER, true, 0, false, 0);
  int row = 0;
  for (const detail::LinearConstraint& constraint : program.constraints) {
    for (const auto& [variable, factor] : constraint.terms)
      lp.set_a(static_cast<int>(variable), row, exact(factor));
    lp.set_b(row, exact(constraint.bound));
    lp.set_r(row++, constraint.equality ? CGAL::EQUAL : CGAL::SMALLER);
  }
  for (const auto& [variable, factor] : program.objective)
    lp.set_c(static_cast<int>(variable), exact(-factor));
  const auto answer = CGAL::solve_nonnegative_linear_program(lp, CGAL::Gmpq());
  if (!answer.is_optimal()) return {answer.is_unbounded()};
  const CGAL::Gmpq least = answer.objective_value_numerator() / answer.objective_value_denominator();
  return {true, -Rational::from_gmp(least.mpq())};
}

}  // namespace equicut::oracle
