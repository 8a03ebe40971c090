#pragma once

/// \file
/// What `prove` answers.

#include <cstdint>

#include "equicut/cake/instance.hpp"

namespace equicut {

/// `proved` holds for all non-atomic valuations, with the given number of agents. `undecided` means that the
/// prover reached a limit, and says nothing about the property.
enum class ProofStatus { proved, refuted, undecided };

std::string_view name_of(ProofStatus status);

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
};

std::string to_text(const Proof& proof);

}  // namespace equicut
