#include "equicut/incentives/neutral_priors.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "algorithms/incentives/participants.hpp"
#include "algorithms/incentives/regions.hpp"
#include "equicut/error.hpp"
#include "lib/job.hpp"
#include "lib/phrases.hpp"

namespace equicut {

Prior<Density> spike_prior(const std::vector<Crumbs>& offers, const Interval& cake, const Control& control) {
  const std::vector<detail::Region> regions = detail::regions_of(offers, cake, control);
  std::vector<Density> types;
  std::vector<Rational> probabilities;
  for (std::size_t i = 0; i < regions.size(); ++i) {
    types.push_back(detail::density_of({i}, regions, cake));
    probabilities.push_back(regions[i].length / cake.length());
  }
  return {std::move(types), std::move(probabilities)};
}

// In a random order of equal cells, the best cell that still matters lies in a region with a probability in
// proportion to its length. It settles every open offer that it is part of.
Prior<Density> symmetric_prior(const std::vector<Crumbs>& offers, const Interval& cake,
                               const Control& control) {
  const std::vector<detail::Region> regions = detail::regions_of(offers, cake, control);
  const std::uint64_t budget = control.budget.value_or(200'000);
  const detail::Job job(control);
  job.begin("partial orders", budget);

  // An open offer sorts last, so taking the greatest picks first takes each after all that lead to it.
  std::map<detail::Signature, Chance<std::vector<std::size_t>>, std::greater<>> open;
  open[detail::Signature(offers.size(), detail::no_crumb)] = {1, {}};
  std::vector<Density> types;
  std::vector<Rational> probabilities;
  for (std::uint64_t steps = 1; !open.empty(); ++steps) {
    if (steps + open.size() > budget) {
      throw LimitError(Limit::budget,
                       fmt::format("a symmetric prior for {} offers needs more than the budget of {} "
                                   "partial orders; the LP needs far fewer types",
                                   offers.size(), budget));
    }
    const auto node = open.extract(open.begin());
    const detail::Ranking ranking{node.mapped().outcome, node.key()};
    Rational undecided;
    for (const auto& region : regions) undecided += ranking.is_advanced_by(region) ? region.length : 0;
    if (undecided == 0) {
      types.push_back(detail::density_of(ranking.order, regions, cake));
      probabilities.push_back(node.mapped().probability);
    }
    for (std::size_t i = 0; i < regions.size(); ++i) {
      if (!ranking.is_advanced_by(regions[i])) continue;
      detail::Ranking longer = ranking;
      longer.append(i, regions[i]);
      open.try_emplace(longer.picks, Chance<std::vector<std::size_t>>{0, longer.order})
          .first->second.probability += node.mapped().probability * regions[i].length / undecided;
    }
    job.advance();
  }
  return {std::move(types), std::move(probabilities)};
}

std::vector<Participant<Density>> with_neutral_priors(std::vector<Participant<Density>> agents,
                                                      std::size_t count, const PriorBuilder& build,
                                                      const NeutralityOptions& options) {
  const Interval cake = detail::require_one_cake(agents);
  if (!build) throw InputError("there is no function to build the priors");
  if (count < agents.size()) throw InputError(fmt::format("there are already {} agents", agents.size()));
  // Neutral agents make every pick, so agent t is made at least (t-1)! offers, with t! crumbs in all.
  std::uint64_t last_offers = 1;
  for (std::size_t t = 2; t < count && last_offers < UINT64_MAX; ++t)
    last_offers = detail::times(last_offers, t);
  const std::string job = fmt::format("a neutral prior for agent {}", count);
  detail::require_budget(options.control.budget.value_or(1'000'000), last_offers, job, "steps");
  detail::require_memory(options.control, detail::times(detail::times(last_offers, last_offers), count), job);

  std::vector<Participant<Density>> result{agents[0]};
  for (std::size_t i = 1; i < count; ++i) {
    const std::vector<Crumbs> offers = reachable_offers(result, options);
    const Prior<Density> built = build(offers, cake, options.control);
    if (!check_neutral(built, offers, options)) {
      throw InputError(
          fmt::format("the prior built for agent {} is not neutral when ties go {}", i + 1,
                      options.rules.ties == TieRule::first ? "to the first crumb" : "at random"));
    }
    if (i >= agents.size()) {
      result.push_back({detail::default_name("agent", i), built});
      continue;
    }
    std::vector<Density> types = built.types();
    for (const Density& own : agents[i].prior.types()) {
      if (std::ranges::find(types, own) == types.end()) types.push_back(own);
    }
    std::vector<Rational> probabilities = built.probabilities();
    probabilities.resize(types.size());
    result.push_back({agents[i].name, {std::move(types), std::move(probabilities)}, agents[i].reports});
  }
  return result;
}

}  // namespace equicut
