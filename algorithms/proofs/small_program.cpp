#include "algorithms/proofs/small_program.hpp"

#include <algorithm>

#include "equicut/error.hpp"

namespace equicut::detail {
namespace {

void add_multiple(Nudged& sum, const Nudged& x, const Rational& factor) {
  if (x.base.sign() != 0) sum.base += x.base * factor;
  if (x.nudge.sign() != 0) sum.nudge += x.nudge * factor;
}

// The variables are the unknowns, and then a slack for each inequality. Each has only a lower bound. A row
// gives a basic variable in terms of the others.
class SlackTableau {
 public:
  SlackTableau(const std::vector<const Inequality*>& inequalities, const Solution& start)
      : inequalities_(inequalities) {
    for (const Inequality* inequality : inequalities) {
      for (const auto& term : inequality->form.terms) unknowns_.push_back(term.unknown);
    }
    std::ranges::sort(unknowns_);
    unknowns_.erase(std::unique(unknowns_.begin(), unknowns_.end()), unknowns_.end());
    const std::size_t width = unknowns_.size();
    values_.resize(width + inequalities.size());
    for (const auto& [unknown, value] : start) values_[column_for(unknown)] = value;
    for (std::size_t c = 0; c < width; ++c) others_.push_back(c);
    cells_.resize(width * inequalities.size());
    for (std::size_t r = 0; r < inequalities.size(); ++r) {
      basic_.push_back(width + r);
      values_[width + r].base = -inequalities[r]->form.constant;
      for (const auto& [unknown, factor] : inequalities[r]->form.terms)
        add_multiple(values_[width + r], values_[column_for(unknown)], at(r, column_for(unknown)) = -factor);
    }
  }

  // Both choices go to the least variable, which is Bland's rule against cycling.
  std::optional<Solution> solve() {
    for (;;) {
      const auto row = least(basic_, [&](std::size_t r) { return values_[basic_[r]] < bound(basic_[r]); });
      if (!row) return solution();
      const auto column = least(others_, [&](std::size_t c) {
        const int sign = at(*row, c).sign();
        return sign > 0 || (sign < 0 && values_[others_[c]] > bound(others_[c]));
      });
      if (!column) {
        require_contradiction(*row);
        return std::nullopt;
      }
      pivot(*row, *column);
    }
  }

 private:
  [[nodiscard]] std::size_t column_for(std::size_t unknown) const {
    return static_cast<std::size_t>(std::ranges::lower_bound(unknowns_, unknown) - unknowns_.begin());
  }
  Rational& at(std::size_t row, std::size_t column) { return cells_[row * unknowns_.size() + column]; }
  [[nodiscard]] Nudged bound(std::size_t variable) const {
    return {0, variable >= unknowns_.size() && inequalities_[variable - unknowns_.size()]->strict ? 1 : 0};
  }

  template <class Test>
  static std::optional<std::size_t> least(const std::vector<std::size_t>& variables, const Test& test) {
    std::optional<std::size_t> found;
    for (std::size_t k = 0; k < variables.size(); ++k) {
      if ((!found || variables[k] < variables[*found]) && test(k)) found = k;
    }
    return found;
  }

  // Brings the row's variable up to its bound, and swaps it with the column's.
  void pivot(std::size_t row, std::size_t column) {
    const Rational inverse = 1 / at(row, column);
    Nudged step;
    add_multiple(step, bound(basic_[row]), inverse);
    add_multiple(step, values_[basic_[row]], -inverse);
    add_multiple(values_[others_[column]], step, 1);
    values_[basic_[row]] = bound(basic_[row]);
    std::vector<std::size_t> filled;
    for (std::size_t c = 0; c < others_.size(); ++c) {
      if (c == column || at(row, c).sign() == 0) continue;
      at(row, c) *= -inverse;
      filled.push_back(c);
    }
    at(row, column) = inverse;
    for (std::size_t r = 0; r < basic_.size(); ++r) {
      if (r == row || at(r, column).sign() == 0) continue;
      const Rational factor = at(r, column);
      add_multiple(values_[basic_[r]], step, factor);
      for (const std::size_t c : filled) at(r, c) += factor * at(row, c);
      at(r, column) = factor * inverse;
    }
    std::swap(basic_[row], others_[column]);
  }

  // The row gives weights that are not negative. With them, the inequalities as they were given must add up
  // to one that no unknowns can meet.
  void require_contradiction(std::size_t row) {
    Inequality sum;
    const auto add = [&](std::size_t variable, const Rational& weight) {
      if (variable < unknowns_.size() || weight <= 0) return;
      const Inequality& given = *inequalities_[variable - unknowns_.size()];
      sum = {sum.form + given.form * weight, sum.strict || given.strict};
    };
    add(basic_[row], 1);
    for (std::size_t c = 0; c < others_.size(); ++c) add(others_[c], -at(row, c));
    if (is_met(sum, {sum.form.constant, 0}) ||
        std::ranges::any_of(sum.form.terms, [](const auto& term) { return term.factor < 0; }))
      throw SelfCheckError("the prover's certificate for an impossible branch is wrong");
  }

  [[nodiscard]] Solution solution() const {
    Solution found;
    for (std::size_t c = 0; c < unknowns_.size(); ++c) {
      if (values_[c] != Nudged()) found.emplace_back(unknowns_[c], values_[c]);
    }
    return found;
  }

  const std::vector<const Inequality*>& inequalities_;
  std::vector<std::size_t> unknowns_;
  std::vector<Nudged> values_;
  std::vector<std::size_t> basic_;
  std::vector<std::size_t> others_;
  std::vector<Rational> cells_;
};

}  // namespace

Nudged value_at(const LinearForm& form, const Solution& solution) {
  Nudged sum{form.constant, 0};
  auto known = solution.begin();
  for (const auto& [unknown, factor] : form.terms) {
    while (known != solution.end() && known->first < unknown) ++known;
    if (known != solution.end() && known->first == unknown) add_multiple(sum, known->second, factor);
  }
  return sum;
}

std::optional<Solution> solve_small(const std::vector<const Inequality*>& inequalities,
                                    const Solution& start) {
  return SlackTableau(inequalities, start).solve();
}

}  // namespace equicut::detail
