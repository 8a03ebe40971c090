#include "algorithms/goods/bundle_bound.hpp"

#include <algorithm>
#include <numeric>
#include <span>

#include "lib/number/fixed_log.hpp"
#include "lib/number/integer.hpp"

namespace equicut::detail {
namespace {

// With at most 5,000 items, these keep every sum within 63 bits.
constexpr std::int64_t all_items = 1L << 28U;  // An agent's value for them.
constexpr std::int64_t highest_rate = 1L << 32U;
constexpr double lowest_price = 0x1p-15;
constexpr double highest_price = 8;
constexpr std::int64_t ruin = -(1L << 61U);

constexpr std::size_t most_baskets = 500;

std::int64_t whole_price(const OpenItem& item) { return static_cast<std::int64_t>(item.price * log_unit); }

}  // namespace

BundleBound::BundleBound(const WelfareProblem& problem)
    : is_nash_(problem.welfare == Welfare::nash),
      totals_(problem.totals()),
      values_(totals_.size()),
      buyers_(totals_.size()) {
  for (std::size_t i = 0; i < totals_.size(); ++i) {
    for (const Rational& value : problem.values[i]) values_[i].push_back(coarse(i, value));
  }
}

// Rounded up.
std::int64_t BundleBound::coarse(std::size_t agent, const Rational& utility) const {
  const Rational& total = totals_[agent];
  return floor_quotient(std::min(utility, 2 * total) * all_items + total - 1, total).to_integer();
}

void BundleBound::aim_at(const std::vector<Rational>& utilities) {
  aim_ = 0;
  for (std::size_t i = 0; i < buyers_.size(); ++i) {
    const Whole need = buyers_[i].need = coarse(i, utilities[i]);
    if (is_nash_) aim_ = need < 2 || aim_ == ruin ? ruin : aim_ + log_above(need - 1) - log_error;
  }
}

std::int64_t BundleBound::reward(const Buyer& buyer, Whole held) const {
  if (is_nash_) return held > 0 ? log_above(held) : ruin;
  return held >= buyer.need ? 0 : ruin;
}

// More value is not worth that rate.
bool BundleBound::is_sated(const Buyer& buyer, Whole held, Whole rate) const {
  return is_nash_ ? held * rate >= log_unit : held >= buyer.need;
}

// Dantzig's bound: she may buy a part of the last ware.
std::int64_t BundleBound::fractional_surplus(const Buyer& buyer, std::size_t from, Whole held) const {
  Whole paid = 0;
  for (const Ware& ware : std::span(buyer.wares).subspan(from)) {
    if (is_sated(buyer, held, ware.rate)) break;
    if (is_sated(buyer, held + ware.value, ware.rate)) {
      const Whole peak = is_nash_ ? log_above(log_unit / ware.rate + 1) - log_unit : -buyer.need * ware.rate;
      return peak + held * ware.rate - paid;
    }
    held += ware.value;
    paid += ware.value * ware.rate;
  }
  return reward(buyer, held) - paid;
}

// The result has paid minus the best surplus, or minus `at_least`.
//
// Nemhauser and Ullmann's list: ware by ware, the baskets that no other beats in both value and cost. Those
// that cannot beat the best so far drop out, and if too many are left their bound has to do.
BundleBound::Basket BundleBound::best_basket(const Buyer& buyer, Basket start, Whole at_least) {
  Basket best{.paid = -at_least};
  baskets_ = {start};
  for (std::size_t k = 0; !baskets_.empty(); ++k) {
    const bool is_last = k == buyer.wares.size();
    const bool gives_up = baskets_.size() > most_baskets;
    work_ += baskets_.size();
    Whole least_paid = INT64_MAX;
    kept_.clear();
    for (const Basket& basket : baskets_) {
      if (basket.paid >= least_paid) continue;
      least_paid = basket.paid;
      const Whole bound = fractional_surplus(buyer, k, basket.held) - basket.paid;
      if (bound <= -best.paid) continue;
      if (is_last || gives_up || is_sated(buyer, basket.held, buyer.wares[k].rate)) {
        best = {0, -bound, basket.wares};
      } else {
        kept_.push_back(basket);
      }
    }
    larger_ = kept_;
    for (Basket& basket : larger_) {
      basket.held += buyer.wares[k].value;
      basket.paid += buyer.wares[k].value * buyer.wares[k].rate;
      basket.wares |= k < 64 ? 1ULL << k : 0;
    }
    baskets_.clear();
    std::ranges::merge(kept_, larger_, std::back_inserter(baskets_), std::greater(), &Basket::held,
                       &Basket::held);
  }
  return best;
}

// How far the bound lies above the aim, at the items' prices.
std::int64_t BundleBound::slack_at(const std::vector<OpenItem>& open) {
  Whole slack = -aim_;
  for (const OpenItem& item : open) slack += whole_price(item);
  for (Buyer& buyer : buyers_) {
    Basket last{buyer.held};
    for (Ware& ware : buyer.wares) {
      ware.rate = std::min(whole_price(open[ware.open]) / ware.value, highest_rate);
      last.held += ware.is_bought ? ware.value : 0;
      last.paid += ware.is_bought ? ware.value * ware.rate : 0;
    }
    std::ranges::sort(buyer.wares, {}, &Ware::rate);
    work_ += buyer.wares.size();
    const Whole so_far = reward(buyer, last.held) - last.paid;
    const Basket best = best_basket(buyer, {buyer.held}, so_far);
    buyer.surplus = -best.paid;
    if (buyer.surplus <= ruin || slack <= ruin) return ruin;
    for (std::size_t k = 0; k < buyer.wares.size() && buyer.surplus > so_far; ++k)
      buyer.wares[k].is_bought = k < 64 && (best.wares >> k) % 2 == 1;
    slack += buyer.surplus;
  }
  return slack;
}

// Prices follow the excess demand, smoothed over the rounds. It ends at the best that it has seen.
std::int64_t BundleBound::tune(std::vector<OpenItem>& open, int rounds) {
  std::vector<double> demand(open.size());
  std::vector<double> best(open.size());
  Whole least = INT64_MAX;
  double stride = 0.1;
  for (int round = 0; round < rounds; ++round) {
    const Whole slack = slack_at(open);
    if (slack < 0) return slack;
    stride *= slack < least ? 1 : 1 - 3.0 / rounds;
    if (slack < least) std::ranges::transform(open, best.begin(), &OpenItem::price);
    least = std::min(least, slack);
    for (double& excess : demand) excess = excess * 0.7 - 1;
    for (const Buyer& buyer : buyers_) {
      for (const Ware& ware : buyer.wares) demand[ware.open] += ware.is_bought ? 1 : 0;
    }
    // Without logarithms only the prices' ratios count, so their sum is kept.
    double mean = std::accumulate(demand.begin(), demand.end(), 0.0) / static_cast<double>(open.size());
    if (is_nash_) mean = 0;
    double steepness = 1;
    for (const double excess : demand) steepness += (excess - mean) * (excess - mean);
    const double step = stride * (static_cast<double>(least) / log_unit + 0.01) / steepness;
    for (std::size_t k = 0; k < open.size(); ++k)
      open[k].price = std::clamp(open[k].price + step * (demand[k] - mean), lowest_price, highest_price);
  }
  for (std::size_t k = 0; k < open.size(); ++k) open[k].price = best[k];
  return slack_at(open);
}

// Giving an item to one agent costs what she loses by buying it, and what the others lose without it.
bool BundleBound::strike_out(std::vector<OpenItem>& open, Whole slack) {
  std::vector<std::vector<std::pair<Whole, std::size_t>>> losses(open.size());
  std::vector<Whole> if_unsold(open.size());
  for (std::size_t i = 0; i < buyers_.size(); ++i) {
    Buyer& buyer = buyers_[i];
    for (Ware& ware : buyer.wares) {
      const Whole value = std::exchange(ware.value, 0);
      const Whole too_little = buyer.surplus - slack - 1;
      const Whole taken = ware.is_bought ? 0 : value;
      const Whole otherwise = -best_basket(buyer, {buyer.held + taken, taken * ware.rate}, too_little).paid;
      ware.value = value;
      const Whole loss = std::clamp<Whole>(buyer.surplus - otherwise, 0, log_unit);
      if_unsold[ware.open] += ware.is_bought ? loss : 0;
      losses[ware.open].emplace_back(ware.is_bought ? -loss : loss, i);
    }
  }
  for (std::size_t k = 0; k < open.size(); ++k) {
    std::ranges::sort(losses[k]);
    open[k].takers.clear();
    for (auto& [loss, i] : losses[k]) {
      if ((loss += if_unsold[k]) <= slack) open[k].takers.push_back(i);
    }
    if (open[k].takers.empty()) return false;
    open[k].regret =
        open[k].takers.size() == 1
            ? 0
            : static_cast<double>(losses[k][0].first + losses[k][1].first) / log_unit + open[k].price / 100;
  }
  return true;
}

bool BundleBound::narrow(PartialAllocation& node, int rounds) {
  if (aim_ == ruin) return true;
  for (OpenItem& item : node.open) item.price = std::clamp(item.price, lowest_price, highest_price);
  for (std::size_t i = 0; i < buyers_.size(); ++i) {
    buyers_[i].held = coarse(i, node.held[i]);
    buyers_[i].wares.clear();
  }
  for (std::size_t k = 0; k < node.open.size(); ++k) {
    for (const std::size_t i : node.open[k].takers)
      buyers_[i].wares.push_back({k, values_[i][node.open[k].item], 0, false});
  }
  const Whole slack = tune(node.open, rounds);
  return slack >= 0 && strike_out(node.open, slack);
}

}  // namespace equicut::detail
