#include "algorithms/solvers/smt.hpp"

#include <z3++.h>

#include "algorithms/solvers/z3_watch.hpp"
#include "equicut/error.hpp"
#include "lib/job.hpp"

namespace equicut::detail {

struct SmtSolver::State {
  z3::context context;
  z3::solver solver{context, z3::solver::simple()};
  Z3Watch watch;
  std::vector<z3::expr> unknowns;

  explicit State(const Job& job) : watch(context, job) {
    solver.set("ctrl_c", false);  // Signals belong to the host.
    solver.set("smt.arith.solver", 2U);
    solver.set("smt.relevancy", 0U);
  }

  z3::expr number(const Rational& x) { return context.real_val(x.str().c_str()); }

  const z3::expr& unknown(std::size_t index) {
    while (unknowns.size() <= index)
      unknowns.push_back(
          context.constant(context.int_symbol(static_cast<int>(unknowns.size())), context.real_sort()));
    return unknowns[index];
  }

  z3::expr translated(const Formula& formula) {
    using Kind = Formula::Kind;
    z3::expr_vector parts(context);
    for (const Formula& part : formula.parts) parts.push_back(translated(part));
    if (formula.kind == Kind::negation) return !parts[0];
    if (formula.kind == Kind::all) return parts.empty() ? context.bool_val(true) : z3::mk_and(parts);
    if (formula.kind == Kind::any) return parts.empty() ? context.bool_val(false) : z3::mk_or(parts);
    if (formula.form.terms.empty()) return context.bool_val(formula.holds_at({}));
    for (const auto& [index, factor] : formula.form.terms)
      parts.push_back(factor == 1 ? unknown(index) : number(factor) * unknown(index));
    const z3::expr sum = z3::sum(parts);
    const z3::expr bound = number(-formula.form.constant);
    return formula.kind == Kind::negative ? !(sum >= bound) : sum <= bound && sum >= bound;
  }
};

SmtSolver::SmtSolver(const Job& job) : state_(std::make_unique<State>(job)) {}
SmtSolver::~SmtSolver() = default;

void SmtSolver::add(const Formula& formula) { state_->solver.add(state_->translated(formula)); }
void SmtSolver::push() { state_->solver.push(); }
void SmtSolver::pop() { state_->solver.pop(); }

std::optional<bool> SmtSolver::satisfiable(std::uint64_t effort) {
  if (effort != 0)
    state_->solver.set("rlimit", static_cast<unsigned>(std::min<std::uint64_t>(effort, UINT32_MAX)));
  const z3::check_result answer = state_->watch.check(state_->solver);
  if (answer == z3::unknown && effort == 0)
    throw Error("Z3 gave no answer: " + state_->solver.reason_unknown());
  return answer == z3::unknown ? std::nullopt : std::optional(answer == z3::sat);
}

std::vector<Rational> SmtSolver::solution(std::size_t count) const {
  const z3::model model = state_->solver.get_model();
  std::vector<Rational> values;
  while (values.size() < count) {
    values.push_back(Rational::parse(
        Z3_get_numeral_string(state_->context, model.eval(state_->unknown(values.size()), true))));
  }
  return values;
}

}  // namespace equicut::detail
