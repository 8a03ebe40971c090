#include "algorithms/goods/partition_search.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

#include "equicut/experiments/sampler.hpp"
#include "lib/number/integer.hpp"

namespace equicut::detail {
namespace {

constexpr std::size_t most_subsets = 1U << 22U;  // In one list, which then takes 64 MB.

}  // namespace

bool PartitionSearch::suits(const WelfareProblem& problem) {
  for (std::size_t i = 1; i < problem.agents(); ++i) {
    if (!problem.are_twins(0, i)) return false;
  }
  return problem.totals()[0].bits() <= 56;
}

// An item that is worth the mean is best left alone: whatever is with it does more for the poorest agent.
PartitionSearch::PartitionSearch(const WelfareProblem& problem, Incumbent& incumbent)
    : problem_(problem),
      incumbent_(incumbent),
      is_nash_(problem.welfare == Welfare::nash),
      items_(problem.items()),
      sharers_(problem.agents()),
      owner_(problem.items()) {
  for (const Rational& value : problem.values[0]) total_ += values_.emplace_back(value.to_integer());
  std::iota(items_.begin(), items_.end(), 0);
  std::ranges::stable_sort(items_, std::greater(), [&](std::size_t item) { return values_[item]; });
  for (; sharers_ > 1 && values_[items_[0]] > total_ / static_cast<Whole>(sharers_);
       items_.erase(items_.begin())) {
    owner_[items_[0]] = --sharers_;
    total_ -= values_[items_[0]];
  }
  mean_ = total_ / static_cast<Whole>(sharers_);
  Wholes held(sharers_);
  for (const std::size_t item : items_) {
    owner_[item] = static_cast<std::size_t>(std::ranges::min_element(held) - held.begin());
    held[owner_[item]] += values_[item];
  }
}

void PartitionSearch::run(std::uint64_t guessing_steps) {
  chosen_.clear();
  even_out(incumbent_.steps + guessing_steps);
  while (is_promising(mean_, total_ - mean_)) {
    if (items_.size() > 64) throw OutOfSteps();
    const Subsets bundles = bundles_in_window();
    cover(bundles, {total_, UINT64_MAX >> (64 - items_.size())});
    if (width_ >= enough_width_) return;
    width_ += 1 + (bundles.size() < 200 ? 2 * width_ : width_ / 4);
  }
}

// Takes a partition as the one to beat, if it is better, and works out how wide its betters can be.
void PartitionSearch::offer(const Ownership& owner) {
  Wholes held(sharers_);
  for (const std::size_t item : items_) held[owner[item]] += values_[item];
  std::ranges::sort(held);
  const auto product = [](const Wholes& all) {
    return std::accumulate(all.begin(), all.end(), Rational(1), std::multiplies());
  };
  if (!best_.empty() && (is_nash_ ? product(held) <= product(best_) : held <= best_)) return;
  incumbent_.offer(owner);
  best_ = held;
  enough_width_ = mean_ - best_[0];
  const auto count = static_cast<Whole>(sharers_);
  if (!is_nash_ || count == 1) return;
  // Nobody can have `most`, even if the others share the rest evenly.
  const Rational best = product(best_);
  Whole most = total_;
  for (Whole possible = mean_; most - possible > 1;) {
    const Whole own = std::midpoint(possible, most);
    (pow(Rational(total_ - own, count - 1), count - 1) * own > best ? possible : most) = own;
  }
  // For u and m up to `most`, ln(u/m) <= (u - m)/m - (u - m)^2 / (2 most^2). Take the exact mean for m, sum
  // over the agents, and use ln(x) <= x - 1. Rounding the mean down adds less than 1 to each square.
  const Rational squares = (pow(Rational(total_, count), count) / best - 1) * 2 * most * most + count;
  enough_width_ = std::min(floor_sqrt(squares) + 1, Rational(2 * total_)).to_integer();
}

// Where items are many, perfect partitions are too, and sharing out two bundles anew soon finds one.
void PartitionSearch::even_out(std::uint64_t last_step) {
  offer(owner_);
  Ownership owner = owner_;
  Sampler sampler(incumbent_.steps);
  for (std::size_t failures = 0; incumbent_.steps < last_step && best_.back() > best_[0] + 1; ++failures) {
    const std::size_t a = sampler.below(sharers_);
    const std::size_t b = (a + 1 + sampler.below(sharers_ - 1)) % sharers_;
    // A random move gets it out of a dead end.
    if (failures > 2 * sharers_ * sharers_)
      owner[items_[sampler.below(items_.size())]] = sampler.below(sharers_);
    std::vector<std::size_t> pooled;
    Whole gap = 0;
    for (const std::size_t item : items_) {
      if (owner[item] != a && owner[item] != b) continue;
      pooled.insert(pooled.begin() + static_cast<Whole>(sampler.below(pooled.size() + 1)), item);
      gap += owner[item] == a ? values_[item] : -values_[item];
    }
    pooled.resize(
        std::min<std::size_t>({pooled.size(), 36, std::bit_width(static_cast<std::uint64_t>(total_)) + 4U}));
    const Whole before = std::abs(gap);
    for (const std::size_t item : pooled) gap -= owner[item] == a ? 2 * values_[item] : 0;
    const Subsets left = subsets(pooled, 0, total_);
    const Subsets right = subsets(pooled, 1, total_);
    std::pair<Whole, std::uint64_t> fairest{INT64_MAX, 0};
    for (std::size_t l = 0, r = right.size(); l < left.size() && r > 0;) {
      const Whole after = gap + 2 * (left[l].sum + right[r - 1].sum);
      fairest = std::min(fairest, {std::abs(after), left[l].items | right[r - 1].items});
      after < 0 ? ++l : --r;
    }
    for (std::size_t k = 0; k < pooled.size(); ++k) owner[pooled[k]] = (fairest.second >> k) % 2 == 1 ? a : b;
    if (fairest.first == before) continue;
    failures = 0;
    offer(owner);
  }
}

// Those of the items at even or at odd places that are worth at most `most`, from the least.
PartitionSearch::Subsets PartitionSearch::subsets(const std::vector<std::size_t>& items, std::size_t parity,
                                                  Whole most) {
  Subsets all{{0, 0}};
  for (std::size_t k = parity; k < items.size(); k += 2) {
    const Whole value = values_[items[k]];
    const std::size_t count = all.size();
    for (std::size_t s = 0; s < count && all[s].sum + value <= most; ++s) {
      if (all.size() == most_subsets) throw OutOfSteps();
      all.push_back({all[s].sum + value, all[s].items | 1ULL << k});
    }
    std::ranges::inplace_merge(all, all.begin() + static_cast<Whole>(count), {}, &Subset::sum);
    incumbent_.spend(1 + all.size() / 64);
  }
  return all;
}

// By meeting in the middle. The least valuable come first.
PartitionSearch::Subsets PartitionSearch::bundles_in_window() {
  const auto [least, most] = window(total_);
  if (least > most) return {};
  const Subsets right = subsets(items_, 1, most);
  Subsets bundles;
  std::size_t end = right.size();
  for (const Subset& left : subsets(items_, 0, most)) {
    while (left.sum + right[end - 1].sum > most) --end;
    for (std::size_t r = end; r-- > 0 && left.sum + right[r].sum >= least;) {
      if (bundles.size() == most_subsets) throw OutOfSteps();
      bundles.push_back({left.sum + right[r].sum, left.items | right[r].items});
    }
  }
  incumbent_.spend(bundles.size() / 2);
  std::ranges::sort(bundles, {}, [](const Subset& bundle) { return std::pair(bundle.sum, bundle.items); });
  return bundles;
}

// Tries each bundle for the item that is in the fewest. `bundles` are those that lie within `rest`.
void PartitionSearch::cover(std::span<const Subset> bundles, Subset rest) {
  if (chosen_.size() + 1 == sharers_) {
    Ownership owner = owner_;
    for (std::size_t k = 0; k < items_.size(); ++k) {
      const auto holder =
          std::ranges::find_if(chosen_, [&](const Subset& s) { return (s.items >> k) % 2 == 1; });
      owner[items_[k]] = static_cast<std::size_t>(holder - chosen_.begin());
    }
    incumbent_.spend(items_.size());
    return offer(owner);
  }
  incumbent_.spend(1 + bundles.size() / 16);
  std::array<std::size_t, 64> counts{};
  for (std::size_t k = 0; k < bundles.size(); ++k) {
    // A rich bundle leaves the others little room, and so is soon dealt with.
    const std::size_t room = is_nash_ ? 1 : 1 + 16 * (bundles.size() - k) / bundles.size();
    for (std::uint64_t bits = bundles[k].items; bits != 0; bits &= bits - 1)
      counts[std::countr_zero(bits)] += room * room * room * room;
  }
  int rarest = std::countr_zero(rest.items);
  for (std::uint64_t bits = rest.items; bits != 0; bits &= bits - 1) {
    if (counts[std::countr_zero(bits)] < counts[rarest]) rarest = std::countr_zero(bits);
  }
  // Of equal items, a bundle takes the first that are left.
  std::vector<std::pair<std::uint64_t, std::uint64_t>> copies;
  for (std::uint64_t bits = rest.items, last = 0; bits != 0; last = bits & -bits, bits &= bits - 1) {
    if (last != 0 && values_[items_[std::countr_zero(last)]] == values_[items_[std::countr_zero(bits)]])
      copies.emplace_back(last, bits & -bits);
  }
  while (rarest > 0 && values_[items_[rarest - 1]] == values_[items_[rarest]]) --rarest;
  while ((rest.items >> rarest) % 2 == 0) ++rarest;
  Subsets apart(bundles.size());
  for (const Subset& bundle : bundles) {
    const auto skips = [&](const auto& copy) {
      return (bundle.items & (copy.first | copy.second)) == copy.second;
    };
    if ((bundle.items >> rarest) % 2 == 0 || std::ranges::any_of(copies, skips)) continue;
    incumbent_.spend(1);
    if (!is_promising(bundle.sum, rest.sum - bundle.sum)) continue;
    chosen_.push_back(bundle);
    const auto [least, most] = window(rest.sum - bundle.sum);
    const auto first = std::ranges::lower_bound(bundles, least, {}, &Subset::sum);
    const auto last = std::ranges::upper_bound(first, bundles.end(), most, {}, &Subset::sum);
    incumbent_.spend((last - first) / 128);
    // This loop has no jumps, as it takes most of the time.
    std::size_t kept = 0;
    for (const Subset& other : std::span(first, last)) {
      apart[kept] = other;
      kept += (other.items & bundle.items) == 0 ? 1 : 0;
    }
    std::uint64_t covered = bundle.items;
    for (const Subset& other : std::span(apart).first(kept)) covered |= other.items;
    if (covered == rest.items)
      cover(std::span(apart).first(kept), {rest.sum - bundle.sum, rest.items ^ bundle.items});
    chosen_.pop_back();
  }
}

// Whether the chosen bundles and the next could beat the best, if the rest were shared evenly in whole units.
bool PartitionSearch::is_promising(Whole next, Whole rest) {
  levels_ = {next};
  for (const Subset& bundle : chosen_) levels_.push_back(bundle.sum);
  for (auto left = static_cast<Whole>(sharers_ - levels_.size()); left > 0; --left)
    rest -= levels_.emplace_back(rest / left);
  std::ranges::sort(levels_);
  if (problem_.welfare == Welfare::egalitarian) return levels_[0] > best_[0];
  if (problem_.welfare == Welfare::leximin) return levels_ > best_;
  // The product can only be greater if, for some k, the k poorest have more together.
  Whole lead = 0;
  for (std::size_t k = 0; k < sharers_ && lead <= 0; ++k) lead += levels_[k] - best_[k];
  return lead > 0;
}

// The least and the most that another bundle can be worth, if the chosen ones leave `rest`.
std::pair<PartitionSearch::Whole, PartitionSearch::Whole> PartitionSearch::window(Whole rest) const {
  const auto left = static_cast<Whole>(sharers_ - chosen_.size());
  const Whole width = std::min(width_, enough_width_);
  if (!is_nash_) return {mean_ - width, rest - (left - 1) * (mean_ - width)};
  // What is left of the squares, once the rest is shared evenly, limits how unevenly it can be shared.
  const Rational excess = rest - left * mean_;
  Rational spare = Rational(width) * width - floor_quotient(excess * excess, left);
  for (const Subset& bundle : chosen_) spare -= Rational(bundle.sum - mean_) * (bundle.sum - mean_);
  if (spare < 0) return {1, 0};
  const Whole reach = floor_sqrt(spare - floor_quotient(spare, left)).to_integer() + 1;
  return {rest / left - reach, rest / left + reach};
}

}  // namespace equicut::detail
