// The one file that sees CLP.

#include <algorithm>
#include <climits>
#include <cmath>

#include <ClpEventHandler.hpp>
#include <ClpSimplex.hpp>

#include "algorithms/solvers/basis.hpp"
#include "lib/job.hpp"
#include "lib/number/enclosure.hpp"
#include "lib/number/float_state.hpp"

namespace equicut::detail {
namespace {

// An exception must not pass through the solver.
class ClpWatch : public ClpEventHandler {
 public:
  ClpWatch(const Job& job, std::exception_ptr& failure) : job_(&job), failure_(&failure) {}
  int event(Event which) override {
    try {
      if (which == endOfIteration) job_->advance();
    } catch (...) {
      *failure_ = std::current_exception();
    }
    return *failure_ && which == endOfIteration ? 0 : -1;
  }
  [[nodiscard]] ClpEventHandler* clone() const override { return new ClpWatch(*this); }

 private:
  const Job* job_;
  std::exception_ptr* failure_;
};

// Scaled by a power of two so that its largest factor is near 1, which brings numbers of any size into range.
struct RoughRow {
  std::vector<int> columns;
  std::vector<double> factors;
  double bound = 0;

  RoughRow(const std::vector<LinearTerm>& terms, const Rational& exact_bound) {
    long shift = 0;
    for (const LinearTerm& term : terms) shift = std::max(shift, binary_exponent(term.factor));
    const auto rough = [&](const Rational& x) {
      const auto [low, high] = enclose(x, shift);
      return std::clamp(low, -1e12, 1e12) / 2 + std::clamp(high, -1e12, 1e12) / 2;
    };
    for (const auto& [variable, factor] : terms) {
      if (std::fabs(rough(factor)) < 1e-15) continue;
      columns.push_back(static_cast<int>(variable));
      factors.push_back(rough(factor));
    }
    bound = rough(exact_bound);
  }

  [[nodiscard]] double excess(const double* values) const {
    double sum = -bound;
    for (std::size_t t = 0; t < columns.size(); ++t) sum += factors[t] * values[columns[t]];
    return sum;
  }
};

class RoughProgram {
 public:
  RoughProgram(const LinearProgram& program, const Job& job)
      : program_(program), is_loaded_(program.constraints.size()) {
    model_.setLogLevel(0);
    const ClpWatch watch(job, failure_);
    model_.passInEventHandler(&watch);
    model_.resize(0, static_cast<int>(program.variables));
    model_.setPrimalTolerance(1e-9);
    model_.setDualTolerance(1e-9);
    // A solver that cycles must still hand over.
    model_.setMaximumIterations(static_cast<int>(
        std::min<std::size_t>(INT_MAX, 50 * (program.variables + program.constraints.size()))));
    const RoughRow objective(program.objective, 0);
    for (std::size_t t = 0; t < objective.columns.size(); ++t)
      model_.setObjectiveCoefficient(objective.columns[t], -objective.factors[t]);
    for (const LinearConstraint& row : program.constraints) rows_.emplace_back(row.terms, row.bound);
  }

  Guess solve() {
    std::vector<std::size_t> wanted;
    for (std::size_t r = 0; r < rows_.size(); ++r) {
      if (!program_.constraints[r].rarely_binds) wanted.push_back(r);
    }
    for (; !wanted.empty(); wanted = most_broken()) {
      load(wanted);
      model_.dual();
      if (failure_) std::rethrow_exception(failure_);
    }
    Guess guess{{}, model_.isProvenPrimalInfeasible()};
    for (std::size_t v = 0; v < program_.variables && !loaded_.empty(); ++v) {
      if (model_.getColumnStatus(static_cast<int>(v)) == ClpSimplex::basic)
        guess.basis.variables.push_back(v);
    }
    for (std::size_t k = 0; k < loaded_.size(); ++k) {
      if (model_.getRowStatus(static_cast<int>(k)) != ClpSimplex::basic)
        guess.basis.rows.push_back(loaded_[k]);
    }
    return guess;
  }

 private:
  void load(const std::vector<std::size_t>& wanted) {
    std::vector<double> lower;
    std::vector<double> upper;
    std::vector<CoinBigIndex> starts{0};
    std::vector<int> columns;
    std::vector<double> factors;
    for (const std::size_t r : wanted) {
      lower.push_back(program_.constraints[r].equality ? rows_[r].bound : -COIN_DBL_MAX);
      upper.push_back(rows_[r].bound);
      columns.insert(columns.end(), rows_[r].columns.begin(), rows_[r].columns.end());
      factors.insert(factors.end(), rows_[r].factors.begin(), rows_[r].factors.end());
      starts.push_back(static_cast<CoinBigIndex>(columns.size()));
      is_loaded_[r] = true;
      loaded_.push_back(r);
    }
    model_.addRows(static_cast<int>(wanted.size()), lower.data(), upper.data(), starts.data(), columns.data(),
                   factors.data());
  }

  // Most rows that an early solution breaks do not bind in the end, so only the worst are taken in.
  [[nodiscard]] std::vector<std::size_t> most_broken() const {
    std::vector<std::pair<double, std::size_t>> broken;
    for (std::size_t r = 0; r < rows_.size() && !model_.isProvenPrimalInfeasible(); ++r) {
      if (const double excess = is_loaded_[r] ? 0 : rows_[r].excess(model_.primalColumnSolution());
          excess > 1e-10)
        broken.emplace_back(-excess, r);
    }
    std::ranges::sort(broken);
    std::vector<std::size_t> worst;
    for (std::size_t k = 0; k < std::min(broken.size(), 20 + loaded_.size() / 4); ++k)
      worst.push_back(broken[k].second);
    return worst;
  }

  const LinearProgram& program_;
  std::vector<RoughRow> rows_;
  std::vector<bool> is_loaded_;
  std::vector<std::size_t> loaded_;
  std::exception_ptr failure_;
  ClpSimplex model_;
};

}  // namespace

Guess guess_basis(const LinearProgram& program, const Job& job) {
  const OwnFloatState state(FE_TONEAREST);
  return RoughProgram(program, job).solve();
}

}  // namespace equicut::detail
