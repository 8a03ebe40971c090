#include <bit>

#include "tests/support/shell.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(test_market_chen, Shell)

Density wanting(unsigned cells) {
  std::vector<Rational> heights;
  for (unsigned c = 0; c < 4; ++c) heights.emplace_back(cells >> c & 1U);
  return Density::steps(heights, {0, 4});
}

// As the paper has it: serve the group with the least wanted length for each member, and repeat.
std::vector<Rational> lengths_by_groups(std::vector<unsigned> wants) {
  std::vector<Rational> lengths(wants.size());
  for (unsigned waiting = (1U << wants.size()) - 1; waiting != 0;) {
    std::tuple<Rational, unsigned, unsigned> least{5, 0, 0};
    for (unsigned group = waiting; group != 0; group = (group - 1) & waiting) {
      unsigned cells = 0;
      for (std::size_t i = 0; i < wants.size(); ++i) cells |= (group >> i & 1U) != 0 ? wants[i] : 0;
      least = std::min(least, {Rational(std::popcount(cells), std::popcount(group)), group, cells});
    }
    const auto& [length, group, cells] = least;
    for (std::size_t i = 0; i < wants.size(); ++i) {
      if ((group >> i & 1U) != 0) lengths[i] = length;
      wants[i] &= ~cells;
    }
    waiting &= ~group;
  }
  return lengths;
}

BOOST_AUTO_TEST_CASE(it_has_the_lengths_of_the_paper_and_no_lie_pays) {
  Random random(5);
  for (std::size_t trial = 0; trial < 100; ++trial) {
    std::vector<unsigned> wants(1 + random.below(4));
    std::vector<Density> agents;
    for (unsigned& cells : wants) agents.push_back(wanting(cells = 1 + random.below(15)));
    const Allocation pieces = chen(agents);
    const std::vector<Rational> lengths = lengths_by_groups(wants);
    for (std::size_t i = 0; i < agents.size(); ++i) {
      BOOST_CHECK_EQUAL(pieces[i].length(), lengths[i]);
      BOOST_CHECK_EQUAL(agents[i].value(pieces[i]), lengths[i]);
      std::vector<Density> told = agents;
      for (unsigned lie = 1; lie < 16; ++lie) {
        told[i] = wanting(lie);
        BOOST_CHECK_LE(agents[i].value(chen(told)[i]), lengths[i]);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(the_commands_cope_with_cake_that_is_left_over) {
  write("poll.csv", "time,Ann,Bo\n09:00,1,1\n10:00,0,0\n11:00,0,1\n");
  expect("equicut divide poll.csv --mechanism chen", 0,
         {"Left over, since nobody values it: 10:00 to 11:00", "Pareto"});
  expect(
      "equicut divide poll.csv --mechanism chen --format json | equicut check poll.csv - --require "
      "envy-free,pareto",
      0, {"nobody values it"});
  expect("equicut divide poll.csv --mechanism chen --format html", 0, {"holds"});
  expect("equicut divide examples/data/machine_time.csv --mechanism chen", 2, {"yes or no"});
  write("audit.json", R"({"mechanism": "chen", "agents": [
      {"name": "Ann", "prior": [{"probability": "1/4", "values": [1, 0, 0]}, {"probability": "3/4", "values": [1, 1, 0]}]},
      {"name": "Bo", "prior": [{"probability": 1, "values": [1, 0, 0]}]}]})");
  const Json audited = run("equicut audit audit.json --all-lies --budget 500 --format json").json();
  BOOST_CHECK(audited["agents"][0]["bic_gain"] == "0");
  BOOST_CHECK(audited["agents"][0]["dsic_gain"] == "0");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
