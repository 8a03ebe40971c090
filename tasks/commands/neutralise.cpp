#include <array>

#include "equicut/error.hpp"
#include "equicut/messages.hpp"
#include "equicut/optimisers/neutral_weights.hpp"
#include "equicut/tasks.hpp"

namespace equicut {
namespace {

// Gives each agent's own types neutral probabilities, or returns the proof that there are none.
std::optional<NoNeutralWeights> reweight(std::vector<Participant<Density>>& agents,
                                         const NeutralityOptions& options) {
  std::vector<Participant<Density>> earlier;
  for (Participant<Density>& agent : agents) {
    if (!earlier.empty()) {
      const std::vector<Crumbs> offers = reachable_offers(earlier, options);
      const NeutralWeights weights = neutral_weights(agent.prior.types(), offers, options);
      if (!weights.prior) return NoNeutralWeights{agent.name, offers, weights.scores};
      agent.prior = *weights.prior;
    }
    earlier.push_back(agent);
  }
  return std::nullopt;
}

}  // namespace

Result neutralise(Scenario<Density> scenario, const NeutraliseRequest& request) {
  if (scenario.mechanism != "ia") throw InputError("neutral priors are built for the mechanism \"ia\" only");
  const std::array<PriorBuilder, 3> builders{lp_prior, symmetric_prior, spike_prior};
  const std::size_t method = index_of(request.method, {"lp", "symmetry", "spikes", "reweight"}, "method");
  if (request.method == "spikes") scenario.rules.ties = TieRule::uniform;
  const NeutralityOptions options{scenario.rules, request.first_agent_only, request.control};
  if (method < builders.size()) {
    if (scenario.rules.split == SplitRule::symmetric)
      throw InputError("the symmetric split needs no fitted priors: every exchangeable one is neutral");
    const std::size_t count = request.agents.value_or(std::max<std::size_t>(scenario.agents.size(), 2));
    scenario.agents = with_neutral_priors(scenario.agents, count, builders.at(method), options);
  } else if (request.agents) {
    throw InputError("--method reweight uses each agent's own types, so it cannot add agents");
  } else if (auto refutation = reweight(scenario.agents, options)) {
    return std::move(*refutation);
  }
  return Neutralised{std::move(scenario), request.first_agent_only};
}

}  // namespace equicut
