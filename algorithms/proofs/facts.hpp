#pragma once

// What is known on a path of a protocol on slices.
//
// Almost every inequality speaks of one agent's values. So each agent has a small program of her own, and
// most programs have been solved before, on another path. An inequality about several agents merges theirs.

#include <array>
#include <functional>
#include <memory>
#include <unordered_map>

#include "algorithms/proofs/small_program.hpp"
#include "equicut/proofs/formula.hpp"

namespace equicut::detail {

/// Unknown u is a value to the measure u % most_measures, and is never negative.
constexpr std::size_t most_measures = 10;

/// A formula without negations: all the inequalities hold, and one case of each choice.
struct Conjunction {
  using Choice = std::shared_ptr<const std::vector<Conjunction>>;
  std::vector<Inequality> inequalities{};
  std::vector<Choice> choices{};

  static Conjunction of(const Formula& formula, bool holds = true);
};

/// Some inequalities on top of those of an earlier program.
struct Program {
  std::shared_ptr<const Program> earlier;
  std::vector<Inequality> added;
  /// Null if there is none.
  std::shared_ptr<const Solution> solution;
};

/// A copy is cheap.
struct Facts {
  /// Each measure's group, and each group's program, or null if it has none yet.
  std::array<std::uint8_t, most_measures> groups{0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
  std::array<std::shared_ptr<const Program>, most_measures> programs{};
  std::vector<Conjunction::Choice> choices{};

  /// Values for the first `count` unknowns that meet the facts, which must be settled.
  [[nodiscard]] std::vector<Rational> example(std::size_t count) const;
};

/// One thread may use it. Its answers do not depend on what it remembers.
class FactSolver {
 public:
  /// The facts with more, unless the inequalities alone already contradict each other.
  std::optional<Facts> with(Facts facts, const Conjunction& more);
  /// The facts with a case of every choice, if they can hold. `tick` is called for each case that is tried.
  std::optional<Facts> settled(Facts facts, const std::function<void()>& tick);

 private:
  std::shared_ptr<const Program> extended(const std::shared_ptr<const Program>& earlier,
                                          std::vector<Inequality> added);

  std::unordered_multimap<std::size_t, std::shared_ptr<const Program>> solved_;
  std::size_t remembered_terms_ = 0;
};

}  // namespace equicut::detail
