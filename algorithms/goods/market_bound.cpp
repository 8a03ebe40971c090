#include "algorithms/goods/market_bound.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "lib/number/enclosure.hpp"
#include "lib/number/integer.hpp"

namespace equicut::detail {
namespace {

constexpr int tuning_rounds = 12;
constexpr int regret_weight = 2;

double roughly(const Rational& x, const Rational& whole) {
  const long shift = binary_exponent(whole);
  return std::min(enclose(x, shift).high / enclose(whole, shift).high, 1e9);
}

}  // namespace

MarketBound::MarketBound(const WelfareProblem& problem, const Aim& aim)
    : problem_(problem),
      aim_(aim),
      agents_(problem.agents()),
      is_nash_(problem.welfare == Welfare::nash),
      totals_(problem.totals()),
      rough_(problem.items()) {
  const Rational largest = *std::ranges::max_element(totals_);
  for (std::size_t i = 0; i < agents_; ++i) {
    for (std::size_t item = 0; item < rough_.size(); ++item)
      rough_[item].push_back(roughly(problem.values[i][item], totals_[i]));
    per_share_.push_back(floor_quotient(largest * 65536, totals_[i]));
  }
}

std::vector<std::vector<double>> MarketBound::rough_utilities() const {
  std::vector<std::vector<double>> utility = rough_;
  const auto size = [&](std::size_t i) { return totals_[i] / problem_.divisors[i]; };
  for (std::size_t i = 0; i < agents_ && !is_nash_; ++i) {
    for (auto& item : utility) item[i] *= roughly(size(i), size(0));
  }
  return utility;
}

const PartialAllocation& MarketBound::open_market(int rounds) {
  root_ = {{}, Utilities(agents_), std::vector(agents_, 1.0)};
  for (std::size_t item = 0; item < rough_.size(); ++item) {
    OpenItem& open = root_.open.emplace_back(OpenItem{item, {}});
    for (std::size_t i = 0; i < agents_; ++i) {
      if (problem_.values[i][item] > 0) open.takers.push_back(i);
    }
  }
  tune(root_, rounds);
  quote_prices(root_);
  return root_;
}

// The highest bids, scaled to one unit for each agent.
void MarketBound::quote_prices(Node& node) const {
  double sum = 1e-200;
  for (OpenItem& open : node.open) {
    for (const std::size_t i : open.takers)
      open.price = std::max(open.price, node.weights[i] * rough_[open.item][i]);
    sum += open.price;
  }
  for (OpenItem& open : node.open) open.price *= static_cast<double>(agents_) / sum;
}

// Moves the weights towards a bound that prunes, by Polyak's subgradient steps, and keeps the best.
void MarketBound::tune(Node& node, int rounds) const {
  std::vector<double> base(agents_);  // For Nash what she holds, and otherwise what she lacks.
  for (std::size_t i = 0; i < agents_; ++i)
    base[i] = roughly(is_nash_ ? node.held[i] : lack(node, i), totals_[i]);
  std::vector<double> weights = node.weights;
  std::vector<double> slope(agents_);
  double log_best = 0;
  for (std::size_t i = 0; i < agents_ && is_nash_; ++i)
    log_best += std::log(std::max(roughly(aim_.held[i], totals_[i]), 1e-9));
  const auto count = static_cast<double>(agents_);
  double least = HUGE_VAL;
  double stride = 1;
  for (int round = 0; round < rounds && least > 0; ++round) {
    for (std::size_t i = 0; i < agents_; ++i) slope[i] = is_nash_ ? weights[i] * base[i] : 0;
    for (const auto& [item, takers, price, regret] : node.open) {
      std::pair<double, std::size_t> bid{0, 0};
      for (const std::size_t i : takers)
        bid = std::max(bid,
                       {weights[i] * (is_nash_ ? rough_[item][i] : std::min(rough_[item][i], base[i])), i});
      slope[bid.second] += bid.first;
    }
    const double sum = std::accumulate(slope.begin(), slope.end(), 1e-200);
    const double wanted = std::inner_product(base.begin(), base.end(), weights.begin(), 1e-200);
    double excess = is_nash_ ? count * std::log(sum / count) - log_best : std::log(sum / wanted);
    double steepness = 1e-12;
    for (std::size_t i = 0; i < agents_; ++i) {
      if (is_nash_) excess -= std::log(weights[i]);
      slope[i] = is_nash_ ? count * slope[i] / sum - 1 : slope[i] / sum - weights[i] * base[i] / wanted;
      steepness += slope[i] * slope[i];
    }
    if (excess < least) std::tie(least, node.weights) = std::pair(excess, weights);
    stride *= excess > least ? 1 - 3.0 / rounds : 1;
    const double step = stride * (excess + 1e-3) / steepness;
    for (std::size_t i = 0; i < agents_; ++i)
      weights[i] = std::clamp(weights[i] * std::exp(std::clamp(-step * slope[i], -0.5, 0.5)), 1e-6, 1e6);
  }
}

Rational MarketBound::lack(const Node& node, std::size_t i) const {
  return std::max(Rational(), aim_.needs[i] - node.held[i]);
}

// Whole weights for the agents' own units.
Utilities MarketBound::whole_weights(const Node& node) const {
  const double largest = *std::ranges::max_element(node.weights);
  Utilities weights;
  for (std::size_t i = 0; i < agents_; ++i)
    weights.push_back(per_share_[i] *
                      (1 + static_cast<std::int64_t>(node.weights[i] / largest * (1U << 24U))));
  return weights;
}

// The weighted sum that an allocation must reach to beat the best. For Nash, the geometric mean is at most
// the arithmetic one.
Rational MarketBound::sum_to_reach(const Node& node, const Utilities& weights) const {
  Rational sum;
  for (std::size_t i = 0; i < agents_; ++i) sum += weights[i] * (is_nash_ ? -node.held[i] : lack(node, i));
  if (!is_nash_) return sum;
  const Rational product =
      std::accumulate(weights.begin(), weights.end(), aim_.best[0] + 1, std::multiplies());
  return sum + floor_root(product, agents_) * agents_;
}

bool MarketBound::narrow(Node& node) const {
  tune(node, tuning_rounds);
  const Utilities weights = whole_weights(node);
  Utilities caps = totals_;
  for (std::size_t i = 0; i < agents_ && !is_nash_; ++i) caps[i] = lack(node, i);
  const auto bid = [&](std::size_t i, std::size_t item) {
    return weights[i] * std::min(problem_.values[i][item], caps[i]);
  };
  Rational slack = -sum_to_reach(node, weights);
  for (auto& [item, takers, price, regret] : node.open) {
    std::ranges::stable_sort(takers, std::greater(),
                             [&, item = item](std::size_t i) { return bid(i, item); });
    slack += bid(takers[0], item);
  }
  if (slack < 0) return false;
  Utilities reach = node.held;
  const long size = binary_exponent(weights[0] * totals_[0]);
  for (auto& [item, takers, price, regret] : node.open) {
    const Rational top = bid(takers[0], item);
    while (top - bid(takers.back(), item) > slack) takers.pop_back();
    regret = takers.size() == 1 ? 0 : enclose(top + (top - bid(takers[1], item)) * regret_weight, size).high;
    for (const std::size_t i : takers) reach[i] += problem_.values[i][item];
  }
  for (std::size_t i = 0; i < agents_; ++i) {
    if (reach[i] < aim_.needs[i]) return false;
  }
  return (problem_.welfare != Welfare::leximin ? problem_.objective(reach) : level_bound(node, reach)) >
         aim_.best;
}

// Pours the open items' weighted sum in like water, so that the lowest utilities rise first, each up to its
// `reach`.
Utilities MarketBound::level_bound(const Node& node, Utilities reach) const {
  const Utilities weights = whole_weights(root_);
  Rational spare = open_sum(node, weights);
  std::multimap<Rational, Rational> widths;  // How the width changes at each level.
  for (std::size_t i = 0; i < agents_; ++i) {
    widths.emplace(node.held[i] / problem_.divisors[i], weights[i] * problem_.divisors[i]);
    widths.emplace(reach[i] / problem_.divisors[i], -weights[i] * problem_.divisors[i]);
  }
  Rational level;
  Rational width;
  for (const auto& [at, change] : widths) {
    const Rational cost = (at - level) * width;
    level = cost > spare ? level + spare / width : at;
    if ((spare -= cost) < 0) break;
    width += change;
  }
  for (std::size_t i = 0; i < agents_; ++i)
    reach[i] = std::clamp(level * problem_.divisors[i], node.held[i], Rational(reach[i]));
  return problem_.objective(reach);
}

Rational MarketBound::open_sum(const Node& node, const Utilities& weights) const {
  Rational sum;
  for (const auto& [item, takers, price, regret] : node.open) {
    Rational top;
    for (const std::size_t i : takers) top = std::max(top, weights[i] * problem_.values[i][item]);
    sum += top;
  }
  return sum;
}

Rational MarketBound::ceiling() const {
  if (!is_nash_) return level_bound(root_, totals_)[0];
  const Utilities weights = whole_weights(root_);
  return floor(pow(open_sum(root_, weights) / agents_, static_cast<long>(agents_)) /
               problem_.objective(weights)[0]);
}

}  // namespace equicut::detail
