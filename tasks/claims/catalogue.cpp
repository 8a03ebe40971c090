#include "tasks/claims/catalogue.hpp"

#include <memory>
#include <mutex>

#include <fmt/format.h>

#include "formats/write/json/values.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {

std::string sizes_text(const std::vector<Size>& sizes) {
  std::vector<std::string> texts;
  for (const auto& [agents, items] : sizes) texts.push_back(fmt::format("{}×{}", agents, items));
  return "agents × items = " + joined(texts, ", ");
}

void run_check(const ClaimRunner& check, Claim& claim) {
  check(claim);
  if (claim.cases == 0 && claim.status == ClaimStatus::holds) claim.status = ClaimStatus::undecided;
}

ClaimRunner shared_check(ClaimRunner check) {
  struct Shared {
    std::mutex mutex;
    std::optional<Claim> result;
  };
  return [shared = std::make_shared<Shared>(), check = std::move(check)](Claim& claim) {
    const std::lock_guard lock(shared->mutex);
    if (!shared->result) {
      Claim first;
      check(first);
      shared->result = std::move(first);
    }
    Claim result = *shared->result;
    result.id = claim.id;
    result.statement = claim.statement;
    claim = std::move(result);
  };
}

ClaimRunner both(ClaimRunner first, ClaimRunner second, std::string scope) {
  return [parts = std::vector{std::move(first), std::move(second)}, scope = std::move(scope)](Claim& claim) {
    claim.status = ClaimStatus::proved;
    for (const ClaimRunner& run : parts) {
      Claim part;
      run_check(run, part);
      claim.cases += part.cases;
      if (part.status == ClaimStatus::fails) refute(claim, part.explanation, part.witness);
      // The whole is as weak as its weakest part.
      if (claim.status == ClaimStatus::proved ||
          (claim.status == ClaimStatus::holds && part.status == ClaimStatus::undecided))
        claim.status = part.status;
    }
    claim.scope = scope;
  };
}

void refute(Claim& claim, std::string explanation, Json witness) {
  if (claim.status == ClaimStatus::fails) return;
  claim.status = ClaimStatus::fails;
  claim.explanation = std::move(explanation);
  claim.witness = std::move(witness);
}

void record(Claim& claim, const IdentityVerdict<Rational>& verdict) {
  claim.cases += verdict.cases;
  if (!verdict.witness) return;
  const auto& [history, holder, measure, found, required] = *verdict.witness;
  refute(claim, fmt::format("Found {} where {} is required.", found.str(), required.str()),
         Json::object({{"history", Json::array(history)},
                       {"holder", holder},
                       {"measure", type_json(measure)},
                       {"found", found.str()},
                       {"required", required.str()}}));
}

void refute_with_goods(Claim& claim, const std::string& what, const std::vector<Valuation>& agents,
                       const GoodsAllocation& bundles) {
  const Json witness = Json::object(
      {{"values", Json::array(agents, [](const Valuation& agent) { return numbers_json(agent.values()); })},
       {"bundles", Json::array(bundles, [](const Bundle& bundle) { return Json::array(bundle); })}});
  refute(claim, what + ": " + one_line(witness) + ", with items from 0.", witness);
}

}  // namespace equicut::detail
