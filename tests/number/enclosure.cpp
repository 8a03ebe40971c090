#include "lib/number/enclosure.hpp"

#include <cmath>

#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_number_enclosure)

BOOST_AUTO_TEST_CASE(enclosures_hold_their_value) {
  Random random(2);
  for (int trial = 0; trial < 5000; ++trial) {
    const Rational x = random.rational();
    const long shift = random.between(-1200, 1200);
    const auto [low, high] = detail::enclose(x, shift);
    const Rational value = x * pow(Rational(2), -shift);
    BOOST_REQUIRE(std::isinf(low) ? low < 0 : Rational::from_double(low) <= value);
    BOOST_REQUIRE(std::isinf(high) ? high > 0 : value <= Rational::from_double(high));
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
