#pragma once

/// \file
/// Priors that are neutral by construction, for offers whose crumbs have equal lengths.
///
/// They suit the `window` and `literal` splits, whether the cutters' densities are flat or sloped. They do
/// not suit the `symmetric` split, because their types need not lie on its grid. That split needs no such
/// help, as every exchangeable prior is neutral for it. `equicut/optimisers/neutral_weights.hpp` has a third
/// construction.

#include <functional>

#include "equicut/incentives/neutrality.hpp"

namespace equicut {

/// Makes a prior on `cake` that is neutral for `offers`.
using PriorBuilder = std::function<Prior<Density>(const std::vector<Crumbs>& offers, const Interval& cake,
                                                  const Control& control)>;

/// Each type values one spot, and its probability is in proportion to the length that the spot stands for.
/// The prior is neutral under **uniform ties** only. It has at most one type more than the offers have cuts.
Prior<Density> spike_prior(const std::vector<Crumbs>& offers, const Interval& cake,
                           const Control& control = {});

/// Imagine equal cells that refine the offers, with the values 1, 2, 4, ... in a random order. This prior
/// picks as such an agent would, and has one type for all orders that lead to the same picks. It is
/// **tie-free**, so it is neutral for the deterministic mechanism. There can be exponentially many types. The
/// budget counts partial orders, and is 200,000 by default.
Prior<Density> symmetric_prior(const std::vector<Crumbs>& offers, const Interval& cake,
                               const Control& control = {});

/// `agents`, extended to `count` of them, in which everyone after the first has a neutral prior from `build`.
/// Her own types stay, with probability 0, and so do her reports. Every prior is put through `check_neutral`,
/// and one that fails, such as spikes under `TieRule::first`, throws `InputError`.
std::vector<Participant<Density>> with_neutral_priors(std::vector<Participant<Density>> agents,
                                                      std::size_t count, const PriorBuilder& build,
                                                      const NeutralityOptions& options = {});

}  // namespace equicut
