#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_split_perfect_lottery)

BOOST_AUTO_TEST_CASE(the_lottery_is_truthful_in_expectation) {
  Random random(24);
  std::vector<Participant<Density>> agents;
  while (agents.size() < 3) {
    agents.emplace_back("", random.agents(Shape::mixed, 2, 3), random.agents(Shape::tied, 2, 3));
  }
  for (const auto& entry : audit(agents, entry_named(cake_mechanisms(), "perfect-lottery").mechanism())) {
    BOOST_CHECK_EQUAL(entry.dsic->amount, 0);
    BOOST_CHECK_EQUAL(entry.expected[0], q("1/3"));
  }
  const auto reports = random.agents(Shape::flat, 3, 2);
  std::vector<Allocation> draws;
  for (std::uint64_t seed = 0; seed < 30; ++seed) draws.push_back(draw_perfect_lottery(reports, seed));
  std::ptrdiff_t accounted = 0;
  for (const auto& chance : perfect_lottery(reports)) {
    BOOST_CHECK_GT(std::ranges::count(draws, chance.outcome), 0);
    accounted += std::ranges::count(draws, chance.outcome);
  }
  BOOST_CHECK_EQUAL(accounted, 30);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
