#include <algorithm>

#include "algorithms/solvers/basis.hpp"
#include "lib/job.hpp"
#include "lib/number/enclosure.hpp"

namespace equicut::detail {
namespace {

// After this many pivots in a row that move nothing, Bland's rule takes over, which cannot cycle.
constexpr std::size_t patience = 30;

// Variable v is the v-th of the program's, and `variables + r` the slack of row r. The slack of an equality
// must be zero.
class ExactSimplex {
 public:
  ExactSimplex(Basis basis, const LinearProgram& program, const Job& job)
      : basis_(std::move(basis)),
        program_(program),
        job_(job),
        variables_(program.variables),
        columns_(variables_) {
    for (std::size_t r = 0; r < program.constraints.size(); ++r) {
      bounds_.push_back(program.constraints[r].bound);
      for (const auto& [variable, factor] : program.constraints[r].terms)
        columns_[variable].push_back({r, factor});
    }
  }

  LinearSolution run() {
    for (std::size_t stalls = 0;; job_.advance()) {
      core_ = core();
      const auto point = basis_.rows.size() == basis_.variables.size() ? in_basis(bounds_) : std::nullopt;
      if (!point) {
        make_regular();
        continue;
      }
      // While the point is infeasible, the objective is to make it less so.
      std::vector<Rational> costs(point->numerators.size());
      for (std::size_t v = 0; v < costs.size(); ++v)
        costs[v] = point->numerators[v] < 0 || is_fixed(v) ? -point->numerators[v].sign() : 0;
      const bool feasible = std::ranges::count(costs, 0) == std::ssize(costs);
      for (std::size_t t = 0; feasible && t < program_.objective.size(); ++t)
        costs[program_.objective[t].variable] = program_.objective[t].factor;

      const WholeVector prices = prices_for(costs);
      const auto entering = most_promising(costs, prices, stalls > patience);
      if (!entering)
        return {feasible, feasible ? values_of(*point, variables_) : std::vector<Rational>(),
                values_of(prices, bounds_.size())};
      WholeVector direction = direction_of(*entering);
      const auto leaving = first_to_block(*point, direction);
      if (!leaving) {
        direction.numerators[*entering] = direction.denominator;
        return {true, values_of(*point, variables_), {}, values_of(direction, variables_)};
      }
      stalls = point->numerators[*leaving] == 0 ? stalls + 1 : 0;
      exchange(*entering, *leaving);
    }
  }

 private:
  [[nodiscard]] bool is_fixed(std::size_t v) const {
    return v >= variables_ && program_.constraints[v - variables_].equality;
  }

  static std::vector<Rational> values_of(const WholeVector& vector, std::size_t count) {
    std::vector<Rational> values(count);
    for (std::size_t v = 0; v < count; ++v) values[v] = vector.numerators[v] / vector.denominator;
    return values;
  }

  [[nodiscard]] WholeMatrix core() const {
    std::vector<std::size_t> place(bounds_.size(), SIZE_MAX);
    for (std::size_t k = 0; k < basis_.rows.size(); ++k) place[basis_.rows[k]] = k;
    WholeMatrix matrix(basis_.rows.size(), std::vector<Rational>(basis_.variables.size()));
    for (std::size_t k = 0; k < basis_.variables.size(); ++k) {
      for (const auto& [r, factor] : columns_[basis_.variables[k]]) {
        if (place[r] != SIZE_MAX) matrix[place[r]][k] = factor;
      }
    }
    return matrix;
  }

  void make_regular() {
    const auto keep = [](std::vector<std::size_t>& indices, std::vector<std::size_t> kept) {
      for (std::size_t& k : kept) k = indices[k];
      indices = std::move(kept);
    };
    keep(basis_.variables, independent_columns(core(), false));
    keep(basis_.rows, independent_columns(core(), true));
  }

  // The values of all variables and slacks that give this right-hand side, where those outside the basis are
  // zero.
  [[nodiscard]] std::optional<WholeVector> in_basis(const std::vector<Rational>& right) const {
    std::vector<Rational> tight;
    for (const std::size_t r : basis_.rows) tight.push_back(right[r]);
    const auto solution = solve_system(core_, tight, false, job_);
    if (!solution) return std::nullopt;
    WholeVector all{std::vector<Rational>(variables_), solution->denominator};
    for (const Rational& bound : right) all.numerators.push_back(bound * all.denominator);
    for (std::size_t k = 0; k < tight.size(); ++k) {
      const Rational& value = all.numerators[basis_.variables[k]] = solution->numerators[k];
      for (const auto& [r, factor] : columns_[basis_.variables[k]])
        all.numerators[variables_ + r] -= factor * value;
    }
    return all;
  }

  [[nodiscard]] Rational priced(std::size_t variable, const std::vector<Rational>& prices) const {
    Rational sum;
    for (const auto& [r, factor] : columns_[variable]) {
      if (prices[r] != 0) sum += factor * prices[r];
    }
    return sum;
  }

  // For each row, so that everything in the basis costs what it earns.
  [[nodiscard]] WholeVector prices_for(const std::vector<Rational>& costs) const {
    std::vector<Rational> of_slacks(costs.end() - std::ssize(bounds_), costs.end());
    std::vector<Rational> rest;
    for (const std::size_t v : basis_.variables) rest.push_back(costs[v] - priced(v, of_slacks));
    const WholeVector tight = *solve_system(core_, rest, true, job_);
    for (Rational& price : of_slacks) price *= tight.denominator;
    for (std::size_t k = 0; k < rest.size(); ++k) of_slacks[basis_.rows[k]] = tight.numerators[k];
    return {std::move(of_slacks), tight.denominator};
  }

  [[nodiscard]] std::optional<std::size_t> most_promising(const std::vector<Rational>& costs,
                                                          const WholeVector& prices, bool first) const {
    std::optional<std::size_t> best;
    Rational most;
    for (std::size_t v = 0; v < costs.size() && !(first && best); ++v) {
      Rational gain = costs[v] * prices.denominator -
                      (v < variables_ ? priced(v, prices.numerators) : prices.numerators[v - variables_]);
      if (is_fixed(v) || gain <= 0) continue;
      // A slack is in the units of its row.
      if (v >= variables_ && !program_.constraints[v - variables_].terms.empty()) {
        gain *= pow(Rational(2), binary_exponent(program_.constraints[v - variables_].terms[0].factor));
      }
      if (gain > most) std::tie(best, most) = std::pair(v, std::move(gain));
    }
    return best;
  }

  // How the basis moves when `entering` rises by 1.
  [[nodiscard]] WholeVector direction_of(std::size_t entering) const {
    std::vector<Rational> right(bounds_.size());
    if (entering >= variables_) right[entering - variables_] = -1;
    for (std::size_t t = 0; entering < variables_ && t < columns_[entering].size(); ++t)
      right[columns_[entering][t].variable] = -columns_[entering][t].factor;
    return *in_basis(right);
  }

  // The first variable to reach zero from either side, or to leave it in a way that it may not.
  [[nodiscard]] std::optional<std::size_t> first_to_block(const WholeVector& point,
                                                          const WholeVector& direction) const {
    const std::vector<Rational>& at = point.numerators;
    const std::vector<Rational>& speed = direction.numerators;
    std::optional<std::size_t> first;
    for (std::size_t v = 0; v < at.size(); ++v) {
      const bool blocks =
          at[v] == 0 ? speed[v] < 0 || (is_fixed(v) && speed[v] > 0) : at[v].sign() == -speed[v].sign();
      if (blocks && (!first || abs(at[v] * speed[*first]) < abs(at[*first] * speed[v]))) first = v;
    }
    return first;
  }

  void exchange(std::size_t entering, std::size_t leaving) {
    if (entering < variables_) basis_.variables.push_back(entering);
    if (entering >= variables_) std::erase(basis_.rows, entering - variables_);
    if (leaving < variables_) std::erase(basis_.variables, leaving);
    if (leaving >= variables_) basis_.rows.push_back(leaving - variables_);
  }

  Basis basis_;
  const LinearProgram& program_;
  const Job& job_;
  std::size_t variables_;
  std::vector<std::vector<LinearTerm>> columns_;  // By row.
  std::vector<Rational> bounds_;
  WholeMatrix core_;
};

}  // namespace

LinearSolution pivot_from(Basis basis, const LinearProgram& program, const Job& job) {
  return ExactSimplex(std::move(basis), program, job).run();
}

}  // namespace equicut::detail
