#pragma once

/// \file
/// Exact checkers for any division of a cake.
///
/// They share only numbers, pieces and densities with the mechanisms. Each throws `InputError` unless there
/// is one piece for each agent. Only `check_partition` asks whether the pieces are disjoint and complete; the
/// others throw `InputError` for a piece that leaves the cake. Agents count from 0.

#include "equicut/cake/density.hpp"
#include "equicut/cake/total_bound.hpp"
#include "equicut/control.hpp"
#include "equicut/fairness/verdict.hpp"

namespace equicut {

template <class Number>
struct PartitionWitness {
  enum class Fault { gap, overlap, outside };
  Fault fault;
  BasicInterval<Number> interval;
  /// The pieces that hold the interval: none, two or one.
  std::vector<std::size_t> holders;
};

/// Two agents whose shares of their own pieces differ.
template <class Number>
struct InequityWitness {
  std::size_t poorest;
  std::size_t richest;
  Number least;
  Number most;
};

/// `agent` values `part` at `value`, where an equal part would be worth `due`; both are shares.
template <class Number>
struct ImbalanceWitness {
  std::size_t agent;
  std::size_t part;
  Number value;
  Number due;
};

/// Each agent's value for her piece, as a fraction of her value for the cake.
template <class Number>
std::vector<Number> shares(const std::vector<BasicDensity<Number>>& agents,
                           const BasicAllocation<Number>& pieces, const Control& control = {});

/// `table[i][j]` is piece j as a share for agent i. There may be any number of pieces. It takes
/// O(agents * intervals) operations.
template <class Number>
std::vector<std::vector<Number>> share_table(const std::vector<BasicDensity<Number>>& agents,
                                             const BasicAllocation<Number>& pieces,
                                             const Control& control = {});

/// The pieces cover the cake and do not overlap. The witness is the leftmost fault.
template <class Number>
Verdict<PartitionWitness<Number>> check_partition(const BasicInterval<Number>& cake,
                                                  const BasicAllocation<Number>& pieces);

/// Everyone has a share of at least 1/n. The witness is the poorest agent.
template <class Number>
Verdict<ShortfallWitness<Number>> check_proportional(const std::vector<BasicDensity<Number>>& agents,
                                                     const BasicAllocation<Number>& pieces,
                                                     const Control& control = {});

/// The same, from `shares`.
template <class Number>
Verdict<ShortfallWitness<Number>> check_proportional(const std::vector<Number>& own);

/// Nobody values another's piece above her own. The witness is the greatest envy of the first envious agent.
template <class Number>
Verdict<EnvyWitness<Number>> check_envy_free(const std::vector<BasicDensity<Number>>& agents,
                                             const BasicAllocation<Number>& pieces,
                                             const Control& control = {});

/// All shares are equal. The witness is the poorest and the richest agent.
template <class Number>
Verdict<InequityWitness<Number>> check_equitable(const std::vector<BasicDensity<Number>>& agents,
                                                 const BasicAllocation<Number>& pieces,
                                                 const Control& control = {});

/// The same, from `shares`.
template <class Number>
Verdict<InequityWitness<Number>> check_equitable(const std::vector<Number>& own);

/// Nobody has more than one interval. The witness is the first who has.
template <class Number>
Verdict<std::size_t> check_connected(const BasicAllocation<Number>& pieces);

/// Every agent values all parts alike. There may be any number of parts.
template <class Number>
Verdict<ImbalanceWitness<Number>> check_perfect(const std::vector<BasicDensity<Number>>& agents,
                                                const BasicAllocation<Number>& parts,
                                                const Control& control = {});

/// Whether the multipliers prove that no envy-free division has a total share above that of `pieces` plus
/// `bound.missed`. It takes O(n²) operations on each of the agents' common cells.
bool is_total_bound(const std::vector<Density>& agents, const Allocation& pieces, const TotalBound& bound,
                    const Control& control = {});

}  // namespace equicut
