#include "lib/number/fixed_log.hpp"

#include <cmath>

#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_number_fixed_log)

BOOST_AUTO_TEST_CASE(fixed_logarithms_keep_to_their_error) {
  Random random(9);
  for (unsigned trial = 0; trial < 5000; ++trial) {
    const std::int64_t top = 1L << (trial % 46);
    const std::int64_t x = trial < 46 ? top : random.between(top / 2 + 1, top);
    const long double above = detail::log_above(x) - std::log(static_cast<long double>(x)) * detail::log_unit;
    BOOST_REQUIRE_LT(0, above);
    BOOST_REQUIRE_LT(above, detail::log_error);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
