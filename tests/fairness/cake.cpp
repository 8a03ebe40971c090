#include "tests/support/check.hpp"
#include "tests/support/instances.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_fairness_cake)

BOOST_AUTO_TEST_CASE(partition_catches_each_planted_fault) {
  using Fault = PartitionWitness<Rational>::Fault;
  const auto check = [](const Allocation& pieces, Fault fault, const Interval& where,
                        const std::vector<std::size_t>& holders) {
    const Verdict verdict = check_partition({0, 4}, pieces);
    BOOST_REQUIRE(!verdict);
    BOOST_CHECK_EQUAL(verdict.witness->fault, fault);
    BOOST_CHECK_EQUAL(verdict.witness->interval, where);
    BOOST_CHECK_EQUAL(verdict.witness->holders, holders);
  };
  const Rational hair = 2 + pow(Rational(2), -300);
  BOOST_CHECK(check_partition({0, 4}, Allocation{{hair, 4}, {}, {0, hair}}));
  check({{0, 2}, {hair, 4}}, Fault::gap, {2, hair}, {});
  check({{0, hair}, {2, 4}}, Fault::overlap, {2, hair}, {0, 1});
  check({{0, 2}, {2, 3}}, Fault::gap, {3, 4}, {});
  check({{0, 2}, {2, 5}}, Fault::outside, {4, 5}, {1});
  check({{-1, 2}, {2, 4}}, Fault::outside, {-1, 0}, {0});
}

BOOST_AUTO_TEST_CASE(a_hair_short_of_fair_is_unfair) {
  const std::vector agents{Density::uniform(), Density::uniform()};
  const Allocation halves{{0, q("1/2")}, {q("1/2"), 1}};
  BOOST_CHECK(check_proportional(agents, halves));
  BOOST_CHECK(check_envy_free(agents, halves));
  BOOST_CHECK(check_equitable(agents, halves));
  const Rational cut = q("1/2") + q("1e-40");
  const Allocation skewed{{0, cut}, {cut, 1}};
  const auto shortfall = check_proportional(agents, skewed).witness.value();
  BOOST_CHECK_EQUAL(shortfall.agent, 1);
  BOOST_CHECK_EQUAL(shortfall.due - shortfall.value, q("1e-40"));
  const auto envy = check_envy_free(agents, skewed).witness.value();
  BOOST_CHECK_EQUAL(envy.agent, 1);
  BOOST_CHECK_EQUAL(envy.envied, 0);
  BOOST_CHECK_EQUAL(envy.other, cut);
  BOOST_CHECK_EQUAL(check_equitable(agents, skewed).witness.value().richest, 0);
}

BOOST_AUTO_TEST_CASE(envy_does_not_depend_on_scale) {
  const std::vector agents{Density::steps({q("0.004")}), Density::steps({q("0.004")})};
  BOOST_CHECK(!check_envy_free(agents, Allocation{{0, 1}, {}}));
  check_throws([&] { check_envy_free(agents, Allocation{{0, 1}}); }, {"1 piece", "2 agents"});
}

BOOST_AUTO_TEST_CASE(a_division_that_is_not_efficient_gets_a_better_one) {
  Random random(32);
  int failures = 0;
  for (std::size_t trial = 0; trial < 100; ++trial) {
    const auto agents = random.agents(awkward_shapes.at(trial % 5), 2 + random.below(3), 1 + random.below(5));
    Allocation pieces = incremental_accommodation(agents);
    if (trial % 7 == 0) pieces[0] = {};
    const auto verdict = check_pareto(agents, pieces);
    if (verdict) continue;
    ++failures;
    const auto before = shares(agents, pieces);
    const auto after = shares(agents, *verdict.witness);
    BOOST_CHECK(!overlap(*verdict.witness));
    BOOST_CHECK_NE(before, after);
    BOOST_CHECK(std::ranges::equal(before, after, std::less_equal()));
  }
  BOOST_CHECK_GT(failures, 30);
}

BOOST_AUTO_TEST_CASE(the_checker_catches_a_planted_imbalance) {
  const Rational cut = q("1/2") + q("1e-30");
  const auto verdict =
      check_perfect({Density::steps({1, 0, 1}), Density::uniform()}, Allocation{{0, cut}, {cut, 1}});
  BOOST_CHECK_EQUAL(verdict.witness.value().agent, 1);
  BOOST_CHECK_EQUAL(verdict.witness->value, cut);
  BOOST_CHECK_EQUAL(verdict.witness->due, q("1/2"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
