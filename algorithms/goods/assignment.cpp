// Where no agent can have two items, the best allocation is an assignment.

#include <map>
#include <set>

#include "algorithms/goods/welfare_search.hpp"
#include "lib/job.hpp"

namespace equicut::detail {
namespace {

using Costs = std::vector<std::vector<std::optional<Rational>>>;

// The Hungarian method needs only an ordered group, so costs may add or multiply.
struct Group {
  Rational neutral;
  Rational (*plus)(const Rational&, const Rational&);
  Rational (*minus)(const Rational&, const Rational&);
};

Ownership cheapest_assignment(const Costs& cost, const Group& group, const Job& job) {
  const std::size_t takers = cost[0].size();
  const std::size_t none = SIZE_MAX;
  std::vector<Rational> item_price(cost.size(), group.neutral);
  std::vector<Rational> taker_price(takers + 1, group.neutral);
  std::vector<std::size_t> item_of(takers + 1, none);  // The last taker holds the item that is being placed.
  for (std::size_t item = 0; item < cost.size(); ++item, job.advance()) {
    std::vector<std::optional<Rational>> slack(takers);
    std::vector<std::size_t> came_from(takers);
    std::vector<bool> reached(takers + 1);
    std::size_t at = takers;
    for (item_of[at] = item; item_of[at] != none;) {
      reached[at] = true;
      std::size_t next = none;
      for (std::size_t t = 0; t < takers; ++t) {
        if (reached[t]) continue;
        if (const auto& direct = cost[item_of[at]][t]) {
          Rational left = group.minus(group.minus(*direct, item_price[item_of[at]]), taker_price[t]);
          if (!slack[t] || left < *slack[t])
            std::tie(slack[t], came_from[t]) = std::pair(std::move(left), at);
        }
        if (slack[t] && (next == none || *slack[t] < *slack[next])) next = t;
      }
      const Rational step = *slack[next];
      for (std::size_t t = 0; t <= takers && step != group.neutral; ++t) {
        if (reached[t]) {
          item_price[item_of[t]] = group.plus(item_price[item_of[t]], step);
          taker_price[t] = group.minus(taker_price[t], step);
        } else if (slack[t]) {
          slack[t] = group.minus(*slack[t], step);
        }
      }
      at = next;
    }
    for (; at != takers; at = came_from[at]) item_of[at] = item_of[came_from[at]];
  }
  Ownership owner(cost.size());
  for (std::size_t t = 0; t < takers; ++t) {
    if (item_of[t] != none) owner[item_of[t]] = t;
  }
  return owner;
}

// No item needs to go further down its admirers than there are items.
std::vector<std::size_t> likely_takers(const std::vector<std::vector<Rational>>& utility) {
  std::set<std::size_t> takers;
  for (const std::vector<Rational>& row : utility) {
    const Valuation admirers(row);
    takers.insert(admirers.ranking().begin(),
                  admirers.ranking().begin() +
                      static_cast<std::ptrdiff_t>(std::min(admirers.desired(), utility.size())));
  }
  return {takers.begin(), takers.end()};
}

}  // namespace

Ownership best_assignment(const std::vector<std::vector<Rational>>& utility, Welfare welfare,
                          const Control& control) {
  const std::vector<std::size_t> takers = likely_takers(utility);
  // For leximin, one utility at a lower level costs more than all items at the next.
  std::map<Rational, Rational, std::greater<>> cost_of;
  for (const std::vector<Rational>& row : utility) {
    for (const std::size_t i : takers) {
      if (row[i] > 0) cost_of.try_emplace(row[i], 1 / row[i]);
    }
  }
  if (welfare != Welfare::nash) {
    require_memory(control, times(cost_of.size(), cost_of.size()), "the assignment");
    Rational cost = 1;
    for (auto& entry : cost_of) entry.second = cost *= utility.size() + 1;
  }
  Costs costs(utility.size());
  for (std::size_t item = 0; item < utility.size(); ++item) {
    for (const std::size_t i : takers)
      costs[item].push_back(utility[item][i] == 0 ? std::nullopt : std::optional(cost_of[utility[item][i]]));
  }
  const Group products{1, [](const Rational& a, const Rational& b) { return a * b; },
                       [](const Rational& a, const Rational& b) { return a / b; }};
  const Group sums{0, [](const Rational& a, const Rational& b) { return a + b; },
                   [](const Rational& a, const Rational& b) { return a - b; }};
  const Job job(control);
  job.begin("items", utility.size());
  Ownership owner = cheapest_assignment(costs, welfare == Welfare::nash ? products : sums, job);
  for (std::size_t& t : owner) t = takers[t];
  return owner;
}

}  // namespace equicut::detail
