#pragma once

#include <memory>

#include "algorithms/split/track.hpp"
#include "lib/number/enclosure.hpp"

namespace equicut::detail {

/// Bounds on one stretch of one crumb: positions along the track, over 2^binary_exponent(its length).
struct StretchBounds {
  std::size_t crumb;
  Enclosure from;
  Enclosure to;
};

/// The `window` split of one track; docs/algorithms.md says why it works.
///
/// Every decision is tried on intervals first and made exactly where they leave a doubt. On flat tracks a
/// cut is worked out exactly only when a doubt or a call to `cut` needs it.
template <class Number>
class WindowSplit {
 public:
  WindowSplit(Track<Number> track, const Number& scale, std::size_t parts);
  WindowSplit(WindowSplit&&) noexcept;
  WindowSplit& operator=(WindowSplit&&) noexcept;
  ~WindowSplit();

  [[nodiscard]] const Track<Number>& track() const;
  [[nodiscard]] std::vector<StretchBounds> stretches() const;
  /// Appends the exact intervals of one crumb.
  void cut(std::size_t crumb, std::vector<BasicInterval<Number>>& intervals);

 private:
  class Sweep;
  std::unique_ptr<Sweep> sweep_;
};

/// The spacing of the coarsest grid that holds every end of `atoms` and the integers of the unscaled cake.
Rational grid_of(const std::vector<Atom<Rational>>& atoms, const Rational& scale);

}  // namespace equicut::detail
