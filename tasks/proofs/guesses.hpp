#pragma once

#include "algorithms/proofs/path.hpp"
#include "equicut/experiments/sampler.hpp"

namespace equicut::detail {

/// Random values on cells, of the kinds on which protocols fail: with ties, or with agents who nearly agree.
/// `start` has a cell for each slice of a start, if there is one. Most guesses then keep its values for those
/// slices.
Counterexample guess_cells(Sampler& sampler, const Counterexample& start, std::size_t trial);

}  // namespace equicut::detail
