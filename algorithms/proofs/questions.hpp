#pragma once

// What the prover can be asked.

#include "algorithms/proofs/marks.hpp"
#include "equicut/cutting/cake.hpp"
#include "equicut/proofs/prove.hpp"

namespace equicut::detail {

/// What an allocation must meet. The property may be empty.
struct Goal {
  std::string property;
  std::optional<Rational> least_share{};
};

/// A question about a lemma, or with no name about the code that uses the lemmas.
struct NamedQuestion {
  std::string lemma;
  Question question;
};

/// Where `table[i][j]` is lot j as a share for agent i: the statement that the least share, "proportional",
/// "envy-free" or "equitable" fails.
Formula unfairness(const Goal& goal, const std::vector<std::vector<LinearForm>>& table);

/// Runs the protocol on `marks`. A query without an answer, and pieces that overlap, violate every property.
Ending run_protocol(const Protocol& protocol, Marks& marks, const Goal& goal);

/// Runs a protocol on slices, and requires the goal.
void require_goal(const cutting::Protocol& protocol, const Goal& goal, cutting::Cake& cake);

/// \name IA over any SplitEqual
/// \{
/// A whole run. Its counterexample is on n! equal cells, and is for the split that cuts every (t-1)!-th of
/// the cake evenly.
Question whole_accommodation(std::size_t agents, const Goal& goal, bool equal_values);
/// Any one round, from any proportional partition, ends in another.
std::vector<NamedQuestion> proportional_round(std::size_t agents, bool equal_values);
/// By induction on the rounds. With `uniform_picks` false, every later agent takes the first crumb.
Question expectation_identity(std::size_t agents, bool uniform_picks);
std::vector<NamedQuestion> truthfulness(std::size_t agents, bool uniform_picks);
/// \}

}  // namespace equicut::detail
