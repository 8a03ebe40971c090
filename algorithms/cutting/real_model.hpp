#pragma once

#include "algorithms/cutting/model.hpp"

namespace equicut::detail {

/// Runs `work` on real densities, and returns the pieces at the indices that it gives.
template <class Number>
BasicAllocation<Number> run_on_densities(const std::function<std::vector<Model::Index>(cutting::Cake&)>& work,
                                         const std::vector<BasicDensity<Number>>& agents,
                                         const cutting::RunOptions<Number>& options);

}  // namespace equicut::detail
