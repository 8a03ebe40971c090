#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "algorithms/goods/bundles.hpp"
#include "algorithms/goods/welfare_search.hpp"
#include "equicut/error.hpp"
#include "lib/number/integer.hpp"

namespace equicut {
namespace {

using Indices = std::vector<std::size_t>;

constexpr std::size_t max_searched_items = 5000;

// Those for whom there are too few items: some largest matching of agents to items that they value leaves
// each of them out.
std::vector<bool> in_short_supply(const std::vector<Valuation>& agents) {
  std::vector<std::optional<std::size_t>> holder(agents[0].size());
  std::vector<bool> is_short(agents.size());
  std::vector<bool> seen(holder.size());
  Indices visited;
  const std::function<bool(std::size_t)> place = [&](std::size_t i) {
    visited.push_back(i);
    for (std::size_t k = 0; k < agents[i].desired(); ++k) {
      const std::size_t item = agents[i].ranking()[k];
      if (seen[item] || (holder[item] && is_short[*holder[item]])) continue;
      seen[item] = true;
      if (holder[item] && !place(*holder[item])) continue;
      holder[item] = i;
      return true;
    }
    return false;
  };
  for (std::size_t i = 0; i < agents.size(); ++i) {
    seen.assign(seen.size(), false);
    visited.clear();
    if (place(i)) continue;
    for (const std::size_t rival : visited) is_short[rival] = true;
  }
  return is_short;
}

class Maximiser {
 public:
  Maximiser(const std::vector<Valuation>& agents, Welfare welfare, bool raw)
      : agents_(agents), welfare_(welfare), raw_(raw), owner_(common_items(agents)) {}

  GoodsAllocation run(const Control& control) {
    Indices counted;
    for (std::size_t i = 0; i < agents_.size(); ++i) {
      if (agents_[i].total() > 0) counted.push_back(i);
    }
    for (std::size_t item = 0; item < owner_.size() && !counted.empty(); ++item) {
      owner_[item] = *std::ranges::max_element(counted, {}, [&](std::size_t i) { return utility(i, item); });
    }
    if (welfare_ != Welfare::utilitarian) improve(counted, control);
    return detail::bundles_of(owner_, agents_.size());
  }

 private:
  [[nodiscard]] Rational utility(std::size_t i, std::size_t item) const {
    return raw_ ? agents_[i][item] : agents_[i][item] / agents_[i].total();
  }

  // As many as possible must have something. So each item that an agent in short supply values goes to a
  // different one of them, and the other agents share the other items.
  void improve(const Indices& counted, const Control& control) {
    if (owner_.size() > max_searched_items) {
      throw LimitError(Limit::fixed, fmt::format("the search for the best allocation takes at most {} items",
                                                 max_searched_items));
    }
    const std::vector<bool> is_short = in_short_supply(agents_);
    std::array<Indices, 2> groups;
    std::array<Indices, 2> items;
    for (const std::size_t i : counted) groups.at(is_short[i] ? 0 : 1).push_back(i);
    // If somebody must get nothing, every allocation is egalitarian.
    if (welfare_ == Welfare::egalitarian && !groups[0].empty()) return;
    for (std::size_t item = 0; item < owner_.size(); ++item) {
      const auto wanted_in = [&](const Indices& group) {
        return std::ranges::any_of(group, [&](std::size_t i) { return agents_[i][item] > 0; });
      };
      if (wanted_in(counted)) items.at(wanted_in(groups[0]) ? 0 : 1).push_back(item);
    }
    for (const std::size_t g : {0U, 1U}) {
      if (items.at(g).empty()) continue;
      const auto solve =
          items.at(g).size() <= groups.at(g).size() ? &Maximiser::assigned : &Maximiser::searched;
      const detail::Ownership found = (this->*solve)(groups.at(g), items.at(g), control);
      for (std::size_t k = 0; k < found.size(); ++k) owner_[items.at(g)[k]] = groups.at(g)[found[k]];
    }
  }

  [[nodiscard]] detail::Ownership assigned(const Indices& group, const Indices& items,
                                           const Control& control) const {
    std::vector<std::vector<Rational>> table(items.size());
    for (std::size_t k = 0; k < items.size(); ++k) {
      for (const std::size_t i : group) table[k].push_back(utility(i, items[k]));
    }
    return detail::best_assignment(table, welfare_, control);
  }

  [[nodiscard]] detail::Ownership searched(const Indices& group, const Indices& items,
                                           const Control& control) const {
    detail::WelfareProblem problem{{}, {}, welfare_};
    for (const std::size_t i : group) {
      Rational unit;
      for (const std::size_t item : items) unit = detail::gcd(unit, utility(i, item));
      problem.divisors.push_back(1 / unit);
      problem.values.emplace_back();
      for (const std::size_t item : items) problem.values.back().push_back(utility(i, item) / unit);
    }
    return detail::search_welfare(problem, control);
  }

  const std::vector<Valuation>& agents_;
  Welfare welfare_;
  bool raw_;
  detail::Ownership owner_;
};

}  // namespace

GoodsAllocation maximise_welfare(const std::vector<Valuation>& agents, Welfare welfare,
                                 const Control& control) {
  return Maximiser(agents, welfare, false).run(control);
}

GoodsAllocation maximise_raw_welfare(const std::vector<Valuation>& agents, Welfare welfare,
                                     const Control& control) {
  return Maximiser(agents, welfare, true).run(control);
}

}  // namespace equicut
