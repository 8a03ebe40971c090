// Envy-free protocols for two and three agents.

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "algorithms/cutting/lemmas.hpp"
#include "equicut/cutting/protocols.hpp"

namespace equicut::cutting {
namespace {

void shares_out_without_envy(Cake& cake, const State& before, const State& after) {
  cake.require_partition(after.slices, before.slices[0]);
  cake.require_envy_free(after.slices);
}

Slices halve_and_choose(Cake& cake, const Slice& slice) {
  Slices halves = cake.split(0, slice, 2);
  const Slice chosen = take_favourite(cake, 1, halves);
  return {halves[0], chosen};
}

struct FirstStage {
  Slices lots;
  Slice trimming;
  std::size_t holder;  // Of the trimmed third.
};

// Agent 0 cuts thirds, and agent 1 trims her best to tie with her second. Agent 2 chooses, and agent 1 must
// take the trimmed third if it is still there.
FirstStage trim_a_third(Cake& cake, const Slice& slice, bool trims_the_left) {
  Slices thirds = cake.split(0, slice, 3);
  const std::vector<std::size_t> order = cake.ranking(1, thirds);
  const std::size_t best = order[0];
  const Value second = cake.value(1, thirds[order[1]]);
  const Mark mark =
      cake.mark(1, thirds[best], trims_the_left ? cake.value(1, thirds[best]) - second : second);
  thirds[best] = trims_the_left ? mark.right() : mark.left();
  const std::size_t chosen = cake.favourite(2, thirds);
  const std::size_t next = chosen == best ? order[1] : best;
  return {{thirds[3 - chosen - next], thirds[next], thirds[chosen]},
          trims_the_left ? mark.left() : mark.right(),
          chosen == best ? 2U : 1U};
}

// Agent 1 chooses first, then agent 2, and agent 0 has cut.
const Lemma& share_the_trimming() {
  static const Lemma lemma({.name = "share the trimming",
                            .gives = {.slices = 3},
                            .code =
                                [](Cake& cake, const State& before) {
                                  Slices bits = cake.split(0, before.slices[0], 3);
                                  const Slice first = take_favourite(cake, 1, bits);
                                  const Slice second = take_favourite(cake, 2, bits);
                                  return State{{bits[0], first, second}};
                                },
                            .contract =
                                [](Cake& cake, const State& before, const State& after) {
                                  const Slices& bits = after.slices;
                                  cake.require_partition(bits, before.slices[0]);
                                  cake.require_content(0, bits[0], bits);
                                  cake.require_content(1, bits[1], bits);
                                  cake.require_content(2, bits[2], {bits[0]});
                                }});
  return lemma;
}

Slices divide_among_three(Cake& cake, const Slice& slice) {
  auto [lots, trimming, holder] = trim_a_third(cake, slice, true);
  // Agent 0 cannot envy the holder, who may therefore choose before her.
  const std::vector<std::size_t> agents{3 - holder, holder, 0};
  const Slices bits = cake.use(share_the_trimming(), agents, {{trimming}}).slices;
  for (std::size_t k = 0; k < 3; ++k) lots[agents[k]] = cake.join({lots[agents[k]], bits[k]});
  return lots;
}

// A round of Aziz and Mackenzie, in which agent 2 cuts.
struct Contest {
  Slices lots;
  /// The rest is empty if nothing was trimmed.
  std::optional<std::size_t> winner{};
  Slices lots_if_redone{};
  Value bonus{};
  Slice offcut{};
};

Contest contest_for(Cake& cake, const Slice& residue) {
  const Slices thirds = cake.use(ranked_split(), {2, 0, 1}, {{residue}, {0}}).slices;
  const std::array orders{cake.ranking(0, thirds), cake.ranking(1, thirds)};
  const std::size_t best = orders[0][0];
  if (orders[1][0] != best) return {{thirds[best], thirds[orders[1][0]], thirds[3 - best - orders[1][0]]}};
  const auto second_of = [&](std::size_t agent) { return thirds[orders.at(agent)[1]]; };
  const std::vector marks{cake.mark(0, thirds[best], cake.value(0, second_of(0))),
                          cake.mark(1, thirds[best], cake.value(1, second_of(1)))};
  const std::size_t winner = cake.deepest(marks);
  const Mark& cut = marks[1 - winner];
  const auto lots_with = [&](std::size_t holder) {
    Slices lots(3, thirds[orders.at(1 - holder)[2]]);
    lots[holder] = cut.left();
    lots[1 - holder] = second_of(1 - holder);
    return lots;
  };
  return {lots_with(winner), winner, lots_with(1 - winner),
          cake.value(winner, cut.left()) - cake.value(winner, second_of(winner)), cut.right()};
}

}  // namespace

void require_agents(const Cake& cake, std::string_view protocol, std::size_t least, std::size_t most) {
  if (cake.agents() < least || cake.agents() > most)
    throw InputError(fmt::format("{} needs {} {} agents, not {}", protocol,
                                 least == most ? "exactly" : fmt::format("{} or", least), most,
                                 cake.agents()));
}

Slice take_favourite(Cake& cake, std::size_t agent, Slices& slices) {
  const auto best = slices.begin() + static_cast<std::ptrdiff_t>(cake.favourite(agent, slices));
  Slice taken = *best;
  slices.erase(best);
  return taken;
}

const Lemma& ranked_split() {
  static const Lemma lemma(
      {.name = "ranked split",
       .gives = {.slices_each = 1},
       .precondition =
           [](Cake& cake, const State& before) {
             if (before.labels[0] == 1) cake.require_connected(before.slices[0]);
           },
       .code =
           [](Cake& cake, const State& before) {
             const Slices parts = cake.split(0, before.slices[0], cake.agents());
             State ranked;
             for (const std::size_t k : cake.ranking(1, parts)) ranked.slices.push_back(parts[k]);
             return ranked;
           },
       .contract =
           [](Cake& cake, const State& before, const State& after) {
             const Slices& parts = after.slices;
             cake.require_partition(parts, before.slices[0]);
             for (std::size_t k = 0; k < parts.size(); ++k) {
               if (before.labels[0] == 1) cake.require_connected(parts[k]);
               if (k == 0) continue;
               cake.require(cake.value(0, parts[k]) == cake.value(0, parts[0]), "the parts are equal");
               cake.require(cake.value(1, parts[k]) <= cake.value(1, parts[k - 1]), "the parts are in order");
             }
           }});
  return lemma;
}

const Lemma& cut_and_choose_lemma() {
  static const Lemma lemma(
      {.name = "cut and choose",
       .gives = {.slices = 2},
       .code = [](Cake& cake,
                  const State& before) { return State{halve_and_choose(cake, before.slices[0])}; },
       .contract = shares_out_without_envy});
  return lemma;
}

const Lemma& selfridge_conway_lemma() {
  static const Lemma lemma(
      {.name = "Selfridge-Conway",
       .gives = {.slices = 3},
       .code = [](Cake& cake,
                  const State& before) { return State{divide_among_three(cake, before.slices[0])}; },
       .contract = shares_out_without_envy});
  return lemma;
}

Slices cut_and_choose(Cake& cake) {
  require_agents(cake, "cut-and-choose", 2, 2);
  return halve_and_choose(cake, cake.whole());
}

Slices selfridge_conway(Cake& cake) {
  require_agents(cake, "selfridge-conway", 3, 3);
  return divide_among_three(cake, cake.whole());
}

Slices surplus(Cake& cake) {
  require_agents(cake, "surplus", 2, 2);
  const std::vector marks{cake.mark(0, cake.whole(), Rational(1, 2)),
                          cake.mark(1, cake.whole(), Rational(1, 2))};
  const std::size_t on_the_left = cake.deepest(marks);
  Slices lots(2, marks[1 - on_the_left].right());
  lots[on_the_left] = marks[on_the_left].left();
  return lots;
}

Slices selfridge_conway_partial(Cake& cake) {
  require_agents(cake, "selfridge-conway-partial", 3, 3);
  return trim_a_third(cake, cake.whole(), false).lots;
}

Slices aziz_mackenzie(Cake& cake) {
  require_agents(cake, "aziz-mackenzie", 3, 3);
  Contest first = contest_for(cake, cake.whole());
  if (!first.winner) return first.lots;
  Contest second = contest_for(cake, first.offcut);
  Slices last(3);
  if (second.winner) {
    // The cutter is out of reach of whoever holds a trimmed third, so each of the others must hold one.
    if (first.winner == second.winner) {
      cake.note("the winner of both rounds gives up the one with her smaller bonus");
      Contest& redone = first.bonus >= second.bonus ? second : first;
      redone.lots = redone.lots_if_redone;
    }
    std::ranges::copy(cake.use(cut_and_choose_lemma(), {0, 1}, {{second.offcut}}).slices, last.begin());
  }
  for (std::size_t i = 0; i < 3; ++i) last[i] = cake.join({first.lots[i], second.lots[i], last[i]});
  return last;
}

}  // namespace equicut::cutting
