#pragma once

#include <cstddef>
#include <vector>

#include "lib/job.hpp"

namespace equicut::detail {

/// One round of Mechanism 1: agent i arrives, and takes a crumb from each earlier agent j.
///
/// `split(lot, j)` is the offer of agent j, and `pick(offer, j)` is what the newcomer takes from it. A lot is
/// anything that has `-=` and `unite`: a piece of cake, a `ScaledPiece`, or the prover's unknowns. Every pick
/// is made before any crumb moves, so a round that throws or is cancelled changes nothing.
template <class Lot, class Split, class Pick>
void accommodate_newcomer(std::vector<Lot>& lots, const Split& split, const Pick& pick, const Job& job) {
  const std::size_t i = lots.size();
  std::vector<Lot> taken(i);
  job.for_each(i, [&](std::size_t j) {
    taken[j] = pick(split(lots[j], j), j);
    job.advance();
  });

  lots.emplace_back();
  // Uniting the newcomer's crumbs is the longest task, so it comes first.
  job.for_each(i + 1, [&](std::size_t task) {
    if (task == 0) lots[i] = unite(taken);
    if (task > 0) lots[task - 1] -= taken[task - 1];
  });
}

/// The same on this thread, with the offers in the order of their cutters.
template <class Lot, class Split, class Pick>
void accommodate_newcomer(std::vector<Lot>& lots, const Split& split, const Pick& pick) {
  accommodate_newcomer(lots, split, pick, Job({.threads = 1}));
}

}  // namespace equicut::detail
