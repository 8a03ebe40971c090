#include "equicut/market/market.hpp"

#include <algorithm>

#include "algorithms/market/market.hpp"
#include "equicut/cake/terms.hpp"
#include "lib/cake/grid.hpp"
#include "lib/job.hpp"
#include "lib/number/float_state.hpp"

namespace equicut {

namespace detail {
namespace {

// The extra digits of a long double tell apart agents who agree to 15.
std::vector<long double> rough(const std::vector<Rational>& numbers) {
  std::vector<long double> result;
  for (const Rational& x : numbers) {
    const double high = x.to_double();
    result.push_back(
        high < 1e-200 ? 0 : static_cast<long double>(high) + (x - Rational::from_double(high)).to_double());
  }
  return result;
}

template <class Scalar>
std::size_t dearest(const std::vector<Scalar>& shares) {
  return static_cast<std::size_t>(std::ranges::max_element(shares) - shares.begin());
}

// Each cell goes to its highest bidder, and bids fall as an agent's mean winnings rise. With many cells to an
// agent, that leaves few pivots.
std::vector<SpendingForest<long double>::Purchase> auction(
    const std::vector<std::vector<long double>>& values, const std::vector<long double>& budgets,
    const Job& job) {
  const std::size_t cells = values[0].size();
  std::vector<long double> mean = budgets;
  std::vector<long double> won;
  std::vector<std::size_t> winners(cells);
  for (std::size_t round = 0; round < std::min<std::size_t>(1 + cells / values.size(), 300); ++round) {
    std::vector<long double> highest(cells);
    for (std::size_t i = 0; i < values.size(); ++i) {
      const long double rate = budgets[i] / mean[i];
      for (std::size_t c = 0; c < cells; ++c) {
        if (!(rate * values[i][c] > highest[c])) continue;
        highest[c] = rate * values[i][c];
        winners[c] = i;
      }
    }
    won.assign(values.size(), 0);
    for (std::size_t c = 0; c < cells; ++c) won[winners[c]] += values[winners[c]][c];
    for (std::size_t i = 0; i < values.size(); ++i)
      mean[i] += (won[i] - mean[i]) / static_cast<long double>(2 * round + 4);
    job.advance(0);
  }
  std::vector<SpendingForest<long double>::Purchase> purchases;
  for (std::size_t c = 0; c < cells; ++c) {
    if (const std::size_t i = winners[c]; values[i][c] > 0)
      purchases.push_back({i, c, budgets[i] * values[i][c] / won[i]});
  }
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (!(won[i] > 0)) purchases.push_back({i, dearest(values[i]), budgets[i]});
  }
  return purchases;
}

// A forest from floating point, with its spending made exactly feasible. It is only a start.
std::vector<Purchase> guess_purchases(const std::vector<std::vector<Rational>>& shares,
                                      const std::vector<Rational>& dues, const Job& job) {
  const OwnFloatState quiet(FE_TONEAREST);
  const std::size_t n = shares.size();
  std::vector<std::vector<long double>> values(n);
  job.for_each(n, [&](std::size_t i) { values[i] = rough(shares[i]); });
  std::vector<long double> budgets = rough(dues);
  for (long double& budget : budgets) budget = std::max(budget, 1e-12L);
  SpendingForest<long double> forest(values, budgets, auction(values, budgets, job));
  forest.solve(1 + 1e-17L, 200 * (n + shares[0].size()), job);

  std::vector<Purchase> purchases;
  std::vector<Rational> spent(n);
  for (const auto& [i, c, money] : forest.purchases()) {
    const long double part = money / budgets[i];
    purchases.push_back({i, c, 1 + (part > 0 && part < 2 ? static_cast<std::int64_t>(part * 1e12L) : 0)});
    spent[i] += purchases.back().money;
  }
  for (auto& [i, c, money] : purchases) money *= dues[i] / spent[i];
  for (std::size_t i = 0; i < n; ++i) {
    if (spent[i] == 0) purchases.push_back({i, dearest(shares[i]), dues[i]});
  }
  return purchases;
}

}  // namespace

Market clear_market(const std::vector<std::vector<Rational>>& shares, const std::vector<Rational>& dues,
                    const Control& control) {
  const std::uint64_t size = shares.size() + shares[0].size();
  require_budget(control.budget.value_or(2'000'000'000), times(size, size), "the market", "steps");
  const Job job(control);
  job.begin("pivots", 0);
  SpendingForest<Rational> forest(shares, dues, guess_purchases(shares, dues, job));
  forest.solve(1, UINT64_MAX, job);
  Market market{forest.purchases(), {}};
  for (std::size_t c = 0; c < shares[0].size(); ++c) market.prices.push_back(forest.price(c));
  return market;
}

}  // namespace detail

Equilibrium market_equilibrium(const std::vector<Density>& agents, const std::vector<Rational>& weights,
                               const Control& control) {
  const Interval cake = common_cake(agents);
  const auto [cells, shares] = detail::shares_of_cells(agents, "nash", control);
  const auto [purchases, prices] = detail::clear_market(shares, dues_of(weights, agents.size()), control);
  std::vector<detail::Amounts> amounts(agents.size(), detail::Amounts(cells.size()));
  for (const auto& [i, c, money] : purchases) amounts[i][c] = money / prices[c];
  std::vector<Rational> breaks{cake.left};
  std::vector<Rational> heights;
  for (std::size_t c = 0; c < cells.size(); ++c) {
    if (prices[c] == 0) amounts[0][c] = 1;
    breaks.push_back(cells[c].right);
    heights.push_back(prices[c] / cells[c].length());
  }
  return {detail::carve(cells, {cake}, amounts, control), Density::steps_between(breaks, heights)};
}

}  // namespace equicut
