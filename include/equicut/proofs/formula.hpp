#pragma once

/// \file
/// Statements of linear real arithmetic, of which a `cutting::Condition` is made. Not public.

#include <algorithm>

#include "equicut/proofs/linear_form.hpp"

namespace equicut::detail {

struct Formula {
  enum class Kind { negative, zero, all, any, negation };
  Kind kind = Kind::all;
  LinearForm form{};  // For `negative` and `zero`.
  std::vector<Formula> parts{};

  /// Whether it holds, where `sign_of(form)` is the sign of a form.
  template <class SignOf>
  [[nodiscard]] bool holds_by(const SignOf& sign_of) const {
    const auto holds = [&](const Formula& part) { return part.holds_by(sign_of); };
    if (kind == Kind::negative) return sign_of(form) < 0;
    if (kind == Kind::zero) return sign_of(form) == 0;
    return kind == Kind::all ? std::ranges::all_of(parts, holds)
                             : std::ranges::any_of(parts, holds) == (kind == Kind::any);
  }
  [[nodiscard]] bool holds_at(const std::vector<Rational>& unknowns) const;
  [[nodiscard]] std::size_t hash() const;
};

inline Formula all_of(std::vector<Formula> parts) { return {Formula::Kind::all, {}, std::move(parts)}; }
inline Formula any_of(std::vector<Formula> parts) { return {Formula::Kind::any, {}, std::move(parts)}; }
inline Formula truth(bool value) { return value ? all_of({}) : any_of({}); }
inline Formula negation(Formula part) { return {Formula::Kind::negation, {}, {std::move(part)}}; }
inline Formula implies(Formula condition, Formula consequence) {
  return any_of({negation(std::move(condition)), std::move(consequence)});
}
inline Formula less(const LinearForm& a, const LinearForm& b) { return {Formula::Kind::negative, a - b}; }
inline Formula at_most(const LinearForm& a, const LinearForm& b) { return negation(less(b, a)); }
inline Formula same(const LinearForm& a, const LinearForm& b) { return {Formula::Kind::zero, a - b}; }

}  // namespace equicut::detail
