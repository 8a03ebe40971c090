#pragma once

#include <cstdint>

#include "algorithms/incentives/gains.hpp"
#include "equicut/incentives/all_lies.hpp"

namespace equicut::detail {

/// Values reports of one agent. What it was made from must outlive it.
template <class Type>
struct LieScorer {
  /// Each report's expected utility for each of her types. A report that is refused has an empty row.
  std::function<UtilityTable<typename Domain<Type>::Number>(const std::vector<Type>&)> score;
  /// What that costs for so many reports.
  std::function<std::uint64_t(std::size_t)> steps;
};

template <class Type>
LieScorer<Type> mechanism_scorer(const std::vector<Participant<Type>>& agents, std::size_t agent,
                                 const Mechanism<Type>& mechanism, const Control& control);

template <class Number>
LieScorer<BasicDensity<Number>> accommodation_scorer(
    const std::vector<Participant<BasicDensity<Number>>>& agents, std::size_t agent, AccommodationRules rules,
    Control control);

/// Adds the best lie that it finds to her reports, if that pays. Returns how many it tried.
template <class Type>
std::uint64_t search_for_lie(Participant<Type>& agent, const LieScorer<Type>& scorer,
                             const LieOptions& options);

}  // namespace equicut::detail
