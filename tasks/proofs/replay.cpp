#include "tasks/proofs/replay.hpp"

#include <algorithm>

#include "algorithms/split/rings.hpp"
#include "equicut/findings/judge.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

Counterexample on_equal_cells(Counterexample instance) {
  const std::size_t cells = instance.breaks.size() - 1;
  for (std::size_t c = 0; c <= cells; ++c) instance.breaks[c] = Rational(c, cells);
  return instance;
}

Counterexample without_break(Counterexample instance, std::size_t c) {
  instance.breaks.erase(instance.breaks.begin() + static_cast<std::ptrdiff_t>(c));
  for (std::vector<Rational>& values : instance.values) {
    values[c - 1] += values[c];
    values.erase(values.begin() + static_cast<std::ptrdiff_t>(c));
  }
  return on_equal_cells(std::move(instance));
}

// The agent's best cell gets `top`, and the others whole numbers in proportion.
Counterexample rounded(Counterexample instance, std::size_t agent, int top) {
  const Rational most = *std::ranges::max_element(instance.values[agent]);
  for (Rational& value : instance.values[agent]) value = round(value / most * top);
  return instance;
}

}  // namespace

std::vector<Density> densities_of(const Counterexample& counterexample) {
  const std::vector<Rational>& breaks = counterexample.breaks;
  std::vector<Density> agents;
  for (std::vector<Rational> heights : counterexample.values) {
    for (std::size_t c = 0; c < heights.size(); ++c) heights[c] /= breaks[c + 1] - breaks[c];
    agents.push_back(Density::steps_between(breaks, whole_heights(std::move(heights))));
  }
  return agents;
}

bool replay(const std::vector<Density>& agents, const RealMechanism& mechanism, Proof& proof) {
  const CakeInstance instance{default_names("agent", agents.size()), agents};
  std::string explanation;
  try {
    const Allocation pieces = mechanism(agents);
    shares(agents, pieces, {.threads = 1});  // It throws for pieces that are too few, or that leave the cake.
    const Finding finding = judge(instance, {.pieces = pieces}, {{proof.property}, {.threads = 1}})[0];
    if (finding.status != Status::fails) return false;
    explanation = finding.explanation;
  } catch (const InputError& error) {
    explanation = std::string("the protocol fails: ") + error.what();
  }
  proof.status = ProofStatus::refuted;
  proof.counterexample = instance;
  proof.explanation = explanation;
  return true;
}

bool replay_simplified(Counterexample counterexample, const RealMechanism& mechanism, Proof& proof) {
  const auto adopt = [&](const Counterexample& simpler) {
    const bool fails = replay(densities_of(simpler), mechanism, proof);
    if (fails) counterexample = simpler;
    return fails;
  };
  if (!replay(densities_of(counterexample), mechanism, proof)) return false;
  adopt(on_equal_cells(counterexample));
  for (int pass = 0; pass < 2; ++pass) {
    for (std::size_t c = counterexample.breaks.size() - 2; c > 0; --c)
      adopt(without_break(counterexample, c));
    for (std::size_t i = 0; i < counterexample.values.size(); ++i) {
      for (int top = 1; top <= 12 && !adopt(rounded(counterexample, i, top));) ++top;
    }
  }
  return true;
}

}  // namespace equicut::detail
