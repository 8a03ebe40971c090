#pragma once

#include <cstdint>

#include "equicut/error.hpp"
#include "equicut/incentives/prior.hpp"
#include "lib/cake/grid.hpp"
#include "lib/job.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {

template <class Number>
using CakeAgents = std::vector<Participant<BasicDensity<Number>>>;

/// Throws `InputError` unless there are agents, and all their messages value one cake, which it returns.
template <class Number>
BasicInterval<Number> require_one_cake(const CakeAgents<Number>& agents) {
  if (agents.empty()) throw InputError("there are no agents");
  BasicInterval<Number> cake = agents[0].message(0).cake();
  for (const auto& agent : agents) {
    for (std::size_t m = 0; m < agent.messages(); ++m) {
      if (agent.message(m).cake() != cake) {
        throw InputError("agent " + in_quotes(agent.name) + " values another cake");
      }
    }
  }
  return cake;
}

/// Throws `InputError`, with the agent's name, unless every message is flat on the public grid.
template <class Number>
void require_on_grid(const CakeAgents<Number>& agents, std::size_t cells) {
  if constexpr (std::same_as<Number, Rational>) {
    const std::vector<Interval> grid = equal_cells(require_one_cake(agents), cells);
    for (const auto& agent : agents) {
      for (std::size_t m = 0; m < agent.messages(); ++m) heights_on(grid, {agent.message(m)}, {agent.name});
    }
  }
}

/// The profiles of agents with `counts[i]` choices each, numbered so that the last varies fastest.
struct ProfileSpace {
  std::vector<std::size_t> counts;

  [[nodiscard]] std::uint64_t size() const {
    std::uint64_t total = 1;
    for (const std::size_t count : counts) total = times(total, count);
    return total;
  }
  [[nodiscard]] std::vector<std::size_t> at(std::uint64_t number) const {
    std::vector<std::size_t> profile(counts.size());
    for (std::size_t i = counts.size(); i-- > 0; number /= counts[i]) profile[i] = number % counts[i];
    return profile;
  }
};

/// What the first agents send in `profile`.
template <class Type>
std::vector<Type> sent_in(const std::vector<Participant<Type>>& agents,
                          const std::vector<std::size_t>& profile) {
  std::vector<Type> reports;
  reports.reserve(profile.size());
  for (std::size_t i = 0; i < profile.size(); ++i) reports.push_back(agents[i].message(profile[i]));
  return reports;
}

}  // namespace equicut::detail
