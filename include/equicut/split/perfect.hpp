#pragma once

/// \file
/// Perfect partitions: k parts of a piece, each worth exactly 1/k of it to every one of n densities.
///
/// Cuts are counted along the piece's intervals, laid end to end. These functions throw `InputError` if
/// `parts` is 0, if there are no densities or they value different cakes, or if the piece leaves the cake.
/// They throw `LimitError` if the parts would not fit in memory. Unless you set a budget, they also throw it
/// if (parts - 1) * (cells + 100) is over 50,000,000.

#include "equicut/cake/density.hpp"
#include "equicut/control.hpp"

namespace equicut {

/// The construction of Chen, Lai, Parkes and Procaccia (2013), for any densities and with no roots. Between
/// two neighbouring breaks it makes k-1 cuts, or 2(k-1) where a density slopes, and none at the breaks
/// themselves.
template <class Number>
std::vector<BasicPiece<Number>> perfect_partition(const BasicPiece<Number>& piece,
                                                  const std::vector<BasicDensity<Number>>& densities,
                                                  std::size_t parts, const Control& control = {});

/// A perfect partition within Alon's bound of n(k-1) cuts (1987), though not always with the least possible.
///
/// It takes one density, or two of which at most one slopes, and O(k * (cells + k)) operations. Densities
/// that are multiples of each other on the piece count once. Other input throws `InputError`; for more flat
/// densities there is `search_perfect_partition` in `equicut::lp`. A sloped `Density` may throw
/// `IrrationalError`.
template <class Number>
std::vector<BasicPiece<Number>> alon_partition(const BasicPiece<Number>& piece,
                                               const std::vector<BasicDensity<Number>>& densities,
                                               std::size_t parts, const Control& control = {});

}  // namespace equicut
