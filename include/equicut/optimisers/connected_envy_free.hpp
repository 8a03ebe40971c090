#pragma once

/// \file
/// One interval each, and no envy. Link `equicut::lp`.

#include "equicut/cake/density.hpp"
#include "equicut/control.hpp"

namespace equicut {

/// Such a division always exists (Stromquist, 1980), and is rational for flat densities. Finding one is
/// PPAD-hard. This may try one guess with a fixed effort, and then pivots along a path that always ends at a
/// division, whatever ties there are. A step changes one number in a pivot.
///
/// Throws `LimitError` past its budget, which is by default 10,000,000 steps, and at once if the budget is
/// below 200 n⁴ for n agents. Throws `InputError` for a density that slopes.
Allocation connected_envy_free(const std::vector<Density>& agents, const Control& control = {});

}  // namespace equicut
