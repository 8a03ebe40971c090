#pragma once

#include <functional>

#include "equicut/proofs/formula.hpp"

namespace equicut::detail {

/// One run of symbolic code: it learns which way each comparison goes, and is told what holds.
class Path {
 public:
  Path() = default;
  Path(const Path&) = delete;
  Path& operator=(const Path&) = delete;
  virtual ~Path() = default;

  virtual LinearForm unknown() = 0;
  /// A run that repeats an earlier one needs only the `fingerprint`, which tells it whether it does.
  virtual void assume(std::size_t fingerprint, const std::function<Formula()>& fact) = 0;
  virtual bool branch(const Formula& condition) = 0;

  void assume(const Formula& fact) {
    assume(fact.hash(), [&] { return fact; });
  }
  /// Any of 0 to `count` - 1.
  std::size_t choose(std::size_t count) {
    std::size_t choice = 0;
    while (choice + 1 < count && !branch(less(unknown(), {}))) ++choice;
    return choice;
  }
};

/// Step densities on [0, 1]: each agent's value for each cell.
struct Counterexample {
  std::vector<Rational> breaks;
  std::vector<std::vector<Rational>> values;
  /// If the protocol has a start: its number of slices, and for each cell, the slice that it lies in.
  std::size_t start_count = 0;
  std::vector<std::size_t> owners{};
};

/// How a run ended.
struct Ending {
  /// What would make it a counterexample.
  Formula violation;
  /// Makes it from values of the unknowns.
  std::function<Counterexample(const std::vector<Rational>&)> counterexample{};
};

using Question = std::function<Ending(Path&)>;

}  // namespace equicut::detail
