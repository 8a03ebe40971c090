#pragma once

// The representation of `Algebraic`: a tower of square roots.
//
// Roots are ordered by their own structure, so equal roots that were computed apart cancel, with no global
// table. They need not be independent: sqrt(6) may stand beside sqrt(2) and sqrt(3). Sign and inverse allow
// for that.

#include <cstdint>
#include <mutex>

#include "equicut/number/algebraic.hpp"
#include "lib/number/enclosure.hpp"

namespace equicut::detail {

/// The square root of a positive number whose coefficients are integers.
struct Root {
  Algebraic radicand;
  std::size_t depth;  // 1 if the radicand is rational.
};

/// A value is `bounds` * 2^`exponent`. The bounds are near each other, and both 0 for zero.
struct Approximation {
  Enclosure bounds;
  long exponent = 0;
};

struct SurdSize {
  std::uint64_t terms = 1;    // Rational coefficients, without those under roots.
  std::uint64_t written = 1;  // With them.
  std::size_t height = 0;     // Of the recursion.
  std::size_t nesting = 0;    // Of the parentheses when it is written.
  std::size_t bits = 0;
  std::size_t hash = 0;  // Of the structure.
};

/// a + b * root. All roots in a, b and the radicand come before `root`.
struct Surd {
  Algebraic a;
  Algebraic b;
  std::shared_ptr<const Root> root;
  SurdSize size;
  mutable std::once_flag approximated;
  mutable Approximation approximation;
};

struct AlgebraicAccess {
  static const Surd* surd(const Algebraic& x) { return x.surd_.get(); }
  static const Rational& rational(const Algebraic& x) { return x.rational_; }
  static Algebraic from(std::shared_ptr<const Surd> surd) {
    Algebraic x;
    x.surd_ = std::move(surd);
    return x;
  }
};

inline const Surd* surd_of(const Algebraic& x) { return AlgebraicAccess::surd(x); }
/// For a number without a surd.
inline const Rational& rational_of(const Algebraic& x) { return AlgebraicAccess::rational(x); }

constexpr const char* outgrown_message =
    "an algebraic number has too many roots, or roots nested too deeply; IA with the window split takes "
    "none, if its input is rational";

SurdSize size_of(const Algebraic& x);

/// Throws `LimitError` if the result is too large.
Algebraic make_surd(Algebraic a, Algebraic b, std::shared_ptr<const Root> root);

/// A total order on roots, in which one comes after all that are under it.
int compare_roots(const Root& x, const Root& y);
bool same_structure(const Algebraic& x, const Algebraic& y);

/// a^2 - b^2 * radicand, which lacks the last root.
Algebraic norm(const Surd& x);

/// The greatest rational of which every coefficient is a whole multiple.
Rational content(const Algebraic& x);

}  // namespace equicut::detail
