#pragma once

#include "equicut/schedule/schedule.hpp"

namespace equicut::detail {

/// The seating must fill the most seats, with the most even loads. It takes a pass for each different load.
std::vector<schedule::Reason> reasons_for(const schedule::Poll& poll, const schedule::Seating& seating);

}  // namespace equicut::detail
