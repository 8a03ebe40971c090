#include "tasks/proofs/replay.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "algorithms/split/rings.hpp"
#include "equicut/findings/judge.hpp"
#include "lib/phrases.hpp"
#include "tasks/proofs/parts.hpp"

namespace equicut::detail {
namespace {

// With `merge`, the cell before it takes its values.
Counterexample without_cell(Counterexample instance, std::size_t c, bool merge) {
  const auto erase_from = [c](auto& row) { row.erase(row.begin() + static_cast<std::ptrdiff_t>(c)); };
  for (std::vector<Rational>& values : instance.values) {
    if (merge) values[c - 1] += values[c];
    erase_from(values);
  }
  if (!instance.owners.empty()) erase_from(instance.owners);
  return on_equal_cells(std::move(instance));
}

// The agent's best cell gets `top`, and the others whole numbers in proportion.
Counterexample rounded(Counterexample instance, std::size_t agent, int top) {
  const Rational most = *std::ranges::max_element(instance.values[agent]);
  for (Rational& value : instance.values[agent]) value = round(value / most * top);
  return instance;
}

Allocation start_of(const Counterexample& instance) {
  Allocation start(instance.start_count);
  for (std::size_t c = 0; c < instance.owners.size(); ++c)
    start[instance.owners[c]] |= Piece(instance.breaks[c], instance.breaks[c + 1]);
  return start;
}

// What is wrong with the pieces, or nothing.
std::string fault_of(const CakeInstance& instance, const Allocation& pieces, const Proof& proof) {
  // It throws for pieces that are too few, or that leave the cake.
  const std::vector<Rational> own = shares(instance.agents, pieces, {.threads = 1});
  if (overlap(pieces) && !is_about_pieces(proof.property)) return "the pieces overlap";
  if (is_about_pieces(proof.property)) {
    const Finding finding = judge(instance, {.pieces = pieces}, {{proof.property}, {.threads = 1}})[0];
    if (finding.status == Status::fails) return finding.explanation;
  }
  const auto least = std::ranges::min_element(own);
  if (*least >= proof.least_share.value_or(0)) return "";
  return fmt::format("{} gets a share of only {}",
                     instance.names[static_cast<std::size_t>(least - own.begin())], least->str());
}

// Fewer cells first, and then smaller numbers.
std::pair<std::size_t, Rational> bulk_of(const Counterexample& instance) {
  Rational sum;
  for (const std::vector<Rational>& values : instance.values) {
    for (const Rational& height : whole_heights(values)) sum += height;
  }
  return {instance.breaks.size(), sum};
}

class Simplifier {
 public:
  Simplifier(Counterexample found, const RealMechanism& mechanism, Proof& proof)
      : best_(std::move(found)), mechanism_(mechanism), proof_(proof) {}

  bool run() {
    if (!adopt(best_)) return false;
    adopt(on_equal_cells(best_));
    constexpr int most_passes = 8;
    for (int pass = 0; pass < most_passes; ++pass) {
      const auto before = bulk_of(best_);
      drop_cells();
      for (std::size_t i = 0; i < best_.values.size(); ++i) lower_values(i);
      if (bulk_of(best_) == before) break;
    }
    return true;
  }

 private:
  bool adopt(const Counterexample& other) {
    const auto is_worthless = [](const std::vector<Rational>& values) {
      return std::ranges::max(values) == 0;
    };
    if (std::ranges::any_of(other.values, is_worthless) ||
        !replay(densities_of(other), mechanism_, proof_, start_of(other)))
      return false;
    best_ = other;
    return true;
  }
  bool adopt_if_simpler(const Counterexample& other) {
    return bulk_of(other) < bulk_of(best_) && adopt(other);
  }

  void drop_cells() {
    for (std::size_t c = best_.values[0].size(); c-- > 0 && best_.values[0].size() > 1;) {
      if (c == 0 || !adopt(without_cell(best_, c, true))) adopt(without_cell(best_, c, false));
    }
  }

  void lower_values(std::size_t agent) {
    for (int top = 1; top < 10'000 && !adopt_if_simpler(rounded(best_, agent, top));) top += 1 + top / 12;
    for (std::size_t c = 0; c < best_.values[agent].size(); ++c) {
      for (const Rational& factor : {Rational(0), Rational(1, 2), Rational(3, 4)}) {
        Counterexample lower = best_;
        lower.values[agent] = whole_heights(lower.values[agent]);
        lower.values[agent][c] = floor(lower.values[agent][c] * factor);
        if (std::ranges::max(lower.values[agent]) > 0 && adopt_if_simpler(lower)) break;
      }
    }
  }

  Counterexample best_;
  const RealMechanism& mechanism_;
  Proof& proof_;
};

}  // namespace

Counterexample on_equal_cells(Counterexample instance) {
  const std::size_t cells = instance.values[0].size();
  instance.breaks.clear();
  for (std::size_t c = 0; c <= cells; ++c) instance.breaks.emplace_back(c, cells);
  return instance;
}

std::vector<Density> densities_of(const Counterexample& counterexample) {
  const std::vector<Rational>& breaks = counterexample.breaks;
  std::vector<Density> agents;
  for (std::vector<Rational> heights : counterexample.values) {
    for (std::size_t c = 0; c < heights.size(); ++c) heights[c] /= breaks[c + 1] - breaks[c];
    agents.push_back(Density::steps_between(breaks, whole_heights(std::move(heights))));
  }
  return agents;
}

bool replay(const std::vector<Density>& agents, const RealMechanism& mechanism, Proof& proof,
            const Allocation& start) {
  const CakeInstance instance{default_names("agent", agents.size()), agents};
  const auto fault_with = [&](std::vector<std::string>* story) -> std::string {
    try {
      const Allocation pieces = mechanism(agents, {.start = start, .story = story});
      return proof.failed_lemma.empty() ? fault_of(instance, pieces, proof) : "";
    } catch (const cutting::UnmetAssumption&) {
      return "";
    } catch (const InputError& error) {
      return fmt::format("the {} fails: {}", proof.failed_lemma.empty() ? "protocol" : "lemma", error.what());
    }
  };
  // Most runs of a search do not fail, and need no story.
  if (fault_with(nullptr).empty()) return false;
  proof.status = ProofStatus::refuted;
  proof.counterexample = instance;
  proof.start = start;
  proof.story.clear();
  proof.explanation = fault_with(&proof.story);
  if (!proof.story.empty()) proof.story.push_back(proof.explanation);
  return true;
}

bool replay_simplified(Counterexample counterexample, const RealMechanism& mechanism, Proof& proof) {
  return Simplifier(std::move(counterexample), mechanism, proof).run();
}

}  // namespace equicut::detail
