#include "algorithms/proofs/small_instances.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_incentives_interim)

BOOST_AUTO_TEST_CASE(interim_matches_reference_values_and_all_orders) {
  BOOST_CHECK((positional_interim(2, 4)[1] == std::vector{q("3/4"), q("1/2"), q("3/8"), q("3/8")}));
  BOOST_CHECK_EQUAL(positional_interim(5, 12)[1][6], q("47/420"));
  const auto orders = detail::all_orders(4);
  std::vector<std::vector<Rational>> counted(3, std::vector<Rational>(4));
  detail::for_each_profile(3, orders, [&](const std::vector<Valuation>& agents) {
    const GoodsAllocation bundles = round_robin_pass(agents);
    for (std::size_t i = 0; i < 3; ++i) {
      for (std::size_t k = 0; k < 4; ++k) {
        counted[i][k] += Rational(std::ranges::count(bundles[i], agents[i].ranking()[k]), 24 * 24 * 24);
      }
    }
  });
  BOOST_CHECK(counted == positional_interim(3, 4));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
