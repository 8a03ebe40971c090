#pragma once

/// \file
/// The mechanism of Chen, Lai, Parkes and Procaccia (2013): a `perfect_partition`, handed out at random.
///
/// Agent i gets part i + r, modulo n, for one uniformly random r. Everyone gets exactly 1/n, so it is
/// proportional and envy-free, and no report changes an agent's expected share. It makes about n cuts in
/// every cell.

#include <cstdint>

#include "equicut/control.hpp"
#include "equicut/mechanisms/mechanism.hpp"

namespace equicut {

/// All n outcomes.
template <class Number>
Lottery<BasicAllocation<Number>> perfect_lottery(const std::vector<BasicDensity<Number>>& agents,
                                                 const Control& control = {});

/// One of them, the same for a seed on every platform. It is truthful only if the agents do not know the
/// seed.
template <class Number>
BasicAllocation<Number> draw_perfect_lottery(const std::vector<BasicDensity<Number>>& agents,
                                             std::uint64_t seed, const Control& control = {});

}  // namespace equicut
