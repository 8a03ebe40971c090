#pragma once

// The names and times of slots.

#include "equicut/schedule/poll.hpp"

namespace equicut::detail {

/// Names each slot for its span, such as "2025-03-03 09:00 to 10:00".
void name_by_spans(schedule::Poll& poll);

/// If every slot's name starts with a weekday, or with a date, gives each that whole day as its span.
void date_by_names(schedule::Poll& poll);

/// A count of seats, unless the text is no number. Throws `InputError` for a number that is no count.
std::optional<std::size_t> seats_in(std::string_view text);

}  // namespace equicut::detail
