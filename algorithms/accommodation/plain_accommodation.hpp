#pragma once

// IA on pieces as they are, with every crumb written out. This is slow, but it takes any weights and any
// SplitEqual.

#include "equicut/accommodation/incremental_accommodation.hpp"
#include "lib/job.hpp"

namespace equicut::detail {

/// Throws `InputError` unless the first `agents` all have a weight, and `LimitError` if their rounds would
/// cut more crumbs than the budget allows.
void require_few_crumbs(const AccommodationOptions& options, std::size_t agents);

/// What a user's `split` makes of the piece of agent j when agent i arrives. Throws `InputError` unless that
/// is a SplitEqual.
template <class Number>
std::vector<BasicPiece<Number>> checked_crumbs(const Splitter<Number>& split, const BasicPiece<Number>& piece,
                                               const BasicDensity<Number>& cutter, std::size_t parts,
                                               std::size_t j, std::size_t i);

/// Accommodates the first of `agents` who has no piece yet. Returns the offers, if a trace is asked for.
template <class Number>
BasicTrace<Number> accommodate_plainly(BasicAllocation<Number>& pieces,
                                       const std::vector<BasicDensity<Number>>& agents,
                                       const AccommodationOptions& options, const Job& job);

}  // namespace equicut::detail
