// The searches for the best allocation, where many allocations are equally good or nearly so.

#include <map>

#include "algorithms/goods/bundle_search.hpp"
#include "algorithms/goods/partition_search.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_goods_welfare_search)

using detail::Utilities;
using detail::WelfareProblem;

constexpr std::array hard_welfares{Welfare::nash, Welfare::egalitarian, Welfare::leximin};

std::vector<Valuation> banded(std::uint64_t seed, std::size_t agents, std::size_t items, std::int64_t least,
                              std::int64_t most) {
  return Sampler(seed, least, most).valuations(agents, items);
}

std::vector<Valuation> identical(std::uint64_t seed, std::size_t agents, std::size_t items,
                                 std::int64_t most) {
  return {agents, banded(seed, 1, items, 1, most)[0]};
}

// Tries all allocations.
Utilities optimum(const WelfareProblem& problem, Utilities& held, std::size_t item = 0) {
  if (item == problem.items()) return problem.objective(held);
  Utilities best;
  for (std::size_t i = 0; i < held.size(); ++i) {
    held[i] += problem.values[i][item];
    best = std::max(best, optimum(problem, held, item + 1));
    held[i] -= problem.values[i][item];
  }
  return best;
}

// The first agents are twins. Agent i values item i, so that all can have something.
WelfareProblem tied_problem(Random& random, std::size_t trial, std::size_t agents, std::size_t twins) {
  const std::array<std::pair<std::int64_t, std::int64_t>, 7> bands{{{0, 1},
                                                                    {0, 3},
                                                                    {1, 9},
                                                                    {100, 102},
                                                                    {1, 1000},
                                                                    {1'000'000'000'000, 1'000'000'000'002},
                                                                    {1, 1L << 50U}}};
  const auto [least, most] = bands.at(trial % bands.size());
  WelfareProblem problem{{}, Utilities(agents, 1), hard_welfares.at(trial % 3)};
  const std::size_t items = agents + 1 + random.below(agents < 4 ? 4 : 2);
  for (std::size_t i = 0; i < agents; ++i) {
    Utilities row(items);
    for (std::size_t item = 0; item < items; ++item) {
      const bool is_needed = item == i || item < twins;
      row[item] = random.between(is_needed ? std::max<std::int64_t>(least, 1) : least, most);
    }
    problem.values.push_back(i > 0 && i < twins ? problem.values[0] : row);
  }
  if (trial % 2 == 0) problem.divisors = problem.totals();
  return problem;
}

// The usual start is so often the best that a wrong bound would not show, so this one is poor.
template <class Search>
void check_from_a_poor_start(const WelfareProblem& problem, const Search& search) {
  detail::Incumbent incumbent(problem, {});
  incumbent.last_step = 10'000'000;
  detail::Ownership owner(problem.items());
  for (std::size_t i = 0; i < problem.agents(); ++i) owner[i] = i;
  incumbent.offer(owner);
  search(incumbent);
  Utilities held(problem.agents());
  BOOST_CHECK(problem.objective(problem.held_in(incumbent.owner)) == optimum(problem, held));
}

BOOST_AUTO_TEST_CASE(the_search_over_bundles_matches_brute_force) {
  Random random(31);
  for (std::size_t trial = 0; trial < 210; ++trial) {
    const std::size_t agents = 2 + random.below(3);
    const WelfareProblem problem = tied_problem(random, trial, agents, random.below(agents + 1));
    check_from_a_poor_start(problem, [&](detail::Incumbent& incumbent) {
      detail::BundleSearch(problem, incumbent, std::vector(problem.items(), 0.5)).run();
    });
  }
}

BOOST_AUTO_TEST_CASE(the_search_over_partitions_matches_brute_force) {
  Random random(32);
  for (std::size_t trial = 0; trial < 210; ++trial) {
    const std::size_t agents = 2 + random.below(3);
    const WelfareProblem problem = tied_problem(random, trial, agents, agents);
    BOOST_REQUIRE(detail::PartitionSearch::suits(problem));
    check_from_a_poor_start(
        problem, [&](detail::Incumbent& incumbent) { detail::PartitionSearch(problem, incumbent).run(0); });
  }
}

// These are too large for brute force, and for moves and swaps alone.
BOOST_AUTO_TEST_CASE(the_two_searches_agree_on_identical_agents) {
  for (std::size_t trial = 0; trial < 18; ++trial) {
    const Utilities row = identical(trial, 1, 14, trial % 2 == 0 ? 30 : 1000)[0].values();
    const WelfareProblem problem{{5, row}, Utilities(5, 1), hard_welfares.at(trial % 3)};
    detail::Incumbent first(problem, {});
    detail::Incumbent second(problem, {});
    first.last_step = second.last_step = 10'000'000;
    first.offer_polished(detail::Ownership{0, 1, 2, 3, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0});
    detail::BundleSearch(problem, first, std::vector(14, 0.5)).run();
    detail::PartitionSearch(problem, second).run(0);
    BOOST_CHECK(first.best == second.best);
  }
}

Utilities sorted_utilities(const std::vector<Valuation>& agents, const GoodsAllocation& bundles) {
  Utilities held;
  for (std::size_t i = 0; i < agents.size(); ++i) held.push_back(agents[i].value(bundles[i]));
  std::ranges::sort(held);
  return held;
}

BOOST_AUTO_TEST_CASE(nearly_equal_values_take_few_steps) {
  for (const auto& [name, best] :
       std::map<std::string, Utilities>{{"nash_5x12", {2000004, 2000004, 2000004, 3000004, 3000006}},
                                        {"nash_8x24", {305, 305, 306, 306, 306, 306, 306, 306}}}) {
    const auto agents = read_goods(stored_case("ties/" + name + ".json")).agents;
    BOOST_CHECK(sorted_utilities(agents, maximise_welfare(agents, Welfare::nash, {.budget = 2'000'000})) ==
                best);
  }
}

// With values of 0 and 1, or with a perfect partition, Nash and leximin have the same utilities.
BOOST_AUTO_TEST_CASE(nash_and_raw_leximin_agree_within_a_small_budget) {
  for (const auto& agents : {banded(1, 8, 35, 0, 1), identical(1, 10, 50, 100)}) {
    const Control control{.budget = 4'000'000};
    BOOST_CHECK(sorted_utilities(agents, maximise_welfare(agents, Welfare::nash, control)) ==
                sorted_utilities(agents, maximise_raw_welfare(agents, Welfare::leximin, control)));
  }
}

BOOST_AUTO_TEST_CASE(later_turns_keep_to_the_budget_and_can_be_cancelled) {
  for (const auto& agents : {identical(1, 6, 40, 1'000'000'000), banded(1, 4, 61, 100, 102)}) {
    check_throws<LimitError>([&] { maximise_welfare(agents, Welfare::nash, {.budget = 1'300'000}); },
                             {"budget of 1300000 steps", "none is above"});
    const Control control{.progress = [](const Progress& progress) { return progress.done < 1'300'000; }};
    BOOST_CHECK_THROW(maximise_welfare(agents, Welfare::nash, control), Cancelled);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
