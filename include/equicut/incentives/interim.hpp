#pragma once

/// \file
/// What Round-Robin with passes gives an agent on average.

#include <vector>

#include "equicut/control.hpp"
#include "equicut/number/rational.hpp"

namespace equicut {

/// `result[i][k]` is the probability that agent i gets her k-th best item, if she values it and the others'
/// orders are uniformly random. By Lemma 3 it does not depend on which item that is.
///
/// A recurrence of agents * items^2 / 2 steps; the default budget is 20,000,000. Throws `InputError` if
/// either count is 0.
std::vector<std::vector<Rational>> positional_interim(std::size_t agents, std::size_t items,
                                                      const Control& control = {});

}  // namespace equicut
