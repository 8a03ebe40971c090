#include "equicut/optimisers/catalogue.hpp"
#include "tests/support/check.hpp"
#include "tests/support/instances.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_checks_divide_checked)

BOOST_AUTO_TEST_CASE(the_self_check_catches_a_planted_fault) {
  const CakeInstance day = read_cake_file(day_file);
  NamedMechanism<Rational> boastful = cake_mechanisms().front();
  boastful.guarantees.emplace_back("envy-free");
  check_throws<SelfCheckError>([&] { divide_checked(day, boastful); }, {"envy-free"});
  NamedMechanism<Goods> greedy = entry_named(goods_mechanisms(), "serial-dictatorship");
  greedy.guarantees = {"ef1"};
  check_throws<SelfCheckError>(
      [&] {
        divide_checked({{"A", "B"}, {{1, 1}, {1, 1}}, {"x", "y"}}, greedy);
      },
      {"ef1"});

  check_has(to_svg(day, make_division(day.agents, {{0, 8}, {8, 16}, {16, 24}})), {"Cleo"});
  check_throws([&] { make_division(day.agents, {{0, 9}, {8, 16}, {16, 24}}); }, {"[8, 9]"});
  check_throws([] { make_division({Valuation{1}}, {{0, 0}}); }, {"twice"});
}

BOOST_AUTO_TEST_CASE(slots_are_kept_to_or_refused) {
  const CakeInstance day = read_cake_file(day_file);
  std::vector<std::string> takers;
  for (const auto& mechanism : all_cake_mechanisms()) {
    if (!mechanism.on_slots) {
      check_throws([&] { divide_checked(day, mechanism, {.slots = 5}); }, {"does not take slots"});
      check_throws([&] { static_cast<void>(mechanism.mechanism({.slots = 5})); }, {"does not take slots"});
      check_has(evaluate_with(day.agents, mechanism, {.slots = 5}).skipped, {"does not take slots"});
      continue;
    }
    takers.push_back(mechanism.name);
    const Allocation pieces = divide_checked(day, mechanism, {.slots = 5}).division.pieces;
    BOOST_CHECK(check_whole_slots(common_cake(day.agents), pieces, 5));
    BOOST_CHECK(mechanism.mechanism({.slots = 5})(day.agents)[0].outcome == pieces);
  }
  BOOST_CHECK((takers == std::vector<std::string>{"last-diminisher", "nash"}));
  check_throws(
      [] {
        static_cast<void>(entry_named(cake_mechanisms(), "fink").mechanism({.weights = {1, 2}}));
      },
      {"weights"});
}

BOOST_AUTO_TEST_CASE(a_checked_lottery_has_seed_0_by_default) {
  const auto lottery = entry_named(cake_mechanisms(), "perfect-lottery");
  BOOST_CHECK(divide_checked(read_cake_file(day_file), lottery).division.seed == 0U);
}

BOOST_AUTO_TEST_CASE(weights_are_met_or_refused) {
  Random random(34);
  for (std::size_t trial = 0; trial < 30; ++trial) {
    CakeInstance instance =
        instance_of(random.agents(awkward_shapes.at(1 + trial % 4), 1 + random.below(4), 4));
    instance.weights = some_weights(random, instance.agents.size());
    for (const auto& mechanism : all_cake_mechanisms()) {
      for (const SplitRule split : {SplitRule::window, SplitRule::symmetric}) {
        const auto run = [&] {
          return divide_checked(instance, mechanism, {.split = split, .trace = true, .cells = 4});
        };
        if (mechanism.takes.option("weights")) {
          BOOST_CHECK(check_weighted_proportional(run().division.shares, instance.weights));
        } else {
          check_throws(run, {"weights"});
        }
      }
    }
    const auto sloped = random.agents(Shape::sloped, instance.agents.size(), 2);
    BOOST_CHECK(check_weighted_proportional(shares(sloped, weighted_accommodation(sloped, instance.weights)),
                                            instance.weights));
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
