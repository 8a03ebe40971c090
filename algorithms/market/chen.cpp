// The paper serves the group with the least wanted length for each member, removes it, and repeats. Those
// groups are the market's levels of price, from the highest down (Aziz and Ye, 2014), so the market finds
// them.

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "equicut/market/market.hpp"

namespace equicut {
namespace {

Piece wanted_by(const Density& density, std::size_t agent) {
  std::vector<Interval> wanted;
  std::optional<Rational> height;
  for (const Cell& cell : density.cells()) {
    if (cell.slope == 0 && cell.intercept == 0) continue;
    if (cell.slope != 0 || cell.intercept != height.value_or(cell.intercept))
      throw InputError(fmt::format(
          "chen needs yes or no: each density has one height besides 0, but that of agent {} has more",
          agent + 1));
    height = cell.intercept;
    wanted.push_back({cell.left, cell.right});
  }
  return Piece(std::move(wanted));
}

}  // namespace

Allocation chen(const std::vector<Density>& agents, const Control& control) {
  Allocation pieces;
  for (const Density& agent : agents) pieces.push_back(wanted_by(agent, pieces.size()));
  const Allocation bought = market_equilibrium(agents, {}, control).pieces;
  // If she were handed unwanted cake, she could gain by refusing cake that nobody else wants.
  for (std::size_t i = 0; i < agents.size(); ++i) pieces[i] = pieces[i] & bought[i];
  return pieces;
}

}  // namespace equicut
