#include "tasks/proofs/guesses.hpp"

#include <algorithm>
#include <numeric>

#include "tasks/proofs/replay.hpp"

namespace equicut::detail {
namespace {

using Table = std::vector<std::vector<Rational>>;

// A row for each agent, none of which is all zero.
Table guess_table(Sampler& sampler, std::size_t agents, std::size_t trial) {
  const std::size_t kind = trial % 5;
  const std::size_t cells = kind < 2 ? 2 + sampler.below(7) : 6 + sampler.below(19);
  // Rounds go on for long only if all but one agent keep wanting the same slices.
  const std::uint64_t spread = kind == 2 ? 2 : kind == 3 ? 9 : 28;
  const std::size_t loner = sampler.below(2) == 0 ? 0 : sampler.below(agents);
  Table table(agents);
  for (std::size_t c = 0; c < cells; ++c) {
    const std::uint64_t root = 1 + sampler.below(9);
    for (std::size_t i = 0; i < agents; ++i) {
      table[i].emplace_back(kind == 0                 ? sampler.below(4)
                            : kind == 1 || i == loner ? 1 + sampler.below(50)
                                                      : root * root * root * (10 + sampler.below(spread)));
    }
  }
  for (std::vector<Rational>& row : table) {
    if (std::ranges::max(row) == 0) row[sampler.below(cells)] = 1;
  }
  return table;
}

}  // namespace

Counterexample guess_cells(Sampler& sampler, const Counterexample& start, std::size_t trial) {
  const std::size_t agents = start.values.size();
  Counterexample guess{{}, Table(agents), start.start_count};
  if (start.start_count == 0) guess.values = guess_table(sampler, agents, trial);
  const bool keeps_values = trial % 3 != 0;
  for (std::size_t slice = 0; slice < start.start_count; ++slice) {
    const Table table = guess_table(sampler, agents, trial);
    guess.owners.resize(guess.owners.size() + table[0].size(), slice);
    for (std::size_t i = 0; i < agents; ++i) {
      const Rational factor = keeps_values ? start.values[i][slice] /
                                                 std::accumulate(table[i].begin(), table[i].end(), Rational())
                                           : 1;
      for (const Rational& value : table[i]) guess.values[i].push_back(value * factor);
    }
  }
  // The slices of a start need not be intervals.
  for (std::size_t c = trial % 2 == 0 ? 0 : guess.owners.size(); c > 1; --c) {
    const std::size_t other = sampler.below(c);
    std::swap(guess.owners[c - 1], guess.owners[other]);
    for (std::vector<Rational>& row : guess.values) std::swap(row[c - 1], row[other]);
  }
  return on_equal_cells(std::move(guess));
}

}  // namespace equicut::detail
