#pragma once

// The one question that the sweep asks about geometry: which way does one direction turn from another?
// Doubles answer it where a bound on their error proves them right, and exact numbers answer the rest.

#include <cmath>
#include <limits>

#include "equicut/land/region.hpp"
#include "lib/number/enclosure.hpp"

namespace equicut::land::merging {

/// A point, with coordinates that are off by at most 2^-48 of their size. A coordinate is NaN if products of
/// it could overflow or underflow, so that it proves nothing.
struct Site {
  explicit Site(const Point& point) : exact(&point), x(rough(point.x)), y(rough(point.y)) {}

  const Point* exact;
  double x;
  double y;

 private:
  static double rough(const Rational& value) {
    if (value.sign() == 0) return 0;
    const auto [low, high] = equicut::detail::enclose(value);
    const double size = std::abs(low);
    const bool usable = 0x1p-300 < size && size < 0x1p300 && high - low <= size * 0x1p-47;
    return usable ? (low + high) / 2 : std::numeric_limits<double>::quiet_NaN();
  }
};

/// 1 if the direction from `c` to `d` is to the left of that from `a` to `b`, -1 if it is to the right, and 0
/// if they are parallel.
inline int turn(const Site& a, const Site& b, const Site& c, const Site& d) {
  struct Estimate {
    double value;
    double error;
  };
  // The error is nearly twice what the coordinates need. The rest covers every rounding here, in any mode.
  const auto minus = [](double p, double q) {
    return Estimate{p - q, (std::abs(p) + std::abs(q)) * 0x1p-47};
  };
  const auto times = [](Estimate p, Estimate q) {
    return Estimate{p.value * q.value, p.error * (std::abs(q.value) + q.error) + q.error * std::abs(p.value)};
  };
  const Estimate left = times(minus(b.x, a.x), minus(d.y, c.y));
  const Estimate right = times(minus(b.y, a.y), minus(d.x, c.x));
  const double cross = left.value - right.value;
  if (std::isgreater(std::abs(cross), left.error + right.error)) return cross > 0 ? 1 : -1;

  const Point& p = *a.exact;
  const Point& q = *b.exact;
  const Point& r = *c.exact;
  const Point& s = *d.exact;
  // Clipping leaves many points on one vertical or level line, and those need no arithmetic.
  if ((p.x == q.x && r.x == s.x) || (p.y == q.y && r.y == s.y)) return 0;
  const auto order = (q.x - p.x) * (s.y - r.y) <=> (q.y - p.y) * (s.x - r.x);
  return static_cast<int>(std::is_gt(order)) - static_cast<int>(std::is_lt(order));
}

/// Where the line through `a` and `b` meets that through `c` and `d`. They are not parallel.
inline Point crossing(const Point& a, const Point& b, const Point& c, const Point& d) {
  const Point u{b.x - a.x, b.y - a.y};
  const Point v{d.x - c.x, d.y - c.y};
  const Rational part = ((c.x - a.x) * v.y - (c.y - a.y) * v.x) / (u.x * v.y - u.y * v.x);
  return {a.x + part * u.x, a.y + part * u.y};
}

}  // namespace equicut::land::merging
