#include <set>

#include "algorithms/goods/bundle_bound.hpp"
#include "algorithms/goods/market_bound.hpp"
#include "algorithms/proofs/small_instances.hpp"
#include "equicut/proofs/mechanism_search.hpp"
#include "tests/reference/plain_audit.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(goods_mechanisms)

BOOST_AUTO_TEST_CASE(passes_and_leftovers) {
  const std::vector<Valuation> agents{{0, 0, 0, 0}, {3, 0, 0, 0}, {1, 1, 1, 0}};
  BOOST_CHECK((round_robin_pass(agents) == GoodsAllocation{{3}, {0}, {1, 2}}));
  BOOST_CHECK((round_robin(agents) == GoodsAllocation{{0, 3}, {1}, {2}}));
  BOOST_CHECK((serial_dictatorship(agents) == GoodsAllocation{{}, {0}, {1, 2, 3}}));
  check_throws([&] { all_but_worst(agents); }, {"exactly 2"});
  check_throws([&] { bivalued_priority(agents); }, {"2 different values"});
  check_throws([] { round_robin({{1, 2}, {1}}); }, {"agent 2"});
}

std::vector<Rational> objective(const std::vector<Valuation>& agents, const GoodsAllocation& bundles,
                                Welfare welfare) {
  std::vector<Rational> utilities;
  for (std::size_t i = 0; i < agents.size(); ++i) {
    if (agents[i].total() > 0) utilities.push_back(agents[i].value(bundles[i]) / agents[i].total());
  }
  std::ranges::sort(utilities);
  if (welfare == Welfare::leximin || utilities.empty()) return utilities;
  if (welfare == Welfare::egalitarian) return {utilities[0]};
  if (welfare == Welfare::utilitarian) {
    return {std::accumulate(utilities.begin(), utilities.end(), Rational())};
  }
  std::erase(utilities, 0);
  return {utilities.size(),
          std::accumulate(utilities.begin(), utilities.end(), Rational(1), std::multiplies())};
}

BOOST_AUTO_TEST_CASE(maximisers_match_brute_force) {
  Random random(20);
  for (int trial = 0; trial < 150; ++trial) {
    const std::size_t count = 1 + random.below(4);
    const auto agents =
        random.valuations(count, 1 + random.below(count < 4 ? 6 : 4), trial % 2 == 0 ? 2 : 30);
    const auto all = detail::all_allocations(count, agents[0].size());
    for (const Welfare welfare :
         {Welfare::utilitarian, Welfare::nash, Welfare::egalitarian, Welfare::leximin}) {
      std::vector<Rational> best;
      for (const GoodsAllocation& bundles : all) best = std::max(best, objective(agents, bundles, welfare));
      BOOST_CHECK(objective(agents, maximise_welfare(agents, welfare), welfare) == best);
    }
  }
}

BOOST_AUTO_TEST_CASE(nash_products_are_exact) {
  const Rational big = 1 << 27;
  // The small item decides between (2^27, 2^27) and (2^27 + 1, 2^27 - 1).
  BOOST_CHECK(
      (maximise_welfare({{big, 0, 1}, {0, big - 1, 1}}, Welfare::nash) == GoodsAllocation{{0}, {1, 2}}));
  const auto four = detail::all_permutations({60000, 1, 1, 1});
  BOOST_CHECK((maximise_welfare(four, Welfare::nash) == GoodsAllocation{{3}, {2}, {1}, {0}}));
  check_throws<LimitError>(
      [] { maximise_welfare(Random(1).valuations(6, 30, 99), Welfare::leximin, {.budget = 100}); },
      {"budget"});
}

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

BOOST_AUTO_TEST_CASE(point_masses_break_the_incentives) {
  const auto gains = [](const std::vector<Valuation>& types) {
    const std::vector<Participant<Valuation>> agents(2, {"", types});
    std::string text;
    for (const auto& entry : audit(agents, round_robin_pass)) {
      BOOST_CHECK_EQUAL(entry.bic->amount,
                        reference::gains<Valuation>(agents, round_robin_pass, entry.agent).bic);
      text += entry.bic->amount.str() + " " + entry.dsic->amount.str() + "; ";
    }
    return text;
  };
  BOOST_CHECK_EQUAL(gains(detail::all_valuations(3, {0, 1, 2})), "0 2; 4/27 2; ");
  BOOST_CHECK_EQUAL(gains(detail::all_permutations({1, 2, 4})), "0 1; 0 0; ");
}

BOOST_AUTO_TEST_CASE(the_sat_encoding_agrees_with_the_auditor) {
  // With one admitted allocation for each profile, the formula is satisfiable exactly if that mechanism is
  // DSIC.
  const auto types = detail::all_valuations(3, {0, 1, 2});
  for (const auto mechanism : {round_robin_pass, round_robin, serial_dictatorship, all_but_worst}) {
    MechanismSearch search{
        types, [&](const auto& agents, const auto& bundles) { return bundles == mechanism(agents); }};
    const Audit result = audit(std::vector<Participant<Valuation>>(2, {"", types}), mechanism);
    BOOST_CHECK_EQUAL(find_mechanism(search).has_value(),
                      result[0].dsic->amount + result[1].dsic->amount == 0);
    search.non_dictatorial = true;
    BOOST_CHECK_EQUAL(find_mechanism(search).has_value(), mechanism == all_but_worst);
    BOOST_CHECK(to_dimacs(search).starts_with("p cnf "));
  }
}

BOOST_AUTO_TEST_CASE(each_entry_keeps_its_guarantees_on_what_it_takes) {
  Random random(31);
  for (std::size_t trial = 0; trial < 200; ++trial) {
    const auto agents = random.valuations(1 + random.below(4), 1 + random.below(6), trial % 3 == 0 ? 1 : 9);
    const GoodsInstance instance{std::vector<std::string>(agents.size()), agents,
                                 std::vector<std::string>(agents[0].size())};
    std::set<Rational> values;
    for (const Valuation& agent : agents) values.insert(agent.values().begin(), agent.values().end());
    for (const auto& mechanism : equicut::goods_mechanisms()) {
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

BOOST_AUTO_TEST_CASE(maximisers_match_brute_force_with_twins_and_shortages) {
  Random random(23);
  for (int trial = 0; trial < 60; ++trial) {
    const bool many_items = trial % 3 == 0;
    auto agents =
        random.valuations(many_items ? 2 : 5, many_items ? 9 : 2 + random.below(3), trial % 2 == 0 ? 1 : 20);
    if (trial % 4 < 2) agents.back() = agents.front();
    const auto all = detail::all_allocations(agents.size(), agents[0].size());
    for (const Welfare welfare : {Welfare::nash, Welfare::egalitarian, Welfare::leximin}) {
      std::vector<Rational> best;
      for (const GoodsAllocation& bundles : all) best = std::max(best, objective(agents, bundles, welfare));
      BOOST_CHECK(objective(agents, maximise_welfare(agents, welfare), welfare) == best);
    }
  }
}

// The start by annealing is so often the best that a wrong bound would not show in the results.
BOOST_AUTO_TEST_CASE(bundle_prices_never_rule_out_an_allocation_that_reaches_the_aim) {
  Random random(24);
  std::size_t struck_out = 0;
  for (std::size_t trial = 0; trial < 24; ++trial) {
    const Welfare welfare = trial % 2 == 0 ? Welfare::nash : Welfare::egalitarian;
    auto agents = random.valuations(4, 12, trial % 3 == 0 ? 5 : trial % 3 == 1 ? 100 : 1'000'000'000'000);
    if (trial % 8 < 2) agents[1] = agents[2] = agents[0];
    detail::WelfareProblem problem{{}, std::vector<Rational>(4, 1), welfare};
    for (const Valuation& agent : agents) {
      for (Rational& value : problem.values.emplace_back(agent.values())) value += 1;
    }
    const detail::Ownership owner = detail::search_welfare(problem, {});
    detail::Aim aim{detail::Utilities(4), {}, detail::Utilities(4, 1)};
    for (std::size_t item = 0; item < 12; ++item) aim.held[owner[item]] += problem.values[owner[item]][item];
    aim.best = problem.objective(aim.held);
    auto node = detail::MarketBound(problem, aim).open_market(20);
    detail::BundleBound bound(problem);
    bound.aim_at(aim.held);
    BOOST_REQUIRE(bound.narrow(node, 100));
    for (const detail::OpenItem& open : node.open) {
      BOOST_CHECK_EQUAL(std::ranges::count(open.takers, owner[open.item]), 1);
      struck_out += 4 - open.takers.size();
    }
    for (Rational& utility : aim.held) utility = ceil(utility * q("6/5"));
    bound.aim_at(aim.held);
    BOOST_CHECK(!bound.narrow(node, 100));
  }
  BOOST_CHECK_GT(struck_out, 24 * 12);
}

BOOST_AUTO_TEST_CASE(raw_leximin_tries_everyone_who_could_be_lowest) {
  Random random(25);
  for (std::size_t trial = 0; trial < 40; ++trial) {
    auto agents = random.valuations(3, 5 + trial % 4, 2 + std::int64_t(trial % 3));
    if (trial % 5 == 0) agents[2] = agents[0];
    const auto levels = [&](const GoodsAllocation& bundles) {
      return std::multiset{agents[0].value(bundles[0]), agents[1].value(bundles[1]),
                           agents[2].value(bundles[2])};
    };
    std::multiset<Rational> best;
    for (const GoodsAllocation& bundles : detail::all_allocations(3, agents[0].size()))
      best = std::max(best, levels(bundles));
    BOOST_CHECK(levels(maximise_raw_welfare(agents, Welfare::leximin)) == best);
  }
}

BOOST_AUTO_TEST_CASE(over_budget_the_best_and_the_bound_enclose_the_optimum) {
  const auto agents = Random(2).valuations(5, 16, 99);
  for (const Welfare welfare : {Welfare::nash, Welfare::egalitarian}) {
    const Rational optimum = objective(agents, maximise_welfare(agents, welfare), welfare).back();
    try {
      maximise_welfare(agents, welfare, {.budget = 1});
      BOOST_ERROR("it kept to a budget of 1");
    } catch (const LimitError& error) {
      const auto number_after = [text = std::string(error.what())](const std::string& words) {
        const std::size_t start = text.find(words) + words.size();
        return q(text.substr(start, text.find(',', start) - start));
      };
      BOOST_CHECK(number_after("found is ") <= optimum && optimum <= number_after("above "));
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
