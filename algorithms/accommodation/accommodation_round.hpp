#pragma once

#include <algorithm>
#include <vector>

#include "equicut/cake/density.hpp"

namespace equicut::detail {

/// One round of Mechanism 1, on lots of any kind: pieces of cake, or the prover's unknowns. `split(lot, j,
/// parts)` gives the crumbs of agent j, and `pick(crumbs, i)` the one that the newcomer i takes.
template <class Lot, class Split, class Pick>
void accommodate_newcomer(std::vector<Lot>& lots, const Split& split, const Pick& pick) {
  const std::size_t i = lots.size();
  Lot gathered;
  for (std::size_t j = 0; j < i; ++j) {
    const Lot taken = pick(split(lots[j], j, i + 1), i);
    lots[j] -= taken;
    gathered |= taken;
  }
  lots.push_back(std::move(gathered));
}

/// The plain mechanism on real cake, with ties to the first crumb.
template <class Number, class Split>
BasicAllocation<Number> accommodate_plainly(const std::vector<BasicDensity<Number>>& agents,
                                            const Split& split) {
  BasicAllocation<Number> pieces{BasicPiece<Number>{common_cake(agents)}};
  while (pieces.size() < agents.size()) {
    accommodate_newcomer(pieces, split, [&](const BasicAllocation<Number>& crumbs, std::size_t i) {
      return *std::ranges::max_element(crumbs, {}, [&](const auto& crumb) { return agents[i].value(crumb); });
    });
  }
  return pieces;
}

}  // namespace equicut::detail
