#pragma once

// Numbers for people: exact where that is short, and otherwise rounded and marked with "≈".

#include <string>

#include "equicut/cake/instance.hpp"
#include "lib/indices.hpp"

namespace equicut::detail {

/// "7.5", "1/3" or "≈0.1235".
template <class Number>
std::string readable(const Number& x);

/// "1/3 (≈33.33%)", "25%" or "≈3.412%".
template <class Number>
std::string readable_share(const Number& share);

/// "22 s", "4 h 40 min" or, on an axis that is not of time, a plain number.
std::string readable_length(const Algebraic& length, Axis::Kind axis);

/// Numbers that stand together, all in one way: as short decimals, or else as short fractions, or else
/// rounded to the same places.
template <class Number>
std::vector<std::string> readable_column(const std::vector<Number>& numbers);

/// The same, with one way for a whole table.
template <class Number>
std::vector<std::vector<std::string>> readable_table(const std::vector<std::vector<Number>>& table);

/// As percentages with the same places.
template <class Number>
std::vector<std::string> percent_column(const std::vector<Number>& shares);

/// The same, after their fractions if those are all short and say more.
template <class Number>
std::vector<std::string> share_column(const std::vector<Number>& shares);

/// Positions and lengths in the terms of an axis.
template <class Number>
class Ruler {
 public:
  explicit Ruler(const BasicCakeInstance<Number>& instance);

  [[nodiscard]] std::string position(const Number& x) const;
  [[nodiscard]] std::string interval(const BasicInterval<Number>& interval) const;
  [[nodiscard]] std::vector<std::string> lengths(const std::vector<BasicPiece<Number>>& pieces) const;
  /// At most `most` intervals, the longest, from left to right, and then how much is left out.
  [[nodiscard]] std::string piece(const BasicPiece<Number>& piece, std::size_t most) const;

  struct Tick {
    double at;  // From 0 at the start of the cake to 1 at its end.
    std::string label;
  };
  /// At most about `most` round positions.
  [[nodiscard]] std::vector<Tick> ticks(int most) const;
  /// From 0 to 1, for pictures.
  [[nodiscard]] double fraction(const Number& x) const;

 private:
  [[nodiscard]] std::string labelled(const Number& x, bool is_end) const;

  const Axis& axis_;
  BasicInterval<Number> cake_;
  std::size_t places_;
};

}  // namespace equicut::detail
