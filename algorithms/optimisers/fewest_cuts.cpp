#include "equicut/optimisers/fewest_cuts.hpp"

#include <algorithm>
#include <list>
#include <utility>

#include <fmt/format.h>

#include "algorithms/solvers/linear_program.hpp"
#include "algorithms/split/refinement.hpp"
#include "equicut/error.hpp"
#include "lib/job.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/number/integer.hpp"

namespace equicut {
namespace {

constexpr const char* plain_advice = "the plain perfect partition takes any densities, and is instant";

struct SearchBudget {
  const detail::Job& job;
  std::uint64_t limit;
  std::uint64_t spent = 0;

  void spend(std::uint64_t steps) {
    if ((spent += steps) > limit) {
      throw LimitError(
          Limit::budget,
          fmt::format("the search for few cuts, a PPA-hard problem, used its budget of {} steps; {}", limit,
                      plain_advice));
    }
    job.advance(steps);
  }
};

class CutSearch {
 public:
  CutSearch(const detail::Refinement<Rational>& grid, std::size_t parts, SearchBudget& budget)
      : grid_(grid), parts_(parts), budget_(budget) {
    for (std::size_t d = 0; d < grid.densities.size(); ++d) {
      std::vector<Rational> row;
      Rational unit;
      Rational total;
      for (std::size_t a = 0; a < grid.atoms.size(); ++a) {
        row.push_back(grid.cell(d, a).intercept * grid.atoms[a].length());
        unit = detail::gcd(unit, row.back());
      }
      for (Rational& value : row) total += value *= parts / unit;
      values_.push_back(std::move(row));
      dues_.push_back(total / parts);
    }
  }

  // Alon's theorem says that the search ends well.
  Allocation run() {
    if (!extend(1)) throw Error("the search for a perfect partition found none");
    return result_;
  }

 private:
  // From this cut on, the cake goes to `part`. The first entry is the start of the piece.
  struct Cut {
    std::size_t atom;
    std::size_t part;
  };
  // A weighted sum of the equations. In any solution the scores of the cake, as it is handed out, sum to
  // `target`.
  struct Test {
    std::vector<std::vector<Rational>> score;   // By part and atom.
    std::vector<std::vector<Rational>> before;  // Its prefix sums.
    std::vector<Rational> least_from;           // Of all atoms from here on, whoever gets them.
    Rational target;
  };

  [[nodiscard]] bool complete() const { return cuts_.size() > values_.size() * (parts_ - 1); }

  // Parts are numbered in the order in which they first appear.
  bool extend(std::size_t parts_used) {
    budget_.spend(1);
    const auto failed =
        std::ranges::find_if(tests_, [&](const Test& test) { return least_score(test) > test.target; });
    if (failed != tests_.end()) {
      tests_.splice(tests_.begin(), tests_, failed);
      return false;
    }
    if (complete()) return parts_used == parts_ && solve();
    const Cut last = cuts_.back();
    for (std::size_t atom = last.atom; atom < grid_.atoms.size(); ++atom) {
      for (std::size_t part = 0; part < std::min(parts_used + 1, parts_); ++part) {
        if (part == last.part) continue;
        cuts_.push_back({atom, part});
        if (extend(std::max(parts_used, part + 1))) return true;
        cuts_.pop_back();
      }
    }
    return false;
  }

  [[nodiscard]] Rational least_score(const Test& test) const {
    Rational sum;
    const Rational* least_here = test.score[0].data();
    for (std::size_t c = 1; c < cuts_.size(); ++c) {
      const auto [from, part] = cuts_[c - 1];
      const std::size_t atom = cuts_[c].atom;
      if (atom != from) {
        sum += *least_here + test.before[part][atom] - test.before[part][from + 1];
        least_here = &test.score[part][atom];
      }
      least_here = &std::min(*least_here, test.score[cuts_[c].part][atom]);
    }
    const auto [atom, part] = cuts_.back();
    return complete() ? sum + *least_here + test.before[part].back() - test.before[part][atom + 1]
                      : sum + test.least_from[atom];
  }

  // The parts that appear in each atom, in order.
  [[nodiscard]] std::vector<std::vector<std::size_t>> holders() const {
    std::vector<std::vector<std::size_t>> result(grid_.atoms.size());
    std::size_t c = 0;
    for (std::size_t atom = 0; atom < result.size(); ++atom) {
      result[atom].push_back(cuts_[c].part);
      for (; c + 1 < cuts_.size() && cuts_[c + 1].atom == atom; ++c) {
        result[atom].push_back(cuts_[c + 1].part);
      }
    }
    return result;
  }

  // A variable is the fraction of a cut atom that one holder gets. The last part needs no equations.
  bool solve() {
    budget_.spend(100);
    const auto sharing = holders();
    detail::LinearProgram program;
    for (std::size_t part = 0; part + 1 < parts_; ++part) {
      for (const Rational& due : dues_) program.constraints.push_back({{}, true, due});
    }
    for (std::size_t atom = 0; atom < sharing.size(); ++atom) {
      const bool whole = sharing[atom].size() == 1;
      if (!whole) program.constraints.push_back({{}, true, 1});
      for (const std::size_t part : sharing[atom]) {
        for (std::size_t d = 0; d < values_.size() && part + 1 < parts_; ++d) {
          auto& equation = program.constraints[part * values_.size() + d];
          if (whole) equation.bound -= values_[d][atom];
          if (!whole) equation.terms.push_back({program.variables, values_[d][atom]});
        }
        if (!whole) program.constraints.back().terms.push_back({program.variables++, 1});
      }
    }
    const detail::LinearSolution solution = detail::solve(program, budget_.job);
    if (!solution.feasible) {
      learn(solution.multipliers);
      return false;
    }
    std::vector<std::vector<Interval>> intervals(parts_);
    auto fraction = solution.values.begin();
    for (std::size_t atom = 0; atom < sharing.size(); ++atom) {
      Rational at = grid_.atoms[atom].left;
      for (const std::size_t part : sharing[atom]) {
        const Rational next = at + grid_.atoms[atom].length() * (sharing[atom].size() == 1 ? 1 : *fraction++);
        intervals[part].push_back({std::exchange(at, next), next});
      }
    }
    result_ = Allocation(intervals.begin(), intervals.end());
    return true;
  }

  // Any weights give a valid test, so a certificate's are rounded to keep the sums short.
  void learn(std::vector<Rational> weights) {
    weights.resize(values_.size() * (parts_ - 1));
    Rational largest = abs(*std::ranges::max_element(weights, {}, [](const Rational& w) { return abs(w); }));
    if (largest == 0) return;
    const std::size_t atoms = grid_.atoms.size();
    Test test{std::vector(parts_, std::vector<Rational>(atoms)),
              std::vector(parts_, std::vector<Rational>(1)), std::vector<Rational>(atoms + 1), 0};
    for (std::size_t row = 0; row < weights.size(); ++row) {
      const Rational weight = round(weights[row] / largest * 65536);
      test.target += weight * dues_[row % values_.size()];
      for (std::size_t a = 0; a < atoms; ++a) {
        test.score[row / values_.size()][a] += weight * values_[row % values_.size()][a];
      }
    }
    for (std::size_t part = 0; part < parts_; ++part) {
      for (const Rational& score : test.score[part]) {
        test.before[part].push_back(test.before[part].back() + score);
      }
    }
    for (std::size_t a = atoms; a-- > 0;) {
      const auto& least = *std::ranges::min_element(test.score, {}, [&](const auto& row) { return row[a]; });
      test.least_from[a] = test.least_from[a + 1] + least[a];
    }
    tests_.push_front(std::move(test));
    if (tests_.size() > 200) tests_.pop_back();
  }

  const detail::Refinement<Rational>& grid_;
  std::size_t parts_;
  SearchBudget& budget_;
  std::vector<std::vector<Rational>> values_;  // By density and atom, in whole numbers.
  std::vector<Rational> dues_;
  std::vector<Cut> cuts_{{0, 0}};
  std::list<Test> tests_;  // The most recently useful first.
  Allocation result_;
};

// Halving and then halving again meets the bound for four parts, and so on for every prime factor.
Allocation by_prime_factors(const Piece& piece, const std::vector<Density>& densities, std::size_t parts,
                            const Control& control, SearchBudget& budget) {
  const detail::Refinement<Rational> grid(piece, densities, parts, control);
  if (grid.densities.size() <= 2 || parts == 1) return alon_partition(piece, densities, parts, control);
  if (grid.atoms.size() <= grid.densities.size()) return perfect_partition(piece, densities, parts, control);
  std::size_t prime = 2;
  while (parts % prime != 0) ++prime;
  if (detail::times(prime, grid.densities.size()) > 1000) {
    throw LimitError(Limit::fixed,
                     fmt::format("the search takes at most 1000 cuts at a time; {}", plain_advice));
  }
  Allocation result;
  for (const Piece& part : CutSearch(grid, prime, budget).run()) {
    const Allocation finer = by_prime_factors(part, grid.densities, parts / prime, control, budget);
    result.insert(result.end(), finer.begin(), finer.end());
  }
  return result;
}

}  // namespace

template <class Number>
std::vector<BasicPiece<Number>> search_perfect_partition(const BasicPiece<Number>& piece,
                                                         const std::vector<BasicDensity<Number>>& densities,
                                                         std::size_t parts, const Control& control) {
  const detail::Refinement<Number> grid(piece, densities, parts, control);
  if (grid.densities.size() <= 2 || parts == 1) return alon_partition(piece, densities, parts, control);
  bool slopes = false;
  for (std::size_t d = 0; d < grid.densities.size(); ++d) slopes = slopes || grid.slopes(d);
  if constexpr (std::same_as<Number, Rational>) {
    const detail::Job job(control);
    SearchBudget budget{job, control.budget.value_or(5'000'000)};
    job.begin("steps", budget.limit);
    if (!slopes) return by_prime_factors(piece, densities, parts, control, budget);
  }
  throw InputError(fmt::format("few cuts for more than two densities need all of them flat and rational; {}",
                               plain_advice));
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(search_perfect_partition);

}  // namespace equicut
