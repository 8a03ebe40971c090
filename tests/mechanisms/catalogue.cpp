#include "equicut/optimisers/catalogue.hpp"

#include <numeric>
#include <set>

#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_mechanisms_catalogue)

// Each entry keeps its guarantees on the input that it takes, and refuses any other.
template <class Number>
void check_guarantees(const std::vector<BasicDensity<Number>>& agents) {
  // The least grid that holds every break of the tests' flat densities.
  std::size_t cells = 1;
  for (const auto& agent : agents) {
    for (const auto& cell : agent.cells())
      cells = std::lcm(cells, Algebraic(cell.right).to_rational()->denominator().to_integer());
  }
  const BasicCakeInstance<Number> instance{std::vector<std::string>(agents.size()), agents};
  const auto has_one_height = [](const BasicDensity<Number>& agent) {
    std::set<Number> heights{0};
    for (const auto& cell : agent.cells()) heights.insert(cell.intercept);
    return heights.size() == 2;
  };
  for (const NamedMechanism<Number>& mechanism : all_cake_mechanisms<Number>()) {
    const auto run = [&] {
      return divide_checked(instance, mechanism, {.seed = agents.size(), .cells = cells});
    };
    if (agents.size() < mechanism.takes.least_agents || agents.size() > mechanism.takes.most_agents ||
        (mechanism.takes.yes_or_no && !std::ranges::all_of(agents, has_one_height)) ||
        (mechanism.takes.rational && !std::same_as<Number, Rational>)) {
      check_throws(run, {mechanism.name, "needs"});
    } else {
      BOOST_CHECK_EQUAL(run().findings.size(), mechanism.guarantees.size());
    }
  }
}

BOOST_AUTO_TEST_CASE(guarantees_hold_with_ties_twins_and_worthless_stretches) {
  Random random(22);
  for (std::size_t trial = 0; trial < 24; ++trial) {
    const std::size_t count = std::array{1, 2, 3, 3, 3, 5}[trial % 6];
    for (const Shape shape :
         {Shape::own_breaks, Shape::tied, Shape::identical, Shape::mostly_zero, Shape::nearly_equal}) {
      check_guarantees(random.agents(shape, count, 1 + random.below(5)));
    }
    for (const Shape shape : {Shape::sloped, Shape::mixed, Shape::sawtooth}) {
      check_guarantees(
          to_algebraic(random.agents(shape, std::min<std::size_t>(count, 4), 1 + random.below(3))));
    }
  }
}

BOOST_AUTO_TEST_CASE(guarantees_hold_for_agents_who_want_different_ends) {
  check_guarantees(
      std::vector{Density::steps({1, 0, 0}), Density::steps({0, 0, 1}), Density::steps({1, 1, 1})});
}

BOOST_AUTO_TEST_CASE(each_entry_keeps_its_guarantees_on_what_it_takes) {
  Random random(31);
  for (std::size_t trial = 0; trial < 200; ++trial) {
    const auto agents = random.valuations(1 + random.below(4), 1 + random.below(6), trial % 3 == 0 ? 1 : 9);
    const GoodsInstance instance{std::vector<std::string>(agents.size()), agents,
                                 std::vector<std::string>(agents[0].size())};
    std::set<Rational> values;
    for (const Valuation& agent : agents) values.insert(agent.values().begin(), agent.values().end());
    for (const auto& mechanism : goods_mechanisms()) {
      const auto run = [&] { return divide_checked(instance, mechanism, {.raw = trial % 2 == 0}); };
      const Takes& takes = mechanism.takes;
      if (agents.size() < takes.least_agents || agents.size() > takes.most_agents ||
          values.size() > takes.most_values) {
        check_throws(run, {mechanism.name, "needs"});
      } else {
        BOOST_CHECK_EQUAL(run().findings.size(), mechanism.guarantees.size());
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
