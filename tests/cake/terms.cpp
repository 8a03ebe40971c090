#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_cake_terms)

BOOST_AUTO_TEST_CASE(bad_weights_are_named) {
  check_throws([] { dues_of({1, 0}, 2); }, {"agent 2", "positive"});
  check_throws([] { dues_of({1}, 2); }, {"1 weight for 2 agents"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
