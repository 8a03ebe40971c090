#pragma once

#include "algorithms/proofs/symbolic_model.hpp"

namespace equicut::detail {

/// Code whose runs are to be followed. It fails by throwing `InputError`, as a broken requirement does.
using Script = std::function<void(cutting::Cake&)>;

struct WalkOptions {
  decltype(&model_of_vectors) model = model_of_vectors;
  std::size_t agents = 0;
  /// The most runs. Those that turn out to be impossible count too, once there are 20 times as many.
  std::uint64_t budget = 0;
  Speller spell{};
  /// Stop at the first run that gets to its end.
  bool one_run = false;
  Control control{};
};

struct Walked {
  enum class End { complete, failed, over_budget };
  End end = End::complete;
  /// How many runs got to their end, or failed.
  std::uint64_t paths = 0;
  std::vector<LemmaUse> uses{};
  bool has_assumed = false;
  std::size_t start_count = 0;
  /// For a failure: its message, and what its model knows of the densities.
  std::string fault{};
  Counterexample cells{};
  /// With `spell`: a formula that can be satisfied exactly if a run can fail, and its number of unknowns.
  std::string question{};
  std::size_t unknowns = 0;
};

/// Follows every run, up to the first that fails. The result is the same for any number of threads. Throws
/// `UnprovableError` if two runs with the same answers differ.
Walked walk_runs(const Script& script, const WalkOptions& options);

/// Adds a use unless it is there, and returns its index. Throws `UnprovableError` for two lemmas of one name.
std::size_t add_use(std::vector<LemmaUse>& uses, const LemmaUse& use);

}  // namespace equicut::detail
