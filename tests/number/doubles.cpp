// Results must not depend on how the program that links the library has set up its arithmetic.

#include <bit>
#include <cfenv>
#include <cmath>
#include <limits>

#include <mpfr.h>

#include "tests/support/check.hpp"

#ifdef __SSE2__
#include <xmmintrin.h>
#endif

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(host_state)

// Runs `work` as in a program that was linked with -ffast-math, rounds this way, and traps where it can.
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

BOOST_AUTO_TEST_CASE(ia_picks_the_same_crumbs) {
  const Rational h = q("1e-300");
  std::vector<std::vector<Density>> instances{
      {Density::steps({1}), Density::steps({1, 2}),
       Density::steps_between({0, q("1/6") - q("1e-9"), q("1/2"), 1}, {h * (1 + q("1e-9")), h, 1})}};
  for (const Shape shape : all_shapes) instances.push_back(Random(3).agents(shape, 5, 4));
  for (const auto& agents : instances) {
    const Allocation usual = incremental_accommodation(agents);
    BOOST_CHECK(check_proportional(agents, usual));
    for (const int rounding : {FE_TONEAREST, FE_DOWNWARD, FE_UPWARD}) {
      BOOST_CHECK(in_odd_host(rounding, [&] { return incremental_accommodation(agents); }) == usual);
    }
  }
}

BOOST_AUTO_TEST_CASE(signs_need_no_range_of_exponents) {
  const auto [least, most] = std::pair(mpfr_get_emin(), mpfr_get_emax());
  mpfr_set_emin(-1073);
  mpfr_set_emax(1024);
  mpfr_clear_flags();
  const Algebraic root = sqrt(Algebraic(2));
  BOOST_CHECK((root * q("1e400")).sign() == 1 && (-root * q("1e-400")).sign() == -1);
  BOOST_CHECK(floor(root * q("1e400")).str().starts_with("141421356"));
  BOOST_CHECK(mpfr_get_emax() == 1024 && mpfr_flags_save() == 0);
  mpfr_set_emin(least);
  mpfr_set_emax(most);
}

BOOST_AUTO_TEST_CASE(doubles_are_the_nearest) {
  BOOST_CHECK(q("1e302").to_double() == 1e302 && q("0.1").to_double() == 0.1 &&
              q("-1e-320").to_double() == -1e-320);
  BOOST_CHECK(q("1e-400").to_double() == 0 && q("-1e400").to_double() == -HUGE_VAL);
  BOOST_CHECK_EQUAL((sqrt(Algebraic(2)) * q("1e-302")).to_double(), 1.41421356237309504880e-302);
  Random random(8);
  for (int trial = 0; trial < 3000; ++trial) {
    const auto biased =
        static_cast<std::uint64_t>(trial < 300 ? trial % 3 * 2045 / 2 : random.between(0, 2045));
    const std::uint64_t mantissa = trial % 7 == 0   ? (1ULL << 52U) - 1
                                   : trial % 7 == 1 ? 0
                                                    : random.below(1ULL << 52U);
    const std::uint64_t bits = (biased << 52U) + mantissa;
    const auto [low, high] = std::pair(std::bit_cast<double>(bits), std::bit_cast<double>(bits + 1));
    const Rational middle = (Rational::from_double(low) + Rational::from_double(high)) / 2;
    const Algebraic nudge = sqrt(Algebraic(2)) * q("1e-400");
    BOOST_CHECK(middle.to_double() == (bits % 2 == 0 ? low : high));
    BOOST_CHECK((middle - nudge).to_double() == low && (middle + nudge).to_double() == high);
    BOOST_CHECK(in_odd_host(FE_UPWARD, [x = low] { return Rational::from_double(x).to_double(); }) == low);
  }
  const Rational largest = Rational::from_double(std::numeric_limits<double>::max());
  BOOST_CHECK(std::isfinite((largest + pow(Rational(2), 970) - 1).to_double()));
  BOOST_CHECK(std::isinf((largest + pow(Rational(2), 970)).to_double()));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
