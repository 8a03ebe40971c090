#include "equicut/market/eating.hpp"

#include <algorithm>
#include <map>

#include "equicut/cake/terms.hpp"
#include "equicut/goods/valuation.hpp"
#include "lib/cake/grid.hpp"
#include "lib/job.hpp"

namespace equicut {
namespace {

struct Eater {
  Valuation wishes;
  std::size_t rank = 0;  // Of the cell that she is eating.
  Rational since{};

  [[nodiscard]] bool has_stopped() const { return rank == wishes.desired(); }
  [[nodiscard]] std::size_t cell() const { return wishes.ranking()[rank]; }
};

// A cell that is being eaten, and when it will be gone if nobody joins.
struct Dish {
  std::vector<std::size_t> eaters;
  Rational gone_at;
  Rational speed;
};

}  // namespace

Allocation eating(const std::vector<Density>& agents, const EatingOptions& options) {
  const Piece cake{common_cake(agents)};
  const std::vector<Interval> cells = detail::equal_cells(agents[0].cake(), options.cells, options.control);
  detail::require_memory(options.control, detail::times(agents.size(), cells.size() * 100), "eating");
  const std::vector<Rational> speeds = dues_of(options.weights, agents.size());
  std::vector<Eater> eaters;
  for (std::vector<Rational>& heights : detail::heights_on(cells, agents))
    eaters.push_back({Valuation(std::move(heights))});

  std::vector<detail::Amounts> eaten(agents.size(), detail::Amounts(cells.size()));
  std::vector<bool> gone(cells.size());
  std::map<std::size_t, Dish> dishes;
  const auto move_on = [&](std::size_t i, const Rational& now) {
    Eater& eater = eaters[i];
    while (!eater.has_stopped() && gone[eater.cell()]) ++eater.rank;
    if (eater.has_stopped()) return;
    Dish& dish = dishes[eater.cell()];
    const Rational left = dish.eaters.empty() ? 1 : (dish.gone_at - now) * dish.speed;
    dish.eaters.push_back(i);
    dish.gone_at = now + left / (dish.speed += speeds[i]);
    eater.since = now;
  };

  const detail::Job job(options.control);
  job.begin("cells", cells.size());
  for (std::size_t i = 0; i < agents.size(); ++i) move_on(i, 0);
  while (!dishes.empty()) {
    const auto first = dishes.extract(
        std::ranges::min_element(dishes, {}, [](const auto& entry) { return entry.second.gone_at; }));
    gone[first.key()] = true;
    for (const std::size_t i : first.mapped().eaters) {
      eaten[i][first.key()] = (first.mapped().gone_at - eaters[i].since) * speeds[i];
      move_on(i, first.mapped().gone_at);
    }
    job.advance();
  }
  for (std::size_t c = 0; c < cells.size(); ++c) eaten[0][c] += gone[c] ? 0 : 1;
  return detail::carve(cells, cake, eaten, options.control);
}

}  // namespace equicut
