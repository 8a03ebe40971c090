#include <cfenv>
#include <set>

#include "tests/reference/plain_ia.hpp"
#include "tests/support/check.hpp"
#include "tests/support/host.hpp"
#include "tests/support/instances.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_accommodation_incremental_accommodation)

BOOST_AUTO_TEST_CASE(literal_worked_case) {
  const std::vector agents{Density::steps({3, 1}), Density::steps_between({0, q("1/3"), 1}, {1, 4}),
                           Density::polyline({{0, 0}, {1, 2}})};
  const Allocation result = incremental_accommodation(agents, {SplitRule::literal});
  BOOST_CHECK_EQUAL(result[0].str(), "[0, 1/6] [1/2, 2/3]");
  BOOST_CHECK_EQUAL(result[1].str(), "[1/4, 11/36] [1/3, 4/9] [3/4, 11/12]");
  BOOST_CHECK((shares(agents, result) == std::vector{q("1/3"), q("7/18"), q("31/81")}));
}

BOOST_AUTO_TEST_CASE(the_tuned_path_matches_the_plain_reference) {
  Random random(7);
  for (const Shape shape : all_shapes) {
    for (std::size_t count = 1; count <= (shape == Shape::extreme ? 5U : 12U); ++count) {
      const auto agents = random.agents(shape, count, 1 + random.below(8));
      const Allocation result = incremental_accommodation(agents);
      BOOST_CHECK(result ==
                  reference::pieces(reference::incremental_accommodation(reference::plain(agents))));
      BOOST_CHECK(check_partition({0, 1}, result));
      BOOST_CHECK(check_proportional(agents, result));
      BOOST_CHECK(result == incremental_accommodation(agents, {.control = {.threads = 1}}));
    }
  }
}

BOOST_AUTO_TEST_CASE(crumbs_that_nearly_tie_are_not_taken_for_one_blend) {
  Random random(11);
  for (std::size_t trial = 0; trial < 30; ++trial) {
    std::vector<Density> agents;
    for (std::size_t i = 0; i < 7; ++i) {
      std::vector<Rational> heights(2 + random.below(3));
      for (Rational& height : heights) height = 1 + random.below(2) + random.below(3) * q("1e-30");
      agents.push_back(Density::steps(heights));
    }
    BOOST_CHECK(incremental_accommodation(agents) ==
                reference::pieces(reference::incremental_accommodation(reference::plain(agents))));
  }
}

BOOST_AUTO_TEST_CASE(the_trace_replays_and_ignores_later_agents) {
  Random random(8);
  for (const Shape shape : all_shapes) {
    for (const SplitRule rule : {SplitRule::window, SplitRule::literal}) {
      const auto agents = random.agents(shape, 4, 4);
      Accommodation mechanism({.split = rule, .trace = true});
      for (const Density& agent : agents) mechanism.add(agent.scaled(q("3/7")));
      BOOST_CHECK(mechanism.allocation() == incremental_accommodation(agents, {rule}));
      Allocation held{{0, 1}, {}, {}, {}};
      for (const auto& [cutter, chooser, crumbs, pick, picks, portion] : mechanism.trace()) {
        BOOST_CHECK(crumbs == split_equal(held[cutter], agents[cutter], chooser + 1, {rule}));
        const auto values = share_table({agents[chooser]}, crumbs)[0];
        BOOST_CHECK_EQUAL(pick, std::max_element(values.begin(), values.end()) - values.begin());
        held[cutter] -= crumbs[pick];
        held[chooser] |= crumbs[pick];
      }
      BOOST_CHECK(held == mechanism.allocation());
    }
  }
}

BOOST_AUTO_TEST_CASE(intervals_and_numbers_stay_polynomial) {
  Random random(9);
  constexpr std::size_t n = 25;
  for (const auto& [shape, most] : {std::pair{Shape::own_breaks, 2 * n * n},
                                    {Shape::sloped, 4 * n * n},
                                    {Shape::mixed, 5 * n * n},
                                    {Shape::sawtooth, 4 * n * n}}) {
    const Allocation result = incremental_accommodation(random.agents(shape, n, 10));
    BOOST_CHECK_LE(count_intervals(result), most);
    for (const auto& [left, right] : result.back()) BOOST_CHECK_LE(left.bits(), 200 * n);
  }
}

BOOST_AUTO_TEST_CASE(a_cancelled_round_changes_nothing) {
  bool go_on = true;
  Accommodation mechanism({.control = {.progress = [&](const Progress& p) { return go_on || p.done < 2; }}});
  const auto agents = Random(10).agents(Shape::flat, 5, 6);
  mechanism.add_all({agents.begin(), agents.end() - 1});
  const Allocation before = mechanism.allocation();
  go_on = false;
  check_throws<Cancelled>([&] { mechanism.add(agents.back()); });
  go_on = true;
  BOOST_CHECK(mechanism.allocation() == before);
  mechanism.add(agents.back());
  BOOST_CHECK(mechanism.allocation() == incremental_accommodation(agents));
}

BOOST_AUTO_TEST_CASE(bad_and_hopeless_jobs_are_refused) {
  check_throws<LimitError>([] { incremental_accommodation(Random(1).agents(Shape::long_heights, 982, 24)); },
                           {"982 agents", "GB"});
  check_throws<LimitError>(
      [] { incremental_accommodation(Random(1).agents(Shape::flat, 50, 24), {.control = {.budget = 1000}}); },
      {"steps"});
  check_throws([] { incremental_accommodation(std::vector<Density>{}); }, {"no agents"});
  check_throws(
      [] {
        incremental_accommodation(std::vector{Density::uniform(), Density::uniform({0, 2})});
      },
      {"agent 2"});
  check_throws<LimitError>(
      [] { incremental_accommodation(Random(1).agents(Shape::flat, 36, 24), {SplitRule::literal}); },
      {"literal", "window"});
}

BOOST_AUTO_TEST_CASE(ia_and_the_protocols_keep_to_their_cuts) {
  Random random(4);
  for (const Shape shape : all_shapes) {
    for (const std::size_t n : {2U, 3U, 7U}) {
      const auto agents = random.agents(shape, n, 12);
      std::set<Rational> breaks;
      for (const Density& f : agents) {
        for (const Cell& cell : f.cells()) breaks.insert(cell.right);
      }
      const bool flat = std::ranges::all_of(agents, &Density::is_flat);
      const std::size_t offers = (n - 1) * n * (2 * n - 1) / 6;
      BOOST_CHECK_LE(count_intervals(incremental_accommodation(agents)),
                     flat ? 1 + 2 * offers : 6 * offers + breaks.size());
      BOOST_CHECK_LE(count_intervals(draw_perfect_lottery(agents, 0)) - 1,
                     (flat ? 1 : 2) * (n - 1) * breaks.size());
      if (!flat) continue;
      Queries queries(agents);
      BOOST_CHECK_LE(count_intervals(fink(queries)), n * n);
      BOOST_CHECK_EQUAL(count_intervals(even_paz(queries)), n);
      BOOST_CHECK_EQUAL(count_intervals(last_diminisher(queries)), n);
      if (n == 3) BOOST_CHECK_LE(count_intervals(selfridge_conway(queries)), 6);
    }
  }
}

BOOST_AUTO_TEST_CASE(numbers_can_double_in_length_in_a_round) {
  Accommodation ia;
  std::vector<std::size_t> longest;
  for (const Density& agent : read_cake(stored_case("faults/doubling.json")).agents) {
    ia.add(agent);
    longest.push_back(0);
    for (const Piece& piece : ia.allocation()) {
      for (const auto& interval : piece) longest.back() = std::max(longest.back(), interval.left.bits());
    }
  }
  BOOST_CHECK_GT(10 * longest.at(26), 18 * longest.at(25));
}

BOOST_AUTO_TEST_CASE(ia_picks_the_same_crumbs) {
  const Rational h = q("1e-300");
  std::vector<std::vector<Density>> instances{
      {Density::steps({1}), Density::steps({1, 2}),
       Density::steps_between({0, q("1/6") - q("1e-9"), q("1/2"), 1}, {h * (1 + q("1e-9")), h, 1})}};
  for (const Shape shape : all_shapes) instances.push_back(Random(3).agents(shape, 5, 4));
  for (const auto& agents : instances) {
    const Allocation usual = incremental_accommodation(agents);
    BOOST_CHECK(check_proportional(agents, usual));
    for (const int rounding : {FE_TONEAREST, FE_DOWNWARD, FE_UPWARD}) {
      BOOST_CHECK(in_odd_host(rounding, [&] { return incremental_accommodation(agents); }) == usual);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_splitter_of_ones_own_is_checked) {
  const auto agents = Sampler(4).densities(4, 5);
  const auto window = [](const Piece& piece, const Density& f, std::size_t k) {
    return split_equal(piece, f, k);
  };
  BOOST_CHECK(accommodate_with(agents, window) == incremental_accommodation(agents));
  BOOST_CHECK_EQUAL(accommodation_with(window, TieRule::uniform)({agents[0], Density::uniform()}).size(), 2);
  const auto blind = [](const Piece& piece, const Density&, std::size_t k) {
    return split_equal(piece, Density::uniform(), k);
  };
  check_throws([&] { accommodate_with(agents, blind); }, {"agent 1 in round 2", "of the value"});
  const auto by_value = [](const Piece& piece, const Density& f, std::size_t k) {
    return alon_partition(piece, {f}, k);
  };
  check_throws([&] { accommodate_with(agents, by_value); }, {"of the length"});
  const auto copies = [&](const Piece& piece, const Density& f, std::size_t k) {
    return Crumbs(k, window(piece, f, k)[0]);
  };
  check_throws([&] { accommodate_with(agents, copies); }, {"make up"});
}

BOOST_AUTO_TEST_CASE(accommodation_works_on_algebraic_numbers) {
  Random random(18);
  for (const Shape shape : {Shape::sloped, Shape::mixed, Shape::tied}) {
    const auto rational = random.agents(shape, 3, 4);
    const auto agents = to_algebraic(rational);
    const AlgebraicAllocation exact = incremental_accommodation(agents, {SplitRule::algebraic});
    BOOST_CHECK(check_partition<Algebraic>({0, 1}, exact));
    BOOST_CHECK(check_proportional(agents, exact));

    // Neither an irrational scale nor an irrational later agent changes an offer.
    const Algebraic root = sqrt(Algebraic(2));
    BasicAccommodation<Algebraic> mechanism({.trace = true});
    mechanism.add_all(
        {agents[0].scaled(root), agents[1], AlgebraicDensity::steps_between({0, root / 2, 1}, {1, root})});
    Accommodation plain({.trace = true});
    plain.add_all(rational);
    for (std::size_t o = 0; o < 3; ++o) {
      BOOST_CHECK_EQUAL(mechanism.trace()[o].crumbs[0], promoted(plain.trace()[o].crumbs[0]));
    }
  }
  check_throws<LimitError>(
      [&] {
        incremental_accommodation(to_algebraic(random.agents(Shape::sloped, 9, 5)), {SplitRule::algebraic});
      },
      {"window"});
}

BOOST_AUTO_TEST_CASE(the_options_carry_weights_and_a_split_of_your_own) {
  const std::vector agents(2, Density::uniform());
  BOOST_CHECK_EQUAL(incremental_accommodation(agents, {.weights = {3, 1}})[0].length(), q("3/4"));
  const auto from_the_right = [](const Piece&, const Density&, std::size_t) {
    return std::vector<Piece>{{q("1/2"), 1}, {0, q("1/2")}};
  };
  BOOST_CHECK_EQUAL(incremental_accommodation(agents, {.splitter = from_the_right})[1], Piece(q("1/2"), 1));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
