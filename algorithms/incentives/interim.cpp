#include "equicut/incentives/interim.hpp"

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "lib/job.hpp"
#include "lib/phrases.hpp"

namespace equicut {

std::vector<std::vector<Rational>> positional_interim(std::size_t agents, std::size_t items,
                                                      const Control& control) {
  if (agents == 0 || items == 0) throw InputError("there must be at least one agent and one item");
  const std::string what = fmt::format("the table for {} and {}", detail::counted(agents, "agent"),
                                       detail::counted(items, "item"));
  detail::require_budget(control.budget.value_or(20'000'000),
                         detail::times(agents, detail::times(items, items + 1) / 2), what, "steps");
  // It allows for writing the table out, which takes more than holding it.
  const std::uint64_t row = detail::plus(200, detail::times(items, 150 + 3 * items));
  detail::require_memory(control, detail::times(agents, row), what);
  std::vector<std::vector<Rational>> result(agents);
  const detail::Job job(control);
  job.begin("agents", agents);
  job.for_each(agents, [&](std::size_t agent) {
    // With r items free, and a of them above the target, she gets it with probability wins[a] / ways.
    std::vector<Rational> wins;
    Rational ways = 1;
    for (std::size_t r = 1; r <= items; ++r) {
      if ((items - r) % agents == agent) {
        wins.insert(wins.begin(), ways);
        continue;
      }
      // Another agent takes one of the a better items, one of the r - 1 - a worse ones, or the target.
      wins.emplace_back(0);
      for (std::size_t a = r; a-- > 0;) {
        wins[a] *= r - 1 - a;
        if (a > 0) wins[a] += wins[a - 1] * a;
      }
      ways *= r;
      job.advance(0);
    }
    for (Rational& count : wins) count /= ways;
    result[agent] = std::move(wins);
    job.advance();
  });
  return result;
}

}  // namespace equicut
