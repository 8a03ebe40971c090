// Three exact searches take turns, and share the best allocation so far. The first is the quickest unless
// there are many ties, and `BundleSearch` and `PartitionSearch` are for those.

#include "algorithms/goods/welfare_search.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include <fmt/format.h>

#include "algorithms/goods/bundle_bound.hpp"
#include "algorithms/goods/bundle_search.hpp"
#include "algorithms/goods/market_bound.hpp"
#include "algorithms/goods/partition_search.hpp"
#include "equicut/error.hpp"
#include "lib/number/float_state.hpp"

namespace equicut::detail {
namespace {

// Branch and bound over the owner of each item. `MarketBound` prunes, and then `BundleBound` where bundles
// are small enough for whole items to matter.
class ItemSearch {
 public:
  ItemSearch(const WelfareProblem& problem, Incumbent& incumbent, MarketBound& market)
      : problem_(problem),
        agents_(problem.agents()),
        is_nash_(problem.welfare == Welfare::nash),
        aim_(incumbent),
        market_(market),
        twin_(agents_),
        owner_(problem.items()) {
    for (std::size_t i = 0; i < agents_; ++i) {
      while (!problem.are_twins(twin_[i], i)) ++twin_[i];
    }
    if (problem.items() >= 8 && problem.items() <= 12 * agents_) bundles_.emplace(problem);
    set_needs(true);
    root_ = market.open_market(problem.items() < 8 ? 10 : 600);
  }

  [[nodiscard]] std::vector<double> prices() const {
    std::vector<double> all;
    for (const OpenItem& open : root_.open) all.push_back(open.price);
    return all;
  }

  void run() {
    lowest_.clear();
    raise_level();
  }

 private:
  using Node = PartialAllocation;

  // Finds the best in which the agents in `lowest_` have the lowest utilities, as in the best so far. For
  // leximin, one of the others then has the next lowest, and each who can is tried.
  void raise_level() {
    set_needs(true);
    branch(root_, first_rounds);
    const std::size_t k = lowest_.size();
    if (problem_.welfare != Welfare::leximin || k + 1 == agents_) return;
    std::set<std::size_t> tried;
    for (std::size_t i = 0; i < agents_; ++i) {
      if (std::ranges::count(lowest_, i) > 0 || !(aim_.best[k] * problem_.divisors[i]).is_integer()) continue;
      if (!tried.insert(twin_[i]).second || (k > 0 && aim_.best[k] == aim_.best[k - 1] && i < lowest_.back()))
        continue;
      lowest_.push_back(i);
      set_needs(false);
      if (Node node = root_; is_promising(node, first_rounds)) raise_level();
      lowest_.pop_back();
    }
  }

  // Those who are not among the lowest need to beat the next utility of the best, or only to match it.
  void set_needs(bool to_beat) {
    aim_.needs.clear();
    for (const Rational& divisor : problem_.divisors) {
      const Rational level = is_nash_ ? 0 : aim_.best[lowest_.size()] * divisor;
      aim_.needs.push_back(to_beat ? floor(level) + 1 : ceil(level));
    }
    for (std::size_t k = 0; k < lowest_.size(); ++k)
      aim_.needs[lowest_[k]] = aim_.best[k] * problem_.divisors[lowest_[k]];
    if (bundles_) bundles_->aim_at(is_nash_ ? aim_.held : aim_.needs);
  }

  void give(Node& node, std::size_t item, std::size_t i) {
    owner_[item] = i;
    node.held[i] += problem_.values[i][item];
  }

  bool is_promising(Node& node, int rounds) {
    aim_.spend(agents_ + node.open.size() + (bundles_ ? bundles_->steps() : 0));
    return market_.narrow(node) && (!bundles_ || bundles_->narrow(node, rounds));
  }

  // Tries the most promising taker of one item, and then goes on without her.
  void branch(Node node, int rounds) {
    for (;; rounds = later_rounds) {
      if (node.open.empty()) {
        if (aim_.offer(owner_)) set_needs(true);
        return;
      }
      if (!is_promising(node, rounds)) return;
      std::erase_if(node.open, [&](const OpenItem& open) {
        if (open.takers.size() == 1) give(node, open.item, open.takers[0]);
        return open.takers.size() == 1;
      });
      if (node.open.empty()) continue;
      const auto chosen = std::ranges::max_element(node.open, {}, &OpenItem::regret);
      const std::size_t i = chosen->takers[0];
      Node child = node;
      child.open.erase(child.open.begin() + (chosen - node.open.begin()));
      give(child, chosen->item, i);
      branch(std::move(child), later_rounds);
      // Of two twins who hold as much, it does not matter who gets it.
      std::erase_if(chosen->takers, [&](std::size_t j) {
        return twin_[j] == twin_[i] && node.held[j] == node.held[i] && aim_.needs[j] == aim_.needs[i];
      });
      if (chosen->takers.empty()) return;
    }
  }

  static constexpr int first_rounds = 200;  // Of tuning the bundles' prices.
  static constexpr int later_rounds = 30;

  const WelfareProblem& problem_;
  std::size_t agents_;
  bool is_nash_;
  Incumbent& aim_;
  const MarketBound& market_;
  std::optional<BundleBound> bundles_;
  std::vector<std::size_t> twin_;    // The first agent with the same values.
  std::vector<std::size_t> lowest_;  // For leximin, who has the first entries of the best.
  Node root_;
  Ownership owner_;
};

// No product is greater if the sum of the utilities is the greatest, and is shared as evenly as can be.
bool is_evenly_shared(const Incumbent& incumbent) {
  const auto [least, most] = std::ranges::minmax(incumbent.held);
  const std::vector<Utilities>& values = incumbent.problem.values;
  for (std::size_t item = 0; item < incumbent.owner.size(); ++item) {
    const auto values_more = [&](const Utilities& row) {
      return row[item] > values[incumbent.owner[item]][item];
    };
    if (std::ranges::any_of(values, values_more)) return false;
  }
  return most - least <= 1;
}

LimitError over_budget(const Incumbent& incumbent, const Rational& ceiling, std::uint64_t budget) {
  const WelfareProblem& problem = incumbent.problem;
  const bool is_nash = problem.welfare == Welfare::nash;
  const Rational unit = is_nash ? problem.objective(problem.divisors)[0] : 1;
  const Rational best = incumbent.best[0] / unit;
  const Rational bound = ceiling / unit;
  return {Limit::budget,
          fmt::format(
              "the search for the best allocation used its budget of {} steps; the best {} found is {}, and "
              "none is above {}{}",
              budget, is_nash ? "product" : "least utility", best.str(), bound.str(),
              best == 0 ? "" : fmt::format(", which is {}% more", ((bound / best - 1) * 100).decimal(3)))};
}

}  // namespace

Utilities WelfareProblem::totals() const {
  Utilities sums;
  for (const Utilities& row : values) sums.push_back(std::accumulate(row.begin(), row.end(), Rational()));
  return sums;
}

Utilities WelfareProblem::held_in(const Ownership& owner) const {
  Utilities held(agents());
  for (std::size_t item = 0; item < owner.size(); ++item) held[owner[item]] += values[owner[item]][item];
  return held;
}

bool WelfareProblem::are_twins(std::size_t i, std::size_t j) const {
  return values[i] == values[j] && (welfare == Welfare::nash || divisors[i] == divisors[j]);
}

Utilities WelfareProblem::objective(Utilities held) const {
  if (welfare == Welfare::nash)
    return {std::accumulate(held.begin(), held.end(), Rational(1), std::multiplies())};
  for (std::size_t i = 0; i < held.size(); ++i) held[i] /= divisors[i];
  std::ranges::sort(held);
  if (welfare == Welfare::egalitarian) held.resize(1);
  return held;
}

bool Incumbent::offer(const Ownership& candidate) {
  Utilities utilities = problem.held_in(candidate);
  Utilities value = problem.objective(utilities);
  if (value <= best) return false;
  best = std::move(value);
  held = std::move(utilities);
  owner = candidate;
  return true;
}

bool Incumbent::offer_polished(Ownership candidate) {
  Utilities has = problem.held_in(candidate);
  const auto worth = [&](std::size_t i, const Rational& x, std::size_t j, const Rational& y) {
    using Pair = std::pair<Rational, Rational>;
    if (problem.welfare == Welfare::nash) return Pair(x * y, 0);
    return Pair(std::minmax({x * problem.divisors[j], y * problem.divisors[i]}));
  };
  // The item goes to agent j, who gives one back unless `back` is past the last.
  const auto trade = [&](std::size_t item, std::size_t j, std::size_t back) {
    const std::size_t i = candidate[item];
    if (i == j) return false;
    const bool swaps = back < candidate.size();
    const Rational x = has[i] - problem.values[i][item] + (swaps ? problem.values[i][back] : 0);
    const Rational y = has[j] + problem.values[j][item] - (swaps ? problem.values[j][back] : 0);
    if ((x <= has[i] && y <= has[j]) || worth(i, x, j, y) <= worth(i, has[i], j, has[j])) return false;
    std::tie(has[i], has[j], candidate[item]) = std::tie(x, y, j);
    if (swaps) candidate[back] = i;
    return true;
  };
  for (bool has_traded = true; std::exchange(has_traded, false);) {
    spend(candidate.size() * candidate.size() / 16);
    for (std::size_t item = 0; item < candidate.size(); ++item) {
      for (std::size_t j = 0; j < has.size(); ++j) has_traded |= trade(item, j, SIZE_MAX);
      for (std::size_t back = 0; back < item; ++back) has_traded |= trade(item, candidate[back], back);
    }
  }
  return offer(candidate);
}

void Incumbent::spend(std::uint64_t count) {
  job.advance(count);
  if ((steps += count) > last_step) throw OutOfSteps();
}

Ownership search_welfare(const WelfareProblem& problem, const Control& control) {
  const OwnFloatState state(FE_TONEAREST);
  const std::uint64_t budget = control.budget.value_or(100'000'000);
  Incumbent incumbent(problem, control);
  incumbent.job.begin("steps", budget);
  MarketBound market(problem, incumbent);
  incumbent.offer(anneal(market.rough_utilities(), problem.welfare));

  // The first turn is enough for most tables without ties. No turn depends on the budget, so no result does.
  const std::uint64_t size = problem.agents() * problem.items();
  std::uint64_t turn = std::min(5000 * size, 1000 * size + 2'000'000);
  const auto finishes = [&](std::uint64_t turns, const auto& search) {
    incumbent.last_step = std::min(budget, plus(incumbent.steps, times(turn, turns)));
    try {
      search();
      return true;
    } catch (const OutOfSteps&) {
      if (incumbent.steps > budget) throw over_budget(incumbent, market.ceiling(), budget);
      return false;
    }
  };
  ItemSearch by_items(problem, incumbent, market);
  std::optional<PartitionSearch> by_partition;
  std::optional<BundleSearch> by_bundles;
  for (; !finishes(1, [&] { by_items.run(); }); turn = times(turn, 3)) {
    finishes(3, [&] { incumbent.offer_polished(incumbent.owner); });
    if (problem.welfare == Welfare::nash && is_evenly_shared(incumbent)) break;
    if (!by_partition && PartitionSearch::suits(problem)) by_partition.emplace(problem, incumbent);
    if (by_partition && finishes(3, [&] { by_partition->run(turn / 8); })) break;
    if (!by_bundles && problem.items() <= BundleSearch::most_items)
      by_bundles.emplace(problem, incumbent, by_items.prices());
    if (by_bundles && finishes(3, [&] { by_bundles->run(); })) break;
    // If that gave up with steps to spare, the values are too varied for anything but the partitions.
    const bool gave_up = incumbent.steps <= incumbent.last_step;
    if (by_partition && gave_up && finishes(budget, [&] { by_partition->run(turn / 8); })) break;
  }
  return incumbent.owner;
}

}  // namespace equicut::detail
