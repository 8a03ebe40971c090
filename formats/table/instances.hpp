#pragma once

// From a grid to an instance: the table is classified, its readings compete, and the one that survives is
// built.

#include "equicut/kind.hpp"
#include "formats/table/reading.hpp"

namespace equicut::detail {

/// The grid is only read. Throws `InputError` with the cause, and with those flags that have been found to
/// help.
template <class Kind>
typename KindTraits<Kind>::Instance read_table(const Grid& grid, const ReadOptions& options);

/// Throws a `Question` unless one reading survives.
Reading surviving_reading(const Table& table);

template <class Number>
BasicCakeInstance<Number> cake_from(const Table& table, const Reading& reading);
GoodsInstance goods_from(const Table& table, const Reading& reading);

}  // namespace equicut::detail
