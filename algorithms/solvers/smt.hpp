#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "equicut/proofs/formula.hpp"
#include "lib/job.hpp"

namespace equicut::detail {

/// Decides whether formulas can hold together, by Z3, in exact arithmetic. One thread may use it.
class SmtSolver {
 public:
  /// It gives `job` a chance to cancel several times a second.
  explicit SmtSolver(const Job& job);
  SmtSolver(const SmtSolver&) = delete;
  SmtSolver& operator=(const SmtSolver&) = delete;
  ~SmtSolver();

  void add(const Formula& formula);
  /// `pop` takes back all that was added since the matching `push`.
  void push();
  void pop();

  /// Nothing if that takes more than `effort`, which is counted and not timed. 0 is no limit.
  std::optional<bool> satisfiable(std::uint64_t effort = 0);
  /// After a yes: values for the first `count` unknowns.
  [[nodiscard]] std::vector<Rational> solution(std::size_t count) const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace equicut::detail
