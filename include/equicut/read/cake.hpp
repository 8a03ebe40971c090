#pragma once

/// \file
/// Reading and writing cake instances and results. docs/formats.md describes the files.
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

/// The pieces in a result of `divide`, `split` or `perfect`.
template <class Number>
struct StatedPieces {
  /// Whether these are parts that belong to nobody. If not, they are in the order of the instance's agents.
  bool parts = false;
  BasicAllocation<Number> pieces{};
  /// The share that the file claims for each piece, where it claims one.
  std::vector<std::optional<Number>> shares{};
  /// The certificate of a market.
  std::optional<Density> prices{};
};

/// Agents are matched to the instance by name, or by position if the result names none.
template <class Number>
StatedPieces<Number> read_pieces(const Json& result, const BasicCakeInstance<Number>& instance,
                                 const Control& control = {});

/// `read_cake` reads it back to the same instance.
template <class Number>
Json to_json(const BasicCakeInstance<Number>& instance);

template <class Number>
Json to_json(const BasicCakeInstance<Number>& instance, const BasicDivision<Number>& division,
             const Control& control = {});

/// The result of `split` or `perfect`.
template <class Number>
Json to_json(const std::vector<BasicPiece<Number>>& parts);

}  // namespace equicut
