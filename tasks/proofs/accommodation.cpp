// Proofs of IA, over any SplitEqual.

#include <algorithm>

#include "algorithms/accommodation/accommodation_round.hpp"
#include "equicut/accommodation/incremental_accommodation.hpp"
#include "equicut/experiments/sampler.hpp"
#include "lib/cake/grid.hpp"
#include "tasks/proofs/parts.hpp"
#include "tasks/proofs/replay.hpp"

namespace equicut::detail {
namespace {

// In round t, crumb r is the r-th part of each (t - 1)!-th of the cake. Their values need not be equal.
Allocation by_cells(const std::vector<Density>& agents, const cutting::RunOptions<Rational>& /*options*/) {
  Allocation pieces{Piece(0, 1)};
  for (std::size_t i = 1, count = 1; i < agents.size(); count *= ++i) {
    const auto split = [&](const Piece& piece, std::size_t) {
      return carve(equal_cells({0, 1}, count), piece, std::vector(i + 1, Amounts(count, Rational(1, i + 1))));
    };
    accommodate_newcomer(pieces, split, [&](const Allocation& crumbs, std::size_t) {
      return *std::ranges::max_element(crumbs, {},
                                       [&](const Piece& crumb) { return agents[i].value(crumb); });
    });
  }
  return pieces;
}

Allocation by_our_split(const std::vector<Density>& agents,
                        const cutting::RunOptions<Rational>& /*options*/) {
  return incremental_accommodation(agents);
}

bool refute_our_split(Proof& proof) {
  Sampler sampler(0, 0, 3);
  for (std::size_t trial = 0; trial < 2000; ++trial) {
    if (replay(sampler.densities(proof.agents, 2 + trial / 200), by_our_split, proof)) return true;
  }
  return false;
}

std::vector<NamedQuestion> followed_by(std::vector<NamedQuestion> questions,
                                       const std::vector<NamedQuestion>& more) {
  questions.insert(questions.end(), more.begin(), more.end());
  return questions;
}

}  // namespace

Proof prove_accommodation(Proof proof, const ProveOptions& options) {
  const std::size_t n = proof.agents;
  std::vector<NamedQuestion> incentives;
  if (proof.property == "truthful") incentives = truthfulness(n, true);
  if (proof.property == "expectation-identity") incentives = {{"", expectation_identity(n, true)}};
  if (!incentives.empty() && !proof.least_share) {
    if (decide(incentives, options, proof)) throw SelfCheckError("the model of IA contradicts its identity");
    return proof;
  }
  // If a round can fail from some state, it remains to be seen whether a whole run gets there.
  const bool by_rounds = (!is_about_pieces(proof.property) || proof.property == "proportional" ||
                          proof.property == "partition") &&
                         proof.least_share.value_or(0) <= Rational(1, n);
  if (by_rounds &&
      !decide(followed_by(incentives, proportional_round(n, options.equal_values)), options, proof))
    return proof;
  // The model does not know where crumbs lie, and so cannot rule out that they lie apart.
  const Question whole = proof.property == "connected" && n > 1
                             ? [](Path&) { return Ending{truth(true)}; }
                             : whole_accommodation(n, goal_of(proof), options.equal_values);
  const auto counterexample = decide(followed_by(incentives, {{"", whole}}), options, proof);
  if (!counterexample || refute_our_split(proof)) return proof;
  if (counterexample->values.empty() || !replay(densities_of(*counterexample), by_cells, proof))
    throw SelfCheckError("a counterexample to IA failed its replay");
  proof.needs_other_split = true;
  proof.explanation +=
      ". This needs a split other than ours: in round t, crumb r is the r-th part of each 1/(t-1)! of the "
      "cake that the cutter holds";
  return proof;
}

}  // namespace equicut::detail
