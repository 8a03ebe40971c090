#include "algorithms/split/sliver.hpp"

#include "lib/number/integer.hpp"

namespace equicut::detail {
namespace {

// The floor of the root at which `q` leaves the sign `sign_before`.
Rational floor_of_root(const Quadratic<Rational>& q, int sign_before) {
  if (q.a == 0) return floor_quotient(-q.c, q.b);
  const Rational whole = lcm(lcm(q.a.denominator(), q.b.denominator()), q.c.denominator()) * q.a.sign();
  const Rational a = q.a * whole;
  const Rational b = q.b * whole;
  const Rational discriminant = b * b - 4 * a * (q.c * whole);
  // With a > 0 and whole coefficients, rounding the square root the same way leaves the floor as it is.
  const bool larger_root = sign_before * q.a.sign() < 0;
  const Rational root = larger_root ? floor_sqrt(discriminant) : -floor_sqrt(discriminant - 1) - 1;
  return floor_quotient(root - b, 2 * a);
}

}  // namespace

SliverMove place_sliver(const SliverProblem& problem) {
  // Moving a sliver outward changes its height against the slope on the left, and with it on the right.
  const int curable = problem.left_edge ? problem.slope.sign() : -problem.slope.sign();
  const int side = curable == problem.sign_before ? 1 : -1;  // Round down, or up as minus the floor of minus.
  Rational grid = problem.grid;
  for (Rational finer = 2;; grid /= finer, finer *= finer) {
    const Rational step = grid * side;
    const auto& [a, b, c] = problem.excess;
    const Rational position =
        floor_of_root({a * step * step, b * step, c}, problem.sign_before * side) * step;
    if (position <= problem.from || problem.to <= position) continue;
    const Rational error = problem.excess.at(position);
    if (error == 0) return {position, 0, 0};

    const Rational outside = problem.left_edge ? position - problem.first : problem.last - position;
    const Rational inside = problem.last - problem.first - outside;
    const Rational area = abs(error / problem.slope);
    const Rational steps = floor_quotient(area, grid * outside);
    const Rational width = grid * pow(Rational(2), steps == 0 ? 0 : static_cast<long>(steps.bits()));
    if (width < inside) return {position, width, area / width};
  }
}

}  // namespace equicut::detail
