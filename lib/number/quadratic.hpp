#pragma once

#include "equicut/error.hpp"
#include "equicut/number/algebraic.hpp"
#include "lib/number/integer.hpp"

namespace equicut::detail {

inline Algebraic exact_sqrt(const Algebraic& x) { return sqrt(x); }

inline Rational exact_sqrt(const Rational& x) {
  if (auto root = rational_sqrt(x)) return std::move(*root);
  throw IrrationalError("a cut is irrational, so the densities must be of type AlgebraicDensity");
}

/// a x^2 + b x + c.
template <class Number>
struct Quadratic {
  Number a;
  Number b;
  Number c;

  [[nodiscard]] Number at(const Number& x) const { return (a * x + b) * x + c; }

  /// The root at which it leaves the sign `sign_before`, going from left to right. There must be one.
  [[nodiscard]] Number root(int sign_before) const {
    if (a == 0) return -c / b;
    return (b + exact_sqrt(b * b - a * c * 4) * sign_before) / (a * -2);
  }
};

}  // namespace equicut::detail
