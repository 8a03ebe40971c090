#pragma once

#include <functional>

#include "equicut/claims/verify.hpp"

namespace equicut::detail {

using ClaimRunner = std::function<void(Claim&)>;

/// A claim, and the check that fills in its status, scope and cases.
struct ClaimCheck {
  std::string id;
  std::string statement;
  ClaimRunner run;
};

/// `options` must outlive the checks.
std::vector<ClaimCheck> cake_claims(const VerifyOptions& options);

/// Runs `check` once, however many claims rest on it.
ClaimRunner shared_check(ClaimRunner check);

/// A claim that is the conjunction of two others.
ClaimRunner both(ClaimRunner first, ClaimRunner second, std::string scope);

/// Marks the claim as failed, keeping the first counterexample.
void refute(Claim& claim, std::string explanation, Json witness);

}  // namespace equicut::detail
