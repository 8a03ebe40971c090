#include <algorithm>
#include <numeric>

#include <fmt/format.h>

#include "algorithms/optimisers/cut_guess.hpp"
#include "algorithms/optimisers/cut_path.hpp"
#include "algorithms/solvers/smt.hpp"
#include "equicut/error.hpp"
#include "equicut/optimisers/envy_free.hpp"
#include "lib/cake/grid.hpp"
#include "lib/job.hpp"
#include "lib/number/float_state.hpp"

namespace equicut {
namespace {

using detail::CutsAndOwners;
using detail::Formula;
using detail::LinearForm;
using detail::RunningSums;

// The cells in which to look for a cut.
struct CellRange {
  std::size_t first;
  std::size_t last;
};

// The unknowns are the n + 1 cuts, then each agent's share up to each, her best share, and a sign for each
// agent and piece that says whether it is hers.
class CutQuestion {
 public:
  explicit CutQuestion(const RunningSums<Rational>& sums) : sums_(sums), n_(sums.size()) {}

  void pose(detail::SmtSolver& solver, const std::vector<CellRange>& ranges) const {
    for (std::size_t k = 1; k < n_; ++k) pose_cut(solver, k, ranges[k]);
    for (std::size_t i = 0; i < n_; ++i) {
      const LinearForm best = LinearForm::of_unknown((n_ + 1) * (n_ + 1) + i);
      std::vector<Formula> has_piece;
      std::vector<Formula> has_owner;
      for (std::size_t k = 0; k < n_; ++k) {
        const LinearForm share = mark(i, k + 1) - mark(i, k);
        solver.add(at_most(share, best));
        solver.add(implies(owns(i, k), at_most(best, share)));
        has_piece.push_back(owns(i, k));
        has_owner.push_back(owns(k, i));
        for (std::size_t j = 0; j < i; ++j) {
          solver.add(implies(owns(i, k), negation(owns(j, k))));
          solver.add(implies(owns(k, i), negation(owns(k, j))));
        }
      }
      solver.add(detail::any_of(has_piece));
      solver.add(detail::any_of(has_owner));
    }
  }

  void rule_out(detail::SmtSolver& solver, const std::vector<std::vector<double>>& regrets,
                double most) const {
    for (std::size_t v = 0; v < n_ * n_; ++v) {
      if (regrets[v / n_][v % n_] > most) solver.add(negation(owns(v / n_, v % n_)));
    }
  }

  [[nodiscard]] CutsAndOwners answer(const detail::SmtSolver& solver) const {
    const std::vector<Rational> unknowns = solver.solution((n_ + 1) * (2 * n_ + 2));
    CutsAndOwners found;
    for (std::size_t k = 0; k <= n_; ++k) found.cuts.push_back(cut(k).at(unknowns));
    for (std::size_t v = 0; v < n_ * n_; ++v) {
      if (owns(v % n_, v / n_).holds_at(unknowns)) found.owners.push_back(v % n_);
    }
    return found;
  }

 private:
  [[nodiscard]] LinearForm cut(std::size_t k) const {
    return k % n_ == 0 ? LinearForm(k / n_ * (sums_[0].size() - 1)) : LinearForm::of_unknown(k);
  }
  [[nodiscard]] LinearForm mark(std::size_t i, std::size_t k) const {
    return k % n_ == 0 ? LinearForm(k / n_) : LinearForm::of_unknown((i + 1) * (n_ + 1) + k);
  }
  [[nodiscard]] Formula owns(std::size_t i, std::size_t k) const {
    return detail::less(LinearForm::of_unknown((n_ + 2 + i) * (n_ + 1) + k), {});
  }

  void pose_cut(detail::SmtSolver& solver, std::size_t k, const CellRange& range) const {
    solver.add(at_most(cut(k - 1), cut(k)));
    std::vector<Formula> places;
    for (std::size_t c = range.first; c <= range.last; ++c) {
      std::vector<Formula> inside{at_most(Rational(c), cut(k)), at_most(cut(k), Rational(c + 1))};
      for (std::size_t i = 0; i < n_; ++i) {
        const std::vector<Rational>& sums = sums_[i];
        inside.insert(inside.end(),
                      {same(mark(i, k), (cut(k) - Rational(c)) * (sums[c + 1] - sums[c]) + sums[c]),
                       at_most(sums[c], mark(i, k)), at_most(mark(i, k), sums[c + 1])});
      }
      places.push_back(detail::all_of(std::move(inside)));
    }
    solver.add(detail::any_of(std::move(places)));
  }

  const RunningSums<Rational>& sums_;
  std::size_t n_;
};

std::vector<CellRange> ranges_round(const std::vector<double>& cuts, double reach) {
  std::vector<CellRange> ranges;
  const auto cell = [&](double at) { return static_cast<std::size_t>(std::clamp(at, 0.0, cuts.back() - 1)); };
  for (const double at : cuts) ranges.push_back({cell(at - reach), cell(at + reach)});
  return ranges;
}

// Whether two agents differ, but nowhere by as much as a thousandth of the cake's worth.
bool has_near_tie(const RunningSums<Rational>& sums) {
  const auto near = [](const Rational& a, const Rational& b) { return abs(a - b) * 1000 < 1; };
  for (std::size_t i = 0; i < sums.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (sums[i] != sums[j] && std::ranges::equal(sums[i], sums[j], near)) return true;
    }
  }
  return false;
}

// The effort does not depend on the budget, so that the budget never changes the pieces.
std::optional<CutsAndOwners> solve_near_guess(const RunningSums<Rational>& sums, const detail::Job& job) {
  // With many agents and a near tie the guess is mostly wrong, and Z3 can take many seconds to say so.
  if (sums.size() > 6 && has_near_tie(sums)) return std::nullopt;
  const detail::OwnFloatState quiet(FE_TONEAREST);
  job.begin("searches", 1);
  const auto [cuts, regrets] = detail::guess_cuts(sums, job);
  const CutQuestion question(sums);
  detail::SmtSolver solver(job);
  question.pose(solver, ranges_round(cuts, cuts.back() * 2e-3));
  question.rule_out(solver, regrets, 2e-6);
  if (solver.satisfiable(625'001) != true) return std::nullopt;
  return question.answer(solver);
}

Allocation pieces_between(const CutsAndOwners& found, const std::vector<Interval>& cells) {
  const auto position = [&](const Rational& at) {
    const std::size_t c = std::min(static_cast<std::size_t>(floor(at).to_integer()), cells.size() - 1);
    return cells[c].left + (at - c) * cells[c].length();
  };
  Allocation pieces(found.owners.size());
  for (std::size_t k = 0; k < pieces.size(); ++k)
    pieces[found.owners[k]] = {position(found.cuts[k]), position(found.cuts[k + 1])};
  return pieces;
}

}  // namespace

Allocation connected_envy_free(const std::vector<Density>& agents, const Control& control) {
  constexpr std::string_view advice = "even-paz gives one interval each at once, and allows envy";
  common_cake(agents);
  const std::size_t n = agents.size();
  const auto [cells, shares] = detail::shares_of_cells(agents, "connected-envy-free", control);
  const std::uint64_t budget = control.budget.value_or(10'000'000);
  const std::string name = fmt::format("connected-envy-free for {} agents on {} cells", n, cells.size());
  detail::require_budget(budget, detail::times(detail::times(n * n, n * n), 200), name, "steps", advice);
  RunningSums<Rational> sums(n, std::vector<Rational>(cells.size() + 1));
  for (std::size_t i = 0; i < n; ++i)
    std::partial_sum(shares[i].begin(), shares[i].end(), sums[i].begin() + 1);

  const detail::Job job(control);
  // The path alone would do. The guess goes first to keep the pieces that earlier releases gave.
  if (const auto found = solve_near_guess(sums, job)) return pieces_between(*found, cells);
  const std::uint64_t rows = n * (n + 2);
  detail::require_memory(control, detail::times(detail::times(rows, rows), sizeof(Rational)), name, advice);
  if (const auto found = detail::follow_cut_path(sums, budget, job)) return pieces_between(*found, cells);
  throw LimitError(Limit::budget,
                   fmt::format("{} found no division within {} steps; {}", name, budget, advice));
}

}  // namespace equicut
