#pragma once

// Local times, and the two hours in the year at which they go wrong.

#include "formats/table/moment.hpp"

namespace equicut::detail {

/// Gives each span the offset that `zone` has then. Of a time that comes twice, the first is the earlier.
/// Returns the first span that starts at a time which the clocks skipped, or else their number.
std::size_t localise(std::vector<Span>& spans, std::string_view zone, ReadOptions::DateOrder order);

/// Whether clocks commonly change at this many hours since 1970: early on a Sunday in spring or autumn.
bool is_changing_time(const Rational& hours);

}  // namespace equicut::detail
