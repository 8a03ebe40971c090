#include <numeric>

#include "equicut/optimisers/catalogue.hpp"
#include "equicut/optimisers/optimal_envy_free.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(protocols)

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
  for (const NamedMechanism<Number>& mechanism : all_cake_mechanisms<Number>()) {
    const auto run = [&] {
      return divide_checked(instance, mechanism, {.seed = agents.size(), .cells = cells});
    };
    if (agents.size() < mechanism.takes.least_agents || agents.size() > mechanism.takes.most_agents ||
        (mechanism.takes.flat && !std::same_as<Number, Rational>)) {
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

BOOST_AUTO_TEST_CASE(known_cases) {
  check_guarantees(
      std::vector{Density::steps({1, 0, 0}), Density::steps({0, 0, 1}), Density::steps({1, 1, 1})});
  Queries rising(std::vector(3, AlgebraicDensity::polyline({{0, 0}, {1, 2}})));
  BOOST_CHECK_EQUAL(last_diminisher(rising)[1].str(), "[sqrt(3)/3, sqrt(6)/3]");
  BOOST_CHECK_EQUAL(rising.count(), 5);
  Queries two(std::vector{Density::steps({3, 1}), Density::uniform()});
  BOOST_CHECK((cut_and_choose(two) == Allocation{{0, q("1/3")}, {q("1/3"), 1}}) && two.count() == 2);
  check_throws(
      [] {
        optimal_envy_free({Density::uniform(), Density::polyline({{0, 0}, {1, 1}})});
      },
      {"flat", "agent 2"});
}

BOOST_AUTO_TEST_CASE(the_optimum_gives_up_welfare_only_for_envy) {
  // Unconstrained, the first would get 2/5 and the second 1.
  const std::vector agents{Density::steps({3, 2}), Density::steps({1, 0})};
  BOOST_CHECK((shares(agents, optimal_envy_free(agents)) == std::vector{q("1/2"), q("5/6")}));
  Random random(23);
  for (int trial = 0; trial < 20; ++trial) {
    const Comparison rows = compare(random.agents(Shape::own_breaks, 3, 3));
    for (const Performance& row : rows) {
      if (row.skipped.empty() && row.greatest_envy == 0) {
        BOOST_CHECK_LE(row.total_share, rows.back().total_share);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(the_lottery_is_truthful_in_expectation) {
  Random random(24);
  std::vector<Participant<Density>> agents;
  while (agents.size() < 3) {
    agents.emplace_back("", random.agents(Shape::mixed, 2, 3), random.agents(Shape::tied, 2, 3));
  }
  for (const auto& entry : audit(agents, entry_named(cake_mechanisms(), "perfect-lottery").mechanism())) {
    BOOST_CHECK(entry.dsic->amount == 0 && entry.expected[0] == q("1/3"));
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

BOOST_AUTO_TEST_CASE(a_comparison_measures_any_mechanism) {
  const std::vector agents(2, Density::uniform());
  const NamedMechanism<Rational> greedy{"greedy", {}, [](const auto&, const auto&) {
                                          return Division{.pieces = {{0, q("3/4")}, {q("3/4"), 1}}};
                                        }};
  const Performance row = evaluate(agents, greedy);
  BOOST_CHECK(row.least_share == q("1/4") && row.total_share == 1 && row.greatest_envy == q("1/2") &&
              row.cuts == 1U);
  BOOST_CHECK(to_json(Comparison{row})["mechanisms"][0]["properties"]["proportional"]["holds"] == false);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
