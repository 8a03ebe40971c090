#pragma once

#include <array>
#include <cstdint>
#include <memory>

#include "algorithms/proofs/path.hpp"
#include "equicut/control.hpp"

namespace equicut::detail {

inline constexpr std::uint64_t default_paths = 200'000;

/// The question as a tree. It can be satisfied exactly if there is a counterexample. A branch that the solver
/// ruled out is a leaf without a condition, so a second solver has to rule it out too.
struct ProofTree {
  std::vector<Formula> facts;
  std::optional<Formula> condition;
  std::array<std::unique_ptr<ProofTree>, 2>
      sides;  // Where it is false, and true. Null for one that was not explored.
};

struct Exploration {
  std::uint64_t paths = 0;
  bool complete = false;
  /// Whether a path can end in a violation. The search stops at the first.
  bool violated = false;
  Counterexample counterexample{};
  /// If asked for.
  ProofTree tree{};
  std::size_t unknowns = 0;
};

/// Runs `question` along every path that can be taken, up to the budget, which counts paths. The result is
/// the same for any number of threads. Throws `UnprovableError` if two runs with the same answers differ.
Exploration explore(const Question& question, bool keep_tree, const Control& control);

}  // namespace equicut::detail
