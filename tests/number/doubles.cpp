#include <bit>
#include <cfenv>
#include <cmath>
#include <limits>

#include "tests/support/check.hpp"
#include "tests/support/host.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_number_doubles)

BOOST_AUTO_TEST_CASE(doubles_are_the_nearest) {
  BOOST_CHECK_EQUAL(q("1e302").to_double(), 1e302);
  BOOST_CHECK_EQUAL(q("0.1").to_double(), 0.1);
  BOOST_CHECK_EQUAL(q("-1e-320").to_double(), -1e-320);
  BOOST_CHECK_EQUAL(q("1e-400").to_double(), 0);
  BOOST_CHECK_EQUAL(q("-1e400").to_double(), -HUGE_VAL);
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
    BOOST_CHECK_EQUAL((middle - nudge).to_double(), low);
    BOOST_CHECK_EQUAL((middle + nudge).to_double(), high);
    BOOST_CHECK(in_odd_host(FE_UPWARD, [x = low] { return Rational::from_double(x).to_double(); }) == low);
  }
  const Rational largest = Rational::from_double(std::numeric_limits<double>::max());
  BOOST_CHECK(std::isfinite((largest + pow(Rational(2), 970) - 1).to_double()));
  BOOST_CHECK(std::isinf((largest + pow(Rational(2), 970)).to_double()));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
