#pragma once

/// \file
/// Perfect partitions within Alon's bound for many densities. Link `equicut::lp`.

#include "equicut/split/perfect.hpp"

namespace equicut {

/// `alon_partition`, extended to any number of rational flat densities: at most n(k-1) cuts, though not
/// always the least possible.
///
/// The problem is PPA-hard. This searches over the cells in which the cuts fall, with an exact linear program
/// for each placement that no earlier certificate rules out. A step is one placement, a linear program counts
/// 100, and the default budget is 5,000,000. Throws `LimitError` past it, and `InputError` if one of more
/// than two densities slopes or is irrational.
template <class Number>
std::vector<BasicPiece<Number>> search_perfect_partition(const BasicPiece<Number>& piece,
                                                         const std::vector<BasicDensity<Number>>& densities,
                                                         std::size_t parts, const Control& control = {});

}  // namespace equicut
