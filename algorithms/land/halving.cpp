// Even and Paz's protocol in the plane. A cut across the longer side must leave enough on the low side for
// half of the weight, and enough on the high side for the rest.
//
// The agents' marks are square roots, so we never compute them, and bisect on short decimals instead. Where
// marks coincide, no decimal may do. The search then turns, and goes on along the sliver that is left:
//
//     low  | |  high
//          | |
//          |_|___      the cut runs up one side of the sliver, steps across, and goes on up the other
//            |
//
// Nearly all of a sliver is free of slanted edges. Value is linear there, so the step has a rational place.

#include "algorithms/land/halving.hpp"

#include <algorithm>
#include <optional>

#include "equicut/error.hpp"
#include "lib/number/sum.hpp"

namespace equicut::land {
namespace {

constexpr int sliver_ratio = 10'000'000;
constexpr std::size_t most_turns = 40;

// What lies before `low` goes to the low side, and what lies after `high` to the high side.
struct Sliver {
  Axis axis;
  Rational low;
  Rational high;
};

struct Cut {
  /// Each lies within the one before. The last has no width.
  std::vector<Sliver> slivers;
  /// For each claim, whether the low side holds less than her part (-1), just that (0), or more (1).
  std::vector<int> signs;
};

Rational short_decimal_between(const Rational& low, const Rational& high) {
  const Rational third = (high - low) / 3;
  Rational unit = 1;
  while (unit < high - low) unit *= 10;
  while (ceil((low + third) / unit) * unit > high - third) unit /= 10;
  return round((low + high) / 2 / unit) * unit;
}

// Whether each patch is made of bars that reach from one end to the other.
bool is_linear(const Patches& patches, const Sliver& within) {
  return std::ranges::all_of(patches, [&](const Patch& patch) {
    const Point* before = &patch.ring->back();
    return std::ranges::all_of(*patch.ring, [&](const Point& corner) {
      const Point& from = *std::exchange(before, &corner);
      const Rational& at = along(corner, within.axis);
      return (at == within.low || at == within.high) && (from.x == corner.x || from.y == corner.y);
    });
  });
}

class CutSearch {
 public:
  CutSearch(const Patches& patches, const std::vector<Claim>& claims, const Rational& low_weight,
            const Rational& weight, const std::vector<std::vector<Rational>>& rates)
      : claims_(claims),
        rates_(rates),
        low_weight_(low_weight),
        open_(patches),
        lacking_(values_of(patches)) {
    for (Rational& value : lacking_) value *= low_weight / weight;
  }

  Cut find(const detail::Job& job) {
    const Box whole = box_of(open_);
    Axis axis = whole.high[1] - whole.low[1] > whole.high[0] - whole.low[0] ? 1 : 0;
    for (; cut_.slivers.size() < most_turns; axis = 1 - axis) {
      const Box box = box_of(open_);
      cut_.slivers.push_back({axis, box.low.at(axis), box.high.at(axis)});
      if (narrow(cut_.slivers.back(), job)) return std::move(cut_);
    }
    throw LimitError(Limit::fixed, "no cut with rational corners was found");
  }

 private:
  // One value stands for all if they value alike.
  [[nodiscard]] std::vector<Rational> values_of(const Patches& patches) const {
    std::vector<Rational> values;
    for (std::size_t k = 0; k < (rates_.empty() ? 1 : claims_.size()); ++k) {
      detail::Sum<Rational> sum;
      for (const Patch& patch : patches)
        sum.add(rates_.empty() ? 1 : rates_[claims_[k].agent][patch.feature], patch.area);
      values.push_back(sum.total());
    }
    return values;
  }

  // The weight of those to whom the low side, with `added`, is more than enough, and of those to whom it is
  // enough.
  std::pair<Rational, Rational> weigh(const std::vector<Rational>& added) {
    std::pair<Rational, Rational> weights;
    cut_.signs.clear();
    for (const Claim& claim : claims_) {
      const std::size_t k = rates_.empty() ? 0 : cut_.signs.size();
      const int sign = cut_.signs.emplace_back(added[k] < lacking_[k] ? -1 : added[k] == lacking_[k] ? 0 : 1);
      if (sign > 0) weights.first += claim.weight;
      if (sign >= 0) weights.second += claim.weight;
    }
    return weights;
  }

  // Finds the place at which several marks coincide, or at which one agent must be on both sides.
  bool solve_linear(Sliver& sliver) {
    const std::vector<Rational> values = values_of(open_);
    for (std::size_t k = 0; k < values.size(); ++k) {
      if (values[k] == 0 || lacking_[k] < 0 || lacking_[k] > values[k]) continue;
      const Rational part = lacking_[k] / values[k];
      std::vector<Rational> added = values;
      for (Rational& value : added) value *= part;
      if (const auto [more, enough] = weigh(added); more < low_weight_ && low_weight_ < enough) {
        sliver.low = sliver.high = sliver.low + part * (sliver.high - sliver.low);
        return true;
      }
    }
    return false;
  }

  // True once the sliver has no width. Otherwise it is thin.
  bool narrow(Sliver& sliver, const detail::Job& job) {
    const Rational thin = (sliver.high - sliver.low) / sliver_ratio;
    std::optional<Cut> without_slack;
    while (sliver.high - sliver.low > thin) {
      job.advance(0);
      if (is_linear(open_, sliver) && solve_linear(sliver)) return true;
      const Rational at = short_decimal_between(sliver.low, sliver.high);
      auto [low, high] = split_at(open_, sliver.axis, at);
      const std::vector<Rational> added = values_of(low);
      const auto [more, enough] = weigh(added);
      if (more <= low_weight_ && low_weight_ <= enough) {
        without_slack = cut_;
        without_slack->slivers.back() = {sliver.axis, at, at};
        // If only one side is tight, moving a little gives slack, which rounding cannot take away.
        if ((more == low_weight_) == (enough == low_weight_)) break;
      }
      const bool is_too_far = more >= low_weight_;
      (is_too_far ? sliver.high : sliver.low) = at;
      open_ = std::move(is_too_far ? low : high);
      for (std::size_t k = 0; k < added.size() && !is_too_far; ++k) lacking_[k] -= added[k];
    }
    if (without_slack) cut_ = std::move(*without_slack);
    return without_slack.has_value();
  }

  const std::vector<Claim>& claims_;
  const std::vector<std::vector<Rational>>& rates_;
  Rational low_weight_;
  Patches open_;                   // What is on neither side yet.
  std::vector<Rational> lacking_;  // Of the low side, to be just enough.
  Cut cut_;
};

// The first claims, as near to half as can be. If that is far from half, some agent goes to both sides.
Rational low_weight_of(const std::vector<Claim>& claims, const Rational& weight, bool alike) {
  Rational best;
  Rational sum;
  for (const Claim& claim : claims) {
    sum += claim.weight;
    if (sum < weight && (best == 0 || abs(2 * sum - weight) < abs(2 * best - weight))) best = sum;
  }
  return alike || (3 * best >= weight && 3 * best <= 2 * weight) ? best : floor(weight / 2);
}

}  // namespace

void divide_by_halving(Patches patches, const std::vector<Claim>& claims,
                       const std::vector<std::vector<Rational>>& rates, std::vector<Patches>& lots,
                       const detail::Job& job) {
  if (claims.size() == 1) {
    std::ranges::move(patches, std::back_inserter(lots[claims[0].agent]));
    return;
  }
  Rational weight;
  for (const Claim& claim : claims) weight += claim.weight;
  Rational room = low_weight_of(claims, weight, rates.empty());
  const Cut cut = CutSearch(patches, claims, room, weight, rates).find(job);

  std::array<Patches, 2> sides;
  for (const auto& [axis, low, high] : cut.slivers) {
    auto [before, rest] = split_at(patches, axis, low);
    auto [within, after] = split_at(rest, axis, high);
    std::ranges::move(before, std::back_inserter(sides[0]));
    std::ranges::move(after, std::back_inserter(sides[1]));
    patches = std::move(within);
  }
  // Those to whom both sides are just enough fill up the low one.
  std::array<std::vector<Claim>, 2> groups;
  for (std::size_t k = 0; k < claims.size(); ++k) room -= cut.signs[k] > 0 ? claims[k].weight : 0;
  for (std::size_t k = 0; k < claims.size(); ++k) {
    const auto& [agent, own] = claims[k];
    const Rational low = cut.signs[k] > 0 ? own : cut.signs[k] < 0 ? 0 : std::min(own, room);
    if (cut.signs[k] == 0) room -= low;
    if (low > 0) groups[0].push_back({agent, low});
    if (low < own) groups[1].push_back({agent, own - low});
  }
  for (const std::size_t side : {0U, 1U})
    divide_by_halving(std::move(sides.at(side)), groups.at(side), rates, lots, job);
}

}  // namespace equicut::land
