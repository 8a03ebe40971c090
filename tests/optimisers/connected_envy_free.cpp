// Most agents here have values that are equal or nearly so, which is the hard case.

#include <numeric>

#include "algorithms/optimisers/cut_path.hpp"
#include "equicut/optimisers/envy_free.hpp"
#include "lib/cake/grid.hpp"
#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_optimisers_connected_envy_free)

// Values come from a small set. Some agents are repeated, and some cells are of no use to anybody.
std::vector<Density> tied_agents(Random& random, std::size_t count, std::size_t cells) {
  const std::array<std::pair<int, int>, 4> ranges{{{0, 1}, {1, 2}, {0, 3}, {100, 102}}};
  const auto [least, most] = ranges.at(random.below(ranges.size()));
  const std::size_t unwanted = cells == 1 ? 1 : random.below(2 * cells);
  std::vector<Density> agents;
  while (agents.size() < count) {
    std::vector<Rational> values(cells);
    for (std::size_t c = 0; c < cells; ++c) values[c] = c == unwanted ? 0 : random.between(least, most);
    if (std::ranges::max(values) == 0) continue;
    do agents.push_back(Density::steps(values));
    while (agents.size() < count && random.below(4) == 0);
  }
  return agents;
}

std::vector<Density> stored_agents(const std::string& size) {
  return read_cake(stored_case("ties/connected_" + size + ".json")).agents;
}

void check_one_interval_each_without_envy(const std::vector<Density>& agents, const Allocation& pieces) {
  BOOST_CHECK(check_partition(agents[0].cake(), pieces));
  BOOST_CHECK(check_envy_free(agents, pieces));
  for (const Piece& piece : pieces) BOOST_CHECK_EQUAL(piece.size(), 1);
}

// The path counts in cells, so the agents must value `cells` equal ones.
std::optional<Allocation> by_path_alone(const std::vector<Density>& agents, std::size_t cells,
                                        std::uint64_t budget) {
  detail::RunningSums<Rational> sums;
  for (const auto& shares : detail::shares_of_slots(agents, cells, {}).shares)
    std::partial_sum(shares.begin(), shares.end(), sums.emplace_back(cells + 1).begin() + 1);
  const auto found = detail::follow_cut_path(sums, budget, detail::Job({}));
  if (!found) return std::nullopt;
  Allocation pieces(agents.size());
  for (std::size_t k = 0; k < agents.size(); ++k)
    pieces.at(found->owners[k]) = {found->cuts[k] / cells, found->cuts[k + 1] / cells};
  return pieces;
}

BOOST_AUTO_TEST_CASE(the_stored_cases_are_divided) {
  for (const char* size : {"7x2", "8x2"}) {
    const auto agents = stored_agents(size);
    check_one_interval_each_without_envy(agents, connected_envy_free(agents));
  }
}

BOOST_AUTO_TEST_CASE(ties_are_never_refused) {
  Random random(41);
  for (std::size_t trial = 0; trial < 36; ++trial) {
    const auto agents = tied_agents(random, 4 + trial % 6, 1 + random.below(12));
    check_one_interval_each_without_envy(agents, connected_envy_free(agents));
  }
}

BOOST_AUTO_TEST_CASE(the_path_needs_no_guess_and_little_of_the_budget) {
  const std::array shapes{Shape::flat, Shape::identical, Shape::nearly_equal, Shape::mostly_zero};
  Random random(42);
  for (std::size_t trial = 0; trial < 360; ++trial) {
    const std::size_t count = 1 + trial % 9;
    const std::size_t cells = 1 + random.below(12);
    const auto agents = trial % 5 == 0 ? random.agents(shapes.at(trial % 4), count, cells)
                                       : tied_agents(random, count, cells);
    const auto pieces = by_path_alone(agents, cells, 200'000);
    BOOST_REQUIRE(pieces);
    check_one_interval_each_without_envy(agents, *pieces);
  }
}

BOOST_AUTO_TEST_CASE(the_budget_does_not_change_the_pieces) {
  const auto agents = stored_agents("8x2");
  const Allocation pieces = connected_envy_free(agents);
  BOOST_CHECK(connected_envy_free(agents, {.budget = 1'000'000}) == pieces);
  BOOST_CHECK(connected_envy_free(agents, {.budget = 20'000'000}) == pieces);
}

BOOST_AUTO_TEST_CASE(the_path_stops_at_its_limits) {
  const auto agents = stored_agents("7x2");
  BOOST_CHECK(!by_path_alone(Random(43).agents(Shape::tied, 7, 5), 5, 1000));
  check_throws<LimitError>([&] { connected_envy_free(agents, {.memory = 20'000}); }, {"even-paz"});
  check_throws<Cancelled>(
      [&] { connected_envy_free(agents, {.progress = [](const Progress& at) { return at.done < 1000; }}); });
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
