#pragma once

/// \file
/// The best envy-free division. Link `equicut::lp`.

#include "equicut/cake/density.hpp"
#include "equicut/control.hpp"

namespace equicut {

/// The envy-free allocation with the greatest total share, for flat densities (Cohler, Lai, Parkes and
/// Procaccia, 2011). It is not truthful.
///
/// An exact linear program, with a checked certificate, says how much of each cell each agent gets. It has
/// about n * cells variables and cells + n^2 constraints. A step is one entry of it that need not be zero,
/// and the default budget is 1,000,000. Throws `InputError` for a sloped density.
Allocation optimal_envy_free(const std::vector<Density>& agents, const Control& control = {});

}  // namespace equicut
