#include "algorithms/goods/bundle_search.hpp"

#include <algorithm>
#include <cmath>

#include "lib/number/enclosure.hpp"
#include "lib/number/integer.hpp"

namespace equicut::detail {
namespace {

constexpr long few_digits = 46;       // Sums of these still fit in a word.
constexpr std::int64_t noise = 1024;  // Rounding the prices may leave a column this much profit.
constexpr std::int64_t log_shift =
    1024;  // Utilities are multiplied by it, so that any is far better than none.

Rational two_to(long exponent) { return pow(Rational(2), exponent); }

// At least 2^digits * ln(x), and less than 2 more, for x >= 1. Each factor r up to 2 adds 2 artanh(z), where
// z = (r - 1) / (r + 1) is at most 1/3. The terms are rounded up, and those left out sum to less than 4.
Rational long_log_above(const Rational& x, long digits) {
  const long doublings = static_cast<long>(x.bits()) - 1;
  const Rational guard = two_to(8) * (doublings + 1) * digits;
  const Rational unit = two_to(digits) * guard;
  const auto log_of = [&](const Rational& above, const Rational& below) {
    const Rational top = (above - below) * (above - below);
    const Rational bottom = (above + below) * (above + below);
    Rational power = floor_quotient(unit * (above - below), above + below) + 1;
    Rational sum = 4;
    for (long k = 1; power > 2; k += 2, power = floor_quotient(power * top, bottom) + 1)
      sum += floor_quotient(power, k) + 1;
    return 2 * sum;
  };
  return floor_quotient(log_of(2, 1) * doublings + log_of(x, two_to(doublings)), guard) + 1;
}

}  // namespace

BundleSearch::BundleSearch(const WelfareProblem& problem, Incumbent& incumbent,
                           const std::vector<double>& prices)
    : problem_(problem),
      incumbent_(incumbent),
      agents_(problem.agents()),
      items_(problem.items()),
      is_nash_(problem.welfare == Welfare::nash),
      root_{std::vector<Items>(agents_), std::vector<std::vector<Basket>>(agents_), {}} {
  for (std::size_t item = 0; item < items_; ++item) {
    market_prices_.push_back(floor(Rational::from_double(prices[item]) * two_to(few_digits)));
    for (std::size_t i = 0; i < agents_; ++i) root_.allowed[i][item] = problem.values[i][item] > 0;
  }
}

void BundleSearch::run() {
  const Utilities& best = incumbent_.best;
  while (settled_ < best.size()) {
    set_seats();
    root_.prices = market_prices_;
    root_.prices.resize(items_ + agents_ + seats_.size());
    for (std::size_t i = 0; i < agents_; ++i) {
      Basket& own = root_.baskets[i].emplace_back(Basket{{}, incumbent_.held[i], 0});
      for (std::size_t item = 0; item < items_; ++item) own.items[item] = incumbent_.owner[item] == i;
    }
    if (!branch(root_)) settled_ += std::ranges::count(best, best[settled_]);
  }
}

// A better allocation has the settled utilities, and fewer agents at the next level. Only one whose values
// can add up to a level exactly can be at it. The last seat is for all who are above.
void BundleSearch::set_seats() {
  const Utilities& best = incumbent_.best;
  seats_.clear();
  for (std::size_t k = 0; k <= settled_ && !is_nash_;) {
    const auto count = static_cast<std::size_t>(std::ranges::count(best, best[k]));
    Seat& seat = seats_.emplace_back(Seat{k == settled_ ? count - 1 : count, {}});
    for (const Rational& divisor : problem_.divisors) {
      const Rational need = best[k] * divisor;
      seat.needs.push_back(need.is_integer() && seat.count > 0 ? std::optional(need) : std::nullopt);
    }
    k += count;
  }
  Seat& above = seats_.emplace_back(Seat{agents_ + 1, {}});
  for (const Rational& divisor : problem_.divisors)
    above.needs.emplace_back(is_nash_ ? 1 : floor(best[settled_] * divisor) + 1);
}

// Keeps an item for the agent who has most of it in the linear program, and then goes on without her. True if
// the seats are out of date, because a better allocation has turned up.
bool BundleSearch::branch(Node& node) {
  const auto shares = relax(node);
  if (!shares) return false;
  Ownership owner(items_);
  std::pair<double, std::size_t> surest{-HUGE_VAL, SIZE_MAX};
  for (std::size_t item = 0; item < items_; ++item) {
    std::vector<std::pair<double, std::size_t>> takers;
    for (std::size_t i = 0; i < agents_; ++i) {
      if (node.allowed[i][item]) takers.emplace_back((*shares)[i][item], i);
    }
    std::ranges::sort(takers, std::greater());
    owner[item] = takers.empty() ? 0 : takers[0].second;
    if (takers.size() > 1) surest = std::max(surest, {takers[1].first > 1e-3 ? takers[0].first : -1, item});
  }
  const Utilities before = incumbent_.best;
  if (incumbent_.offer_polished(owner)) {
    if (is_nash_) return branch(node);
    const auto is_next = [&](const Rational& utility) { return utility == before[settled_]; };
    if (std::ranges::count_if(incumbent_.best, is_next) < std::ranges::count_if(before, is_next)) return true;
  }
  const std::size_t chosen = surest.second;
  if (chosen == SIZE_MAX) return false;
  const std::size_t taker = owner[chosen];
  Node child = node;
  for (std::size_t i = 0; i < agents_; ++i) child.allowed[i][chosen] = i == taker;
  if (branch(child)) return true;
  // That has also covered her twins, and the item's copies.
  child = node;
  for (std::size_t item = 0; item < items_; ++item) {
    bool is_copy = true;
    for (std::size_t i = 0; i < agents_ && is_copy; ++i) {
      is_copy = problem_.values[i][item] == problem_.values[i][chosen] &&
                node.allowed[i][item] == node.allowed[i][chosen];
    }
    for (std::size_t i = 0; i < agents_ && is_copy; ++i) {
      if (node.allowed[i] == node.allowed[taker] && problem_.are_twins(i, taker))
        child.allowed[i].reset(item);
    }
  }
  return branch(child);
}

// Each agent's share of each item in the linear program, or nothing if no allocation here is better.
std::optional<std::vector<std::vector<double>>> BundleSearch::relax(Node& node) {
  std::vector<double> supplies(items_ + agents_, 1);
  for (const Seat& seat : seats_) supplies.push_back(static_cast<double>(seat.count));
  Program program{PackingProgram(supplies), Utilities(supplies.size()), node.prices};
  for (std::size_t i = 0; i < agents_; ++i) {
    std::erase_if(node.baskets[i],
                  [&](const Basket& basket) { return (basket.items & ~node.allowed[i]).any(); });
    for (const Basket& basket : node.baskets[i]) add_columns(program, i, basket);
  }
  digits_ = few_digits;
  if (!settle(node, program)) return std::nullopt;
  std::vector shares(agents_, std::vector<double>(items_));
  for (std::size_t k = 0; k < supplies.size(); ++k) {
    const std::vector<std::size_t>& rows = program.packing.columns[program.packing.basis()[k]];
    for (std::size_t r = 2; r < rows.size(); ++r)
      shares[rows[0] - items_][rows[r]] += program.packing.amounts()[k];
  }
  return shares;
}

// Generates columns until the bound is below the aim, which gives false, or no column is of use.
bool BundleSearch::settle(Node& node, Program& program) {
  const Rational product = (incumbent_.best[0] + 1) * pow(Rational(log_shift), static_cast<long>(agents_));
  const Rational aim = is_nash_ ? long_log_above(product, digits_) - 2 : two_to(digits_) * agents_;
  Rational least = bound_at(node.prices, node, program);
  for (bool is_stuck = false; least >= aim;) {
    for (int round = 0; round < 20 && reprice(program);) ++round;
    // The program's prices swing widely, so it is quicker to go only a part of the way to them.
    Prices prices = program.prices;
    for (std::size_t row = 0; row < prices.size() && !is_stuck; ++row)
      prices[row] = floor_quotient(prices[row] + 3 * node.prices[row], 4);
    const std::size_t columns = program.held.size();
    if (Rational bound = bound_at(prices, node, program); bound < least)
      std::tie(least, node.prices) = std::pair(std::move(bound), std::move(prices));
    const bool was_stuck = std::exchange(is_stuck, program.held.size() == columns);
    if (was_stuck && is_stuck) break;
  }
  if (least < aim) return false;
  // A bound this close may be a tie, which only more digits can tell.
  const long all_digits = static_cast<long>(incumbent_.best[0].bits()) + 32;
  if (!is_nash_ || digits_ >= all_digits || least - aim > 16 * noise * agents_) return true;
  Node finer = node;
  const Rational scale = two_to(all_digits - std::exchange(digits_, all_digits));
  for (Rational& price : finer.prices) price *= scale;
  for (Rational& price : program.prices) price *= scale;
  return settle(finer, program);
}

// Iterative refinement: the simplex method is given only the profits that the exact prices leave, scaled up,
// so that each call adds digits to the prices. False if no profit is left.
bool BundleSearch::reprice(Program& program) {
  incumbent_.spend(program.held.size() / (digits_ == few_digits ? 4 : 1));
  std::vector<Rational> profits;
  for (std::size_t column = 0; column < program.held.size(); ++column)
    profits.push_back(profit(program, column));
  Rational largest = *std::ranges::max_element(profits);
  for (const std::size_t column : program.packing.basis()) largest = std::max(largest, -profits[column]);
  if (largest <= noise) return false;
  const long shift = binary_exponent(largest);
  std::vector<double> gains;
  for (const Rational& profit : profits) gains.push_back(std::max(enclose(profit, shift).high, -1e6));
  const std::vector<double> changes = program.packing.solve(gains, incumbent_);
  const Rational scale = two_to(shift);
  for (std::size_t row = 0; row < changes.size(); ++row) {
    const Rational change = std::isfinite(changes[row]) ? Rational::from_double(changes[row]) : 0;
    program.prices[row] = std::max(Rational(), program.prices[row] + floor(change * scale));
  }
  return true;
}

// It holds for any prices that are not negative. The best baskets become columns if the program can use them.
Rational BundleSearch::bound_at(const Prices& prices, Node& node, Program& program) {
  Rational bound;
  for (std::size_t item = 0; item < items_; ++item) bound += prices[item];
  for (std::size_t s = 0; s < seats_.size(); ++s) bound += prices[items_ + agents_ + s] * seats_[s].count;
  std::vector<Basket> baskets;
  for (std::size_t i = 0; i < agents_; ++i) {
    if (i == 0 || node.allowed[i] != node.allowed[i - 1] || !problem_.are_twins(i, i - 1))
      baskets = baskets_at(prices, i, node.allowed[i]);
    const Basket* best = nullptr;
    Rational surplus;
    for (const Basket& basket : baskets) {
      for (std::size_t s = 0; s < seats_.size(); ++s) {
        if (!fits(i, basket.held, seats_[s])) continue;
        Rational left = reward(basket.held) - basket.paid - prices[items_ + agents_ + s];
        if (best == nullptr || left > surplus) std::tie(best, surplus) = std::pair(&basket, std::move(left));
      }
    }
    bound += std::max(Rational(), surplus);
    if (best == nullptr) continue;
    const std::size_t before = program.held.size();
    add_columns(program, i, *best);
    bool is_of_use = false;
    for (std::size_t column = before; column < program.held.size(); ++column)
      is_of_use = is_of_use || profit(program, column) > noise;
    if (is_of_use) {
      node.baskets[i].push_back(*best);
    } else {
      program.held.resize(before);
      program.packing.columns.resize(before);
    }
  }
  return bound;
}

// The baskets that no other beats in both value and cost, the most valuable first. An item is not added to
// one that has enough, or if it costs more than it adds to the logarithm.
std::vector<BundleSearch::Basket> BundleSearch::baskets_at(const Prices& prices, std::size_t i,
                                                           const Items& allowed) {
  std::vector<Basket> baskets(1);
  std::vector<Basket> larger;
  std::vector<Basket> merged;
  const Rational unit = two_to(digits_);
  for (std::size_t item = 0; item < items_; ++item) {
    if (!allowed[item]) continue;
    // The baskets may double with each item, and this keeps them from filling the memory.
    if (baskets.size() > 100'000) throw OutOfSteps();
    incumbent_.spend(1 + baskets.size() / (digits_ == few_digits ? 8 : 2));
    const Rational& value = problem_.values[i][item];
    const Rational enough = !is_nash_          ? *seats_.back().needs[i]
                            : prices[item] > 0 ? floor_quotient(value * unit, prices[item]) + 1
                                               : baskets[0].held + 1;
    larger.clear();
    for (const Basket& basket : baskets) {
      if (basket.held < enough)
        larger.push_back({Items(basket.items).set(item), basket.held + value, basket.paid + prices[item]});
    }
    merged.clear();
    for (auto a = baskets.begin(), b = larger.begin(); a != baskets.end() || b != larger.end();) {
      const bool is_old =
          b == larger.end() ||
          (a != baskets.end() && (a->held == b->held ? a->paid <= b->paid : a->held > b->held));
      Basket& next = is_old ? *a++ : *b++;
      if (merged.empty() || next.paid < merged.back().paid) merged.push_back(std::move(next));
    }
    baskets.swap(merged);
  }
  return baskets;
}

// A column's rows are its agent, its seat, and then its items.
void BundleSearch::add_columns(Program& program, std::size_t i, const Basket& basket) const {
  for (std::size_t s = seats_.size(); s-- > 0;) {
    if (!fits(i, basket.held, seats_[s])) continue;
    std::vector<std::size_t>& rows = program.packing.columns.emplace_back();
    rows = {items_ + i, items_ + agents_ + s};
    for (std::size_t item = 0; item < items_; ++item) {
      if (basket.items[item]) rows.push_back(item);
    }
    program.held.push_back(basket.held);
    if (s + 1 == seats_.size()) return;
  }
}

Rational BundleSearch::profit(const Program& program, std::size_t column) {
  Rational left = column < program.prices.size() ? 0 : reward(program.held[column]);
  for (const std::size_t row : program.packing.columns[column]) left -= program.prices[row];
  return left;
}

const Rational& BundleSearch::reward(const Rational& held) {
  const auto [known, is_new] = rewards_[digits_].try_emplace(is_nash_ ? held : 0);
  if (is_new) known->second = is_nash_ ? long_log_above(held * log_shift, digits_) : two_to(digits_);
  if (is_new) incumbent_.spend(digits_);
  return known->second;
}

bool BundleSearch::fits(std::size_t i, const Rational& held, const Seat& seat) const {
  return seat.needs[i] && held >= *seat.needs[i];
}

}  // namespace equicut::detail
