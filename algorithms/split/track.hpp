#pragma once

#include "algorithms/split/scaled_piece.hpp"

namespace equicut::detail {

/// The integral of a linear density, from `start` on. `T` is an exact type or an interval type.
template <class T>
struct Ramp {
  T start;
  T value;  // At `start`, as is the height.
  T height;
  T half_slope;
  bool sloped = false;

  [[nodiscard]] T at(const T& x) const {
    const T d = x - start;
    return sloped ? value + d * (height + half_slope * d) : value + d * height;
  }
};

/// Atoms laid end to end, with the cutter's value along them. A position is a distance along the track.
template <class Number>
struct Track {
  std::vector<Atom<Number>> atoms;
  /// Where each atom starts, and then the whole length.
  std::vector<Number> starts;
  /// Stretches on which the cutter's density is linear, and then one that marks the end.
  std::vector<Ramp<Number>> runs;
  bool flat = true;

  /// `laid` is not empty, and comes from a piece with this scale.
  Track(std::vector<Atom<Number>> laid, const Number& scale);

  [[nodiscard]] const Number& length() const { return starts.back(); }
  [[nodiscard]] const Number& value() const { return runs.back().value; }

  /// Appends the cake that lies between two positions.
  void cut(const Number& from, const Number& to, std::vector<BasicInterval<Number>>& intervals) const;
};

}  // namespace equicut::detail
