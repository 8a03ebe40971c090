#pragma once

#include "equicut/number/rational.hpp"

namespace equicut::detail {

/// A sum of many terms.
template <class Number>
class Sum {
 public:
  void add(const Number& factor, const Number& x) { total_ += factor * x; }
  void add_square(const Number& factor, const Number& x) { total_ += factor * x * x; }
  [[nodiscard]] Number total() const { return total_; }

 private:
  Number total_;
};

/// Keeps long terms over one denominator and reduces once, where `+=` would take a gcd for each.
template <>
class Sum<Rational> {
 public:
  void add(const Rational& factor, const Rational& x);
  void add_square(const Rational& factor, const Rational& x);
  [[nodiscard]] Rational total() const { return short_terms_ + top_ / bottom_; }

 private:
  void add_fraction(const Rational& top, const Rational& bottom);

  Rational short_terms_;
  Rational top_;
  Rational bottom_ = 1;
};

}  // namespace equicut::detail
