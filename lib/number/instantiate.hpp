#pragma once

// Templates over the number type are compiled once, in the library, for each type on this list.

#include "equicut/number/algebraic.hpp"

#define EQUICUT_FOR_EACH_NUMBER(INSTANTIATE) INSTANTIATE(Rational) INSTANTIATE(Algebraic)

// The same for one class template, given as `class A` or `struct B`, or for one function template that has no
// overloads.
#define EQUICUT_CLASS_FOR_EACH_NUMBER(CLASS) \
  template CLASS<Rational>;                  \
  template CLASS<Algebraic>
#define EQUICUT_FUNCTION_FOR_EACH_NUMBER(FUNCTION)          \
  template decltype(FUNCTION<Rational>) FUNCTION<Rational>; \
  template decltype(FUNCTION<Algebraic>) FUNCTION<Algebraic>

// Templates over an agent's type are compiled for these.
#define EQUICUT_FOR_EACH_TYPE(INSTANTIATE) \
  INSTANTIATE(Density) INSTANTIATE(AlgebraicDensity) INSTANTIATE(Valuation)
#define EQUICUT_FUNCTION_FOR_EACH_TYPE(FUNCTION)                            \
  template decltype(FUNCTION<Density>) FUNCTION<Density>;                   \
  template decltype(FUNCTION<AlgebraicDensity>) FUNCTION<AlgebraicDensity>; \
  template decltype(FUNCTION<Valuation>) FUNCTION<Valuation>
