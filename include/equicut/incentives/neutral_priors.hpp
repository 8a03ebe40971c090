#pragma once

/// \file
/// Priors that are neutral by construction. They serve any offers whose crumbs have equal lengths, so both
/// split rules, and flat and sloped densities. `equicut/optimisers/neutral_weights.hpp` has a third
/// construction.

#include <functional>

#include "equicut/incentives/neutrality.hpp"

namespace equicut {

/// Makes a prior on `cake` that is neutral for `offers`.
using PriorBuilder = std::function<Prior<Density>(const std::vector<Crumbs>& offers, const Interval& cake,
                                                  const Control& control)>;

/// Each type values one spot, with a probability in proportion to the length that it stands for.
/// Neutral under **uniform ties** only. It has at most one type for each cut in the offers, and one more.
Prior<Density> spike_prior(const std::vector<Crumbs>& offers, const Interval& cake,
                           const Control& control = {});

/// Heights 1, 2, 4, ... in every order, on a grid of equal cells that refines the offers. Orders that lead to
/// the same picks are merged into one type. **Tie-free**, so it is neutral for the deterministic mechanism.
/// The types can be exponentially many: the budget, 200,000 by default, counts partial orders.
Prior<Density> symmetric_prior(const std::vector<Crumbs>& offers, const Interval& cake,
                               const Control& control = {});

/// `agents`, extended to `count` of them, in which everyone after the first has a neutral prior from `build`.
/// Her own types stay, with probability 0, and so do her reports. Every prior is put through `check_neutral`,
/// and one that fails, such as spikes under `TieRule::first`, throws `InputError`.
std::vector<Participant<Density>> with_neutral_priors(std::vector<Participant<Density>> agents,
                                                      std::size_t count, const PriorBuilder& build,
                                                      const NeutralityOptions& options = {});

}  // namespace equicut
