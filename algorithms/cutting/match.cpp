// Matching agents to their favourites.

#include <algorithm>
#include <bit>

#include "algorithms/cutting/model.hpp"
#include "lib/indices.hpp"

namespace equicut::cutting {
namespace {

using Favourites = std::vector<std::vector<std::size_t>>;

// Kuhn's augmenting path. It fixes which matching a run gives, whatever library is installed.
bool seat_agent(std::size_t agent, const Favourites& favourites,
                std::vector<std::optional<std::size_t>>& takers, std::vector<bool>& tried) {
  for (const std::size_t slice : favourites[agent]) {
    if (tried[slice]) continue;
    tried[slice] = true;
    if (takers[slice] && !seat_agent(*takers[slice], favourites, takers, tried)) continue;
    takers[slice] = agent;
    return true;
  }
  return false;
}

// She likes one of the slices in `few` better than all the slices that are not in it.
detail::Formula likes_only(const std::vector<detail::LinearForm>& values, unsigned few) {
  std::vector<detail::Formula> choices;
  for (std::size_t best = 0; best < values.size(); ++best) {
    if ((few >> best & 1U) == 0) continue;
    choices.emplace_back();
    for (std::size_t other = 0; other < values.size(); ++other) {
      if ((few >> other & 1U) == 0) choices.back().parts.push_back(detail::less(values[other], values[best]));
    }
  }
  return detail::any_of(std::move(choices));
}

// By Hall's theorem there is no matching exactly if somebody finds every slice too small, or if some agents
// have fewer favourites between them than they are.
std::vector<detail::Formula> ways_to_fail(const std::vector<std::vector<detail::LinearForm>>& table,
                                          const Rational& least) {
  std::vector<detail::Formula> ways;
  for (const auto& values : table)
    ways.push_back(detail::all_of(
        detail::column_of(values, [&](const auto& value) { return detail::less(value, least); })));
  for (unsigned group = 1; group < 1U << table.size(); ++group) {
    for (unsigned few = 1; few < 1U << table[0].size(); ++few) {
      if (std::popcount(few) + 1 != std::popcount(group)) continue;
      ways.emplace_back();
      for (std::size_t i = 0; i < table.size(); ++i) {
        if ((group >> i & 1U) != 0) ways.back().parts.push_back(likes_only(table[i], few));
      }
    }
  }
  return ways;
}

}  // namespace

// Following each set of favourites would take too many paths. So one path stands for every matching, and one
// more for each way of having none.
std::optional<Slices> Cake::any_matching(const Slices& slices, const Rational& least) {
  if (slices.size() > 12) throw LimitError(Limit::fixed, "a proof can match at most 12 slices");
  std::vector<std::vector<detail::LinearForm>> table;
  for (std::size_t i = 0; i < agents(); ++i)
    table.push_back(detail::column_of(slices, [&](const Slice& slice) { return value(i, slice).form_; }));
  const std::size_t way = model_->choose(detail::fingerprint_of(table[0]), [&] {
    std::vector<detail::Formula> ways = ways_to_fail(table, least);
    ways.insert(ways.begin(), detail::truth(true));
    return ways;
  });
  if (way > 0) return std::nullopt;
  const Slice all = join(slices);
  const bool connected = std::ranges::all_of(
      slices, [&](const Slice& slice) { return model_->unknowns()->known_connected(slice.index_); });
  Cake granting = *this;
  granting.grants_ = true;
  Slices taken = any_outcome({.slices_each = 1}).slices;
  granting.require_within(taken, all);
  granting.require_envy_free(taken);
  for (std::size_t i = 0; i < agents(); ++i) {
    granting.require_content(i, taken[i], slices);
    granting.require(value(i, taken[i]) >= least);
    if (connected) granting.require_connected(taken[i]);
  }
  return taken;
}

std::optional<Slices> Cake::match(const Slices& slices, const Rational& least) {
  require_apart(slices);
  if (slices.size() < agents()) return std::nullopt;
  if (model_->unknowns() != nullptr) return any_matching(slices, least);
  Favourites favourites(agents());
  std::vector<std::optional<std::size_t>> takers(slices.size());
  for (std::size_t i = 0; i < agents(); ++i) {
    const auto values = detail::column_of(slices, [&](const Slice& slice) { return value(i, slice); });
    const std::size_t best = greatest(values);
    if (values[best] >= least) favourites[i].push_back(best);
    for (std::size_t k = best + 1; k < slices.size() && !favourites[i].empty(); ++k) {
      if (values[k] >= values[best]) favourites[i].push_back(k);
    }
    if (std::vector<bool> tried(slices.size()); !seat_agent(i, favourites, takers, tried)) {
      note("the agents cannot be matched to favourites");
      return std::nullopt;
    }
  }
  note("the agents are matched to favourites");
  Slices taken(agents());
  for (std::size_t k = 0; k < slices.size(); ++k) {
    if (takers[k]) taken[*takers[k]] = slices[k];
  }
  return taken;
}

}  // namespace equicut::cutting
