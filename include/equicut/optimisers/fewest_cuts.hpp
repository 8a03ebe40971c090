#pragma once

/// \file
/// Perfect partitions within Alon's bound for many densities. Link `equicut::lp`.

#include "equicut/split/perfect.hpp"

namespace equicut {

/// `alon_partition`, extended to any number of rational flat densities: at most n(k-1) cuts, though not
/// always the least possible.
///
/// The problem is PPA-hard. This searches over the cells in which the cuts fall. It solves an exact linear
/// program for each placement that no earlier certificate rules out. A step is one placement, a linear
/// program counts as 100, and the default budget is 5,000,000. It throws `LimitError` past the budget, or if
/// one search would place more than about 1000 cuts. More than two different densities must all be flat and
/// of the type `Density`, or it throws `InputError`.
template <class Number>
std::vector<BasicPiece<Number>> search_perfect_partition(const BasicPiece<Number>& piece,
                                                         const std::vector<BasicDensity<Number>>& densities,
                                                         std::size_t parts, const Control& control = {});

}  // namespace equicut
