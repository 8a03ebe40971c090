// Lemmas 7 and 8 and Theorem 8 under the symmetric split, with priors that know nothing of the lies.

#include <algorithm>

#include "equicut/experiments/sampler.hpp"
#include "equicut/read/scenario.hpp"
#include "lib/cake/grid.hpp"
#include "tasks/claims/catalogue.hpp"

namespace equicut::detail {
namespace {

struct NaturalSetting {
  std::size_t agents;
  std::size_t cells;
  Prior<Density> prior;

  [[nodiscard]] AccommodationRules rules() const { return {.split = SplitRule::symmetric, .cells = cells}; }
};

std::vector<NaturalSetting> natural_settings() {
  const auto independent = [](std::size_t cells, const Prior<Rational>& value) {
    return step_prior(product(std::vector(cells, value)));
  };
  const auto orders = [](const std::vector<Rational>& values) { return step_prior(permutations(values)); };
  // Crumbs differ only if a piece covers two rings, and pieces thin out from round to round.
  return {{2, 4, independent(4, {0, 1, 3})},
          {2, 4, orders({1, 2, 3, 5})},
          {3, 8, independent(8, {{0, 1}, {Rational(1, 3), Rational(2, 3)}})},
          {3, 8, orders({0, 0, 0, 0, 0, 1, 1, 3})},
          {4, 10, independent(10, {1, 2})},
          {4, 12, orders({0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 3})}};
}

constexpr const char* natural_scope =
    "the symmetric split for 2, 3 and 4 agents on 4 to 12 cells, where the crumbs differ; every type of "
    "natural priors, with "
    "independent values or all permutations, which have ties and zeros; ";

// An offer of like crumbs would meet the claims under any prior.
bool crumbs_differ(const std::vector<Participant<Density>>& agents, const NaturalSetting& setting,
                   const Control& control) {
  const std::vector<Interval> cells = equal_cells({0, 1}, setting.cells);
  const auto offers =
      reachable_offers(std::vector(agents.begin(), agents.end() - 1), {setting.rules(), false, control});
  return std::ranges::any_of(offers, [&](const Crumbs& crumbs) {
    return amounts_in(cells, crumbs[0]) != amounts_in(cells, crumbs[1]);
  });
}

void symmetric_identity(Claim& claim, const VerifyOptions& options) {
  Sampler sampler(7, 0, 9);
  std::size_t differing = 0;
  for (const NaturalSetting& setting : natural_settings()) {
    const std::size_t cells = setting.cells;
    // Many reports cut crumbs that are all alike, and would test nothing.
    std::vector<Participant<Density>> agents(setting.agents, {"", setting.prior});
    bool differ = false;
    for (int draw = 0; draw < 200 && !differ; ++draw) {
      for (std::size_t i = 0; i + 1 < agents.size(); ++i)
        agents[i].prior = sampler.densities(1 + options.scope, cells);
      differ = crumbs_differ(agents, setting, options.control);
    }
    differing += differ ? 1U : 0U;
    record(claim, check_expectation_identity(agents, accommodation_mechanism(setting.rules()),
                                             sampler.densities(3, cells),
                                             {.control = options.control, .last_round_only = true}));
  }
  claim.scope = natural_scope + std::string("the last round, after random reports, for random g");
  if (differing < natural_settings().size() && claim.status == ClaimStatus::holds)
    claim.status = ClaimStatus::undecided;
}

void symmetric_truthful(Claim& claim, const VerifyOptions& options) {
  Sampler sampler(8, 0, 9);
  for (const NaturalSetting& setting : natural_settings()) {
    const std::size_t cells = setting.cells;
    for (std::size_t liar = 0; liar + 1 < setting.agents; ++liar) {
      Scenario<Density> scenario{"ia", setting.rules(),
                                 std::vector<Participant<Density>>(setting.agents, {"", setting.prior})};
      for (std::size_t i = 0; i <= liar; ++i) scenario.agents[i].prior = sampler.densities(2, cells);
      scenario.agents[liar].reports = sampler.densities(std::size_t{4} << options.scope, cells);
      const Audit result = audit_accommodation(
          scenario.agents, scenario.rules,
          {.agents = {liar}, .dsic = false, .neutral = false, .control = options.control});
      claim.cases += scenario.agents[liar].prior.size() * (scenario.agents[liar].messages() - 1);
      if (result[0].bic->lie) refute(claim, "A lie pays in expectation.", to_json(scenario, result));
    }
  }
  claim.scope =
      natural_scope +
      std::string(
          "a case is a random type and a random lie, drawn after the priors, of any agent but the last");
}

void symmetric_proportional(Claim& claim, const VerifyOptions& options) {
  Sampler sampler(9, 0, 9);
  for (const NaturalSetting& setting : natural_settings()) {
    std::vector<Participant<Density>> agents(setting.agents, {"", setting.prior});
    for (std::size_t i = 0; i + 1 < agents.size(); ++i) agents[i].prior = sampler.densities(1, setting.cells);
    record(claim, check_proportional_rounds(agents, accommodation_mechanism(setting.rules()),
                                            {.control = options.control}));
  }
}

}  // namespace

std::vector<ClaimCheck> symmetric_claims(const VerifyOptions& options) {
  const auto truthful = shared_check([&](Claim& claim) { symmetric_truthful(claim, options); });
  return {{"lemma-7-symmetric", "The expectation identity under natural priors, with the symmetric split.",
           [&](Claim& claim) { symmetric_identity(claim, options); }},
          {"lemma-8-symmetric", "With that split, IA is BIC under natural priors.", truthful},
          {"theorem-8-symmetric", "With that split, IA is proportional, and BIC under natural priors.",
           both(
               truthful, [&](Claim& claim) { symmetric_proportional(claim, options); },
               natural_scope +
                   std::string("the cases of lemma-8-symmetric, and every round after random reports"))}};
}

}  // namespace equicut::detail
