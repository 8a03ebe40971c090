#pragma once

// Templates over the number type are compiled once, in the library, for each type on this list.

#include "equicut/number/algebraic.hpp"

#define EQUICUT_FOR_EACH_NUMBER(INSTANTIATE) INSTANTIATE(Rational) INSTANTIATE(Algebraic)

// Templates over an agent's type are compiled for these.
#define EQUICUT_FOR_EACH_TYPE(INSTANTIATE) \
  INSTANTIATE(Density) INSTANTIATE(AlgebraicDensity) INSTANTIATE(Valuation)
