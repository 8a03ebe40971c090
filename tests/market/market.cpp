// The market, connected pieces, slots and weights, and their checkers.

#include "equicut/optimisers/connected_envy_free.hpp"
#include "equicut/tasks.hpp"
#include "tests/support/check.hpp"
#include "tests/support/random.hpp"

namespace equicut::test {

BOOST_AUTO_TEST_SUITE(usable_divisions)

const std::array awkward{Shape::own_breaks, Shape::tied, Shape::identical, Shape::mostly_zero,
                         Shape::nearly_equal};

CakeInstance named(const std::vector<Density>& agents) {
  CakeInstance instance{{}, agents};
  for (std::size_t i = 0; i < agents.size(); ++i) instance.names.push_back(std::to_string(i));
  return instance;
}

std::vector<Rational> some_weights(Random& random, std::size_t count) {
  std::vector<Rational> weights;
  while (weights.size() < count) weights.emplace_back(1 + random.below(4), 1 + random.below(2));
  return weights;
}

BOOST_AUTO_TEST_CASE(the_market_has_no_envy_no_waste_and_few_intervals) {
  Random random(31);
  for (std::size_t trial = 0; trial < 200; ++trial) {
    const auto agents = random.agents(awkward.at(trial % 5), 1 + random.below(7), 1 + random.below(6));
    const auto weights = trial % 2 == 0 ? some_weights(random, agents.size()) : std::vector<Rational>();
    const auto [pieces, prices] = market_equilibrium(agents, weights);
    BOOST_CHECK(check_partition(agents[0].cake(), pieces) && check_pareto(agents, pieces));
    BOOST_CHECK(check_weighted_envy_free(agents, pieces, weights) &&
                check_equilibrium(agents, pieces, prices, weights));
    std::set<Rational> breaks;
    std::size_t intervals = 0;
    for (std::size_t i = 0; i < agents.size(); ++i) {
      for (const Cell& cell : agents[i].cells()) breaks.insert(cell.right);
      intervals += pieces[i].size();
    }
    BOOST_CHECK_LT(intervals, breaks.size() + agents.size());
  }
}

BOOST_AUTO_TEST_CASE(the_market_goes_on_where_floating_point_is_blind) {
  const Rational huge = pow(Rational(10), 400);
  for (const auto& agents : {std::vector{Density::steps({huge, huge + 1}), Density::steps({huge + 1, huge})},
                             std::vector{Density::steps({1, 0, huge}), Density::steps({huge, 1, 0})}}) {
    const auto [pieces, prices] = market_equilibrium(agents);
    BOOST_CHECK(check_equilibrium(agents, pieces, prices) && pieces[0].size() == 1 &&
                pieces[0].intervals()[0].right == 1);
  }
}

BOOST_AUTO_TEST_CASE(a_division_that_is_not_efficient_gets_a_better_one) {
  Random random(32);
  int failures = 0;
  for (std::size_t trial = 0; trial < 100; ++trial) {
    const auto agents = random.agents(awkward.at(trial % 5), 2 + random.below(3), 1 + random.below(5));
    Allocation pieces = incremental_accommodation(agents);
    if (trial % 7 == 0) pieces[0] = {};
    const auto verdict = check_pareto(agents, pieces);
    if (verdict) continue;
    ++failures;
    const auto before = shares(agents, pieces);
    const auto after = shares(agents, *verdict.witness);
    BOOST_CHECK(!overlap(*verdict.witness) && before != after &&
                std::ranges::equal(before, after, std::less_equal()));
  }
  BOOST_CHECK_GT(failures, 30);
}

BOOST_AUTO_TEST_CASE(slots_keep_their_guarantees) {
  Random random(33);
  for (std::size_t trial = 0; trial < 240; ++trial) {
    const auto agents = random.agents(trial % 6 == 5 ? Shape::sloped : awkward.at(trial % 6),
                                      1 + random.below(6), 1 + random.below(6));
    const std::size_t slots = 1 + random.below(14);
    for (const auto& mechanism : slot_mechanisms()) {
      DivideOptions options{.slots = slots};
      if (trial % 4 < 2 && mechanism.takes.option("weights"))
        options.weights = some_weights(random, agents.size());
      BOOST_CHECK_EQUAL(divide_checked(named(agents), mechanism, options).findings.size(), 4);
    }
    const auto own = shares(agents, last_diminisher_on_slots(agents, slots));
    const auto [left, right] = agents[0].cake();
    for (std::size_t i = 0; i < agents.size(); ++i) {
      Rational best;
      for (std::size_t s = 0; s < slots; ++s)
        best = std::max(best, agents[i].share({left + (right - left) * s / slots,
                                               left + (right - left) * (s + 1) / slots}));
      BOOST_CHECK_GE(own[i] * agents.size(), 1 - best * (agents.size() - 1));
    }
  }
}

BOOST_AUTO_TEST_CASE(weights_are_met_or_refused) {
  Random random(34);
  for (std::size_t trial = 0; trial < 30; ++trial) {
    CakeInstance instance = named(random.agents(awkward.at(1 + trial % 4), 1 + random.below(4), 4));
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
  check_throws([] { dues_of({1, 0}, 2); }, {"agent 2", "positive"});
  check_throws([] { dues_of({1}, 2); }, {"1 weight for 2 agents"});
}

BOOST_AUTO_TEST_CASE(the_checkers_catch_planted_faults) {
  const std::vector agents{Density::steps({3, 1}), Density::steps({1, 3})};
  const Allocation halves{{0, q("1/2")}, {q("1/2"), 1}};
  BOOST_CHECK(check_equilibrium(agents, halves, Density::uniform()));
  BOOST_CHECK(!check_equilibrium(agents, {halves[1], halves[0]}, Density::uniform()));
  BOOST_CHECK(!check_equilibrium(agents, halves, Density::steps({1000001, 1000000})));
  BOOST_CHECK(check_weighted_envy_free(agents, halves, {3, 1}) &&
              !check_weighted_envy_free(agents, halves, {301, 100}));
  BOOST_CHECK(!check_weighted_proportional(shares(agents, halves), {301, 100}));
  BOOST_CHECK(check_whole_slots(Interval{0, 1}, halves, 4) && !check_whole_slots(Interval{0, 1}, halves, 3));
  const Allocation greedy{{0, 1}, {}};
  BOOST_CHECK(check_up_to_a_slot(agents, greedy, 3) && !check_up_to_a_slot(agents, greedy, 4));
  for (const Finding& finding : judge(named(agents), {.pieces = {halves[1], halves[0]}},
                                      {.properties = {"slot-ef1", "slot-fpo", "pareto"}, .slots = 8}))
    BOOST_CHECK(finding.status == Status::fails);
}

BOOST_AUTO_TEST_CASE(refusals_say_what_would_work) {
  const Axis clock{Axis::Kind::clock};
  BOOST_CHECK_EQUAL(count_slots("15min", {0, 24}, clock), 96);
  BOOST_CHECK_EQUAL(count_slots("12h", {0, 7}, {Axis::Kind::date}), 14);
  check_throws([&] { count_slots("7h", {0, 24}, clock); }, {"--slot 6h or --slot 8h"});
  check_throws([&] { count_slots("1h", {0, 24}); }, {"plain number"});
  const Instance two = named({Density::steps({3, 1}), Density::polyline({{0, 0}, {1, 1}})});
  check_throws([&] { divide(two, {.mechanism = "ia", .slot = "1/4"}); },
               {"rr-pass, nash and last-diminisher"});
  check_throws([&] { divide(two, {.mechanism = "rr-pass"}); }, {"--slot"});
  check_throws([&] { divide(with_weights(two, {1, 2}), {.slot = "1/4"}); }, {"only to nash"});
  for (const char* name : {"nash", "connected-envy-free"})
    check_throws([&] { divide(two, {.mechanism = name}); }, {"flat", "agent 2"});
  check_throws<LimitError>([] { connected_envy_free(Random(1).agents(Shape::tied, 4, 9), {.budget = 10}); },
                           {"even-paz"});
}

BOOST_AUTO_TEST_CASE(results_carry_their_terms) {
  const Instance cake =
      read_instance(R"({"agents": [{"values": [3, 1], "weight": 2}, {"values": [1, 1], "weight": "1/2"}]})");
  BOOST_CHECK(
      (read_cake(write_as(std::get<CakeInstance>(cake), "json")).weights == std::vector{q("2"), q("1/2")}));
  const Result market = divide(cake, {.mechanism = "nash"});
  BOOST_CHECK(
      check(cake, Json::parse(write_as(market, "json")), {{"equilibrium", "pareto", "envy-free"}}).required ==
      Status::holds);
  BOOST_CHECK(write_as(market, "svg").find("prices") != std::string::npos);
  const Json slotted = Json::parse(write_as(divide(cake, {.mechanism = "nash", .slot = "0.25"}), "json"));
  BOOST_CHECK(check(cake, slotted, {{"whole-slots", "up-to-a-slot"}}).required == Status::holds);
  check_throws([] { read_cake(R"({"agents": [{"values": [1]}, {"values": [1], "weight": 1}]})"); },
               {"every agent"});
  check_throws([] { read_cake(R"({"agents": [{"values": [1], "weight": -1}]})"); }, {"positive"});
  BOOST_CHECK(
      write_as(divide(named(Random(2).agents(Shape::own_breaks, 30, 9))), "text").find("--slot WIDTH") !=
      std::string::npos);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace equicut::test
