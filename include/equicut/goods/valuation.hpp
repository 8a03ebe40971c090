#pragma once

/// \file
/// Indivisible goods, and additive values for them. Items count from 0.

#include <initializer_list>
#include <memory>
#include <string>
#include <vector>

#include "equicut/column_role.hpp"
#include "equicut/number/number.hpp"

namespace equicut {

/// Different items. Mechanisms return them in increasing order.
using Bundle = std::vector<std::size_t>;

/// One bundle for each agent, in the agents' order.
using GoodsAllocation = std::vector<Bundle>;

/// What each item is worth to one agent. It may all be zero. Immutable, and a copy takes constant time.
class Valuation {
 public:
  /// Throws `InputError` if there are no items or a value is negative.
  explicit Valuation(std::vector<Rational> values);
  Valuation(std::initializer_list<Rational> values) : Valuation(std::vector<Rational>(values)) {}

  template <IntegerRange Range>
  // NOLINTNEXTLINE(performance-unnecessary-value-param): some views cannot be read when const.
  explicit Valuation(Range values) : Valuation(detail::numbers_from<Rational>(values)) {}

  [[nodiscard]] std::size_t size() const noexcept { return data_->values.size(); }
  [[nodiscard]] const std::vector<Rational>& values() const& noexcept { return data_->values; }
  [[nodiscard]] std::vector<Rational> values() const&& { return values(); }
  const Rational& operator[](std::size_t item) const& { return data_->values[item]; }
  Rational operator[](std::size_t item) const&& { return operator[](item); }
  [[nodiscard]] const Rational& total() const& noexcept { return data_->total; }
  [[nodiscard]] Rational total() const&& { return total(); }
  /// Throws `InputError` for an unknown item.
  [[nodiscard]] Rational value(const Bundle& bundle) const;

  /// The items from best to worst. Among equals, the lower index comes first.
  [[nodiscard]] const std::vector<std::size_t>& ranking() const& noexcept { return data_->ranking; }
  [[nodiscard]] std::vector<std::size_t> ranking() const&& { return ranking(); }
  /// How many items she values above zero. They lead the ranking.
  [[nodiscard]] std::size_t desired() const noexcept { return data_->desired; }

  /// Equal valuations have equal hashes.
  [[nodiscard]] std::size_t hash() const;
  /// "(5, 4, 0)".
  [[nodiscard]] std::string str() const;

  friend bool operator==(const Valuation& a, const Valuation& b) { return a.values() == b.values(); }

 private:
  struct Data {
    std::vector<Rational> values;
    std::vector<std::size_t> ranking;
    Rational total;
    std::size_t desired = 0;
  };
  std::shared_ptr<const Data> data_;
};

/// The number of items. Throws `InputError` if there are no agents, or they value different numbers of items.
std::size_t common_items(const std::vector<Valuation>& agents);

/// `table[i][j]` is agent i's value for bundle j. Throws `InputError` for an unknown item.
std::vector<std::vector<Rational>> utility_table(const std::vector<Valuation>& agents,
                                                 const GoodsAllocation& bundles);

struct GoodsInstance {
  std::vector<std::string> names;  ///< One for each agent, all different.
  std::vector<Valuation> agents;
  std::vector<std::string> items;  ///< One name for each, all different.
  /// One line on what a reader took from its file and what it left out.
  std::string summary{};
  /// One for each column, if it was read from a table.
  std::vector<ColumnRole> roles{};
};

/// An allocation, and the mechanism that made it.
struct GoodsDivision {
  std::string mechanism;
  GoodsAllocation bundles{};
  /// Whether it maximises raw values, and not normalised ones.
  bool raw = false;
  /// The options that were set, and that the mechanism does not have.
  std::vector<std::string> unused{};
};

}  // namespace equicut

/// \cond
template <>
struct std::hash<equicut::Valuation> : equicut::detail::OwnHash {};
/// \endcond
