#include "equicut/optimisers/neutral_weights.hpp"

#include <algorithm>
#include <random>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "algorithms/incentives/density_batch.hpp"
#include "algorithms/incentives/regions.hpp"
#include "algorithms/incentives/unfolding.hpp"
#include "algorithms/solvers/linear_program.hpp"
#include "equicut/error.hpp"
#include "lib/job.hpp"

namespace equicut {
namespace {

// Doubles only choose which candidates to try.
detail::Ranking sample_ranking(const std::vector<detail::Region>& regions, const Interval& cake,
                               std::mt19937_64& engine) {
  detail::Ranking ranking{{}, detail::Signature(regions[0].crumbs.size(), detail::no_crumb)};
  // Short regions can be indispensable, so every other draw ignores length.
  const bool by_length = engine() % 2 == 0;
  std::vector<std::pair<double, std::size_t>> arrivals;
  for (std::size_t i = 0; i < regions.size(); ++i) {
    const double wait = static_cast<double>(engine() >> 11U);
    arrivals.emplace_back(
        by_length ? wait / std::max((regions[i].length / cake.length()).to_double(), 1e-100) : wait, i);
  }
  std::ranges::sort(arrivals);
  for (const auto& [time, i] : arrivals) {
    if (ranking.is_advanced_by(regions[i])) ranking.append(i, regions[i]);
  }
  return ranking;
}

Prior<Density> support_of(const Prior<Density>& prior) {
  std::vector<Density> types;
  std::vector<Rational> probabilities;
  for (std::size_t i = 0; i < prior.size(); ++i) {
    if (prior.probabilities()[i] == 0) continue;
    types.push_back(prior.types()[i]);
    probabilities.push_back(prior.probabilities()[i]);
  }
  return {std::move(types), std::move(probabilities)};
}

}  // namespace

NeutralWeights neutral_weights(const std::vector<Density>& candidates, const std::vector<Crumbs>& offers,
                               const NeutralityOptions& options) {
  const detail::DensityBatch<Rational> batch(candidates);
  detail::LinearProgram program{candidates.size(), {{{}, true, 1}}};
  for (std::size_t d = 0; d < candidates.size(); ++d) program.constraints[0].terms.push_back({d, 1});
  for (const Crumbs& crumbs : offers) {
    if (crumbs.empty()) throw InputError("an offer has no crumbs");
    // The last crumb has what probability is left.
    const std::size_t first = program.constraints.size();
    program.constraints.resize(first + crumbs.size() - 1, {{}, true, Rational(1, crumbs.size())});
    const std::vector<bool> picked = batch.picks(crumbs, detail::ties_of(options.rules));
    for (std::size_t d = 0; d < candidates.size(); ++d) {
      const std::vector<std::size_t> picks = detail::picks_of(picked, crumbs.size(), d);
      for (const std::size_t r : picks) {
        if (r + 1 < crumbs.size()) {
          program.constraints[first + r].terms.push_back({d, Rational(1, picks.size())});
        }
      }
    }
  }
  const detail::LinearSolution solution = detail::solve(program, options.control);
  if (solution.feasible) return {Prior<Density>(candidates, solution.values), {}};
  NeutralWeights refutation;
  auto multiplier = solution.multipliers.begin() + 1;
  for (const Crumbs& crumbs : offers) {
    const auto end = multiplier + static_cast<std::ptrdiff_t>(crumbs.size() - 1);
    refutation.scores.emplace_back(std::exchange(multiplier, end), end).emplace_back(0);
  }
  return refutation;
}

Prior<Density> lp_prior(const std::vector<Crumbs>& offers, const Interval& cake, const Control& control) {
  std::size_t rows = 1;
  for (const Crumbs& crumbs : offers) rows += std::max<std::size_t>(crumbs.size(), 1) - 1;
  const std::uint64_t budget = control.budget.value_or(20'000'000);
  const auto require_size = [&](std::size_t draws) {
    detail::require_budget(budget, detail::times(rows, draws),
                           fmt::format("a prior for {} offers", offers.size()), "LP entries");
  };
  require_size(4 * rows);
  const std::vector<detail::Region> regions = detail::regions_of(offers, cake, control);
  const detail::Job job(control);
  job.begin("LP entries", budget);
  std::mt19937_64 engine(offers.size());
  std::set<detail::Signature> seen;
  std::vector<Density> candidates;
  for (std::size_t draws = 4 * rows, drawn = 0;; draws *= 2) {
    require_size(draws);
    for (; drawn < draws; ++drawn) {
      const detail::Ranking ranking = sample_ranking(regions, cake, engine);
      if (seen.insert(ranking.picks).second) {
        candidates.push_back(detail::density_of(ranking.order, regions, cake));
      }
      job.advance(rows);
    }
    if (const auto weights = neutral_weights(candidates, offers, {.control = control}); weights.prior) {
      return support_of(*weights.prior);
    }
  }
}

}  // namespace equicut
