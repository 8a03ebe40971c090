#pragma once

// Whether a few linear inequalities can hold together. All unknowns are at least 0.

#include <optional>

#include "equicut/proofs/linear_form.hpp"

namespace equicut::detail {

/// `form < 0`, or `form <= 0`.
struct Inequality {
  LinearForm form;
  bool strict = false;
  friend bool operator==(const Inequality&, const Inequality&) = default;
};

/// A number plus a multiple of a positive one that is as small as is needed. That deals with strictness.
struct Nudged {
  Rational base;
  Rational nudge;
  friend auto operator<=>(const Nudged&, const Nudged&) = default;
};

/// Values of unknowns, in the order of their indices. Those that are not listed are 0.
using Solution = std::vector<std::pair<std::size_t, Nudged>>;

Nudged value_at(const LinearForm& form, const Solution& solution);
inline bool is_met(const Inequality& inequality, const Nudged& value) {
  return inequality.strict ? value < Nudged() : value <= Nudged();
}

/// The simplex method of Dutertre and de Moura, which is quick if `start` meets most of the inequalities. It
/// says that there is no solution only after it has checked a Farkas certificate.
std::optional<Solution> solve_small(const std::vector<const Inequality*>& inequalities,
                                    const Solution& start);

}  // namespace equicut::detail
