#include "equicut/slots/slots.hpp"

#include <algorithm>
#include <numeric>

#include "algorithms/market/market.hpp"
#include "equicut/cake/terms.hpp"
#include "equicut/goods/mechanisms.hpp"
#include "lib/cake/grid.hpp"
#include "lib/job.hpp"

namespace equicut {
namespace {

Allocation pieces_of_slots(const std::vector<Interval>& slots, const GoodsAllocation& bundles) {
  Allocation pieces;
  for (const Bundle& bundle : bundles) {
    std::vector<Interval> intervals;
    for (const std::size_t slot : bundle) intervals.push_back(slots[slot]);
    pieces.emplace_back(std::move(intervals));
  }
  return pieces;
}

// From the roots down, an agent keeps the slots below her while they bring her nearer to her due, and hands
// each other one to a buyer below. So she lacks only the slot above her, or less than the price of one that
// she buys.
GoodsAllocation rounded_forest(const detail::Market& market, std::vector<Rational> purses) {
  const std::vector<Rational>& prices = market.prices;
  std::vector<std::vector<std::size_t>> bought(purses.size());
  std::vector<std::vector<const detail::Purchase*>> buyers(prices.size());
  for (const detail::Purchase& purchase : market.purchases) {
    bought[purchase.agent].push_back(purchase.cell);
    buyers[purchase.cell].push_back(&purchase);
  }
  GoodsAllocation bundles(purses.size());
  const auto give = [&](std::size_t slot, std::size_t i) {
    bundles[i].push_back(slot);
    purses[i] -= prices[slot];
    buyers[slot].clear();
  };
  for (std::size_t slot = 0; slot < prices.size(); ++slot) {
    if (buyers[slot].size() <= 1) give(slot, buyers[slot].empty() ? 0 : buyers[slot][0]->agent);
  }
  for (std::size_t root = 0; root < purses.size(); ++root) {
    for (std::vector<std::size_t> waiting{root}; !waiting.empty();) {
      const std::size_t i = waiting.back();
      waiting.pop_back();
      for (const std::size_t slot : bought[i]) {
        std::erase_if(buyers[slot], [&](const auto* purchase) { return purchase->agent == i; });
        if (buyers[slot].empty()) continue;
        for (const auto* purchase : buyers[slot]) waiting.push_back(purchase->agent);
        give(slot, 2 * purses[i] >= prices[slot]
                       ? i
                       : (*std::ranges::max_element(buyers[slot], {}, &detail::Purchase::money))->agent);
      }
    }
  }
  return bundles;
}

// An agent who has no block yet. `sums[s]` is her share of the first s slots.
struct Diminisher {
  std::size_t agent;
  std::vector<Rational> sums;
  Rational best;

  // How far the block is above a fair part of what is left, times the number of agents.
  [[nodiscard]] Rational excess(std::size_t from, std::size_t to, std::size_t agents) const {
    return (sums[to] - sums[from]) * agents - (sums.back() - sums[from]);
  }
};

}  // namespace

Allocation round_robin_on_slots(const std::vector<Density>& agents, std::size_t slots,
                                const Control& control) {
  const auto [cells, shares] = detail::shares_of_slots(agents, slots, control);
  return pieces_of_slots(cells, round_robin_pass(std::vector<Valuation>(shares.begin(), shares.end())));
}

Allocation market_on_slots(const std::vector<Density>& agents, std::size_t slots,
                           const std::vector<Rational>& weights, const Control& control) {
  const auto [cells, shares] = detail::shares_of_slots(agents, slots, control);
  const std::vector<Rational> dues = dues_of(weights, agents.size());
  return pieces_of_slots(cells, rounded_forest(detail::clear_market(shares, dues, control), dues));
}

Allocation last_diminisher_on_slots(const std::vector<Density>& agents, std::size_t slots,
                                    const Control& control) {
  const auto [cells, shares] = detail::shares_of_slots(agents, slots, control);
  std::vector<Diminisher> waiting;
  for (const std::vector<Rational>& row : shares) {
    waiting.push_back({waiting.size(), std::vector<Rational>(slots + 1), std::ranges::max(row)});
    std::partial_sum(row.begin(), row.end(), waiting.back().sums.begin() + 1);
  }
  const detail::Job job(control);
  job.begin("blocks", agents.size());
  Allocation pieces(agents.size());
  for (std::size_t from = 0, to = 0; !waiting.empty(); from = to) {
    const std::size_t k = waiting.size();
    // The block grows until it meets someone's bound. Then it is within a slot of everyone's.
    const auto content = [&](const Diminisher& d) { return d.excess(from, to, k) + d.best * (k - 1) >= 0; };
    // It may grow on while that costs nobody a fair part.
    const auto harmless = [&](const Diminisher& d) { return d.excess(from, to + 1, k) <= 0; };
    while (to < slots && (std::ranges::none_of(waiting, content) || std::ranges::all_of(waiting, harmless)))
      ++to;
    const auto taker = std::ranges::max_element(
        waiting, {}, [&](const Diminisher& d) { return std::pair(content(d), d.excess(from, to, k)); });
    if (to > from) pieces[taker->agent] = {cells[from].left, cells[to - 1].right};
    waiting.erase(taker);
    job.advance();
  }
  return pieces;
}

}  // namespace equicut
