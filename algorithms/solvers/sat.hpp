#pragma once

#include <optional>
#include <vector>

#include "lib/job.hpp"

namespace equicut::detail {

/// A formula in conjunctive normal form. Variables count from 1, and a zero ends each clause.
struct Clauses {
  int variables = 0;
  std::vector<int> literals;
};

/// The value of each variable, or nothing if there are none that satisfy the formula. The solver's answer is
/// checked either way, and throws `SelfCheckError` if it is wrong.
std::optional<std::vector<bool>> satisfy(const Clauses& formula, const Job& job);

/// Whether each of the `lemmas` follows from the formula and the earlier ones by unit propagation, up to a
/// contradiction.
bool is_refutation(const Clauses& formula, const std::vector<int>& lemmas, const Job& job);

}  // namespace equicut::detail
