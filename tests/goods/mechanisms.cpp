#include <numeric>
#include <set>

#include "algorithms/proofs/small_instances.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_goods_mechanisms)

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
      BOOST_CHECK_LE(number_after("found is "), optimum);
      BOOST_CHECK_LE(optimum, number_after("above "));
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
