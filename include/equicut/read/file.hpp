#pragma once

/// \file
/// Reading instances and results. docs/formats.md describes the files. The readers throw `InputError` with
/// the place, the agent and the cause.

#include <string>
#include <string_view>

#include "equicut/cake/instance.hpp"
#include "equicut/control.hpp"
#include "equicut/goods/valuation.hpp"
#include "equicut/messages.hpp"
#include "equicut/read/options.hpp"
#include "equicut/text/json.hpp"

namespace equicut {

/// Reads JSON or a table, whichever the file's `bytes` hold.
template <class Number = Rational>
BasicCakeInstance<Number> read_cake(std::string_view bytes, const ReadOptions& options = {});

/// The pieces in a result of `divide`, `split` or `perfect`. Agents are matched to the instance by name, or
/// by position if the result names none.
template <class Number>
StatedPieces<Number> read_pieces(const Json& result, const BasicCakeInstance<Number>& instance,
                                 const Control& control = {});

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

/// The bytes of a file, of which there may be 1 GB. "-" is standard input. Throws `InputError` or
/// `LimitError`.
std::string read_file(const std::string& path);

/// `read_cake` of a file. Errors start with its path.
template <class Number = Rational>
BasicCakeInstance<Number> read_cake_file(const std::string& path, const ReadOptions& options = {}) {
  return at_place([&] { return path; }, [&] { return read_cake<Number>(read_file(path), options); });
}

/// `read_goods` of a file. Errors start with its path.
GoodsInstance read_goods_file(const std::string& path, const ReadOptions& options = {});

}  // namespace equicut
