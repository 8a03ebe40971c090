#pragma once

/// \file
/// All cake mechanisms, with those that need a solver. Link `equicut::lp`.

#include "equicut/checks/evaluate.hpp"

namespace equicut {

/// `cake_mechanisms`, and then those that need a solver or may leave cake over.
template <class Number = Rational>
std::vector<NamedMechanism<Number>> all_cake_mechanisms();

/// `evaluate` for each of them. One whose cuts are irrational is run again on algebraic numbers.
template <class Number>
Comparison compare(const std::vector<BasicDensity<Number>>& agents, const Control& control = {});

}  // namespace equicut
