// Independent cell values are not neutral. A linear program finds a prior that is, and then no lie pays.

#include <iostream>

#include <equicut/equicut.hpp>
#include <equicut/optimisers/neutral_weights.hpp>

int main() {
  using namespace equicut;
  const Participant<Density> ada{"Ada", {Density::steps({5, 2, 1})}, {Density::polyline({{0, 1}, {1, 3}})}};

  const Prior<Density> independent = all_steps<Rational>(4, {1, 2, 5});
  const Verdict biased = check_neutral(independent, reachable_offers<Rational>({ada}));
  if (biased) return 1;
  std::cout << "Independent cells pick " << biased.witness->crumbs[0] << " with probability "
            << biased.witness->probabilities[0] << ".\n";

  const Scenario<Density> scenario{"ia", {}, with_neutral_priors({ada}, 3, lp_prior)};
  const Audit result = audit_accommodation(scenario.agents, scenario.rules, {.dsic = false});
  std::cout << to_text(scenario, result);
  for (const auto& agent : result) {
    if (!*agent.neutral || agent.bic->amount != 0) return 1;
  }
}
