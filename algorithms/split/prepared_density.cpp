#include "algorithms/split/prepared_density.hpp"

#include <algorithm>
#include <map>

#include "algorithms/split/bounds.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/number/integer.hpp"

namespace equicut::detail {
namespace {

template <class Number>
BasicDensity<Number> with_whole_coefficients(const BasicDensity<Number>& density) {
  if constexpr (std::same_as<Number, Rational>) {
    // Whole coefficients pay off in long numbers. A copy of very many cells would cost more.
    if (density.is_flat() && density.cells().size() > 10'000) return density;
    Rational unit;
    for (const Cell& cell : density.cells()) {
      unit = gcd(gcd(unit, cell.intercept), cell.slope / 2);
      // So would one in which every cell carries the denominators of all the others.
      if (unit.bits() * density.cells().size() > 50'000'000) return density;
    }
    return density.scaled(1 / unit);
  } else {
    return density;
  }
}

// An index near that of the stretch which holds x, trying `hint` first. Being wrong only widens the bounds.
std::size_t stretch_near(const std::vector<Bounds>& starts, const Bounds& x, std::size_t hint) {
  const double at = x.inf();
  if (starts[hint].inf() <= at && at < starts[hint + 1].inf()) return hint;
  std::size_t low = 0;
  for (std::size_t count = starts.size() - 1; count > 1;) {
    const std::size_t half = count / 2;
    low = starts[low + half].inf() <= at ? low + half : low;
    count -= half;
  }
  return low;
}

// Bounds on a function at x, given bounds at the point between `left` and `right` that is nearest to x.
// Beyond the function climbs by at most `steepest`.
Bounds widened(const Bounds& inside, const Bounds& x, const Bounds& left, const Bounds& right,
               double steepest) {
  if (left.sup() <= x.inf() && x.sup() <= right.inf()) return inside;
  const double outside = std::max((left - x).sup(), (x - right).sup());
  return inside + Bounds(-steepest, steepest) * Bounds(0, outside);
}

// For factors whose true values are not negative, so that no cases of sign arise.
Bounds times_unsigned(const Bounds& x, const Bounds& y) {
  using namespace CGAL;  // For its macros, which round upward.
  const double low = x.inf() > 0 && y.inf() > 0 ? -CGAL_IA_MUL(-x.inf(), y.inf()) : 0;
  return x.sup() > 0 && y.sup() > 0 ? Bounds(low, CGAL_IA_MUL(x.sup(), y.sup())) : Bounds(0);
}

Bounds clamped(const Bounds& x, const Bounds& left, const Bounds& right) {
  return CGAL::min(CGAL::max(x, left), right);
}

}  // namespace

// Bounds on the value of all the cake to the left of a point.
template <class Number>
class PreparedDensity<Number>::Integral {
 public:
  explicit Integral(const BasicDensity<Number>& density)
      : size{binary_exponent(density.cake().length()), binary_exponent(density.total())} {
    Number before;
    cells_.reserve(density.cells().size());
    breaks_.reserve(density.cells().size() + 1);
    for (const auto& cell : density.cells()) {
      const bool sloped = cell.slope.sign() != 0;
      const Ramp<Number> ramp{cell.left, before, sloped ? cell.height_at(cell.left) : cell.intercept,
                              sloped ? cell.slope / 2 : 0, sloped};
      before = ramp.at(cell.right);
      cells_.push_back(size.of_ramp(ramp));
      breaks_.push_back(cells_.back().start);
      tallest = std::max(tallest, cells_.back().height.sup());
      if (sloped)
        tallest = std::max(tallest, enclose(cell.height_at(cell.right), size.value - size.length).high);
    }
    breaks_.push_back(size.of_length(density.cake().right));
  }

  Bounds at(const Bounds& x, std::size_t& cell) const {
    cell = stretch_near(breaks_, x, cell);
    const Bounds& left = breaks_[cell];
    const Bounds& right = breaks_[cell + 1];
    if (!cells_[cell].sloped && left.sup() <= x.inf() && x.sup() <= right.inf())
      return cells_[cell].value + times_unsigned(x - left, cells_[cell].height);
    return widened(cells_[cell].at(clamped(x, left, right)), x, left, right, tallest);
  }

  Magnitudes size;
  double tallest = 0;

 private:
  std::vector<Ramp<Bounds>> cells_;
  std::vector<Bounds> breaks_;
};

template <class Number>
PreparedDensity<Number>::PreparedDensity(const BasicDensity<Number>& density)
    : density_(with_whole_coefficients(density)), integral_(std::make_shared<const Integral>(density_)) {}

template <class Number>
void PreparedDensity<Number>::estimate(const WindowSplit<Number>& split, const Number& scale,
                                       std::vector<Enclosure>& values) const {
  const UpwardRounding rounding;
  const Track<Number>& track = split.track();
  const long scale_exponent = binary_exponent(scale);
  const long exponent = scale_exponent + integral_->size.length;
  const Bounds per_scale = 1 / bounds(enclose(scale, scale_exponent));
  const auto on_cake = [&](const Number& x) { return bounds(enclose(x, exponent)) * per_scale; };
  const Bounds per_track =
      bounds(enclose(Rational(1), exponent - binary_exponent(track.length()))) * per_scale;

  // For each atom: its ends on the cake, its start on the track, and the value before it on the track less
  // the value before it on the cake.
  struct Placed {
    Bounds left;
    Bounds right;
    Bounds offset;
    std::size_t cell;
  };
  std::vector<Placed> atoms;
  std::vector<Bounds> starts;
  atoms.reserve(track.atoms.size());
  starts.reserve(track.starts.size());
  for (const Number& start : track.starts) starts.push_back(on_cake(start));
  Bounds before = 0;
  std::size_t cell = 0;
  for (const auto& atom : track.atoms) {
    const Bounds left = on_cake(atom.left);
    const Bounds right = on_cake(atom.right);
    const Bounds offset = before - integral_->at(left, cell);
    atoms.push_back({left, right, offset, cell});
    before = offset + integral_->at(right, cell);
  }

  std::size_t a = 0;
  const auto value_up_to = [&](const Enclosure& position) {
    const Bounds s = times_unsigned(bounds(position), per_track);
    a = stretch_near(starts, s, a);
    Placed& atom = atoms[a];
    const Bounds x = clamped(atom.left + (s - starts[a]), atom.left, atom.right);
    return widened(atom.offset + integral_->at(x, atom.cell), s, starts[a], starts[a + 1],
                   integral_->tallest);
  };
  for (const auto& [crumb, from, to] : split.stretches()) {
    const Bounds low = value_up_to(from);
    values[crumb] = enclosure(bounds(values[crumb]) + (value_up_to(to) - low));
  }
}

template <class Number>
bool PreparedDensity<Number>::is_one_blend(const WindowSplit<Number>& split, const Number& scale,
                                           const std::vector<std::size_t>& crumbs) const {
  const Track<Number>& track = split.track();
  if (!track.flat) return false;
  const long size = binary_exponent(track.length());
  std::vector<Enclosure> starts;
  starts.reserve(track.starts.size());
  for (const Number& start : track.starts) starts.push_back(enclose(start, size));
  const UpwardRounding rounding;
  std::vector<bool> may_touch(track.atoms.size());
  for (const auto& [crumb, from, to] : split.stretches()) {
    if (!std::ranges::binary_search(crumbs, crumb)) continue;
    const auto next = std::partition_point(starts.begin() + 1, starts.end(),
                                           [&, low = from.low](const Enclosure& x) { return x.high <= low; });
    for (auto a = static_cast<std::size_t>(next - starts.begin()) - 1;
         a < may_touch.size() && starts[a].low < to.high; ++a)
      may_touch[a] = true;
  }

  std::map<Number, Number> kinds;  // Her height at each of the cutter's.
  const BasicCell<Number>* settled = nullptr;
  for (std::size_t a = 0; a < may_touch.size(); ++a) {
    const auto& [left, right, cell] = track.atoms[a];
    if (!may_touch[a] || cell == settled) continue;
    const BasicCell<Number>* own = &density_.cells()[density_.cell_at(cell->left)];
    if (cell->right <= own->right) {
      settled = cell;
    } else {
      while (own->right * scale <= left) ++own;
      if (own->right * scale < right) return false;
    }
    const auto kind = kinds.emplace(cell->intercept, own->intercept).first;
    if (own->slope != 0 || kind->second != own->intercept || kinds.size() > 2) return false;
  }
  return true;
}

EQUICUT_CLASS_FOR_EACH_NUMBER(class PreparedDensity);

}  // namespace equicut::detail
