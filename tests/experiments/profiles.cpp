#include <ranges>

#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_experiments_profiles)

static_assert(std::ranges::input_range<Profiles<int>>);

BOOST_AUTO_TEST_CASE(profiles_come_in_order_and_on_demand) {
  std::vector<std::vector<int>> all;
  for (const auto& profile : Profiles<int>({{1, 2}, {3}, {4, 5}})) all.push_back(profile);
  BOOST_CHECK((all == std::vector<std::vector<int>>{{1, 3, 4}, {1, 3, 5}, {2, 3, 4}, {2, 3, 5}}));
  const Profiles endless(std::vector{0, 1}, 500);
  BOOST_CHECK_EQUAL((*++endless.begin()).back(), 1);
  const Profiles none(std::vector<int>(), 2);
  BOOST_CHECK(none.begin() == none.end());
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
