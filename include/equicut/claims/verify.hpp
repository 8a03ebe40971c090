#pragma once

/// \file
/// The paper's statements, checked by machine on finite scopes. Link `equicut::claims`.
///
/// `holds` means: in every case of the stated scope, exactly. That is not a general proof.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "equicut/accommodation/incremental_accommodation.hpp"
#include "equicut/control.hpp"
#include "equicut/incentives/prior.hpp"
#include "equicut/text/json.hpp"

namespace equicut {

/// `illustrated` is an exact example of a statement that no finite run proves. A claim without a
/// case is `undecided`. `proved` is for all densities, and its cases are the prover's paths.
enum class ClaimStatus { holds, fails, illustrated, undecided, proved };

std::string_view name_of(ClaimStatus status);

/// A SAT formula in DIMACS form.
struct SavedFormula {
  std::string name;
  std::string dimacs;
};

struct Claim {
  std::string id;
  std::string statement;
  ClaimStatus status = ClaimStatus::holds;
  std::string scope{};
  /// Only those in which the statement could have failed.
  std::uint64_t cases = 0;
  /// A statement in the paper's own form that is known to be wrong. Its failure is expected.
  bool misprint = false;
  /// The example or counterexample in a sentence, and as JSON; or nothing.
  std::string explanation{};
  Json witness{};
  std::vector<SavedFormula> formulas{};
};

struct VerifyOptions {
  /// The claims to check. Empty means all. An unknown one throws `InputError`.
  std::vector<std::string> claims{};
  /// From 1 to 3. Each level adds types, reports, rounds or items, and takes about ten times as long.
  unsigned scope = 1;
  /// The prior that `literal-neutrality` refutes, in place of its own example.
  std::optional<Prior<Density>> prior{};
  /// Whether to fill `Claim::formulas`.
  bool keep_formulas = false;
  Control control{};
  /// The tie rule that goes with `prior`.
  TieRule ties = TieRule::uniform;
};

std::vector<std::string> claim_ids();

std::vector<Claim> verify(const VerifyOptions& options = {});

/// Whether no claim fails or is undecided, apart from the known misprints.
bool all_stand(const std::vector<Claim>& claims);

Json to_json(const std::vector<Claim>& claims);
std::string to_text(const std::vector<Claim>& claims);

}  // namespace equicut
