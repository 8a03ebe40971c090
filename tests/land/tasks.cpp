#include "equicut/land/tasks.hpp"

#include <random>

#include "equicut/land/check.hpp"
#include "equicut/land/strips.hpp"
#include "tests/support/shell.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(test_land_tasks, Shell)

land::Region box(int left, int low, int right, int high) {
  return {{{{left, low}, {right, low}, {right, high}, {left, high}}}};
}

// Triangles on a small grid share edges, stand upright, and put corners where the cuts fall. The square has a
// hole that touches its edge.
land::Instance drawn_land(std::mt19937& random, std::size_t agents, bool overlapping) {
  land::Instance instance{
      .names = {}, .features = {{"square", {{box(-4, 0, 0, 4)[0].outer, {{{-2, 0}, {-3, 2}, {-1, 2}}}}}}}};
  for (int x = 0; x < 4; ++x) {
    for (int y = 0; y < 3; ++y) {
      if (random() % 4 != 0) instance.features.push_back({"lower", {{{{x, y}, {x + 1, y}, {x, y + 1}}}}});
      if (random() % 4 != 0)
        instance.features.push_back({"upper", {{{{x + 1, y}, {x + 1, y + 1}, {x, y + 1}}}}});
    }
  }
  if (overlapping) instance.features.push_back({"across", {{{{-3, 1}, {3, -1}, {2, 5}}}}});
  const bool alike = random() % 3 == 0;
  for (std::size_t i = 0; i < agents; ++i) {
    instance.names.push_back("agent " + std::to_string(i));
    instance.rates.push_back({1});
    while (instance.rates[i].size() < instance.features.size())
      instance.rates[i].emplace_back(alike ? 1 : random() % 3);
  }
  for (std::size_t i = 0, weighted = random() % 3; i < agents && weighted == 0; ++i)
    instance.weights.emplace_back(1 + random() % 5);
  if (random() % 5 == 0) instance.rates.clear();
  return instance;
}

bool meets(const land::Instance& instance, const land::StatedPlots& stated,
           const std::vector<std::string>& properties) {
  return land::check(instance, stated, properties).required == Status::holds;
}

BOOST_AUTO_TEST_CASE(plots_are_proportional_and_written_as_stated) {
  std::mt19937 random(1);
  for (std::size_t trial = 0; trial < 60; ++trial) {
    const land::Instance instance = drawn_land(random, 1 + trial % 6, trial % 2 == 0);
    const land::Division division = land::divide(instance);
    BOOST_CHECK(meets(instance, {division.plots, {}}, {"partition", "proportional"}));
    BOOST_CHECK(meets(instance, land::read_plots(land::write_as(instance, division, "json").text, instance),
                      {"partition", "stated-shares"}));
    BOOST_CHECK(meets(instance,
                      land::read_plots(land::write_as(instance, division, "geojson").text, instance),
                      {"stated-shares"}));
  }
}

BOOST_AUTO_TEST_CASE(the_market_leaves_no_envy_and_splits_few_features) {
  std::mt19937 random(2);
  for (std::size_t trial = 0; trial < 30; ++trial) {
    land::Instance instance = drawn_land(random, 2 + trial % 4, false);
    if (instance.rates.empty()) continue;
    const land::Division division = land::divide(instance, {.mechanism = "nash"});
    BOOST_CHECK(meets(instance, {division.plots, {}}, {"partition", "envy-free"}));
    std::size_t split = 0;
    for (const land::Feature& feature : instance.features) {
      const auto shares = land::survey({instance.names, {feature}}, division.plots).table[0];
      split += std::ranges::count(shares, 1) == 0 ? 1U : 0U;
    }
    BOOST_CHECK_LT(split, instance.names.size());
  }
  land::Instance twice{{"A", "B"},
                       {{"west", box(0, 0, 2, 1)}, {"far", box(5, 0, 6, 1)}, {"east", box(1, 0, 3, 1)}},
                       {{1, 2, 3}, {3, 2, 1}}};
  check_throws([&] { land::divide(twice, {.mechanism = "nash"}); }, {"west and east overlap"});
}

BOOST_AUTO_TEST_CASE(strips_are_worth_what_their_cake_says) {
  std::mt19937 random(3);
  for (int trial = 0; trial < 24; ++trial) {
    const land::Instance instance = drawn_land(random, 3, trial % 2 == 0);
    const land::Division division = land::divide(instance, {.mechanism = "ia"}, 25 * trial);
    for (std::size_t i = 0; i < 3; ++i)
      BOOST_CHECK_EQUAL(division.strips->second.shares[i], division.shares[i]);
  }
  const land::Instance triangle{{"A", "B"}, {{"triangle", {{{{0, 0}, {1, 0}, {1, 1}}}}}}};
  const land::Division halves = land::divide(triangle, {.mechanism = "even-paz"});
  BOOST_CHECK_EQUAL(halves.strips->second.pieces[0].length(), Algebraic::parse("sqrt(1/2)"));
  check_has(halves.guarantees, {"irrational"});
  BOOST_CHECK_EQUAL(land::Direction::of_degrees(90).north, 1);
  BOOST_CHECK_EQUAL(land::Direction::of_degrees(90).east, 0);
}

BOOST_AUTO_TEST_CASE(cuts_are_straight_and_short_where_they_can_be) {
  const land::Instance thirds{{"A", "B", "C"}, {{"field", box(0, 0, 10, 1)}}};
  BOOST_CHECK(land::divide(thirds).plots[0][0].outer.size() == 4);
  const land::Instance apart{
      {"A", "B"}, {{"west", box(0, 0, 7, 1)}, {"east", box(7, 0, 13, 1)}}, {{5, 1}, {1, 5}}};
  const land::Division division = land::divide(apart);
  BOOST_CHECK(land::area(division.plots[0]).is_integer());
  BOOST_CHECK_EQUAL(land::write_as(apart, division, "geojson").notice, "");
  check_has(land::write_as(thirds, land::divide(thirds), "geojson").notice, {"short of its due"});
}

BOOST_AUTO_TEST_CASE(planted_faults_are_named) {
  const land::Instance field{{"A", "B"}, {{"field", box(0, 0, 4, 1)}}};
  const auto text = [&](const land::StatedPlots& stated) {
    return write_as(land::check(field, stated), "text");
  };
  check_has(text({{box(0, 0, 1, 1), box(2, 0, 4, 1)}, {}}), {"is in no plot", "A gets 25%"});
  check_has(text({{box(0, 0, 3, 1), box(2, 0, 4, 1)}, {}}), {"is in several plots", "A and B"});
  check_has(text({{box(0, 0, 2, 1), box(2, 0, 5, 1)}, {q("1/2"), q("3/4")}}),
            {"outside the land", "the file says 75%"});
}

BOOST_AUTO_TEST_CASE(the_command_divides_and_checks) {
  const std::string farm = " examples/data/farm.geojson --agents wheat,grazing,timber --values rates ";
  expect("equicut divide" + farm + "--format geojson | equicut check" + farm +
             "- --require proportional,stated-shares,no-overlap",
         0);
  expect("equicut divide" + farm + "--format json | equicut check" + farm + "- --require partition", 0);
  expect("equicut divide" + farm + "--format html", 0, {"<svg", "1. wheat", "What each agent values"});
  expect("equicut divide - --equal 3 --weights 2,1,1 < examples/data/farm.geojson", 0, {"50%"});
  expect("equicut divide examples/data/farm.geojson --agents wheat,timber", 2, {"--values"});
  expect("equicut divide" + farm + "--slot 1h", 2, {"--slot does not apply to land"});
  expect("equicut divide" + farm + "--mechanism eating", 2, {"mechanism for land", "plots"});
  expect("equicut divide" + farm + "--mechanism optimal-envy-free", 0, {"total share"});
  expect("equicut divide" + farm + "--direction 30", 2, {"--direction"});
  expect("equicut divide examples/data/machine_time.csv --equal 3", 2, {"GeoJSON only"});
  expect("equicut allocate examples/data/farm.geojson", 2, {"only divide and check"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
