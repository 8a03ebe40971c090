#pragma once

#include <cstdint>
#include <vector>

#include "equicut/cake/density.hpp"

namespace equicut::detail {

/// What an interval with short endpoints costs, from the mechanism through to the printed result.
constexpr std::uint64_t bytes_per_interval = 400;

/// A part of a piece that lies in one cell of a density.
template <class Number>
struct Atom {
  Number left;
  Number right;
  const BasicCell<Number>* cell;
};

/// A piece over one denominator: its true endpoints are those of `piece`, divided by `scale`.
///
/// Rational endpoints thus become integers, and arithmetic on them needs no long gcd. Other number types
/// keep a scale of 1.
template <class Number>
struct ScaledPiece {
  BasicPiece<Number> piece;
  Number scale = 1;

  ScaledPiece() = default;
  explicit ScaledPiece(BasicPiece<Number> unscaled);
  ScaledPiece(BasicPiece<Number> scaled, Number by) : piece(std::move(scaled)), scale(std::move(by)) {}
  /// The union of disjoint pieces.
  explicit ScaledPiece(const std::vector<ScaledPiece>& parts);
  friend ScaledPiece unite(const std::vector<ScaledPiece>& parts) { return ScaledPiece(parts); }

  [[nodiscard]] BasicPiece<Number> unscaled() const { return piece.scaled(1 / scale); }

  /// Raises the scale until every endpoint is an integer.
  void make_integral();

  /// Takes out `crumb`, whose scale is a whole multiple of this one's, and adopts that scale.
  void operator-=(const ScaledPiece& crumb);

  /// The piece cut at the breaks of `density`, which must outlive the atoms.
  [[nodiscard]] std::vector<Atom<Number>> atoms(const BasicDensity<Number>& density) const;

  /// The value, times `scale` if the density is flat and times its square if not.
  [[nodiscard]] Number scaled_value(const BasicDensity<Number>& density) const;
};

}  // namespace equicut::detail
