#pragma once

/// \file
/// SplitEqual: cutting a piece into crumbs of equal length and equal value.

#include <string_view>
#include <vector>

#include "equicut/cake/density.hpp"
#include "equicut/control.hpp"

namespace equicut {

/// How to choose among the many splits that exist.
enum class SplitRule {
  /// Slides windows along the piece. At most 2(k-1) cuts on flat densities and 4(k-1) on sloped ones. On a
  /// piece with both kinds of cell and long endpoints it is 6(k-1), and one more wherever the kind changes.
  /// Rational input gives rational cuts.
  window,
  /// The paper's recipe: every crumb takes a part of every interval, so repeated use is exponential.
  literal,
  /// `window` with exact roots on slopes, and so at most 2(k-1) cuts, Alon's bound. A sloped `Density` throws
  /// `IrrationalError`: pass an `AlgebraicDensity`. `window` does the same where a piece is already
  /// irrational.
  algebraic,
  /// For densities that are flat on a public grid of equal cells. It makes up to k-1 cuts in each cell. If a
  /// chooser takes an equal part of each of her best crumbs, then every exchangeable prior is neutral,
  /// whatever the cutter reports.
  symmetric,
};

std::string_view name_of(SplitRule rule);
/// Throws `InputError` for an unknown name.
SplitRule split_rule_named(std::string_view name);

struct SplitOptions {
  SplitRule split = SplitRule::window;
  Control control{};
  /// The grid of `symmetric`.
  std::size_t cells = 0;
};

/// Partitions `piece` into `parts` crumbs that have the same length, and the same value to `density`: a
/// perfect partition for `density` and the uniform one.
///
/// The crumbs depend on the piece, the rule, `parts` and the shape of the density on the piece, and on
/// nothing else: not on its scale, nor on how it was written. The incentive proof needs this.
/// `window` takes O(parts * (intervals + cells + parts)) operations at worst, and close to linear time in
/// practice. Throws `InputError` if `parts` is 0 or the piece leaves the cake, and `LimitError` if the crumbs
/// would not fit in memory or the budget. A crumb counts as one step, or as five if the density slopes, and
/// the default budget is 1,000,000.
template <class Number>
std::vector<BasicPiece<Number>> split_equal(const BasicPiece<Number>& piece,
                                            const BasicDensity<Number>& density, std::size_t parts,
                                            const SplitOptions& options = {});

/// Cuts a piece into a number of crumbs, knowing only the cutter's report.
template <class Number>
using Splitter = std::function<std::vector<BasicPiece<Number>>(const BasicPiece<Number>&,
                                                               const BasicDensity<Number>&, std::size_t)>;

}  // namespace equicut
