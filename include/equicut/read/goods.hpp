#pragma once

/// \file
/// Reading instances and results for indivisible goods. docs/formats.md describes the files.
///
/// The readers throw `InputError` with the place, the agent and the cause.

#include <string_view>

#include "equicut/goods/valuation.hpp"
#include "equicut/read/options.hpp"
#include "equicut/text/json.hpp"

namespace equicut {

/// Reads JSON, a table with a row for each agent, a Spliddit instance or a PrefLib file, whichever the
/// file's `bytes` hold.
GoodsInstance read_goods(std::string_view bytes, const ReadOptions& options = {});

/// Whether the file is in a form that only goods have. A table or a bare matrix could be either, and counts
/// as cake.
bool holds_goods(std::string_view bytes, const ReadOptions& options = {});

/// The bundles in a result of `allocate`. Agents are matched by name, or by position if the result names
/// none. An item is its name, or its index as a JSON number. An unknown item, or one that is given twice, is
/// an error.
GoodsAllocation read_bundles(const Json& result, const GoodsInstance& instance);

}  // namespace equicut
