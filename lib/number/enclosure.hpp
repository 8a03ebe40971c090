#pragma once

// Certified bounds on exact numbers: the only way in which a double enters a decision.

#include "equicut/number/algebraic.hpp"

namespace equicut::detail {

/// low <= value <= high. A bound is infinite where the value is beyond the range of a double.
struct Enclosure {
  double low = 0;
  double high = 0;
};

/// Encloses x / 2^shift, in constant time and under any rounding mode.
Enclosure enclose(const Rational& x, long shift = 0);
/// The same, in constant time after the first call for a value.
Enclosure enclose(const Algebraic& x, long shift = 0);

/// About log2 |x|: the shift that brings x near 1.
long binary_exponent(const Rational& x);
long binary_exponent(const Algebraic& x);

}  // namespace equicut::detail
