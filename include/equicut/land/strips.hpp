#pragma once

/// \file
/// Land as a cake of parallel strips, so that every mechanism for sloped densities can divide it.

#include "equicut/cake/density.hpp"
#include "equicut/land/instance.hpp"

namespace equicut::land {

/// Each agent's density across the strips, which is piecewise linear with breaks at the corners. Her value
/// for a piece of this cake is her value for those strips. It takes O(agents * corners) operations, on
/// numbers that grow with how many edges one line can cross.
std::vector<Density> strip_densities(const Instance& instance, Direction direction = {},
                                     const Control& control = {});

/// The strips of each piece. The pieces must partition that cake.
std::vector<Region> strips_of(const Instance& instance, const Allocation& pieces, Direction direction = {},
                              const Control& control = {});

}  // namespace equicut::land
