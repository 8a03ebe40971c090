#pragma once

// The Core of the protocol for four agents, as three lemmas. In each, agent 0 cuts one slice into quarters,
// everyone gets one, and at most two of them are trimmed.

#include "equicut/cutting/cake.hpp"

namespace equicut::cutting {

/// What comes out of a Core.
struct Round {
  explicit Round(const State& state);

  Slices lots;
  /// The same slices after the correction, which gives the insignificant one to another agent.
  Slices corrected;
  /// The offcuts.
  Slice residue;
  /// Who has the insignificant slice, which is the trimmed one that the cutter values least. 0 if none is
  /// trimmed, and nothing is left then.
  std::size_t holder;
  std::size_t corrected_holder;
  /// For agents 1 to 3, in the open Core: her value of her lot, less her highest value of another's.
  std::vector<Value> gains;
};

/// All three others compete.
const Lemma& open_core();
/// Agent 1 takes her favourite first.
const Lemma& core_with_first();
/// Agent 3 chooses only after agents 1 and 2. With the label 1, agent 1 also takes her favourite first.
const Lemma& core_with_excluded();

/// The agent would not envy the other even if the other got the whole residue.
Condition dominates(Cake& cake, std::size_t agent, std::size_t other, const Slices& lots,
                    const Slice& residue);

}  // namespace equicut::cutting
