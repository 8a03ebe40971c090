// Theorems 1 to 3, by SAT, and Propositions 1 and 2, which show that they are tight.

#include <fmt/format.h>

#include "algorithms/proofs/small_instances.hpp"
#include "equicut/experiments/profiles.hpp"
#include "equicut/fairness/goods.hpp"
#include "equicut/goods/mechanisms.hpp"
#include "equicut/incentives/audit.hpp"
#include "equicut/proofs/mechanism_search.hpp"
#include "tasks/claims/catalogue.hpp"

namespace equicut::detail {
namespace {

using Requirement = decltype(MechanismSearch::admits);

template <class Check>
Requirement requirement(Check check) {
  return [=](const std::vector<Valuation>& agents, const GoodsAllocation& bundles) {
    return static_cast<bool>(check(agents, bundles));
  };
}

Requirement pareto_requirement() {
  return requirement([](const auto& agents, const auto& bundles) { return check_pareto(agents, bundles); });
}

// Holds a mechanism to what a search asks for, with the auditor and the checkers, and without the formula.
void confirm(Claim& claim, const Mechanism<Valuation>& mechanism, const MechanismSearch& search,
             const Control& control, std::size_t count = 2) {
  const std::vector<Participant<Valuation>> agents(count, {"", search.types});
  for (const auto& entry : audit(agents, mechanism, {.bic = false, .control = control})) {
    if (entry.dsic->lie) {
      refute(claim, "A mechanism that should be DSIC has a profitable lie.",
             Json::array(entry.dsic->lie->profile));
    }
  }
  std::vector<bool> dictates(count, true);
  for (const std::vector<Valuation>& profile : Profiles(search.types, count)) {
    const GoodsAllocation bundles = mechanism(profile)[0].outcome;
    ++claim.cases;
    if (!search.admits(profile, bundles)) {
      refute_with_goods(claim, "A mechanism breaks its requirement", profile, bundles);
    }
    for (std::size_t i = 0; i < count; ++i) {
      const bool has_all = profile[i].value(bundles[i]) == profile[i].total();
      dictates[i] = dictates[i] && has_all && (count > 2 || is_dictated_by(i, profile, bundles));
    }
  }
  if (search.non_dictatorial && dictates != std::vector(count, false)) {
    refute(claim, "A mechanism that should be no dictatorship is one.", {});
  }
}

void expect_none(Claim& claim, const std::string& name, const MechanismSearch& search,
                 const VerifyOptions& options) {
  claim.cases += search.types.size() * search.types.size();
  if (options.keep_formulas) claim.formulas.push_back({name, to_dimacs(search)});
  if (find_mechanism(search, options.control)) {
    refute(claim, "The formula " + name + " is satisfiable.", name);
  }
}

// An encoding that no mechanism could satisfy would prove anything.
void expect_some(Claim& claim, const MechanismSearch& search, const VerifyOptions& options) {
  if (options.keep_formulas) claim.formulas.push_back({"relaxed", to_dimacs(search)});
  const auto mechanism = find_mechanism(search, options.control);
  if (!mechanism) {
    return refute(claim, "The relaxed formula is unsatisfiable, so the encoding is in doubt.", {});
  }
  // These cases test the encoding, and not the claim.
  const std::uint64_t cases = claim.cases;
  confirm(claim, *mechanism, search, options.control);
  claim.cases = cases;
}

void only_dictatorships(Claim& claim, const Requirement& efficient, const MechanismSearch& relaxed,
                        const char* relaxation, const VerifyOptions& options) {
  const std::size_t most = options.scope < 3 ? 4 : 5;
  for (std::size_t items = 1; items <= most; ++items) {
    for (const auto& [x, y] : {std::pair{1, 2}, {1, 3}, {2, 3}}) {
      if (y == 3 && items > (options.scope == 1 ? 3 : 4)) continue;
      const MechanismSearch search{all_valuations(items, {0, x, y}), efficient, true};
      expect_none(claim, fmt::format("items{}-values0{}{}", items, x, y), search, options);
      if (items <= 3) confirm(claim, serial_dictatorship, {search.types, efficient}, options.control);
    }
  }
  expect_some(claim, relaxed, options);
  claim.scope = fmt::format(
      "by SAT, every mechanism for 2 agents on values {{0, 1, 2}} with up to {} items, and on {{0, 1, 3}} "
      "and {{0, 2, 3}} with up to {}; "
      "serial dictatorship audited up to 3 items; {}, the formula has a model that passes the auditor",
      most, options.scope == 1 ? 3 : 4, relaxation);
}

MechanismSearch ef1_search(const std::vector<Rational>& picky, const std::vector<Rational>& broad) {
  MechanismSearch search{all_permutations(picky), requirement(check_ef1)};
  for (const Valuation& type : all_permutations(broad)) search.types.push_back(type);
  return search;
}

}  // namespace

std::vector<ClaimCheck> impossibility_claims(const VerifyOptions& options) {
  const auto theorem_1 = [&](Claim& claim) {
    only_dictatorships(claim, pareto_requirement(), {all_valuations(3, {1, 2}), pareto_requirement(), true},
                       "on two values", options);
  };
  const auto theorem_2 = [&](Claim& claim) {
    expect_none(claim, "items5", ef1_search({2, 1, 0, 0, 0}, {1, 1, 1, 1, 0}), options);
    expect_some(claim, ef1_search({2, 1, 0, 0}, {1, 1, 1, 0}), options);
    claim.scope =
        "by SAT, every mechanism for 2 agents and 5 items on the permutations of (2,1,0,0,0) and "
        "(1,1,1,1,0), which proves the theorem; "
        "with 4 items the formula has a model that passes the auditor";
  };
  const auto theorem_3 = [&](Claim& claim) {
    only_dictatorships(claim, requirement(check_sd_plus_efficient),
                       {all_valuations(3, {0, 1, 2}), requirement(check_sd_efficient), true},
                       "with SD for SD+", options);
  };
  const auto proposition_1 = [&](Claim& claim) {
    for (std::size_t items = 2; items <= 3 + options.scope; ++items) {
      confirm(claim, all_but_worst, {all_valuations(items, {0, 1, 2}), requirement(check_sd_efficient), true},
              options.control);
    }
    claim.scope =
        fmt::format("the mechanism proposition-1 on every profile over {{0, 1, 2}} with 2 to {} items",
                    3 + options.scope);
  };
  const auto proposition_2 = [&](Claim& claim) {
    for (const auto& [x, y] : {std::pair{0, 1}, {1, 2}, {2, 5}}) {
      for (std::size_t items = 2; items <= 3 + options.scope; ++items) {
        for (const std::size_t count : {2U, 3U}) {
          confirm(claim, bivalued_priority, {all_valuations(items, {x, y}), pareto_requirement(), true},
                  options.control, count);
        }
      }
    }
    claim.scope = fmt::format(
        "the mechanism proposition-2 on every profile over {{0, 1}}, {{1, 2}} and {{2, 5}}, for 2 and 3 "
        "agents with 2 to {} items",
        3 + options.scope);
  };
  return {{"theorem-1", "For 2 agents, DSIC and Pareto efficient means serial dictatorship.", theorem_1},
          {"theorem-2", "No deterministic mechanism is both DSIC and EF1.", theorem_2},
          {"theorem-3", "For 2 agents, DSIC and SD+-efficient means serial dictatorship.", theorem_3},
          {"proposition-1", "Some DSIC and SD-efficient mechanism is no serial dictatorship.", proposition_1},
          {"proposition-2", "On two values, some DSIC and Pareto efficient mechanism is no dictatorship.",
           proposition_2}};
}

}  // namespace equicut::detail
