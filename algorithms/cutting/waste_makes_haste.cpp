// Agents take turns to cut the slices on the table until several are their favourites. A branch succeeds if
// all can then be matched to favourites. The branches are tried one after another, each from the start.

#include <algorithm>

#include "algorithms/cutting/lemmas.hpp"
#include "equicut/cutting/protocols.hpp"
#include "lib/indices.hpp"

namespace equicut::cutting {
namespace {

struct Equalized {
  Slices table;
  /// For each slice: whether her cuts have made it a favourite of hers, and whether she has left it whole.
  std::vector<bool> liked{};
  std::vector<bool> whole{};
};

// She finds the greatest worth that `count` slices can have, and cuts slices of that worth off all larger
// ones.
Equalized equalize(Cake& cake, std::size_t agent, const Slices& table, std::size_t count) {
  std::vector<std::size_t> yields(table.size());
  Value worth;
  for (std::size_t k = 0; k < count; ++k) {
    const auto bids = detail::column_of(detail::indices(table.size()), [&](std::size_t s) {
      return cake.value(agent, table[s]) / (yields[s] + 1);
    });
    const std::size_t best = cake.greatest(bids);
    worth = bids[best];
    ++yields[best];
  }
  Equalized result;
  for (std::size_t s = 0; s < table.size(); ++s) {
    Slices parts{table[s]};
    while (parts.size() <= yields[s] && cake.value(agent, parts.back()) > worth) {
      const auto [kept, offcut] = cake.trim(agent, parts.back(), worth);
      parts.back() = kept;
      parts.push_back(offcut);
    }
    for (std::size_t k = 0; k < parts.size(); ++k) {
      result.table.push_back(parts[k]);
      result.liked.push_back(k < yields[s]);
      result.whole.push_back(parts.size() == 1);
    }
  }
  return result;
}

void require_success(Cake& cake, const Slices& lots, const Rational& least) {
  cake.require_within(lots, cake.whole());
  cake.require_envy_free(lots);
  for (std::size_t i = 0; i < lots.size(); ++i) {
    cake.require_connected(lots[i]);
    cake.require(cake.value(i, lots[i]) >= least, "everyone gets " + least.str());
  }
}

// The other two thirds are too small for her.
Condition needs(Cake& cake, std::size_t agent, const Slices& thirds, std::size_t best) {
  return 3 * cake.value(agent, thirds[(best + 1) % 3]) < 1 &&
         3 * cake.value(agent, thirds[(best + 2) % 3]) < 1;
}

// The branches of one cutter, who is agent 0. If all fail, the label is 1 more than the index of the third
// that both others want.
const Lemma& one_cutter() {
  static const Lemma lemma(
      {.name = "one cutter",
       .gives = {.slices = 3, .labels = {4}},
       .precondition =
           [](Cake& cake, const State& before) {
             cake.require_partition(before.slices, cake.whole());
             for (const Slice& third : before.slices) {
               cake.require_connected(third);
               cake.require(3 * cake.value(0, third) == 1, "the thirds are equal");
             }
           },
       .code =
           [](Cake& cake, const State& before) {
             auto lots = cake.match(before.slices);
             for (std::size_t other = 1; other < 3 && !lots; ++other)
               lots = cake.match(equalize(cake, other, before.slices, 2).table, Rational(1, 3));
             return lots ? State{*lots, {0}} : State{Slices(3), {1 + cake.favourite(1, before.slices)}};
           },
       .contract =
           [](Cake& cake, const State& before, const State& after) {
             if (after.labels[0] == 0) return require_success(cake, after.slices, Rational(1, 3));
             const Slices& thirds = before.slices;
             const std::size_t best = after.labels[0] - 1;
             for (const std::size_t i : {1U, 2U}) {
               for (const std::size_t step : {1U, 2U})
                 cake.require(cake.value(i, thirds[(best + step) % 3]) < cake.value(i, thirds[best]),
                              "it fails only if both want the same third");
             }
             cake.require(needs(cake, 1, thirds, best) || needs(cake, 2, thirds, best),
                          "it fails only if one of them needs that third");
           }});
  return lemma;
}

// A third that she needs contains her own third at that place, and is trimmed to that.
Slices narrow(Cake& cake, std::size_t agent, Slices thirds, std::size_t best) {
  Value excess;
  for (std::size_t k = 0; k < best; ++k) excess += Rational(1, 3) - cake.value(agent, thirds[k]);
  if (best > 0) thirds[best] = cake.trim(agent, thirds[best], excess).second;
  if (best < 2) thirds[best] = cake.trim(agent, thirds[best], Rational(1, 3)).first;
  return thirds;
}

Slices haste_for_three(Cake& cake) {
  for (std::size_t cutter = 0; cutter < 3; ++cutter) {
    const std::vector<std::size_t> cast{cutter, cutter == 0 ? 1U : 0U, cutter == 2 ? 1U : 2U};
    const Slices thirds = cake.split(cutter, cake.whole(), 3);
    const State end = cake.use(one_cutter(), cast, {thirds});
    if (end.labels[0] == 0) {
      Slices lots(3);
      for (std::size_t k = 0; k < 3; ++k) lots[cast[k]] = end.slices[k];
      return lots;
    }
    // With Equalize alone, some densities fail for all three cutters.
    const std::size_t best = end.labels[0] - 1;
    const std::size_t needy = needs(cake, cast[1], thirds, best) ? cast[1] : cast[2];
    if (const auto lots = cake.match(narrow(cake, needy, thirds, best), Rational(1, 3))) return *lots;
  }
  cake.require(Condition(false), "some branch succeeds");
  return Slices(3);
}

// A slice's label says whose known favourite it is.
constexpr std::size_t of_first = 1;
constexpr std::size_t of_second = 2;
constexpr std::size_t most_on_the_table = 6;

// Without it, the first two agents still have two favourites each, and three between them.
bool can_be_spared(std::vector<std::size_t> labels, std::size_t slice) {
  labels[slice] = 0;
  const auto count = [&](std::size_t whose) {
    return std::ranges::count_if(labels, [&](std::size_t label) { return (label & whose) != 0; });
  };
  return count(of_first) >= 2 && count(of_second) >= 2 && count(of_first | of_second) >= 3;
}

// Agent 2 equalizes two, and all are matched. If that fails, the label is 1 more than her favourite's index.
const Lemma& last_equalize() {
  static const Lemma lemma(
      {.name = "last equalize",
       .gives = {.slices = 4, .labels = {1 + most_on_the_table}},
       .precondition =
           [](Cake& cake, const State& before) {
             cake.require_partition(before.slices, cake.whole());
             for (std::size_t s = 0; s < before.slices.size(); ++s) {
               cake.require_connected(before.slices[s]);
               if ((before.labels[s] & of_first) != 0)
                 cake.require_content(0, before.slices[s], before.slices);
               if ((before.labels[s] & of_second) != 0)
                 cake.require_content(1, before.slices[s], before.slices);
             }
           },
       .code =
           [](Cake& cake, const State& before) {
             if (const auto lots = cake.match(equalize(cake, 2, before.slices, 2).table))
               return State{*lots, {0}};
             return State{Slices(4), {1 + cake.favourite(2, before.slices)}};
           },
       .contract =
           [](Cake& cake, const State& before, const State& after) {
             const Slices& table = before.slices;
             if (after.labels[0] == 0) return require_success(cake, after.slices, Rational(1, 7));
             const std::size_t best = after.labels[0] - 1;
             cake.require(Condition(best < table.size() && !can_be_spared(before.labels, best)),
                          "it fails only if the others need her favourite");
             cake.require_content(2, table[best], table);
             for (std::size_t s = 0; s < table.size(); ++s) {
               if (can_be_spared(before.labels, s))
                 cake.require(cake.value(2, table[s]) < cake.value(2, table[best]),
                              "it fails only if she likes no slice as much that the others can spare");
             }
           }});
  return lemma;
}

// Slices with the same label are alike to the lemma, so in this order it is proved for few lists of labels.
State sorted_by_label(const Equalized& cut) {
  const auto label = [&](std::size_t s) {
    return (cut.whole[s] ? of_first : 0) | (cut.liked[s] ? of_second : 0);
  };
  std::vector<std::size_t> order = detail::indices(cut.table.size());
  std::ranges::stable_sort(order, std::greater(), label);
  return {detail::column_of(order, [&](std::size_t s) { return cut.table[s]; }),
          detail::column_of(order, label)};
}

Slices haste_for_four(Cake& cake) {
  const Slices quarters = cake.use(ranked_split(), {0, 1, 2, 3}, {{cake.whole()}, {1}}).slices;
  for (const std::size_t second : {1U, 2U}) {
    for (const std::size_t count : {2U, 3U}) {
      State end = cake.use(last_equalize(), {0, second, 3 - second, 3},
                           sorted_by_label(equalize(cake, second, quarters, count)));
      if (second == 2) std::swap(end.slices[1], end.slices[2]);
      if (end.labels[0] == 0) return end.slices;
    }
  }
  cake.require(Condition(false), "some branch succeeds");
  return Slices(4);
}

}  // namespace

Slices waste_makes_haste(Cake& cake) {
  require_agents(cake, "waste-makes-haste", 3, 4);
  return cake.agents() == 3 ? haste_for_three(cake) : haste_for_four(cake);
}

}  // namespace equicut::cutting
