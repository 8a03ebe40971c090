#include "algorithms/optimisers/cut_guess.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "lib/job.hpp"
#include "lib/number/float_state.hpp"

namespace equicut::detail {
namespace {

using Doubles = std::vector<double>;

// Solves the equations whose last entries are their right-hand sides.
Doubles eliminate(std::vector<Doubles> rows) {
  for (std::size_t c = 0; c < rows.size(); ++c) {
    const auto rest = rows.begin() + static_cast<std::ptrdiff_t>(c);
    std::iter_swap(rest, std::ranges::max_element(rest, rows.end(), {},
                                                  [&](const Doubles& row) { return std::abs(row[c]); }));
    for (std::size_t r = 0; r < rows.size(); ++r) {
      const double factor = r == c ? 0 : rows[r][c] / rows[c][c];
      for (std::size_t k = c; k <= rows.size(); ++k) rows[r][k] -= factor * rows[c][k];
    }
  }
  Doubles solution;
  for (const Doubles& row : rows) solution.push_back(row.back() / row[solution.size()]);
  return solution;
}

// Agents who agree to many digits take the same pieces if their differences are larger, but still small.
RunningSums<Rational> told_apart(RunningSums<Rational> sums) {
  Rational widest;
  for (const auto& row : sums) {
    for (std::size_t c = 0; c < row.size(); ++c) widest = std::max(widest, abs(row[c] - sums[0][c]));
  }
  if (widest == 0 || widest * 1000 > 1) return sums;
  for (auto& row : sums) {
    for (std::size_t c = 0; c < row.size(); ++c) row[c] = sums[0][c] + (row[c] - sums[0][c]) / widest / 1000;
  }
  return sums;
}

// Each agent asks for the pieces in proportion to exp(-regret * coldness), and the cuts move until each piece
// is asked for once in all. As it gets colder, such demands become a mixture of assignments without envy.
class CoolingMarket {
 public:
  explicit CoolingMarket(const RunningSums<Rational>& exact) : n_(exact.size()) {
    for (const auto& row : exact)
      std::ranges::transform(row, std::back_inserter(sums_.emplace_back()), &Rational::to_double);
    for (std::size_t k = 0; k <= n_; ++k)
      cuts_.push_back(static_cast<double>(k * (sums_[0].size() - 1)) / static_cast<double>(n_));
  }

  CutGuess cool(const Job& job) {
    for (coldness_ = static_cast<double>(n_); coldness_ < 1e7; coldness_ *= 1.4) {
      for (int step = 0; step < 60 && miss(cuts_) > 1e-6; ++step) {
        if (!newton_step()) sweep();
        job.advance(0);
      }
    }
    return {cuts_, regrets(cuts_)};
  }

 private:
  [[nodiscard]] std::vector<Doubles> regrets(const Doubles& cuts) const {
    std::vector<Doubles> table;
    for (const Doubles& sums : sums_) {
      Doubles& row = table.emplace_back();
      for (std::size_t k = 1; k <= n_; ++k) {
        const std::size_t c = std::min(static_cast<std::size_t>(cuts[k]), sums.size() - 2);
        row.push_back(std::lerp(sums[c], sums[c + 1], cuts[k] - static_cast<double>(c)));
      }
      std::adjacent_difference(row.begin(), row.end(), row.begin());
      const double best = std::ranges::max(row);
      for (double& share : row) share = best - share;
    }
    return table;
  }

  // For each inner cut, the demand for the pieces to its left, less their number.
  [[nodiscard]] Doubles excess(const Doubles& cuts) const {
    Doubles demand(n_, -1);
    for (Doubles& row : regrets(cuts)) {
      for (double& x : row) x = std::exp(-std::min(x * coldness_, 40.0));
      const double all = std::accumulate(row.begin(), row.end(), 0.0);
      for (std::size_t k = 0; k < n_; ++k) demand[k] += row[k] / all;
    }
    demand.pop_back();
    std::partial_sum(demand.begin(), demand.end(), demand.begin());
    return demand;
  }

  [[nodiscard]] double miss(const Doubles& cuts) const {
    const Doubles errors = excess(cuts);
    return std::inner_product(errors.begin(), errors.end(), errors.begin(), 0.0);
  }

  bool newton_step() {
    const Doubles errors = excess(cuts_);
    const double nudge = cuts_.back() / coldness_ * 1e-4;
    std::vector<Doubles> rows(n_ - 1);
    for (std::size_t k = 1; k < n_; ++k) {
      Doubles moved = cuts_;
      moved[k] += nudge;
      const Doubles after = excess(moved);
      for (std::size_t r = 0; r < rows.size(); ++r)
        rows[r].push_back((after[r] - errors[r] + (r + 1 == k ? 1e-12 : 0)) / nudge);
    }
    for (std::size_t r = 0; r < rows.size(); ++r) rows[r].push_back(-errors[r]);
    const Doubles direction = eliminate(std::move(rows));
    for (int halvings = 0; halvings < 6; ++halvings) {
      Doubles moved = cuts_;
      for (std::size_t k = 1; k < n_; ++k) moved[k] += std::ldexp(direction[k - 1], -halvings);
      const bool in_order =
          std::ranges::adjacent_find(moved, [](double a, double b) { return !(a <= b); }) == moved.end();
      if (!in_order || miss(moved) > 0.9 * miss(cuts_)) continue;
      cuts_ = std::move(moved);
      return true;
    }
    return false;
  }

  // Where the way folds back, each cut in turn is set right by itself.
  void sweep() {
    for (std::size_t k = 1; k < n_; ++k) {
      double low = cuts_[k - 1];
      double high = cuts_[k + 1];
      for (int step = 0; step < 28; ++step) {
        cuts_[k] = (low + high) / 2;
        (excess(cuts_)[k - 1] < 0 ? low : high) = cuts_[k];
      }
    }
  }

  std::size_t n_;
  RunningSums<double> sums_;
  Doubles cuts_;
  double coldness_ = 1;
};

}  // namespace

CutGuess guess_cuts(const RunningSums<Rational>& sums, const Job& job) {
  const OwnFloatState quiet(FE_TONEAREST);
  return CoolingMarket(told_apart(sums)).cool(job);
}

}  // namespace equicut::detail
