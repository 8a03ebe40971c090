// The proportional protocols for any number of agents. Each repeats one step, which is its lemma.

#include <algorithm>

#include "algorithms/cutting/lemmas.hpp"
#include "lib/indices.hpp"

namespace equicut::cutting {
namespace {

void require_intervals_of(Cake& cake, const Slices& lots, const Slice& slice) {
  cake.require_partition(lots, slice);
  for (const Slice& lot : lots) cake.require_connected(lot);
}

// The label is the number of agents at the start, each of whom is due that part of the cake.
const Lemma& diminishing() {
  static const Lemma lemma(
      {.name = "last diminisher",
       .gives = {.slices_each = 1},
       .precondition =
           [](Cake& cake, const State& before) {
             cake.require_connected(before.slices[0]);
             for (std::size_t i = 0; i < cake.agents(); ++i)
               cake.require(cake.value(i, before.slices[0]) >= Rational(cake.agents(), before.labels[0]),
                            "enough is left for all");
           },
       .code =
           [](Cake& cake, const State& before) {
             if (cake.agents() == 1) return State{before.slices};
             std::vector<Mark> marks;
             for (std::size_t i = 0; i < cake.agents(); ++i)
               marks.push_back(cake.mark(i, before.slices[0], Rational(1, before.labels[0])));
             const std::size_t diminisher = cake.deepest(marks);
             std::vector<std::size_t> waiting = detail::indices(cake.agents());
             std::erase(waiting, diminisher);
             State after = cake.use(diminishing(), waiting, {{marks[diminisher].right()}, before.labels});
             after.slices.insert(after.slices.begin() + static_cast<std::ptrdiff_t>(diminisher),
                                 marks[diminisher].left());
             return after;
           },
       .contract =
           [](Cake& cake, const State& before, const State& after) {
             require_intervals_of(cake, after.slices, before.slices[0]);
             for (std::size_t i = 0; i < cake.agents(); ++i)
               cake.require(cake.value(i, after.slices[i]) >= Rational(1, before.labels[0]),
                            "everyone gets her due");
           }});
  return lemma;
}

const Lemma& halving();

// All mark where the smaller half of them would end, and part at the median mark.
State part_at_the_median(Cake& cake, const State& before) {
  const std::size_t count = cake.agents();
  if (count == 1) return {before.slices};
  std::vector<std::size_t> right = detail::indices(count);
  std::vector<Mark> marks;
  for (const std::size_t i : right)
    marks.push_back(
        cake.mark(i, before.slices[0], cake.value(i, before.slices[0]) * Rational(count / 2, count)));
  std::vector<std::size_t> left;
  while (left.size() < count / 2) {
    left.push_back(right[cake.deepest(detail::column_of(right, [&](std::size_t i) { return marks[i]; }))]);
    std::erase(right, left.back());
  }
  const Mark median = marks[left.back()];
  std::ranges::sort(left);
  State after{Slices(count)};
  for (const auto& [group, side] : {std::pair{left, median.left()}, {right, median.right()}}) {
    const Slices lots = cake.use(halving(), group, {{side}}).slices;
    for (std::size_t k = 0; k < group.size(); ++k) after.slices[group[k]] = lots[k];
  }
  return after;
}

const Lemma& halving() {
  static const Lemma lemma(
      {.name = "Even-Paz",
       .gives = {.slices_each = 1},
       .precondition = [](Cake& cake, const State& before) { cake.require_connected(before.slices[0]); },
       .code = part_at_the_median,
       .contract =
           [](Cake& cake, const State& before, const State& after) {
             require_intervals_of(cake, after.slices, before.slices[0]);
             for (std::size_t i = 0; i < cake.agents(); ++i)
               cake.require(cake.value(i, after.slices[i]) >= cake.value(i, before.slices[0]) / cake.agents(),
                            "everyone gets her part of the slice");
           }});
  return lemma;
}

// Agent 0 splits her lot into as many crumbs as the label says. She keeps all but the one that agent 1 takes.
const Lemma& offering() {
  static const Lemma lemma({.name = "offer",
                            .gives = {.slices = 2},
                            .code =
                                [](Cake& cake, const State& before) {
                                  Slices crumbs = cake.split(0, before.slices[0], before.labels[0]);
                                  const Slice taken = take_favourite(cake, 1, crumbs);
                                  return State{{cake.join(crumbs), taken}};
                                },
                            .contract =
                                [](Cake& cake, const State& before, const State& after) {
                                  const Slice& lot = before.slices[0];
                                  const Slice& taken = after.slices[1];
                                  cake.require_partition(after.slices, lot);
                                  cake.require(cake.value(0, taken) == cake.value(0, lot) / before.labels[0],
                                               "the cutter loses one equal crumb");
                                  cake.require(cake.value(1, taken) >= cake.value(1, lot) / before.labels[0],
                                               "the newcomer gets at least an equal crumb");
                                }});
  return lemma;
}

}  // namespace

Slices last_diminisher(Cake& cake) {
  return cake.use(diminishing(), detail::indices(cake.agents()), {{cake.whole()}, {cake.agents()}}).slices;
}

Slices even_paz(Cake& cake) {
  return cake.use(halving(), detail::indices(cake.agents()), {{cake.whole()}}).slices;
}

Slices fink(Cake& cake) {
  Slices lots{cake.whole()};
  for (std::size_t newcomer = 1; newcomer < cake.agents(); ++newcomer) {
    Slices taken;
    for (std::size_t cutter = 0; cutter < newcomer; ++cutter) {
      const Slices parts = cake.use(offering(), {cutter, newcomer}, {{lots[cutter]}, {newcomer + 1}}).slices;
      lots[cutter] = parts[0];
      taken.push_back(parts[1]);
    }
    lots.push_back(cake.join(taken));
  }
  return lots;
}

}  // namespace equicut::cutting
