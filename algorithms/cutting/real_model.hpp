#pragma once

#include "algorithms/cutting/model.hpp"

namespace equicut::detail {

/// Runs `work` on real densities, and returns the pieces that it gives, however many they are.
template <class Number>
BasicAllocation<Number> run_on_densities(const cutting::Protocol& work,
                                         const std::vector<BasicDensity<Number>>& agents,
                                         const cutting::RunOptions<Number>& options);

}  // namespace equicut::detail
