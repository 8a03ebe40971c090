#pragma once

/// \file
/// Reading cake instances and results. docs/formats.md describes the files.
///
/// The readers throw `InputError` with the place, the agent and the cause.

#include <string_view>

#include "equicut/cake/instance.hpp"
#include "equicut/control.hpp"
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

}  // namespace equicut
