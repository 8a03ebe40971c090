// Checks a refutation by reverse unit propagation. It shares nothing with the solver.

#include <algorithm>
#include <span>
#include <utility>

#include "algorithms/solvers/sat.hpp"
#include "lib/job.hpp"

namespace equicut::detail {
namespace {

class Propagator {
 public:
  explicit Propagator(int variables)
      : is_true_(2 * static_cast<std::size_t>(variables) + 2), watchers_(is_true_.size()) {}

  [[nodiscard]] bool is_contradictory() const { return contradictory_; }

  void add(std::span<const int> clause) {
    const auto start = static_cast<Code>(store_.size());
    for (const int literal : clause) {
      if (is_true_[code(literal)] != 0) return store_.resize(start);
      if (is_true_[code(-literal)] == 0 &&
          std::find(store_.begin() + start, store_.end(), code(literal)) == store_.end())
        store_.push_back(code(literal));
    }
    if (store_.size() < start + 2) {
      if (store_.size() > start) assign(store_[start]);
      contradictory_ = contradictory_ || store_.size() == start || !propagate(trail_.size() - 1);
      return store_.resize(start);
    }
    watchers_[store_[start]].push_back({start, store_[start + 1]});
    watchers_[store_[start + 1]].push_back({start, store_[start]});
    store_.push_back(end_mark);
  }

  bool implies(std::span<const int> clause) {
    const std::size_t known = trail_.size();
    bool conflict = false;
    for (const int literal : clause) {
      conflict = conflict || is_true_[code(literal)] != 0;
      if (!conflict && is_true_[code(-literal)] == 0) assign(code(-literal));
    }
    conflict = conflict || !propagate(known);
    for (; trail_.size() > known; trail_.pop_back()) is_true_[trail_.back()] = 0;
    return conflict;
  }

 private:
  using Code = std::uint32_t;
  static constexpr Code end_mark = 0;
  // A clause watches its first two literals. If `blocker` is true, it need not be looked at.
  struct Watcher {
    Code clause;
    Code blocker;
  };

  static Code code(int literal) { return 2 * static_cast<Code>(std::abs(literal)) + (literal < 0 ? 1U : 0U); }

  void assign(Code literal) {
    is_true_[literal] = 1;
    trail_.push_back(literal);
  }

  // False on a conflict.
  bool propagate(std::size_t next) {
    for (; next < trail_.size(); ++next) {
      const Code falsified = trail_[next] ^ 1U;
      std::vector<Watcher>& watchers = watchers_[falsified];
      for (std::size_t w = watchers.size(); w-- > 0;) {
        if (is_true_[watchers[w].blocker] != 0) continue;
        Code* clause = &store_[watchers[w].clause];
        if (clause[0] == falsified) std::swap(clause[0], clause[1]);
        watchers[w].blocker = clause[0];
        if (is_true_[clause[0]] != 0) continue;
        Code* other = clause + 2;
        while (*other != end_mark && is_true_[*other ^ 1U] != 0) ++other;
        if (*other != end_mark) {
          std::swap(clause[1], *other);
          watchers_[clause[1]].push_back(std::exchange(watchers[w], watchers.back()));
          watchers.pop_back();
        } else if (is_true_[clause[0] ^ 1U] != 0) {
          return false;
        } else {
          assign(clause[0]);
        }
      }
    }
    return true;
  }

  std::vector<char> is_true_;
  std::vector<std::vector<Watcher>> watchers_;
  std::vector<Code> store_;
  std::vector<Code> trail_;
  bool contradictory_ = false;
};

// Stops when `visit` returns false.
template <class Visit>
void for_each_clause(const std::vector<int>& literals, const Visit& visit) {
  for (auto start = literals.begin(), end = start;
       (end = std::find(start, literals.end(), 0)) != literals.end() && visit(std::span(start, end));)
    start = end + 1;
}

}  // namespace

bool is_refutation(const Clauses& formula, const std::vector<int>& lemmas, const Job& job) {
  if (std::ranges::any_of(lemmas, [&](int literal) { return std::abs(literal) > formula.variables; }))
    return false;
  Propagator propagator(formula.variables);
  const auto add = [&](std::span<const int> clause) {
    propagator.add(clause);
    return !propagator.is_contradictory();
  };
  for_each_clause(formula.literals, add);
  for_each_clause(lemmas, [&](std::span<const int> lemma) {
    job.advance(0);
    return propagator.implies(lemma) && add(lemma);
  });
  return propagator.is_contradictory();
}

}  // namespace equicut::detail
