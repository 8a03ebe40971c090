#include "equicut/cutting/protocols.hpp"

#include "algorithms/cutting/lemmas.hpp"
#include "equicut/tasks.hpp"
#include "tests/support/check.hpp"
#include "tests/support/rivals.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_cutting_protocols)

const std::array shapes{Shape::tied, Shape::own_breaks, Shape::mostly_zero, Shape::identical,
                        Shape::nearly_equal};

// `prove` takes the one, and `divide` runs the other.
BOOST_AUTO_TEST_CASE(the_classic_protocols_give_the_same_pieces_on_slices) {
  Random random(60);
  const auto check_same = [&](const char* name, const cutting::Protocol& restated, std::size_t count,
                              std::size_t trial) {
    const auto agents = random.agents(shapes.at(trial % 5), count, 1 + random.below(6));
    BOOST_TEST_INFO(name << ", trial " << trial);
    BOOST_CHECK(cutting::run(restated, agents) == entry_named(cake_mechanisms(), name).divide(agents).pieces);
  };
  for (std::size_t trial = 0; trial < 300; ++trial) {
    check_same("cut-and-choose", cutting::cut_and_choose, 2, trial);
    check_same("selfridge-conway", cutting::selfridge_conway, 3, trial);
    check_same("last-diminisher", cutting::last_diminisher, 1 + trial % 8, trial);
    check_same("even-paz", cutting::even_paz, 1 + trial % 8, trial);
    check_same("fink", cutting::fink, 1 + trial % 6, trial);
  }
}

BOOST_AUTO_TEST_CASE(each_keeps_its_guarantees_and_its_lemmas) {
  Random random(62);
  const auto check_keeps = [&](const cutting::Protocol& protocol, std::size_t count, const Rational& least,
                               const std::string& also) {
    for (std::size_t trial = 0; trial < 100; ++trial) {
      const auto agents = random.agents(shapes.at(trial % 5), count, 1 + random.below(8));
      const Allocation pieces = cutting::run(protocol, agents);
      for (const Finding& finding : judge(CakeInstance{std::vector<std::string>(count), agents},
                                          {.pieces = pieces}, {{"envy-free", also}}))
        BOOST_CHECK_EQUAL(finding.status, Status::holds);
      BOOST_CHECK_LE(count_intervals(pieces), count == 3 ? 8 : 42);
      BOOST_CHECK_GE(std::ranges::min(shares(agents, pieces)), least);
    }
  };
  check_keeps(cutting::surplus, 2, q("1/2"), "connected");
  check_keeps(cutting::selfridge_conway_partial, 3, 0, "connected");
  check_keeps(cutting::waste_makes_haste, 3, q("1/3"), "connected");
  check_keeps(cutting::waste_makes_haste, 4, q("1/7"), "connected");
  check_keeps(cutting::aziz_mackenzie, 3, q("1/3"), "partition");
  check_keeps(cutting::four_envy_free, 4, q("1/4"), "partition");
}

BOOST_AUTO_TEST_CASE(surplus_leaves_the_middle_over) {
  BOOST_CHECK((cutting::run(cutting::surplus, std::vector{Density::steps({1, 3}), Density::steps({3, 1})}) ==
               Allocation{{q("2/3"), 1}, {0, q("1/3")}}));
}

BOOST_AUTO_TEST_CASE(haste_serves_three_for_whom_every_equalize_fails) {
  const std::vector agents{Density::steps({0, 1, 0, 2, 0, 1, 0, 3}), Density::steps({6, 0, 2, 0, 0, 2, 3, 3}),
                           Density::steps({6, 1, 5, 0, 2, 1, 3, 3})};
  const Allocation pieces = cutting::run(cutting::waste_makes_haste, agents);
  BOOST_CHECK(check_envy_free(agents, pieces));
  BOOST_CHECK(check_proportional(agents, pieces));
}

BOOST_AUTO_TEST_CASE(a_comparison_on_slopes_runs_the_protocol_for_four_only_with_a_budget) {
  const std::vector agents(4, Density::polyline({{0, 0}, {1, 1}}));
  const auto row_with = [&](const Control& control) {
    const Comparison rows = compare(agents, control);
    return *std::ranges::find(rows, "four-envy-free", &Performance::mechanism);
  };
  check_has(row_with({}).skipped, {"too long to write"});
  BOOST_CHECK_EQUAL(row_with({.budget = 100'000}).least_share, q("1/4"));
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(slow_cutting_protocols)

BOOST_AUTO_TEST_CASE(four_agents_reach_every_step_without_envy) {
  const auto counts = divide_rivals(2000);
  BOOST_CHECK_EQUAL(counts.at("fair"), 2000);
  for (const auto& [step, count] : counts) BOOST_CHECK_MESSAGE(count > 0, step);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
