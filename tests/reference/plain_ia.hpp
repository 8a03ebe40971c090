#pragma once

// IA with the window split, written plainly and with none of the library's code: no filter, no common
// denominator, every crumb worked out. `T` is mpq_class, or double for a benchmark that is not exact.

#include <algorithm>
#include <cmath>
#include <vector>

#include <gmpxx.h>

#include "equicut/cake/density.hpp"

namespace reference {

template <class T>
struct Atom {
  T left;
  T right;
  T intercept{};
  T slope{};

  [[nodiscard]] T length() const { return right - left; }
  [[nodiscard]] T height(const T& x) const { return intercept + slope * x; }
  [[nodiscard]] T value() const { return length() * (slope == 0 ? intercept : height((left + right) / 2)); }
};

// A density, a piece, or a piece under a density.
template <class T>
using Atoms = std::vector<Atom<T>>;

template <class T>
int sign(const T& x) {
  return x > 0 ? 1 : x < 0 ? -1 : 0;
}

template <class T>
T length(const Atoms<T>& atoms) {
  T sum = 0;
  for (const auto& atom : atoms) sum += atom.length();
  return sum;
}

template <class T>
T value(const Atoms<T>& atoms) {
  T sum = 0;
  for (const auto& atom : atoms) sum += atom.value();
  return sum;
}

template <class T>
void append(Atoms<T>& to, const Atoms<T>& more) {
  to.insert(to.end(), more.begin(), more.end());
}

template <class T>
Atoms<T> merged(Atoms<T> atoms) {
  std::sort(atoms.begin(), atoms.end(), [](const auto& a, const auto& b) { return a.left < b.left; });
  Atoms<T> piece;
  for (const auto& atom : atoms) {
    if (!piece.empty() && piece.back().right >= atom.left) {
      piece.back().right = atom.right;
    } else {
      piece.push_back({atom.left, atom.right});
    }
  }
  return piece;
}

template <class T>
Atoms<T> under(const Atoms<T>& piece, const Atoms<T>& density) {
  Atoms<T> atoms;
  for (const auto& span : piece) {
    auto cell = std::partition_point(density.begin(), density.end(),
                                     [&](const auto& c) { return c.right <= span.left; });
    for (; cell != density.end() && cell->left < span.right; ++cell) {
      atoms.push_back(
          {std::max(span.left, cell->left), std::min(span.right, cell->right), cell->intercept, cell->slope});
    }
  }
  return atoms;
}

// Removes the first `distance` of `atoms`, laid end to end, and returns it.
template <class T>
Atoms<T> take_front(Atoms<T>& atoms, T distance) {
  Atoms<T> front;
  auto atom = atoms.begin();
  for (; atom != atoms.end() && atom->length() <= distance; ++atom) {
    distance -= atom->length();
    front.push_back(std::move(*atom));
  }
  if (atom != atoms.end() && distance > 0) {
    front.push_back(*atom);
    atom->left += distance;
    front.back().right = atom->left;
  }
  atoms.erase(atoms.begin(), atom);
  return front;
}

inline mpz_class floor_of(const mpq_class& x) {
  mpz_class result;
  mpz_fdiv_q(result.get_mpz_t(), x.get_num_mpz_t(), x.get_den_mpz_t());
  return result;
}

template <class T>
mpz_class common_denominator(const Atoms<T>& atoms) {
  mpz_class result = 1;
  if constexpr (std::same_as<T, mpq_class>) {
    for (const auto& atom : atoms) result = lcm(lcm(result, atom.left.get_den()), atom.right.get_den());
  }
  return result;
}

// The window moves from `from` to `to` with its edges in two atoms, which it entered at the given positions.
template <class T>
struct Step {
  Atom<T> left;
  Atom<T> right;
  T left_entered;
  T right_entered;
  T from;
  T to;
  T excess;  // At `from`.

  [[nodiscard]] T rise() const {
    return right.height(right.left + from - right_entered) - left.height(left.left + from - left_entered);
  }
  [[nodiscard]] T bend() const { return (right.slope - left.slope) / 2; }
  [[nodiscard]] T excess_at(const T& t) const { return excess + (t - from) * (rise() + bend() * (t - from)); }
};

template <class T>
struct Cut {
  T position;
  T left_sliver{};
  T right_sliver{};
  T distance{};
};

inline Cut<double> cut_on_slope(const Step<double>& step, double /*grid*/) {
  const double root = std::sqrt(std::max(0.0, step.rise() * step.rise() - 4 * step.bend() * step.excess));
  return {step.from + 2 * step.excess / (sign(step.excess) * root - step.rise())};
}

inline mpq_class root_within(const Step<mpq_class>& step, const mpq_class& error) {
  const mpq_class a = step.bend();
  const mpq_class b = step.rise();
  if (a == 0) return step.from - step.excess / b;
  const mpq_class square = (b * b - 4 * a * step.excess) / (4 * a * a * error * error);
  const mpz_class root = sqrt(floor_of(square));
  return step.from - b / (2 * a) - sign(step.excess) * sign(a) * root * error;
}

inline Cut<mpq_class> cut_on_slope(const Step<mpq_class>& step, mpq_class grid) {
  const bool on_left = step.left.slope != 0;
  const Atom<mpq_class>& edge = on_left ? step.left : step.right;
  const int curable = on_left ? sign(edge.slope) : -sign(edge.slope);
  const auto before_root = [&](const mpq_class& t) {
    return t <= step.from || (t < step.to && sign(step.excess_at(t)) != -sign(step.excess));
  };
  for (mpq_class finer = 2;; grid /= finer, finer *= finer) {
    mpq_class t = (floor_of(root_within(step, grid) / grid) + 2) * grid;
    while (!before_root(t)) t -= grid;
    if (t > step.from && step.excess_at(t) == 0) return {t};
    if (curable != sign(step.excess)) t += grid;
    if (t <= step.from || t >= step.to) continue;
    const mpq_class area = abs(step.excess_at(t) / edge.slope);
    const mpq_class behind = t - (on_left ? step.left_entered : step.right_entered);
    const mpq_class outside = on_left ? behind : mpq_class(edge.length() - behind);
    mpq_class width = grid;
    while (area >= outside * width) width *= 2;
    if (width >= edge.length() - outside) continue;
    return {t, on_left ? width : 0, on_left ? 0 : width, area / width};
  }
}

template <class T>
Cut<T> slide(const Atoms<T>& left, const Atoms<T>& right, const T& excess, const T& grid) {
  Step<T> step{left[0], right[0], 0, 0, 0, 0, excess};
  for (std::size_t i = 0, j = 0;;) {
    const T left_end = step.left_entered + step.left.length();
    const T right_end = step.right_entered + step.right.length();
    step.to = std::min(left_end, right_end);
    const T next = step.excess_at(step.to);
    if (next == 0) return {step.to};
    if (sign(next) != sign(excess)) break;
    // Only rounding, with doubles, can run off the end.
    if ((left_end == step.to && ++i == left.size()) || (right_end == step.to && ++j == right.size())) {
      return {step.to};
    }
    step = {left[i],
            right[j],
            left_end == step.to ? step.to : step.left_entered,
            right_end == step.to ? step.to : step.right_entered,
            step.to,
            0,
            next};
  }
  if (step.left.slope == 0 && step.right.slope == 0) return {step.from - step.excess / step.rise()};
  return cut_on_slope(step, grid);
}

// Returns the crumb, and leaves the rest of both blocks in `right`.
template <class T>
Atoms<T> peel(Atoms<T> left, Atoms<T>& right, const Cut<T>& cut) {
  const T left_gap = cut.left_sliver > 0 ? cut.distance : 0;
  Atoms<T> rest = take_front<T>(left, cut.position - left_gap);
  Atoms<T> crumb = take_front(left, cut.left_sliver);
  append(rest, take_front(left, left_gap));
  append(crumb, left);
  append(crumb, take_front<T>(right, cut.position - cut.right_sliver));
  append(rest, take_front<T>(right, cut.distance - left_gap));
  append(crumb, take_front(right, cut.right_sliver));
  append(rest, right);
  right = std::move(rest);
  return crumb;
}

template <class T>
std::vector<Atoms<T>> windows(Atoms<T> atoms, std::size_t parts) {
  const T count = static_cast<double>(parts);
  const T width = length(atoms) / count;
  const T target = value(atoms) / count;
  T grid = 0;
  if constexpr (std::same_as<T, mpq_class>) {
    if (std::ranges::any_of(atoms, [](const auto& atom) { return atom.slope != 0; })) {
      grid = 1 / (count * common_denominator(atoms));
    }
  }
  std::vector<Atoms<T>> crumbs;
  std::vector<std::pair<Atoms<T>, T>> stack;
  for (std::size_t r = 0; r < parts; ++r) {
    Atoms<T> block = take_front(atoms, width);
    T excess = value(block) - target;
    while (!stack.empty() && !block.empty() && sign(excess) * sign(stack.back().second) < 0) {
      const auto& [earlier, earlier_excess] = stack.back();
      crumbs.push_back(peel(earlier, block, slide(earlier, block, earlier_excess, grid)));
      excess += earlier_excess;
      stack.pop_back();
    }
    if (excess == 0 || block.empty()) {
      crumbs.push_back(std::move(block));
    } else {
      stack.emplace_back(std::move(block), excess);
    }
  }
  for (auto& unsettled : stack) crumbs.push_back(std::move(unsettled.first));  // With doubles only.
  return crumbs;
}

template <class T>
std::vector<Atoms<T>> split_equal(const Atoms<T>& piece, const Atoms<T>& density, std::size_t parts) {
  const Atoms<T> atoms = under(piece, density);
  Atoms<T> flat;
  Atoms<T> sloped;
  for (const auto& atom : atoms) (atom.slope == 0 ? flat : sloped).push_back(atom);
  const bool apart = !flat.empty() && !sloped.empty() && common_denominator(atoms) >= mpz_class(1) << 64U;
  std::vector<Atoms<T>> crumbs = windows(apart ? flat : atoms, parts);
  if (apart) {
    const std::vector<Atoms<T>> more = windows(sloped, parts);
    for (std::size_t r = 0; r < parts; ++r) append(crumbs[r], more[r]);
  }
  return crumbs;
}

template <class T>
std::vector<Atoms<T>> incremental_accommodation(const std::vector<Atoms<T>>& agents) {
  std::vector<Atoms<T>> pieces{merged(agents[0])};
  for (std::size_t i = 1; i < agents.size(); ++i) {
    Atoms<T> taken;
    for (std::size_t j = 0; j < i; ++j) {
      const std::vector<Atoms<T>> crumbs = split_equal(pieces[j], agents[j], i + 1);
      std::vector<T> values;
      values.reserve(crumbs.size());
      for (const auto& crumb : crumbs) values.push_back(value(under(crumb, agents[i])));
      const auto pick =
          static_cast<std::size_t>(std::max_element(values.begin(), values.end()) - values.begin());
      Atoms<T> kept;
      for (std::size_t r = 0; r < crumbs.size(); ++r) append(r == pick ? taken : kept, crumbs[r]);
      pieces[j] = merged(std::move(kept));
    }
    pieces.push_back(merged(std::move(taken)));
  }
  return pieces;
}

// To and from the library's types.

template <class T>
T plain(const equicut::Rational& x) {
  if constexpr (std::same_as<T, double>) {
    return x.to_double();
  } else {
    mpq_class result;
    x.to_gmp(result.get_mpq_t());
    return result;
  }
}

template <class T = mpq_class>
std::vector<Atoms<T>> plain(const std::vector<equicut::Density>& densities) {
  std::vector<Atoms<T>> result;
  for (const auto& density : densities) {
    result.emplace_back();
    for (const auto& c : density.cells()) {
      result.back().push_back(
          {plain<T>(c.left), plain<T>(c.right), plain<T>(c.intercept), plain<T>(c.slope)});
    }
  }
  return result;
}

inline Atoms<mpq_class> plain(const equicut::Piece& piece) {
  Atoms<mpq_class> result;
  for (const auto& [left, right] : piece) result.push_back({plain<mpq_class>(left), plain<mpq_class>(right)});
  return result;
}

inline equicut::Allocation pieces(const std::vector<Atoms<mpq_class>>& plain_pieces) {
  equicut::Allocation result;
  for (const auto& atoms : plain_pieces) {
    std::vector<equicut::Interval> intervals;
    for (const auto& atom : atoms) {
      intervals.push_back({equicut::Rational::from_gmp(atom.left.get_mpq_t()),
                           equicut::Rational::from_gmp(atom.right.get_mpq_t())});
    }
    result.emplace_back(std::move(intervals));
  }
  return result;
}

}  // namespace reference
