// An envy-free division of the whole cake among four. Rounds of the Core shrink the residue, until two agents
// do not care what the other two get of it. Those two then cut and choose.

#include <algorithm>
#include <set>

#include "algorithms/cutting/core.hpp"
#include "algorithms/cutting/lemmas.hpp"
#include "equicut/cutting/protocols.hpp"

namespace equicut::cutting {
namespace {

// A partial allocation and its residue, which are the slices 0 to 3 and 4 of a state.
struct Standing {
  explicit Standing(const Slices& slices) : lots(slices.begin(), slices.begin() + 4), residue(slices.at(4)) {}

  // Gives `agents[k]` the k-th of `more`.
  void add(Cake& cake, const Slices& more, const std::vector<std::size_t>& agents = {0, 1, 2, 3}) {
    for (std::size_t k = 0; k < agents.size(); ++k) lots[agents[k]] = cake.join({lots[agents[k]], more[k]});
  }
  // Runs a Core on the residue. Returns the holder of its insignificant slice, or nothing if the cake is used
  // up.
  std::optional<std::size_t> run(Cake& cake, const Lemma& core, const std::vector<std::size_t>& agents,
                                 std::vector<std::size_t> labels = {}) {
    const Round round(cake.use(core, agents, {{residue}, std::move(labels)}));
    add(cake, round.lots, agents);
    residue = round.holder == 0 ? Slice() : round.residue;
    return round.holder == 0 ? std::nullopt : std::optional(agents[round.holder]);
  }

  Slices lots;
  Slice residue;
};

// Each agent can object to one round at most, since only one gain can exceed the other three together.
Round& round_to_correct(Cake& cake, std::vector<Round>& rounds) {
  for (Round& round : rounds) {
    Condition nobody_objects(true);
    for (std::size_t i = 0; i < 3; ++i) {
      Value all;
      for (const Round& other : rounds) all += other.gains[i];
      nobody_objects = nobody_objects && 2 * round.gains[i] <= all;
    }
    if (nobody_objects) return round;
  }
  cake.require(Condition(false), "some round can be corrected");
  return rounds[0];
}

State cut_four_rounds(Cake& cake, const State& before) {
  std::vector<Round> rounds;
  std::set<std::size_t> holders;
  Slice residue = before.slices[0];
  while (rounds.size() < 4 && !holders.contains(0)) {
    const Round& round = rounds.emplace_back(cake.use(open_core(), {0, 1, 2, 3}, {{residue}}));
    residue = round.holder == 0 ? Slice() : round.residue;
    holders.insert(round.holder);
  }
  if (holders.size() == 1 && !holders.contains(0)) {
    cake.note("one agent has held the insignificant slice four times, so a round is corrected");
    Round& round = round_to_correct(cake, rounds);
    round.lots = round.corrected;
    holders.insert(round.corrected_holder);
  }
  Standing standing{Slices(5)};
  for (const Round& round : rounds) standing.add(cake, round.lots);
  standing.lots.push_back(residue);
  return {standing.lots, {holders.contains(0) ? 0 : 6 - *holders.begin() - *holders.rbegin()}};
}

// Agent 0 cuts four Cores. The label is 0 if that uses up the slice. Otherwise she leads the two agents other
// than the label by half the residue, so that she dominates them after one more Core.
const Lemma& four_rounds() {
  static const Lemma lemma(
      {.name = "four rounds",
       .gives = {.slices = 5, .labels = {4}},
       .code = cut_four_rounds,
       .contract = [](Cake& cake, const State& before, const State& after) {
         const auto [lots, residue] = Standing(after.slices);
         cake.require_partition(after.labels[0] == 0 ? lots : after.slices, before.slices[0]);
         cake.require_envy_free(lots);
         for (std::size_t other = 1; other < 4 && after.labels[0] != 0; ++other) {
           if (other != after.labels[0])
             cake.require(cake.value(0, lots[0]) >= cake.value(0, lots[other]) + cake.value(0, residue) / 2,
                          "the cutter leads two agents by half the residue");
         }
       }});
  return lemma;
}

State cut_last_rounds(Cake& cake, const State& before) {
  Standing standing(before.slices);
  const Standing start = standing;
  std::vector<Round> rounds;
  while (rounds.size() < 2) {
    for (const std::size_t i : {3U, 2U}) {
      // She does not care what her only rival takes, so nothing needs trimming.
      if (!dominates(cake, i, 5 - i, standing.lots, standing.residue)) continue;
      standing.run(cake, core_with_excluded(), {0, 1, 5 - i, i}, {1});
      return {standing.lots};
    }
    const Round& round = rounds.emplace_back(cake.use(core_with_first(), {0, 1, 2, 3}, {{standing.residue}}));
    standing.add(cake, round.lots);
    standing.residue = round.residue;
    if (round.holder == 0) return {standing.lots};
  }
  if (const std::size_t holder = rounds[0].holder; holder == rounds[1].holder) {
    cake.note("one agent has held the trimmed slice twice, so the round of her smaller lead is corrected");
    const auto lead = [&](const Round& round) {
      return cake.value(holder, round.lots[holder]) - cake.value(holder, round.lots[5 - holder]);
    };
    Round& round = lead(rounds[0]) <= lead(rounds[1]) ? rounds[0] : rounds[1];
    round.lots = round.corrected;
    standing.lots = start.lots;
    for (const Round& played : rounds) standing.add(cake, played.lots);
  }
  standing.add(cake, cake.use(cut_and_choose_lemma(), {2, 3}, {{standing.residue}}).slices, {2, 3});
  return {standing.lots};
}

// Agents 2 and 3 dominate agent 1. Agent 0 cuts two Cores, after which she and agent 1 dominate those two.
const Lemma& last_rounds() {
  static const Lemma lemma({.name = "last rounds",
                            .gives = {.slices = 4},
                            .precondition =
                                [](Cake& cake, const State& before) {
                                  const auto [lots, residue] = Standing(before.slices);
                                  cake.require_envy_free(lots);
                                  cake.require(dominates(cake, 2, 1, lots, residue) &&
                                                   dominates(cake, 3, 1, lots, residue),
                                               "two agents dominate the first chooser");
                                },
                            .code = cut_last_rounds,
                            .contract =
                                [](Cake& cake, const State& before, const State& after) {
                                  cake.require_partition(after.slices, cake.join(before.slices));
                                  cake.require_envy_free(after.slices);
                                }});
  return lemma;
}

}  // namespace

Slices four_envy_free(Cake& cake) {
  require_agents(cake, "four-envy-free", 4, 4);
  const State opening = cake.use(four_rounds(), {0, 1, 2, 3}, {{cake.whole()}});
  Standing standing(opening.slices);
  const std::size_t rival = opening.labels[0];
  if (rival == 0 || !standing.run(cake, open_core(), {0, 1, 2, 3})) return standing.lots;

  // Agent 0 now dominates all but her rival.
  if (dominates(cake, 0, rival, standing.lots, standing.residue)) {
    standing.add(cake, cake.use(selfridge_conway_lemma(), {1, 2, 3}, {{standing.residue}}).slices, {1, 2, 3});
    return standing.lots;
  }
  const auto holder =
      standing.run(cake, core_with_excluded(), {rival, rival == 1 ? 2U : 1U, rival == 3 ? 2U : 3U, 0}, {0});
  if (!holder) return standing.lots;

  // Both of them now dominate the holder of the trimmed slice.
  const std::vector<std::size_t> cast{6 - rival - *holder, *holder, 0, rival};
  State before;
  for (const std::size_t i : cast) before.slices.push_back(standing.lots[i]);
  before.slices.push_back(standing.residue);
  Standing end{Slices(5)};
  end.add(cake, cake.use(last_rounds(), cast, before).slices, cast);
  return end.lots;
}

}  // namespace equicut::cutting
