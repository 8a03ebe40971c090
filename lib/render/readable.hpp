#pragma once

// Numbers for people: exact where that is short, and otherwise rounded and marked with "≈".

#include <string>

#include "equicut/cake/instance.hpp"

namespace equicut::detail {

/// "7.5", "1/3" or "≈0.1235".
template <class Number>
std::string readable(const Number& x);

/// "25%" or "≈33.33%".
template <class Number>
std::string percent(const Number& share);

/// "1/3 (≈33.33%)", "25%" or "≈3.412%".
template <class Number>
std::string readable_share(const Number& share);

/// Positions and lengths in the terms of an axis.
template <class Number>
class Ruler {
 public:
  explicit Ruler(const BasicCakeInstance<Number>& instance);

  [[nodiscard]] std::string position(const Number& x) const;
  [[nodiscard]] std::string interval(const BasicInterval<Number>& interval) const;
  [[nodiscard]] std::string length(const Number& length) const;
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
