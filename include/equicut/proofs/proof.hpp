#pragma once

/// \file
/// What `prove` answers.

#include <cstdint>

#include "equicut/cake/instance.hpp"

namespace equicut {

/// `proved` holds for all non-atomic valuations, with the given number of agents. `undecided` means that the
/// prover reached a limit or a step that it cannot settle, and says nothing about the property.
enum class ProofStatus { proved, refuted, undecided };

std::string_view name_of(ProofStatus status);

/// A lemma, for one number of agents and one choice of labels.
struct ProvedLemma {
  std::string name;
  std::size_t agents = 0;
  std::vector<std::size_t> labels{};
  std::uint64_t paths = 0;
  /// If it was asked for: the question about this lemma alone.
  std::string smt{};
};

struct Proof {
  ProofStatus status = ProofStatus::undecided;
  /// How many runs were followed to their end.
  std::uint64_t paths = 0;
  std::string mechanism{};
  std::string property{};
  std::size_t agents = 0;
  /// If it is refuted: step densities on which the real mechanism and the real checker have shown the
  /// failure.
  std::optional<CakeInstance> counterexample{};
  /// What goes wrong there, or why it is undecided.
  std::string explanation{};
  /// For IA: the failure needs a SplitEqual other than ours.
  bool needs_other_split = false;
  /// If it was asked for and the question was decided: SMT-LIB 2 that is `unsat` exactly if the property
  /// holds.
  std::string smt{};
  /// If it is proved: the lemmas that it rests on. `paths` and `smt` include theirs.
  std::vector<ProvedLemma> lemmas{};
  /// The question without those of the lemmas, if there are any.
  std::string main_smt{};
  /// The lemma that the counterexample is about, or that is undecided. Otherwise empty.
  std::string failed_lemma{};
  /// If it is refuted: the slices that `any_start` or that lemma got, and the run, which ends with the fault.
  Allocation start{};
  std::vector<std::string> story{};
  std::optional<Rational> least_share{};
};

std::string to_text(const Proof& proof);
/// Its name, with its agents and labels.
std::string to_text(const ProvedLemma& lemma);
/// What was asked, such as `"envy-free" and shares of 1/7`.
std::string claim_of(const Proof& proof);

}  // namespace equicut
