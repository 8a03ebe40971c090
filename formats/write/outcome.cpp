// What a front end says of a result, besides writing it.

#include <algorithm>

#include <fmt/format.h>

#include "equicut/write/result.hpp"
#include "lib/phrases.hpp"

namespace equicut {

bool all_stand(const std::vector<Claim>& claims) {
  return std::ranges::none_of(claims, [](const Claim& claim) {
    return (claim.status == ClaimStatus::fails || claim.status == ClaimStatus::undecided) && !claim.misprint;
  });
}

Status outcome_of(const Result& result) {
  if (const auto* judged = std::get_if<Judged>(&result)) return judged->required;
  if (const auto* claims = std::get_if<std::vector<Claim>>(&result))
    return all_stand(*claims) ? Status::holds : Status::fails;
  if (const auto* proof = std::get_if<Proof>(&result)) {
    return proof->status == ProofStatus::proved    ? Status::holds
           : proof->status == ProofStatus::refuted ? Status::fails
                                                   : Status::undecided;
  }
  return std::holds_alternative<NoNeutralWeights>(result) ? Status::fails : Status::holds;
}

std::string notice_of(const Result& result) {
  if (const auto* judged = std::get_if<Judged>(&result)) return judged->remark;
  if (const auto* none = std::get_if<NoNeutralWeights>(&result)) {
    return "No probabilities make the types of " + none->agent +
           " neutral: every type's picks have a higher sum of these scores than even chances have.";
  }
  if (const auto* made = std::get_if<Neutralised>(&result)) {
    return fmt::format(
        "The priors are fitted to the listed types and reports: they are neutral for {}, with ties: {}. "
        "Another lie may still pay; audit --all-lies looks for one.",
        made->first_agent_only ? "the first agent's offers" : "every offer",
        name_of(made->scenario.rules.ties));
  }
  return std::visit(
      [](const auto& known) -> std::string {
        if constexpr (requires { known.division.unused; }) {
          if (!known.division.unused.empty())
            return fmt::format("{} has no use for {}.", known.division.mechanism,
                               detail::listed(known.division.unused));
        } else if constexpr (requires { known.audit; }) {
          const auto& [mechanism, rules, agents] = known.scenario;
          if (mechanism != "ia" &&
              (rules.split != AccommodationRules().split || rules.ties != AccommodationRules().ties))
            return "The scenario's split and ties are rules of ia, and " + mechanism +
                   " has no use for them.";
        } else if constexpr (requires { known.parts; }) {
          if (!known.instance.weights.empty())
            return "The parts are equal, so the weights play no part in them.";
        }
        return "";
      },
      result);
}

}  // namespace equicut
