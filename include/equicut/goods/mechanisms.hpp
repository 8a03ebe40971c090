#pragma once

/// \file
/// Mechanisms for indivisible goods. Each gives every item to exactly one agent, and throws `InputError` if
/// there are no agents or they value different numbers of items.

#include "equicut/control.hpp"
#include "equicut/goods/valuation.hpp"

namespace equicut {

/// Round-Robin with passes (Gkatzelis, Psomas, Tan and Verma). Agents take turns to pick their best free
/// item, and pass once they value none. What nobody values goes to the first agent. EF1, SD+-efficient, and
/// BIC if the others value every item above zero, and all their strict orders are equally likely. O(nm).
GoodsAllocation round_robin_pass(const std::vector<Valuation>& agents);

/// The same without passes. EF1. O(nm).
GoodsAllocation round_robin(const std::vector<Valuation>& agents);

/// Each agent in turn takes all that she values, and the last takes the rest. DSIC and Pareto efficient.
/// O(nm).
GoodsAllocation serial_dictatorship(const std::vector<Valuation>& agents);

/// Proposition 1, for exactly two agents: the first gives up the last item of her ranking. DSIC and
/// SD-efficient.
GoodsAllocation all_but_worst(const std::vector<Valuation>& agents);

/// Proposition 2, for two or more agents and at most two different values in all. If one value is 0, each
/// item goes to the first agent who values it, but agent 2 has first call on the last item. Otherwise agent 2
/// takes her best among agent 1's worst items, and agent 1 keeps the rest. DSIC if lies keep to the same
/// two values, Pareto efficient, and no dictatorship from two items on. O(nm).
GoodsAllocation bivalued_priority(const std::vector<Valuation>& agents);

/// Functions of the agents' *normalised* utilities: each one's value for her bundle over her value for all
/// items. Agents who value nothing do not count.
enum class Welfare {
  utilitarian,  ///< The sum.
  nash,         ///< As many positive utilities as can be, and then their product.
  egalitarian,  ///< The least.
  leximin,      ///< The least, then the next, and so on.
};

/// An exact maximiser. None of them is BIC (Theorem 5). `utilitarian` takes O(nm). The others are NP-hard and
/// use branch and bound, with searches of their own for tied values and for identical agents. A step is about
/// one agent or open item of one partial allocation, or as much other work. Past the budget, 100,000,000 by
/// default, they throw `LimitError` with the best value found and an exact bound. They also throw it
/// for more than 5000 items.
GoodsAllocation maximise_welfare(const std::vector<Valuation>& agents, Welfare welfare,
                                 const Control& control = {});

/// The same for the values as they are given, so that an agent who bids more counts for more.
GoodsAllocation maximise_raw_welfare(const std::vector<Valuation>& agents, Welfare welfare,
                                     const Control& control = {});

/// The names in `goods_mechanisms`.
const std::vector<std::string>& goods_mechanism_names();

/// Runs the mechanism of that name. Throws `InputError` for an unknown one.
GoodsAllocation allocate(const std::vector<Valuation>& agents, std::string_view mechanism,
                         const Control& control = {});

}  // namespace equicut
