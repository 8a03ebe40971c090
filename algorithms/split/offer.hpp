#pragma once

#include "algorithms/split/prepared_density.hpp"
#include "equicut/split/split_equal.hpp"

namespace equicut::detail {

/// A SplitEqual whose crumbs are worked out only on demand, since a chooser takes just one.
template <class Number>
class LazyOffer {
 public:
  LazyOffer(const ScaledPiece<Number>& piece, const BasicDensity<Number>& cutter, std::size_t parts,
            SplitRule rule);

  /// On the scale of the piece, but perhaps not integral.
  [[nodiscard]] ScaledPiece<Number> crumb(std::size_t r);
  /// All of them, unscaled.
  [[nodiscard]] std::vector<BasicPiece<Number>> crumbs();

  /// The crumbs that `chooser` values most, in order.
  [[nodiscard]] std::vector<std::size_t> favourites(const PreparedDensity<Number>& chooser);
  /// The first of them.
  [[nodiscard]] std::size_t favourite(const PreparedDensity<Number>& chooser);

 private:
  void lay_windows(std::vector<Atom<Number>> atoms, SplitRule rule);
  [[nodiscard]] std::vector<std::size_t> contenders(const PreparedDensity<Number>& chooser) const;

  BasicDensity<Number> cutter_;
  Number scale_;
  std::size_t parts_;
  std::vector<Atom<Number>> literal_atoms_;
  std::vector<Piece> rational_crumbs_;        // Of an algebraic piece that happens to be rational.
  std::vector<WindowSplit<Number>> windows_;  // Crumb r is the union of their crumbs r.
};

/// Appends part r of k of [left, right]. Every linear density gives each part 1/k of the interval's value if
/// `sloped` is set, and every constant one does in any case.
template <class Number>
void cut_evenly(const Number& left, const Number& right, bool sloped, std::size_t r, std::size_t k,
                std::vector<BasicInterval<Number>>& intervals) {
  const Number step = (right - left) / (sloped ? 2 * k : k);
  intervals.push_back({left + step * r, left + step * (r + 1)});
  if (sloped) intervals.push_back({right - step * (r + 1), right - step * r});
}

}  // namespace equicut::detail
