#include "algorithms/split/scaled_piece.hpp"

#include <algorithm>

#include "lib/number/instantiate.hpp"
#include "lib/number/integer.hpp"

namespace equicut::detail {

template <class Number>
ScaledPiece<Number>::ScaledPiece(BasicPiece<Number> unscaled) : piece(std::move(unscaled)) {
  make_integral();
}

template <class Number>
ScaledPiece<Number>::ScaledPiece(const std::vector<ScaledPiece>& parts) {
  std::vector<BasicInterval<Number>> intervals;
  if constexpr (std::same_as<Number, Rational>) {
    // Later parts have longer scales, which most of the earlier ones divide.
    for (auto part = parts.rbegin(); part != parts.rend(); ++part) scale = lcm(scale, part->scale);
    for (const ScaledPiece& part : parts) {
      const Rational factor = floor_quotient(scale, part.scale);
      for (const auto& [left, right] : part.piece) intervals.push_back({left * factor, right * factor});
    }
  } else {
    for (const ScaledPiece& part : parts) {
      intervals.insert(intervals.end(), part.piece.begin(), part.piece.end());
    }
  }
  piece = BasicPiece<Number>(std::move(intervals));
}

template <class Number>
void ScaledPiece<Number>::make_integral() {
  if constexpr (std::same_as<Number, Rational>) {
    Rational factor = 1;
    for (const auto& [left, right] : piece) {
      factor = lcm(lcm(factor, left.denominator()), right.denominator());
    }
    piece *= factor;
    scale *= factor;
  }
}

template <class Number>
void ScaledPiece<Number>::operator-=(const ScaledPiece& crumb) {
  if constexpr (std::same_as<Number, Rational>) {
    piece *= floor_quotient(crumb.scale, std::exchange(scale, crumb.scale));
  }
  piece -= crumb.piece;
}

template <class Number>
std::vector<Atom<Number>> ScaledPiece<Number>::atoms(const BasicDensity<Number>& density) const {
  std::vector<Atom<Number>> result;
  result.reserve(piece.size() + 8);
  const BasicCell<Number>* cell = density.cells().data();
  const BasicCell<Number>* last = &density.cells().back();
  Number cell_end = cell->right * scale;
  for (const auto& [left, right] : piece) {
    if (cell_end <= left) cell_end = (++cell)->right * scale;
    if (cell_end <= left) {
      cell = std::partition_point(cell + 1, last,
                                  [&, &x = left](const auto& c) { return c.right * scale <= x; });
      cell_end = cell->right * scale;
    }
    Number from = left;
    while (cell_end < right) {
      result.push_back({std::exchange(from, cell_end), cell_end, cell});
      cell_end = (++cell)->right * scale;
    }
    result.push_back({std::move(from), right, cell});
  }
  return result;
}

template <class Number>
Number ScaledPiece<Number>::scaled_value(const BasicDensity<Number>& density) const {
  Number sum;
  for (const auto& [left, right, cell] : atoms(density)) {
    sum += (right - left) *
           (density.is_flat() ? cell->intercept : cell->intercept * scale + cell->slope / 2 * (left + right));
  }
  return sum;
}

EQUICUT_CLASS_FOR_EACH_NUMBER(struct ScaledPiece);

}  // namespace equicut::detail
