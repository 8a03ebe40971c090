#pragma once

/// \file
/// Reading polls. docs/schedule.md describes the files. Link `equicut::schedule`.

#include "equicut/read/instance.hpp"
#include "equicut/schedule/poll.hpp"

namespace equicut::schedule {

/// Reads any file that `read_cake` or `read_goods` reads. Its cells or items are the slots, and a value of 0
/// is a refusal. Spliddit's copies and fairpyx's capacities give seats and limits, unless `terms` does.
/// Throws `InputError` with the place and the cause.
Poll read_poll(std::string_view bytes, const Terms& terms = {}, const ReadOptions& options = {});

/// The items as slots, or the cells of the cake with their mean heights. A cake without a grid is cut
/// wherever a density changes, and a stretch that nobody values is then no slot.
Poll poll_of(const Instance& instance);

/// The poll with a span on `axis` for each slot, and with its slots named for them. They are increasing.
Poll with_spans(Poll poll, const Axis& axis, const std::vector<Interval>& spans);

/// The poll with these terms. Outside a file, `seats` and `at_most` can only be numbers.
///
/// A new slot has the fewest seats of the old ones that it meets. Its value is their mean by length, or 0 if
/// any of them is refused. No slot spans a gap.
Poll with_terms(Poll poll, const Terms& terms);

/// The seating in a result of `schedule`. People are matched by name, or by position if the result names
/// none. A slot is its name, or its index as a JSON number.
Seating read_seating(const Json& result, const Poll& poll);

}  // namespace equicut::schedule
