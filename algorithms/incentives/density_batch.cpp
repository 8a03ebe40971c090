#include "algorithms/incentives/density_batch.hpp"

#include <algorithm>

#include "equicut/error.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/number/integer.hpp"

namespace equicut::detail {

template <class Number>
DensityBatch<Number>::DensityBatch(const std::vector<BasicDensity<Number>>& densities)
    : breaks_{common_cake(densities).left} {
  for (const auto& density : densities) {
    for (const auto& cell : density.cells()) breaks_.push_back(cell.right);
  }
  std::sort(breaks_.begin(), breaks_.end());
  breaks_.erase(std::unique(breaks_.begin(), breaks_.end()), breaks_.end());
  weights_.resize(2 * (breaks_.size() - 1));
  for (std::size_t d = 0; d < densities.size(); ++d) {
    totals_.push_back(densities[d].total());
    for (const auto& cell : densities[d].cells()) {
      if (cell.intercept == 0 && cell.slope == 0) continue;
      auto c = static_cast<std::size_t>(std::lower_bound(breaks_.begin(), breaks_.end(), cell.left) -
                                        breaks_.begin());
      for (; breaks_[c] < cell.right; ++c) {
        if (cell.intercept != 0) weights_[2 * c].push_back({d, cell.intercept});
        if (cell.slope != 0) weights_[2 * c + 1].push_back({d, cell.slope / 2});
      }
    }
  }
}

template <class Number>
auto DensityBatch<Number>::measure(const BasicPiece<Number>& piece) const -> Features {
  Features features;
  const auto add = [&](std::size_t index, Number amount) {
    const auto recent =
        features.end() - static_cast<std::ptrdiff_t>(std::min<std::size_t>(features.size(), 2));
    const auto same =
        std::find_if(recent, features.end(), [&](const Feature& f) { return f.index == index; });
    if (same == features.end()) return features.push_back({index, std::move(amount)});
    same->amount += amount;
  };
  for (const auto& [left, right] : piece) {
    if (left < breaks_.front() || breaks_.back() < right) throw InputError("a piece leaves the cake");
    auto c =
        static_cast<std::size_t>(std::upper_bound(breaks_.begin(), breaks_.end(), left) - breaks_.begin()) -
        1;
    for (; breaks_[c] < right; ++c) {
      const Number& from = std::max(left, breaks_[c]);
      const Number& to = std::min(right, breaks_[c + 1]);
      if (!weights_[2 * c].empty()) add(2 * c, to - from);
      if (!weights_[2 * c + 1].empty()) add(2 * c + 1, (to - from) * (to + from));
    }
  }
  return features;
}

template <class Number>
std::vector<Number> DensityBatch<Number>::values(const Features& features) const {
  std::vector<Number> result(totals_.size());
  for (const auto& [index, amount] : features) {
    for (const auto& [density, factor] : weights_[index]) result[density] += factor * amount;
  }
  return result;
}

template <class Number>
std::vector<Number> DensityBatch<Number>::shares(const Features& features) const {
  std::vector<Number> result = values(features);
  for (std::size_t d = 0; d < result.size(); ++d) result[d] /= totals_[d];
  return result;
}

template <class Number>
std::vector<bool> DensityBatch<Number>::picks(const BasicCrumbs<Number>& crumbs, TieRule ties) const {
  std::vector<Features> measured;
  measured.reserve(crumbs.size());
  for (const auto& crumb : crumbs) measured.push_back(measure(crumb));
  if constexpr (std::same_as<Number, Rational>) {
    // A common factor changes no pick, and whole numbers add much faster.
    Rational whole = 1;
    for (const Features& features : measured) {
      for (const Feature& feature : features) whole = lcm(whole, feature.amount.denominator());
    }
    for (Features& features : measured) {
      for (Feature& feature : features) feature.amount *= whole;
    }
  }
  std::vector<std::vector<Number>> worth;
  worth.reserve(crumbs.size());
  for (const Features& features : measured) worth.push_back(values(features));
  std::vector<bool> picked(totals_.size() * crumbs.size());
  for (std::size_t d = 0; d < totals_.size(); ++d) {
    std::size_t best = 0;
    for (std::size_t r = 1; r < crumbs.size(); ++r) best = worth[r][d] > worth[best][d] ? r : best;
    for (std::size_t r = best; r < crumbs.size(); ++r) {
      picked[d * crumbs.size() + r] =
          r == best || (ties == TieRule::uniform && worth[r][d] == worth[best][d]);
    }
  }
  return picked;
}

std::vector<std::size_t> picks_of(const std::vector<bool>& picked, std::size_t crumbs, std::size_t d) {
  std::vector<std::size_t> picks;
  for (std::size_t r = 0; r < crumbs; ++r) {
    if (picked[d * crumbs + r]) picks.push_back(r);
  }
  return picks;
}

std::vector<Rational> pick_probabilities(const std::vector<bool>& picked, std::size_t crumbs,
                                         const std::vector<Rational>& probabilities) {
  std::vector<Rational> result(crumbs);
  for (std::size_t d = 0; d < probabilities.size(); ++d) {
    const std::vector<std::size_t> picks = picks_of(picked, crumbs, d);
    for (const std::size_t r : picks) {
      result[r] += picks.size() == 1 ? probabilities[d] : probabilities[d] / picks.size();
    }
  }
  return result;
}

EQUICUT_CLASS_FOR_EACH_NUMBER(class DensityBatch);

}  // namespace equicut::detail
