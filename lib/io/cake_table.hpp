#pragma once

#include "equicut/cake/instance.hpp"

namespace equicut::detail {

/// Reads CSV with a row for each cell, a column for each agent, and a first column that gives the axis.
template <class Number>
BasicCakeInstance<Number> cake_from_table(std::string_view text);

}  // namespace equicut::detail
