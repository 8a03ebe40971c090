#pragma once

#include "equicut/cake/instance.hpp"
#include "equicut/io/read_options.hpp"

namespace equicut::detail {

/// Reads a table with a row for each cell, a column for each agent, and first columns that give the axis.
template <class Number>
BasicCakeInstance<Number> cake_from_table(std::string_view text, const ReadOptions& options);

}  // namespace equicut::detail
