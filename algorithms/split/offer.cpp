#include "algorithms/split/offer.hpp"

#include <algorithm>

#include "equicut/error.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut::detail {
namespace {

// Up to this length of denominator, doubling it costs less than the cuts that would prevent that.
constexpr std::size_t short_denominator_bits = 64;

// Nothing unless the atoms' ends, and their heights up to a common factor, are rational. One of them slopes.
std::vector<Piece> split_if_rational(const std::vector<Atom<Algebraic>>& atoms, std::size_t parts) {
  const Algebraic unit =
      abs(std::ranges::find_if(atoms, [](const auto& atom) { return atom.cell->slope != 0; })->cell->slope);
  std::vector<Interval> intervals;
  std::vector<Point> corners;
  for (const auto& [from, to, cell] : atoms) {
    const auto left = from.to_rational();
    const auto right = to.to_rational();
    if (!left || !right) return {};
    const auto first = (cell->height_at(from) / unit).to_rational();
    const auto last = (cell->height_at(to) / unit).to_rational();
    if (!first || !last) return {};
    intervals.push_back({*left, *right});
    corners.insert(corners.end(), {{*left, *first}, {*right, *last}});
  }
  return split_equal(Piece(intervals), Density::polyline(corners), parts,
                     {.control = {.memory = UINT64_MAX, .budget = UINT64_MAX}});
}

}  // namespace

template <class Number>
LazyOffer<Number>::LazyOffer(const ScaledPiece<Number>& piece, const BasicDensity<Number>& cutter,
                             std::size_t parts, SplitRule rule)
    : cutter_(cutter), scale_(piece.scale), parts_(parts) {
  if (rule == SplitRule::literal) {
    literal_atoms_ = piece.atoms(cutter_);
  } else if (!piece.piece.empty()) {
    lay_windows(piece.atoms(cutter_), rule);
  }
}

template <class Number>
void LazyOffer<Number>::lay_windows(std::vector<Atom<Number>> atoms, SplitRule rule) {
  const auto is_flat = [](const Atom<Number>& atom) { return atom.cell->slope.sign() == 0; };
  const bool slopes = !std::ranges::all_of(atoms, is_flat);
  if constexpr (std::same_as<Number, Algebraic>) {
    // An irrational report from a later agent changes the number type, and must not change this offer.
    if (slopes && rule == SplitRule::window) rational_crumbs_ = split_if_rational(atoms, parts_);
    if (!rational_crumbs_.empty()) return;
  } else {
    if (slopes && rule == SplitRule::algebraic) {
      throw IrrationalError("the algebraic split of a sloped density needs the type AlgebraicDensity");
    }
    // Values on slopes have the square of the piece's denominator. A crumb that lay on flat cells alone
    // would inherit it, and numbers would double in length each round. So the two kinds are split apart.
    if (slopes && std::ranges::any_of(atoms, is_flat) &&
        (scale_ / grid_of(atoms, scale_)).bits() > short_denominator_bits) {
      const auto sloped = std::stable_partition(atoms.begin(), atoms.end(), is_flat);
      windows_.emplace_back(Track<Number>({atoms.begin(), sloped}, scale_), scale_, parts_);
      atoms.erase(atoms.begin(), sloped);
    }
  }
  windows_.emplace_back(Track<Number>(std::move(atoms), scale_), scale_, parts_);
}

template <class Number>
ScaledPiece<Number> LazyOffer<Number>::crumb(std::size_t r) {
  std::vector<BasicInterval<Number>> intervals;
  for (const auto& [left, right, cell] : literal_atoms_) {
    cut_evenly(left, right, cell->slope.sign() != 0, r, parts_, intervals);
  }
  if (!rational_crumbs_.empty()) {
    for (const auto& [left, right] : rational_crumbs_[r]) intervals.push_back({left, right});
  }
  for (auto& window : windows_) window.cut(r, intervals);
  return {BasicPiece<Number>(std::move(intervals)), scale_};
}

template <class Number>
std::vector<BasicPiece<Number>> LazyOffer<Number>::crumbs() {
  std::vector<BasicPiece<Number>> result;
  for (std::size_t r = 0; r < parts_; ++r) result.push_back(crumb(r).unscaled());
  return result;
}

// The crumbs that bounds alone cannot rule out as the best.
template <class Number>
std::vector<std::size_t> LazyOffer<Number>::contenders(const PreparedDensity<Number>& chooser) const {
  std::vector<Enclosure> values(parts_);
  for (const auto& window : windows_) chooser.estimate(window, scale_, values);
  double assured = 0;
  // Flushing to zero keeps the order of doubles or makes them equal, so it can only add contenders here.
  for (const Enclosure& value : values) assured = std::max(assured, value.low);
  std::vector<std::size_t> result;
  for (std::size_t r = 0; r < parts_; ++r) {
    if (!(values[r].high < assured)) result.push_back(r);
  }
  return result;
}

template <class Number>
std::vector<std::size_t> LazyOffer<Number>::favourites(const PreparedDensity<Number>& chooser) {
  std::vector<std::size_t> candidates = contenders(chooser);
  const auto is_tied = [&](const auto& window) { return chooser.is_one_blend(window, scale_, candidates); };
  if (candidates.size() == 1 || (!windows_.empty() && std::ranges::all_of(windows_, is_tied)))
    return candidates;
  std::vector<std::size_t> best;
  Number most = -1;
  for (const std::size_t r : candidates) {
    Number value = crumb(r).scaled_value(chooser.density());
    if (value > most) {
      most = std::move(value);
      best = {r};
    } else if (value == most) {
      best.push_back(r);
    }
  }
  return best;
}

template <class Number>
std::size_t LazyOffer<Number>::favourite(const PreparedDensity<Number>& chooser) {
  return chooser.density() == cutter_ ? 0 : favourites(chooser).front();
}

EQUICUT_CLASS_FOR_EACH_NUMBER(class LazyOffer);

}  // namespace equicut::detail
