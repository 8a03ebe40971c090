#pragma once

#include "equicut/cake/instance.hpp"
#include "equicut/read/options.hpp"
#include "formats/table/grid.hpp"

namespace equicut::detail {

/// Reads a table with a row for each cell, a column for each agent, and first columns that give the axis.
template <class Number>
BasicCakeInstance<Number> cake_from_table(const Grid& grid, const ReadOptions& options);

}  // namespace equicut::detail
