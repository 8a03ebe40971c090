#include "algorithms/cutting/core.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "algorithms/cutting/lemmas.hpp"
#include "lib/indices.hpp"

namespace equicut::cutting {
namespace {

using Agents = std::vector<std::size_t>;

// Which quarter each agent has.
using Hands = std::array<std::optional<std::size_t>, 4>;

class Core {
 public:
  Core(Cake& cake, const Slice& slice, Agents competing, bool has_first)
      : cake_(cake),
        quarters_(cake.use(ranked_split(), {0, 1, 2, 3}, {{slice}, {0}}).slices),
        competing_(std::move(competing)) {
    for (const std::size_t i : competing_) orders_.at(i) = cake.ranking(i, quarters_);
    const auto unrivalled =
        std::ranges::find_if(competing_, [&](std::size_t i) { return rivals(i, 0).empty(); });
    if (has_first || unrivalled != competing_.end()) take_and_leave(has_first ? 1 : *unrivalled);
    if (favourites_differ()) {
      for (const std::size_t i : competing_) hands_.at(i) = orders_.at(i)[0];
    } else {
      mark_and_cut();
      give_to_deepest_markers();
    }
    choose_among_whole(hands_, {1, 2, 3, 0});
  }

  State outcome() {
    State state{lots_of(hands_), {0, 0}};
    Hands corrected = hands_;
    if (!markers_.empty()) {
      const std::size_t least = insignificant();
      corrected = correction(least);
      state.labels = {holder_of(hands_, least), holder_of(corrected, least)};
    }
    for (const Slice& lot : lots_of(corrected)) state.slices.push_back(lot);
    state.slices.push_back(cake_.join(offcuts_));
    return state;
  }

 private:
  // The other competitors who have her slice of this rank among their best two.
  [[nodiscard]] Agents rivals(std::size_t agent, std::size_t rank) const {
    Agents found = competing_;
    const std::size_t slice = orders_.at(agent)[rank];
    std::erase_if(found, [&](std::size_t j) {
      return j == agent || (orders_.at(j)[0] != slice && orders_.at(j)[1] != slice);
    });
    return found;
  }

  void take_and_leave(std::size_t agent) {
    const std::size_t taken = *(hands_.at(agent) = orders_.at(agent)[0]);
    std::erase(competing_, agent);
    for (auto& order : orders_) std::erase(order, taken);
  }

  [[nodiscard]] bool favourites_differ() const {
    Agents favourites = detail::column_of(competing_, [&](std::size_t i) { return orders_.at(i)[0]; });
    std::ranges::sort(favourites);
    return std::ranges::adjacent_find(favourites) == favourites.end();
  }

  // Whether she can count on her second slice, and so marks only her best.
  [[nodiscard]] bool can_fall_back(std::size_t agent) const {
    const Agents others = rivals(agent, 1);
    return others.empty() || (others.size() == 1 && orders_.at(others[0])[1] == orders_.at(agent)[1] &&
                              rivals(agent, 0).size() == 1 && rivals(others[0], 0).size() == 1);
  }

  void mark_and_cut() {
    std::map<std::size_t, std::vector<std::pair<std::size_t, Mark>>> marks;
    for (const std::size_t i : competing_) {
      const std::size_t count = can_fall_back(i) ? 1 : 2;
      const Value level = cake_.value(i, quarters_[orders_.at(i)[count]]);
      for (std::size_t rank = 0; rank < count; ++rank)
        marks[orders_.at(i)[rank]].emplace_back(i, cake_.mark(i, quarters_[orders_.at(i)[rank]], level));
    }
    cake_.require(Condition(marks.size() <= 2), "at most two quarters are marked");
    for (auto& [quarter, rest] : marks) {
      cake_.require(Condition(rest.size() >= 2), "a marked quarter is marked twice");
      while (!rest.empty()) {
        const auto next = rest.begin() + static_cast<std::ptrdiff_t>(cake_.deepest(detail::column_of(
                                             rest, [](const auto& entry) { return entry.second; })));
        markers_[quarter].push_back(next->first);
        if (markers_[quarter].size() == 2) {
          quarters_[quarter] = next->second.left();
          offcuts_.push_back(next->second.right());
        }
        rest.erase(next);
      }
    }
  }

  void give_to_deepest_markers() {
    const auto& [a, on_a] = *markers_.begin();
    const auto& [b, on_b] = *markers_.rbegin();
    hands_.at(on_a[0]) = a;
    hands_.at(on_b[0]) = b;
    if (a == b || on_a[0] != on_b[0]) return;
    // She is deepest on both, and leaves the one that she likes less to its second marker.
    const bool prefers_a = cake_.favourite(on_a[0], {quarters_[a], quarters_[b]}) == 0;
    hands_.at(on_a[0]) = prefers_a ? a : b;
    hands_.at(prefers_a ? on_b[1] : on_a[1]) = prefers_a ? b : a;
  }

  void choose_among_whole(Hands& hands, const Agents& turns) {
    for (const std::size_t i : turns) {
      if (hands.at(i)) continue;
      Agents free = detail::indices(4);
      std::erase_if(free, [&](std::size_t q) { return std::ranges::count(hands, std::optional(q)) > 0; });
      hands.at(i) =
          free[cake_.favourite(i, detail::column_of(free, [&](std::size_t q) { return quarters_[q]; }))];
    }
  }

  std::size_t insignificant() {
    const std::size_t a = markers_.begin()->first;
    const std::size_t b = markers_.rbegin()->first;
    return cake_.value(0, quarters_[a]) <= cake_.value(0, quarters_[b]) ? a : b;
  }

  // The other of its two deepest markers gets the insignificant slice. No cut is made.
  Hands correction(std::size_t least) {
    const std::size_t holder = holder_of(hands_, least);
    const auto first_but = [](const Agents& markers, std::size_t agent) {
      return markers[markers[0] == agent ? 1 : 0];
    };
    const std::size_t heir = first_but(markers_[least], holder);
    Hands hands;
    for (const auto& [quarter, markers] : markers_)
      hands.at(quarter == least ? heir : first_but(markers, heir)) = quarter;
    choose_among_whole(hands, {6 - holder - heir, holder, 0});
    return hands;
  }

  static std::size_t holder_of(const Hands& hands, std::size_t quarter) {
    return static_cast<std::size_t>(std::ranges::find(hands, std::optional(quarter)) - hands.begin());
  }
  [[nodiscard]] Slices lots_of(const Hands& hands) const {
    return detail::column_of(detail::indices(4), [&](std::size_t i) { return quarters_[*hands.at(i)]; });
  }

  Cake& cake_;
  Slices quarters_;
  Agents competing_;
  std::array<std::vector<std::size_t>, 4> orders_;  // Of the quarters that are still there, best first.
  Hands hands_;
  std::map<std::size_t, Agents> markers_;  // Of each marked quarter, deepest first.
  Slices offcuts_;
};

Slices without(Slices lots, std::size_t agent) {
  lots.erase(lots.begin() + static_cast<std::ptrdiff_t>(agent));
  return lots;
}

Slices with_residue(Slices lots, const Round& round) {
  if (round.holder != 0) lots.push_back(round.residue);
  return lots;
}

// What every Core promises.
void require_a_round(Cake& cake, const Slice& slice, const Round& round) {
  cake.require(Condition((round.holder == 0) == (round.corrected_holder == round.holder)),
               "the correction moves the insignificant slice");
  cake.require(Condition((round.holder == 0) == (round.corrected_holder == 0)),
               "the cutter gets no trimmed slice");
  for (const Slices& lots : {round.lots, round.corrected}) {
    cake.require_partition(with_residue(lots, round), slice);
    cake.require_content(0, lots[0], lots);
  }
}

// If only one quarter is trimmed, whoever could have had it whole is out of its holder's reach.
void require_out_of_reach(Cake& cake, std::size_t agent, const Round& round) {
  if (round.holder == 0) return;
  cake.require(dominates(cake, agent, round.holder, round.lots, round.residue) &&
                   dominates(cake, agent, round.corrected_holder, round.corrected, round.residue),
               "whoever chose before the trimming dominates the holder of the trimmed slice");
}

}  // namespace

Round::Round(const State& state)
    : lots(state.slices.begin(), state.slices.begin() + 4),
      corrected(state.slices.begin() + 4, state.slices.begin() + 8),
      residue(state.slices[8]),
      holder(state.labels[0]),
      corrected_holder(state.labels[1]),
      gains(state.values) {}

Condition dominates(Cake& cake, std::size_t agent, std::size_t other, const Slices& lots,
                    const Slice& residue) {
  return cake.value(agent, lots[agent]) >= cake.value(agent, lots[other]) + cake.value(agent, residue);
}

const Lemma& open_core() {
  static const Lemma lemma(
      {.name = "Core",
       .gives = {.slices = 9, .labels = {4, 4}, .values = {1, 2, 3}},
       .code =
           [](Cake& cake, const State& before) {
             State after = Core(cake, before.slices[0], {1, 2, 3}, false).outcome();
             for (std::size_t i = 1; i < 4; ++i) {
               const auto others = detail::column_of(without(Round(after).lots, i),
                                                     [&](const Slice& lot) { return cake.value(i, lot); });
               after.values.push_back(cake.value(i, after.slices[i]) - others[cake.greatest(others)]);
             }
             return after;
           },
       .contract =
           [](Cake& cake, const State& before, const State& after) {
             const Round round(after);
             require_a_round(cake, before.slices[0], round);
             cake.require_envy_free(round.lots);
             if (round.holder == 0) return;
             const Value half = cake.value(0, round.residue) / 2;
             cake.require(4 * half <= cake.value(0, before.slices[0]),
                          "the cutter's residue is at least halved");
             cake.require(cake.value(0, round.lots[0]) >= cake.value(0, round.lots[round.holder]) + half &&
                              cake.value(0, round.corrected[0]) >=
                                  cake.value(0, round.corrected[round.corrected_holder]) + half,
                          "the cutter leads the holder of the insignificant slice by half the residue");
             for (std::size_t i = 1; i < 4; ++i) {
               const Value& gain = round.gains[i - 1];
               cake.require(gain >= 0, "no gain is negative");
               for (const Slice& lot : without(round.lots, i))
                 cake.require(cake.value(i, round.lots[i]) >= cake.value(i, lot) + gain,
                              "an agent leads everyone by her gain");
               for (const Slice& lot : without(round.corrected, i))
                 cake.require(cake.value(i, round.corrected[i]) + gain >= cake.value(i, lot),
                              "the correction leaves her at most her gain behind");
             }
           }});
  return lemma;
}

const Lemma& core_with_first() {
  static const Lemma lemma(
      {.name = "Core with a first chooser",
       .gives = {.slices = 9, .labels = {4, 4}},
       .code =
           [](Cake& cake, const State& before) {
             return Core(cake, before.slices[0], {1, 2, 3}, true).outcome();
           },
       .contract =
           [](Cake& cake, const State& before, const State& after) {
             const Round round(after);
             const auto& [lots, corrected] = std::tie(round.lots, round.corrected);
             require_a_round(cake, before.slices[0], round);
             cake.require(Condition(round.holder != 1 && round.corrected_holder != 1),
                          "the first chooser gets no trimmed slice");
             cake.require_content(1, lots[1], lots);
             cake.require_content(1, corrected[1], corrected);
             require_out_of_reach(cake, 0, round);
             require_out_of_reach(cake, 1, round);
             for (const std::size_t i : {2U, 3U}) {
               cake.require_content(i, lots[i], without(lots, 1));
               cake.require_content(i, corrected[i], {corrected[0]});
               const Value lead = i == round.holder ? cake.value(i, lots[i]) - cake.value(i, lots[5 - i]) : 0;
               cake.require(cake.value(i, corrected[i]) + lead >= cake.value(i, corrected[5 - i]),
                            "the correction leaves only the holder behind, and by at most her lead");
             }
           }});
  return lemma;
}

const Lemma& core_with_excluded() {
  static const Lemma lemma(
      {.name = "Core with an excluded agent",
       .gives = {.slices = 9, .labels = {3, 3}},
       .code =
           [](Cake& cake, const State& before) {
             return Core(cake, before.slices[0], {1, 2}, before.labels[0] == 1).outcome();
           },
       .contract =
           [](Cake& cake, const State& before, const State& after) {
             const Round round(after);
             const bool has_first = before.labels[0] == 1;
             require_a_round(cake, before.slices[0], round);
             cake.require(Condition(!has_first || round.holder == 0), "one competitor trims nothing");
             cake.require_content(1, round.lots[1], round.lots);
             cake.require_content(2, round.lots[2], has_first ? without(round.lots, 1) : round.lots);
             cake.require_content(3, round.lots[3], {round.lots[0]});
             require_out_of_reach(cake, 0, round);
           }});
  return lemma;
}

}  // namespace equicut::cutting
