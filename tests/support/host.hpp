#pragma once

#include <cfenv>

#include "tests/support/check.hpp"

#ifdef __SSE2__
#include <xmmintrin.h>
#endif

namespace equicut::test {

/// Runs `work` as in a program that was linked with -ffast-math, rounds this way, and traps where it can.
template <class Work>
auto in_odd_host(int rounding, const Work& work) {
  std::fenv_t usual;
  std::fegetenv(&usual);
  std::fesetround(rounding);
#ifdef __SSE2__
  _mm_setcsr((_mm_getcsr() | 0x8040U) & ~(_MM_MASK_OVERFLOW | _MM_MASK_INVALID | _MM_MASK_DIV_ZERO));
#endif
  auto result = work();
  const int left = std::fegetround();
  std::fesetenv(&usual);
  BOOST_CHECK_EQUAL(left, rounding);
  return result;
}

}  // namespace equicut::test
