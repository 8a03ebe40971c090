#pragma once

/// \file
/// Pieces of cake: finite unions of intervals.

#include <initializer_list>
#include <iosfwd>
#include <optional>
#include <vector>

#include "equicut/number/number.hpp"

namespace equicut {

class Symbolic;

template <class Number>
struct BasicInterval {
  Number left;
  Number right;

  [[nodiscard]] Number length() const { return right - left; }
  [[nodiscard]] std::size_t hash() const { return 31 * left.hash() + right.hash(); }
  /// "[0, 1/3]".
  [[nodiscard]] std::string str() const { return '[' + left.str() + ", " + right.str() + ']'; }
  friend bool operator==(const BasicInterval&, const BasicInterval&) = default;
};

/// A finite union of intervals.
///
/// Single points count for nothing, so the intervals are kept sorted, non-empty and apart, and pieces that
/// cover the same cake are equal. `|`, `&` and `-` obey the laws of sets, and take linear time.
template <class Number>
class BasicPiece {
  static_assert(equicut::Number<Number> || std::same_as<Number, Symbolic>,
                "Equicut is exact: use Rational or Algebraic, and Rational::from_double for a double");

 public:
  using Interval = BasicInterval<Number>;

  BasicPiece() noexcept = default;
  BasicPiece(Number left, Number right);
  BasicPiece(std::initializer_list<Interval> intervals) : BasicPiece(std::vector<Interval>(intervals)) {}
  /// The union of `intervals`, in any order. Throws `InputError` if one is reversed.
  explicit BasicPiece(std::vector<Interval> intervals);

  [[nodiscard]] const std::vector<Interval>& intervals() const& noexcept { return intervals_; }
  [[nodiscard]] std::vector<Interval> intervals() const&& { return intervals(); }
  [[nodiscard]] auto begin() const noexcept { return intervals_.begin(); }
  [[nodiscard]] auto end() const noexcept { return intervals_.end(); }
  /// The number of intervals.
  [[nodiscard]] std::size_t size() const noexcept { return intervals_.size(); }
  [[nodiscard]] bool empty() const noexcept { return intervals_.empty(); }
  [[nodiscard]] Number length() const;
  /// Equal pieces have equal hashes.
  [[nodiscard]] std::size_t hash() const;
  /// "[0, 1/3] [1/2, 1]".
  [[nodiscard]] std::string str() const;

  /// Every point times `factor`, which must be positive.
  [[nodiscard]] BasicPiece scaled(const Number& factor) const {
    BasicPiece result = *this;
    result *= factor;
    return result;
  }
  // NOLINTNEXTLINE(performance-unnecessary-value-param): the factor may be one of the endpoints.
  BasicPiece& operator*=(Number factor);

  BasicPiece operator|(const BasicPiece& other) const;
  BasicPiece operator&(const BasicPiece& other) const;
  BasicPiece operator-(const BasicPiece& other) const {
    BasicPiece result = *this;
    result -= other;
    return result;
  }
  BasicPiece& operator|=(const BasicPiece& other) { return *this = *this | other; }
  BasicPiece& operator-=(const BasicPiece& other);
  friend bool operator==(const BasicPiece&, const BasicPiece&) = default;

 private:
  std::vector<Interval> intervals_;
};

/// One piece for each agent, in the agents' order.
template <class Number>
using BasicAllocation = std::vector<BasicPiece<Number>>;

/// The union of many pieces, in O(n log n) for n intervals.
template <class Number>
BasicPiece<Number> unite(const std::vector<BasicPiece<Number>>& pieces);

/// The leftmost stretch that two of the pieces share, if there is one. O(n log n) for n intervals.
template <class Number>
std::optional<BasicInterval<Number>> overlap(const std::vector<BasicPiece<Number>>& pieces);

template <class Number>
std::ostream& operator<<(std::ostream& stream, const BasicPiece<Number>& piece);

using Interval = BasicInterval<Rational>;
using Piece = BasicPiece<Rational>;
using Allocation = BasicAllocation<Rational>;
using AlgebraicPiece = BasicPiece<Algebraic>;
using AlgebraicAllocation = BasicAllocation<Algebraic>;

}  // namespace equicut

/// \cond
template <class Number>
struct std::hash<equicut::BasicInterval<Number>> : equicut::detail::OwnHash {};

template <class Number>
struct std::hash<equicut::BasicPiece<Number>> : equicut::detail::OwnHash {};
/// \endcond
