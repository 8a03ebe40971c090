// The auditor for IA, which merges equal states.

#include <deque>

#include "algorithms/incentives/gains.hpp"
#include "algorithms/incentives/lie_search.hpp"
#include "algorithms/incentives/participants.hpp"
#include "algorithms/incentives/unfolding.hpp"
#include "lib/job.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/number/sum.hpp"

namespace equicut {
namespace {

using detail::CakeAgents;

template <class Number>
std::uint64_t merged_steps(const CakeAgents<Number>& agents, std::size_t agent, std::size_t messages,
                           TieRule ties) {
  detail::UnfoldingSize size;
  for (std::size_t i = 0; i < agent; ++i) size.add(agents[i].prior.size());
  std::uint64_t steps = detail::plus(size.steps, size.offers(messages));
  std::uint64_t pieces = detail::times(size.states, messages);
  for (std::size_t t = agent + 1; t < agents.size(); ++t) {
    steps = detail::plus(steps, detail::times(pieces, detail::judging_steps(agents[t].prior.size())));
    pieces = detail::times(pieces, ties == TieRule::first ? std::min(t + 1, agents[t].prior.size()) : t + 1);
  }
  return steps;
}

template <class Number>
std::uint64_t neutrality_steps(const CakeAgents<Number>& agents, std::size_t agent) {
  detail::UnfoldingSize size;
  for (std::size_t i = 0; i < agent; ++i) size.add(agents[i].messages());
  return detail::plus(size.steps, size.offers(agents[agent].prior.size()));
}

// The expected shares of a random piece.
template <class Number>
class Expectation {
 public:
  explicit Expectation(const detail::DensityBatch<Number>& types)
      : types_(types), sums_(types.feature_count()) {}

  void add(const typename detail::DensityBatch<Number>::Features& features, const Rational& weight) {
    for (const auto& [index, amount] : features) sums_[index].add(weight, amount);
  }
  [[nodiscard]] std::vector<Number> shares() const {
    typename detail::DensityBatch<Number>::Features features;
    for (std::size_t i = 0; i < sums_.size(); ++i) {
      if (Number total = sums_[i].total(); total != 0) features.push_back({i, std::move(total)});
    }
    return types_.shares(features);
  }

 private:
  const detail::DensityBatch<Number>& types_;
  std::vector<detail::Sum<Number>> sums_;
};

template <class Number>
detail::UtilityTable<Number> expected_shares(const CakeAgents<Number>& agents, std::size_t agent,
                                             const detail::Messages<Number>& own,
                                             const detail::OfferMaker<Number>& maker) {
  std::deque<detail::Messages<Number>> priors;
  for (const auto& participant : agents) priors.emplace_back(participant.prior);

  const detail::DensityBatch<Number>& types = priors[agent].batch;
  detail::Unfolding<Number> before(maker);
  for (std::size_t i = 0; i < agent; ++i) before.add(priors[i]);
  const auto offers = before.offers(&own);
  detail::UtilityTable<Number> table(own.densities.size());

  if (agent > 0 && agent + 1 == agents.size()) {
    // The last agent keeps her crumbs, so each offer counts by itself, whatever the others are.
    const std::vector<Rational> weights = before.holding_weights();
    std::vector<std::vector<typename detail::DensityBatch<Number>::Features>> features(weights.size());
    maker.job.for_each(weights.size(), [&](std::size_t h) {
      for (const auto& crumb : offers[h].options) features[h].push_back(types.measure(crumb));
    });
    maker.job.for_each(table.size(), [&](std::size_t m) {
      Expectation<Number> expectation(types);
      for (std::size_t h = 0; h < weights.size(); ++h) {
        const std::vector<std::size_t> picks = offers[h].picks(m);
        for (const std::size_t r : picks) expectation.add(features[h][r], weights[h] / picks.size());
      }
      table[m] = expectation.shares();
      maker.job.advance(0);
    });
    return table;
  }
  maker.job.for_each(table.size(), [&](std::size_t m) {
    detail::PieceWeights<Number> pieces{{BasicPiece<Number>{own.densities[m].cake()}, 1}};
    if (agent > 0) pieces = before.arrivals(offers, m);
    for (std::size_t t = agent + 1; t < agents.size(); ++t) {
      pieces = maker.kept(pieces, own.cutters[m], priors[t], t + 1);
    }
    Expectation<Number> expectation(types);
    for (const auto& [piece, weight] : pieces) expectation.add(types.measure(piece), weight);
    table[m] = expectation.shares();
  });
  return table;
}

// Fixes the others' types one at a time, each so that the lie still pays on average.
template <class Number>
std::vector<std::size_t> paying_profile(const CakeAgents<Number>& agents, std::size_t agent,
                                        const Lie<Number>& lie, AccommodationRules rules, Control control) {
  control.budget = UINT64_MAX;
  const detail::OfferMaker<Number> maker(rules, control);
  CakeAgents<Number> narrowed = agents;
  narrowed[agent] = {"", {agents[agent].message(lie.type)}, {agents[agent].message(lie.report)}};
  std::vector<std::size_t> profile(agents.size(), lie.type);
  for (std::size_t i = 0; i < agents.size(); ++i) {
    if (i == agent) continue;
    for (profile[i] = 0;; ++profile[i]) {
      if (agents[i].prior.probabilities().at(profile[i]) == 0) continue;
      narrowed[i].prior = {agents[i].message(profile[i])};
      if (detail::greatest_gain(
              expected_shares(narrowed, agent, detail::Messages<Number>(narrowed[agent]), maker))
              .lie)
        break;
    }
  }
  return profile;
}

}  // namespace

template <class Number>
BasicAudit<Number> audit_accommodation(const CakeAgents<Number>& agents, AccommodationRules rules,
                                       const AuditOptions& options) {
  detail::require_one_cake(agents);
  if (rules.split == SplitRule::symmetric) detail::require_on_grid(agents, rules.cells);
  std::uint64_t bic_steps = 0;
  std::uint64_t neutral_steps = 0;
  for (const std::size_t i : detail::audited_agents(options, agents.size())) {
    if (options.bic)
      bic_steps =
          detail::plus(bic_steps, merged_steps(agents, i, agents[i].messages(), detail::ties_of(rules)));
    if (options.neutral) neutral_steps = detail::plus(neutral_steps, neutrality_steps(agents, i));
  }
  const detail::OfferMaker<Number> maker(rules, options.control);
  maker.expect(neutral_steps, "checking neutrality");
  maker.expect(bic_steps, "bic_gain");

  // dsic_gain looks at each profile by itself, so merging would save nothing.
  BasicAudit<Number> result = audit(agents, accommodation_mechanism<Number>(rules),
                                    {.agents = options.agents,
                                     .bic = false,
                                     .dsic = options.dsic,
                                     .thread_safe = true,
                                     .control = options.control});
  for (AgentAudit<Number>& entry : result) {
    if (options.neutral) entry.neutral = check_neutral(agents, entry.agent, {rules, false, options.control});
    if (!options.bic) continue;
    detail::record_expectations(
        expected_shares(agents, entry.agent, detail::Messages<Number>(agents[entry.agent]), maker), entry);
    if (auto& lie = entry.bic->lie) {
      lie->profile = paying_profile(agents, entry.agent, *lie, rules, options.control);
    }
  }
  return result;
}

template <class Number>
detail::LieScorer<BasicDensity<Number>> detail::accommodation_scorer(const CakeAgents<Number>& agents,
                                                                     std::size_t agent,
                                                                     AccommodationRules rules,
                                                                     Control control) {
  control.budget = UINT64_MAX;
  const auto score = [&agents, agent, rules, control](const std::vector<BasicDensity<Number>>& reports) {
    return expected_shares(agents, agent, Messages<Number>(reports, {}), OfferMaker<Number>(rules, control));
  };
  return {score, [&agents, agent, rules](std::size_t reports) {
            return merged_steps(agents, agent, reports, ties_of(rules));
          }};
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(audit_accommodation);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(detail::accommodation_scorer);

}  // namespace equicut
