#pragma once

#include <map>

#include "equicut/cutting/protocols.hpp"
#include "equicut/fairness/cake.hpp"
#include "tests/support/random.hpp"

namespace equicut::test {

/// Four agents. Every other time, the last three nearly agree, so that the rounds of `four_envy_free` go on.
inline std::vector<Density> four_rivals(Random& random, std::size_t trial) {
  if (trial % 2 == 0)
    return random.agents(
        std::array{Shape::tied, Shape::own_breaks, Shape::mostly_zero, Shape::nearly_equal}.at(trial / 2 % 4),
        4, 2 + random.below(7));
  std::vector<std::vector<Rational>> rows(4);
  const std::int64_t spread = trial % 4 == 1 ? 8 : 27;
  for (std::size_t cells = 9 + random.below(16); cells > 0; --cells) {
    const Rational worth = pow(Rational(random.between(1, 9)), 3);
    rows[0].push_back(pow(Rational(random.between(1, 9)), 2));
    for (std::size_t i = 1; i < 4; ++i) rows[i].push_back(worth * random.between(10, 10 + spread));
  }
  return {Density::steps(rows[0]), Density::steps(rows[1]), Density::steps(rows[2]), Density::steps(rows[3])};
}

/// Divides that many. It counts the results that are "fair", and the runs that reach each of the late steps.
inline std::map<std::string, std::size_t> divide_rivals(std::size_t trials) {
  const std::map<std::string, std::string> steps{{"first_correction", "four times"},
                                                 {"selfridge_conway", "\"Selfridge-Conway\""},
                                                 {"last_rounds", "\"last rounds\""},
                                                 {"last_correction", "trimmed slice twice"},
                                                 {"cut_and_choose", "\"cut and choose\""}};
  Random random(61);
  std::map<std::string, std::size_t> counts;
  for (std::size_t trial = 0; trial < trials; ++trial) {
    const std::vector<Density> agents = four_rivals(random, trial);
    std::vector<std::string> story;
    const Allocation pieces = cutting::run<Rational>(cutting::four_envy_free, agents, {.story = &story});
    counts["fair"] += check_partition({0, 1}, pieces) && check_envy_free(agents, pieces) ? 1 : 0;
    for (const auto& step : steps)
      counts[step.first] +=
          std::ranges::any_of(
              story, [&](const std::string& line) { return line.find(step.second) != std::string::npos; })
              ? 1
              : 0;
  }
  return counts;
}

}  // namespace equicut::test
