#include <fmt/format.h>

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

}  // namespace

Allocation optimal_envy_free(const std::vector<Density>& agents, const Control& control) {
  const Piece cake{common_cake(agents)};
  const auto [cells, shares] = detail::shares_of_cells(agents, "optimal-envy-free", control);
  const std::size_t n = agents.size();
  detail::require_budget(control.budget.value_or(1'000'000), detail::times(n * cells.size(), 2 * n - 1),
                         fmt::format("optimal-envy-free for {} agents on {} cells", n, cells.size()),
                         "LP entries");
  const std::vector<Rational> fractions = detail::solve(well_scaled_program(shares), control).values;
  std::vector<detail::Amounts> amounts(n);
  for (std::size_t v = 0; v < n * cells.size(); ++v) amounts[v / cells.size()].push_back(fractions[v]);
  return detail::carve(cells, cake, amounts);
}

}  // namespace equicut
