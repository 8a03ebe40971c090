#include "algorithms/split/rings.hpp"

#include <algorithm>
#include <set>

#include "equicut/error.hpp"
#include "lib/indices.hpp"
#include "lib/number/enclosure.hpp"
#include "lib/number/integer.hpp"

namespace equicut::detail {
namespace {

using Ring = std::vector<std::size_t>;

// Amounts and factors are rounded down to this many bits, which keeps all denominators short.
constexpr long precision = 8;

// The power of two that goes into x between 2^precision and 2^(precision + 1) times.
Rational coarse_unit(const Rational& x) {
  Rational power = pow(Rational(2), binary_exponent(x));
  return (power > x ? power / 2 : power) / (1L << precision);
}

Rational sum_of_squares(const std::vector<Rational>& values) {
  Rational sum;
  for (const Rational& x : values) sum += x * x;
  return sum;
}

// x[-s] times `sign`, at each s.
std::vector<Rational> mirrored(const std::vector<Rational>& x, int sign) {
  std::vector<Rational> result(x.size());
  for (std::size_t s = 0; s < x.size(); ++s) result[s] = x[(x.size() - s) % x.size()] * sign;
  return result;
}

struct Plan {
  Rational factor;  // Of the deviations, so that no crumb holds less than nothing.
  Rational spread;  // The sum of their squares: the more, the more a chooser gains.
  std::vector<RingOffer::Family> families;
};

class Planner {
 public:
  Planner(const std::vector<std::int64_t>& levels, const RankedHeights& heights, std::size_t k)
      : levels_(levels), cutter_(heights), heights_(heights.values), k_(k) {}

  // The heights of the balancing ring are one peak, or with `sign` -1 one dip, and otherwise nearly level.
  // Every other ring deviates in that shape, which moves nearly a whole cell to each crumb.
  [[nodiscard]] Plan balanced(Ring cells, int sign) const {
    const auto lower = [&](std::size_t a, std::size_t b) {
      return sign > 0 ? cutter_.rank[a] < cutter_.rank[b] : cutter_.rank[a] > cutter_.rank[b];
    };
    Ring balancer(k_);
    balancer[0] = *std::ranges::max_element(cells, lower);
    Ring lowest = cells;
    std::ranges::nth_element(lowest, lowest.begin() + std::ssize(balancer) - 1, lower);
    std::copy_n(lowest.begin(), k_ - 1, balancer.begin() + 1);
    std::sort(balancer.begin() + 1, balancer.end(), lower);
    std::erase_if(cells, [&](std::size_t c) { return c == balancer[0] || !lower(balancer.back(), c); });
    const std::vector<Rational> peak = centred(balancer, sign);
    if (peak[0] == 0) return {};

    RingOffer::Family others{mirrored(peak, 1), {}, {}};
    std::vector<Rational> residue(k_);
    Ring places = indices(k_);
    for (auto next = cells.begin(); next != cells.end(); next += std::ssize(places)) {
      // Low cells go where the residue is high, so that little is left to balance.
      std::sort(next, next + std::ssize(places), lower);
      std::ranges::stable_sort(places, [&](std::size_t s, std::size_t t) { return residue[s] > residue[t]; });
      Ring& ring = others.rings.emplace_back(k_);
      for (std::size_t s = 0; s < k_; ++s) ring[places[s]] = next[static_cast<std::ptrdiff_t>(s)];
      others.strengths.push_back(least_level(ring));
      const std::vector<Rational> own = centred(ring, sign);
      for (std::size_t s = 0; s < k_; ++s) residue[s] += own[s] * others.strengths.back();
    }

    Rational factor = -1 / *std::ranges::min_element(peak);
    if (const Rational most = *std::ranges::max_element(residue); most > 0)
      factor = std::min(factor, least_level(balancer) / most);
    const Rational step = coarse_unit(factor);
    factor = floor_quotient(factor, step) * step;
    const Rational spread =
        sum_of_squares({others.strengths.begin(), others.strengths.end()}) * sum_of_squares(peak) +
        sum_of_squares(residue);
    return {factor, factor * factor * spread, {std::move(others), {mirrored(residue, -1), {balancer}, {1}}}};
  }

  // A ring on which the cutter is flat needs no balance.
  [[nodiscard]] Plan flat() const {
    Ring cells = cutter_.rising;
    std::erase_if(cells, [&](std::size_t c) { return levels_[c] == 0; });
    RingOffer::Family family{std::vector<Rational>(k_, -1), {}, {}};
    family.shape[0] = k_ - 1;
    for (std::size_t first = 0; first + k_ <= cells.size(); ++first) {
      if (heights_[cells[first]] != heights_[cells[first + k_ - 1]]) continue;
      family.strengths.push_back(least_level(family.rings.emplace_back(&cells[first], &cells[first] + k_)));
      first += k_ - 1;
    }
    return {1,
            sum_of_squares({family.strengths.begin(), family.strengths.end()}) * sum_of_squares(family.shape),
            {family}};
  }

 private:
  // The heights less their mean, times k.
  [[nodiscard]] std::vector<Rational> centred(const Ring& ring, int sign) const {
    Rational sum;
    for (const std::size_t c : ring) sum += heights_[c];
    std::vector<Rational> result;
    result.reserve(k_);
    for (const std::size_t c : ring)
      result.push_back(sign > 0 ? heights_[c] * k_ - sum : sum - heights_[c] * k_);
    return result;
  }

  [[nodiscard]] std::int64_t least_level(const Ring& ring) const {
    return levels_[*std::ranges::min_element(ring, {}, [&](std::size_t c) { return levels_[c]; })];
  }

  const std::vector<std::int64_t>& levels_;
  const RankedHeights& cutter_;
  const std::vector<Rational>& heights_;
  std::size_t k_;
};

}  // namespace

std::vector<Rational> whole_heights(std::vector<Rational> heights) {
  Rational unit;
  for (const Rational& height : heights) unit = gcd(unit, height);
  for (Rational& height : heights) height /= unit;
  return heights;
}

RankedHeights::RankedHeights(std::vector<Rational> heights)
    : values(whole_heights(std::move(heights))), rising(indices(values.size())), rank(values.size()) {
  std::ranges::stable_sort(rising, [&](std::size_t a, std::size_t b) { return values[a] < values[b]; });
  for (std::size_t k = 0; k < rising.size(); ++k) rank[rising[k]] = k;
}

RingOffer::RingOffer(const Amounts& amounts, const Rational& scale, const RankedHeights& heights,
                     std::size_t parts)
    : cells_(amounts.size()), parts_(parts) {
  const Rational& most = *std::ranges::max_element(amounts);
  if (most == 0 || parts < 2) return;
  const Rational step = coarse_unit(most / scale);
  const Rational top = (step * scale).numerator();
  const Rational bottom = (step * scale).denominator();
  std::vector<std::int64_t> levels(cells_);
  Ring held;
  for (std::size_t c = 0; c < cells_; ++c) {
    levels[c] = floor_quotient(amounts[c] * bottom, top).to_integer();
    if (levels[c] > 0) held.push_back(c);
  }
  // A ring is as strong as its emptiest cell, so cells go together by their amounts, and the emptiest may be
  // left out.
  std::ranges::stable_sort(held, std::greater(), [&](std::size_t c) { return levels[c]; });
  const Planner planner(levels, heights, parts);
  Plan best = planner.flat();
  const std::size_t all = held.size() / parts;
  for (const std::size_t rings :
       all < 8 ? std::set<std::size_t>{2, all / 2, 3 * all / 4, all} : std::set{all / 2, all}) {
    for (const int sign : {1, -1}) {
      if (rings < 2 || rings > all) continue;
      Plan plan =
          planner.balanced({held.begin(), held.begin() + static_cast<std::ptrdiff_t>(rings * parts)}, sign);
      if (plan.spread > best.spread) best = std::move(plan);
    }
  }
  unit_ = best.factor * step / parts;
  families_ = std::move(best.families);
}

std::vector<Rational> RingOffer::deviation(const std::vector<std::size_t>& crumbs) const {
  std::vector<Rational> result(cells_);
  for (const auto& [shape, rings, strengths] : families_) {
    for (std::size_t place = 0; place < parts_ && !rings.empty(); ++place) {
      Rational sum;
      for (const std::size_t r : crumbs) sum += shape[(place + parts_ - r) % parts_];
      for (std::size_t j = 0; j < rings.size(); ++j) result[rings[j][place]] = sum * strengths[j];
    }
  }
  return result;
}

std::vector<Rational> RingOffer::worth(const std::vector<Rational>& heights) const {
  std::vector<Rational> result(parts_);
  for (const auto& [shape, rings, strengths] : families_) {
    for (std::size_t place = 0; place < parts_ && !rings.empty(); ++place) {
      Rational height;
      for (std::size_t j = 0; j < rings.size(); ++j) height += heights[rings[j][place]] * strengths[j];
      for (std::size_t r = 0; r < parts_; ++r)
        result[r] += shape[place >= r ? place - r : place + parts_ - r] * height;
    }
  }
  return result;
}

std::vector<Piece> symmetric_crumbs(const std::vector<Interval>& cells, const Piece& piece,
                                    const Density& cutter, std::size_t parts) {
  const Amounts amounts = amounts_in(cells, piece);
  const RingOffer offer(amounts, 1, RankedHeights(heights_on(cells, cutter)), parts);
  std::vector<Amounts> crumbs;
  for (std::size_t r = 0; r < parts; ++r) {
    crumbs.push_back(offer.deviation({r}));
    for (std::size_t c = 0; c < cells.size(); ++c)
      crumbs[r][c] = crumbs[r][c] * offer.unit() + amounts[c] / parts;
  }
  return carve(cells, piece, crumbs);
}

Piece equal_part_of_each(const std::vector<Interval>& cells, const std::vector<Piece>& crumbs,
                         const std::vector<std::size_t>& tied) {
  std::vector<Piece> taken;
  for (const std::size_t r : tied) {
    Amounts amounts = amounts_in(cells, crumbs[r]);
    for (Rational& amount : amounts) amount /= tied.size();
    taken.push_back(carve(cells, crumbs[r], {amounts})[0]);
  }
  return unite(taken);
}

void refuse_irrational_grid() {
  throw InputError("a grid of cells needs flat densities with rational numbers");
}

}  // namespace equicut::detail
