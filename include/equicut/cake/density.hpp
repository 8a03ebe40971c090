#pragma once

/// \file
/// Value densities: what each point of the cake is worth to an agent.

#include <memory>
#include <vector>

#include "equicut/cake/piece.hpp"

namespace equicut {

/// A stretch on which a density is `intercept + slope * x`.
template <class Number>
struct BasicCell {
  Number left;
  Number right;
  Number intercept;
  Number slope;

  [[nodiscard]] Number height_at(const Number& x) const { return intercept + slope * x; }
  friend bool operator==(const BasicCell&, const BasicCell&) = default;
};

/// A corner of a polyline.
template <class Number>
struct BasicPoint {
  Number x;
  Number height;
};

/// A piecewise-linear density on an interval, the cake. It may jump, and may be zero on stretches.
///
/// It is never negative and its total is positive: the factories throw `InputError` otherwise. It need not
/// be normalised. Neighbouring cells on one line are joined, so the way in which a density was written has
/// no effect. Densities are immutable, and a copy takes constant time.
template <class Number>
class BasicDensity {
  static_assert(equicut::Number<Number>,
                "Equicut is exact: use Rational or Algebraic, and Rational::from_double for a double");

 public:
  using Cell = BasicCell<Number>;

  /// Heights on equal cells of `cake`.
  static BasicDensity steps(const std::vector<Number>& heights, const BasicInterval<Number>& cake = {0, 1});
  template <IntegerRange Range>
  static BasicDensity steps(Range&& heights, const BasicInterval<Number>& cake = {0, 1}) {
    return steps(detail::numbers_from<Number>(heights), cake);
  }
  /// Heights between increasing breaks, of which there is one more than heights.
  static BasicDensity steps_between(const std::vector<Number>& breaks, const std::vector<Number>& heights);
  /// A line through the points, from left to right. A repeated x is a jump.
  static BasicDensity polyline(const std::vector<BasicPoint<Number>>& points);
  /// From cells that follow each other without a gap, as `cells` gives them.
  static BasicDensity of_cells(std::vector<Cell> cells);
  /// Height 1 everywhere, so that value is length.
  static BasicDensity uniform(const BasicInterval<Number>& cake = {0, 1}) { return steps({1}, cake); }

  [[nodiscard]] BasicInterval<Number> cake() const { return {cells().front().left, cells().back().right}; }
  [[nodiscard]] const std::vector<Cell>& cells() const& noexcept { return data_->cells; }
  [[nodiscard]] std::vector<Cell> cells() const&& { return cells(); }
  /// The corners from which `polyline` makes this density.
  [[nodiscard]] std::vector<BasicPoint<Number>> points() const;
  /// The index of the cell that holds x: at a break, the one to the right.
  [[nodiscard]] std::size_t cell_at(const Number& x) const;
  /// Whether it is piecewise constant.
  [[nodiscard]] bool is_flat() const noexcept { return data_->flat; }

  /// The value of the whole cake.
  [[nodiscard]] const Number& total() const& noexcept { return data_->total; }
  [[nodiscard]] Number total() const&& { return total(); }
  /// The value of all that lies to the left of x.
  [[nodiscard]] Number value_up_to(const Number& x) const;
  /// The integral over `piece`, in O(log cells) an interval. Throws `InputError` if it leaves the cake.
  [[nodiscard]] Number value(const BasicPiece<Number>& piece) const;
  /// `value(piece) / total()`.
  [[nodiscard]] Number share(const BasicPiece<Number>& piece) const { return value(piece) / total(); }

  /// The Robertson-Webb cut query: the leftmost point y with `value({from, y}) == value`. Throws `InputError`
  /// if the rest of the cake is worth less. On a slope the answer may be irrational, and then a `Density`
  /// throws `IrrationalError`.
  [[nodiscard]] Number cut(const Number& from, const Number& value) const;

  /// Every height times `factor`, which must be positive.
  [[nodiscard]] BasicDensity scaled(const Number& factor) const;

  /// Equal densities have equal hashes.
  [[nodiscard]] std::size_t hash() const;
  /// "[0, 1/2]: 3, [1/2, 1]: 1 to 2", with the height at both ends of a slope.
  [[nodiscard]] std::string str() const;

  friend bool operator==(const BasicDensity& a, const BasicDensity& b) { return a.cells() == b.cells(); }

 private:
  struct Data {
    std::vector<Cell> cells;
    // On cell c, value_up_to(x) = constants[c] + intercept * x + slope * x^2 / 2.
    std::vector<Number> constants;
    Number total;
    bool flat = true;
  };

  explicit BasicDensity(std::vector<Cell> cells);
  void require_inside(const Number& x) const;

  std::shared_ptr<const Data> data_;
};

/// The cake that all of `agents` value. Throws `InputError` if there are none, or if their cakes differ.
template <class Number>
BasicInterval<Number> common_cake(const std::vector<BasicDensity<Number>>& agents);

using Cell = BasicCell<Rational>;
using Point = BasicPoint<Rational>;
using Density = BasicDensity<Rational>;
using AlgebraicDensity = BasicDensity<Algebraic>;

/// The same densities, for calls whose results need square roots.
AlgebraicDensity to_algebraic(const Density& density);
std::vector<AlgebraicDensity> to_algebraic(const std::vector<Density>& densities);

}  // namespace equicut

/// \cond
template <class Number>
struct std::hash<equicut::BasicDensity<Number>> : equicut::detail::OwnHash {};
/// \endcond
