#pragma once

// The checker's exact predicates. Doubles with a bound on their error decide the clear cases.

#include <cmath>
#include <limits>

#include "equicut/land/region.hpp"
#include "lib/number/enclosure.hpp"

namespace equicut::land::surveying {

/// A double that errs by at most 2^-47 of itself, and whose products neither overflow nor underflow. Where
/// there is none it is NaN, which fails every test below and so leaves the decision to exact arithmetic.
inline double rough(const Rational& x) {
  if (x.sign() == 0) return 0;
  const auto [low, high] = detail::enclose(x);
  const double size = std::abs(low);
  const bool usable = size > 0x1p-300 && size < 0x1p300 && high - low <= 0x1p-47 * size;
  return usable ? low : std::numeric_limits<double>::quiet_NaN();
}

/// A point that lives elsewhere, with its rough coordinates.
struct Site {
  explicit Site(const Point& exact) : point(&exact), x(rough(exact.x)), y(rough(exact.y)) {}

  const Point* point;
  double x;
  double y;
};

/// The difference of two rough numbers. `error` is twice what they can be off, and the spare half covers the
/// rounding of the few operations that follow.
struct Difference {
  Difference(double a, double b) : value(a - b), error(0x1p-46 * (std::abs(a) + std::abs(b))) {}

  [[nodiscard]] bool has_clear_sign() const { return std::abs(value) > error; }
  [[nodiscard]] double error_of_product(const Difference& other) const {
    return std::abs(value) * other.error + error * (std::abs(other.value) + other.error);
  }

  double value;
  double error;
};

/// Orders by x and then by y. It returns -1, 0 or 1.
inline int compare(const Site& a, const Site& b) {
  if (const Difference x(a.x, b.x); x.has_clear_sign()) return x.value < 0 ? -1 : 1;
  if (a.point->x != b.point->x) return a.point->x < b.point->x ? -1 : 1;
  if (const Difference y(a.y, b.y); y.has_clear_sign()) return y.value < 0 ? -1 : 1;
  if (a.point->y != b.point->y) return a.point->y < b.point->y ? -1 : 1;
  return 0;
}

/// 1 if `c` is to the left of the line from `a` to `b`, -1 if it is to the right, and 0 if it is on it.
inline int turn(const Site& a, const Site& b, const Site& c) {
  if (c.point == a.point || c.point == b.point) return 0;
  const Difference ux(b.x, a.x);
  const Difference uy(b.y, a.y);
  const Difference vx(c.x, a.x);
  const Difference vy(c.y, a.y);
  const double cross = ux.value * vy.value - uy.value * vx.value;
  if (std::abs(cross) > ux.error_of_product(vy) + uy.error_of_product(vx)) return cross < 0 ? -1 : 1;

  const Point& origin = *a.point;
  const Rational left = (b.point->x - origin.x) * (c.point->y - origin.y);
  const Rational right = (b.point->y - origin.y) * (c.point->x - origin.x);
  if (left == right) return 0;
  return left < right ? -1 : 1;
}

}  // namespace equicut::land::surveying
