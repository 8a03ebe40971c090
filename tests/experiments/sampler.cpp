#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_experiments_sampler)

BOOST_AUTO_TEST_CASE(experiments_repeat) {
  BOOST_CHECK_EQUAL(Sampler(7).valuations(3, 4), Sampler(7).valuations(3, 4));
  BOOST_CHECK_NE(Sampler(7).steps(9), Sampler(8).steps(9));
  BOOST_CHECK_EQUAL(Sampler(1, 0, 1).polyline(3, {0, 24}).cake(), Interval({0, 24}));
  BOOST_CHECK(Sampler(1).uneven_steps(5).is_flat());
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
