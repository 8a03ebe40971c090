#pragma once

/// \file
/// Divisions that cut only between equal slots. Each gives every agent at least her due less her best slot,
/// and takes densities of any shape.

#include "equicut/cake/density.hpp"
#include "equicut/control.hpp"

namespace equicut {

/// `round_robin_pass` with the slots as goods: envy-free up to one slot. O(agents * slots) besides sorting.
Allocation round_robin_on_slots(const std::vector<Density>& agents, std::size_t slots,
                                const Control& control = {});

/// `market_equilibrium` of the slots, rounded after Barman and Krishnamurthy (2019). No trade of slots, or of
/// fractions of them at their mean values, helps one agent and harms none.
Allocation market_on_slots(const std::vector<Density>& agents, std::size_t slots,
                           const std::vector<Rational>& weights = {}, const Control& control = {});

/// One block each, worth at least 1/n less (n-1)/n of her best slot (Suksompong, 2019). It can be empty.
/// O(agents * (agents + slots)) operations.
Allocation last_diminisher_on_slots(const std::vector<Density>& agents, std::size_t slots,
                                    const Control& control = {});

}  // namespace equicut
