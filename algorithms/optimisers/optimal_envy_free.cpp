#include <fmt/format.h>

#include "algorithms/optimisers/envy_free_program.hpp"
#include "algorithms/solvers/linear_program.hpp"
#include "equicut/optimisers/envy_free.hpp"
#include "lib/cake/grid.hpp"
#include "lib/job.hpp"
#include "lib/number/enclosure.hpp"

namespace equicut {
namespace {

using ShareTable = std::vector<std::vector<Rational>>;

// Variable i * cells + c is the fraction of cell c that agent i gets. Her share of a cell is a common part,
// which all agents have, and `own`. If there is a common part, variable n * cells + i is what it makes of her
// piece.
detail::LinearProgram envy_free_program(const ShareTable& own, bool has_common_part) {
  const std::size_t n = own.size();
  const std::size_t cells = own[0].size();
  detail::LinearProgram program{n * cells + (has_common_part ? n : 0),
                                std::vector<detail::LinearConstraint>(cells, {{}, true, 1})};
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t c = 0; c < cells; ++c) {
      program.objective.push_back({i * cells + c, own[i][c]});
      program.constraints[c].terms.push_back({i * cells + c, 1});
    }
    for (std::size_t j = 0; j < n; ++j) {
      if (j == i) continue;
      auto& terms = program.constraints.emplace_back(detail::LinearConstraint{{}, false, 0, true}).terms;
      for (std::size_t c = 0; c < cells; ++c)
        terms.insert(terms.end(), {{j * cells + c, own[i][c]}, {i * cells + c, -own[i][c]}});
      if (has_common_part) terms.insert(terms.end(), {{n * cells + j, 1}, {n * cells + i, -1}});
    }
  }
  return program;
}

// Agents who agree to many digits would look the same in floating point. So the first one's shares are taken
// out of everyone's, and what is left is magnified. That is an exact change of variables.
detail::LinearProgram well_scaled_program(const ShareTable& shares) {
  const std::size_t n = shares.size();
  const std::vector<Rational>& common = shares[0];
  ShareTable own = shares;
  Rational widest;
  for (std::vector<Rational>& row : own) {
    Rational sum;
    for (std::size_t c = 0; c < row.size(); ++c) sum += abs(row[c] -= common[c]);
    widest = std::max(widest, sum);
  }
  if (widest == 0 || widest > Rational(1, 1000)) return envy_free_program(shares, false);
  const Rational small = pow(Rational(2), detail::binary_exponent(widest) + 1);
  for (std::vector<Rational>& row : own) {
    for (Rational& share : row) share /= small;
  }
  // The common part of piece i is 1/n + small * (y_i - 2). Without envy, y_i lies between 1 and 3.
  detail::LinearProgram program = envy_free_program(own, true);
  detail::LinearConstraint sum{{}, true, 2 * n};
  for (std::size_t i = 0; i < n; ++i) {
    sum.terms.push_back({n * common.size() + i, 1});
    if (i == 0) continue;
    auto& terms = program.constraints
                      .emplace_back(detail::LinearConstraint{
                          {{n * common.size() + i, -small}}, true, Rational(1, n) - 2 * small})
                      .terms;
    for (std::size_t c = 0; c < common.size(); ++c) terms.push_back({i * common.size() + c, common[c]});
  }
  program.constraints.push_back(std::move(sum));
  return program;
}

// What a tiny cell adds would be lost in floating point. So each variable becomes its fraction times the
// size.
void count_in_sizes(detail::LinearProgram& program, std::size_t agents, const std::vector<Rational>& sizes) {
  const auto rescale = [&](std::vector<detail::LinearTerm>& terms) {
    for (auto& [variable, factor] : terms) {
      if (variable < agents * sizes.size()) factor /= sizes[variable % sizes.size()];
    }
  };
  rescale(program.objective);
  for (std::size_t c = 0; c < sizes.size(); ++c) program.constraints[c].bound = sizes[c];
  for (std::size_t r = sizes.size(); r < program.constraints.size(); ++r)
    rescale(program.constraints[r].terms);
}

}  // namespace

std::uint64_t detail::envy_free_entries(std::size_t agents, std::size_t cells) {
  return times(times(agents, cells), 2 * agents - 1);
}

detail::EnvyFreeOptimum detail::best_envy_free_amounts(const ShareTable& shares, const Control& control,
                                                       const std::vector<Rational>& sizes) {
  const std::size_t n = shares.size();
  const std::size_t cells = shares[0].size();
  LinearProgram program = well_scaled_program(shares);
  if (!sizes.empty()) count_in_sizes(program, n, sizes);
  LinearSolution solution = solve(program, control);
  for (std::size_t v = 0; v < n * sizes.size(); ++v) solution.values[v] /= sizes[v % cells];
  EnvyFreeOptimum optimum{std::vector<Amounts>(n), ShareTable(n, std::vector<Rational>(n))};
  for (std::size_t v = 0; v < n * cells; ++v) optimum.amounts[v / cells].push_back(solution.values[v]);
  // Scaling magnifies the objective and the envy rows alike, so it leaves these as they are.
  std::size_t row = cells;
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t j = 0; j < n; ++j) {
      if (j != i) optimum.multipliers[i][j] = solution.multipliers[row++];
    }
  }
  return optimum;
}

Allocation optimal_envy_free(const std::vector<Density>& agents, const Control& control) {
  const Piece cake{common_cake(agents)};
  const auto [cells, shares] = detail::shares_of_cells(agents, "optimal-envy-free", control);
  const std::size_t n = agents.size();
  detail::require_budget(control.budget.value_or(1'000'000), detail::envy_free_entries(n, cells.size()),
                         fmt::format("optimal-envy-free for {} agents on {} cells", n, cells.size()),
                         "LP entries");
  return detail::carve(cells, cake, detail::best_envy_free_amounts(shares, control).amounts);
}

}  // namespace equicut
