#pragma once

/// \file
/// A cake problem with its names and units, and a division of it.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "equicut/cake/density.hpp"
#include "equicut/cake/total_bound.hpp"
#include "equicut/cake/trace.hpp"
#include "equicut/column_role.hpp"

namespace equicut {

/// What a position on the cake means to people. It never affects a division.
struct Axis {
  enum class Kind {
    number,     ///< The position itself.
    clock,      ///< Hours since midnight; from 24 on, the next day.
    labels,     ///< Label i covers the positions from i to i + 1.
    date,       ///< Days since `origin`.
    timestamp,  ///< Hours since the start of `origin`.
    week,       ///< Hours since the start of Monday.
  };
  Kind kind = Kind::number;
  std::vector<std::string> labels{};
  std::int64_t origin = 0;  ///< A date, in days since 1970-01-01.
  /// The zone in which timestamps are shown. Their hours then count on a clock that stays `offset` seconds
  /// ahead of UTC.
  std::string timezone{};
  std::int64_t offset = 0;

  [[nodiscard]] static bool counts_hours(Kind kind) {
    return kind == Kind::clock || kind == Kind::timestamp || kind == Kind::week;
  }

  friend bool operator==(const Axis&, const Axis&) = default;
};

template <class Number>
struct BasicCakeInstance {
  std::vector<std::string> names;  ///< One for each agent, all different.
  std::vector<BasicDensity<Number>> agents;
  Axis axis{};
  /// One line on what a reader took from its file and what it left out.
  std::string summary{};
  /// The public grid, if the file declares one or writes every agent on the same equal cells. Otherwise 0.
  std::size_t cells = 0;
  /// Each agent's entitlement. Empty if none are given.
  std::vector<Rational> weights{};
  /// One for each column, if it was read from a table.
  std::vector<ColumnRole> roles{};
};

/// An allocation, and how it came about.
template <class Number>
struct BasicDivision {
  std::string mechanism{};
  std::string split{};  ///< Empty for mechanisms that have no split rule.
  BasicAllocation<Number> pieces{};
  std::vector<Number> shares{};
  std::optional<BasicTrace<Number>> trace{};
  std::optional<std::uint64_t> queries{};  ///< Of a Robertson-Webb protocol.
  std::optional<std::uint64_t> seed{};     ///< Of a lottery.
  std::size_t cells = 0;                   ///< Of the public grid, if it used one.
  std::size_t slots = 0;                   ///< How many equal slots, if it cut only between them.
  std::optional<Density> prices{};         ///< Of a market, for each unit of length.
  std::vector<std::string> unused{};  ///< The options that were set, and that the mechanism does not have.
  std::optional<TotalBound> bound{};  ///< Of `optimal-envy-free`, if a density slopes.
};

/// Pieces as someone states them, before they are judged.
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

using CakeInstance = BasicCakeInstance<Rational>;
using Division = BasicDivision<Rational>;

/// The same instance, for calls whose results need square roots.
template <std::same_as<Rational> Number>
BasicCakeInstance<Algebraic> to_algebraic(const BasicCakeInstance<Number>& instance) {
  return {instance.names, to_algebraic(instance.agents),
          instance.axis,  instance.summary,
          instance.cells, instance.weights,
          instance.roles};
}

}  // namespace equicut
