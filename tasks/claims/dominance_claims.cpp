// Lemmas 1 and 2, by enumeration from the definitions.

#include <algorithm>
#include <array>
#include <set>

#include <fmt/format.h>

#include "algorithms/proofs/small_instances.hpp"
#include "equicut/experiments/profiles.hpp"
#include "lib/job.hpp"
#include "tasks/claims/catalogue.hpp"

namespace equicut::detail {
namespace {

bool has_distinct_positive_values(const Valuation& agent) {
  std::set<Rational> values(agent.values().begin(), agent.values().end());
  values.erase(0);
  return values.size() == agent.desired();
}

void dominance_raises_utility(Claim& claim, std::size_t most_items, bool needs_distinct_values) {
  for (std::size_t items = 1; items <= most_items; ++items) {
    const std::vector<GoodsAllocation> all = all_allocations(2, items);
    for (const Valuation& agent : all_valuations(items, {0, 1, 2, 3, 7})) {
      const bool strict = !needs_distinct_values || has_distinct_positive_values(agent);
      for (const GoodsAllocation& x : all) {
        for (const GoodsAllocation& y : all) {
          const Standing required =
              std::min(by_sd_plus(agent, x[0], y[0]), strict ? Standing::better : Standing::level);
          if (required == Standing::worse || x == y || agent.total() == 0) continue;
          ++claim.cases;
          if (by_utility(agent, x[0], y[0]) >= required) continue;
          refute_with_goods(claim, "The first bundle dominates the second, and is worth no more", {agent},
                            {x[0], y[0]});
        }
      }
    }
  }
  claim.scope = fmt::format(
      "every valuation over {{0, 1, 2, 3, 7}} with up to {} items, and every pair of different bundles of "
      "which one dominates",
      most_items);
}

void efficiency_chain(Claim& claim, const std::vector<Size>& sizes, Comparison sd_plus_order,
                      const Control& control) {
  const Job job(control);
  std::array<std::uint64_t, 3> counts{};
  for (const Size& size : sizes) {
    const std::vector<GoodsAllocation> all = all_allocations(size.agents, size.items);
    std::vector<Valuation> types = all_valuations(size.items, {0, 1, 2});
    // The paper sets aside an agent who values nothing, so she is no witness against it.
    if (sd_plus_order == by_sd_plus_as_printed) {
      std::erase_if(types, [](const Valuation& type) { return type.total() == 0; });
    }
    for (const std::vector<Valuation>& agents : Profiles(types, size.agents)) {
      for (const GoodsAllocation& bundles : all) {
        const std::array efficient{is_undominated(agents, bundles, all, by_utility),
                                   is_undominated(agents, bundles, all, sd_plus_order),
                                   is_undominated(agents, bundles, all, by_sd)};
        if (efficient[0] || efficient[1]) ++claim.cases;
        for (std::size_t k = 0; k < counts.size(); ++k) counts.at(k) += efficient.at(k) ? 1U : 0U;
        if (efficient[0] && !efficient[1]) {
          refute_with_goods(claim, "This is Pareto efficient and not SD+-efficient", agents, bundles);
        }
        if (efficient[1] && !efficient[2]) {
          refute_with_goods(claim, "This is SD+-efficient and not SD-efficient", agents, bundles);
        }
      }
      job.advance();
    }
  }
  claim.scope = "every profile over {0, 1, 2} and every efficient allocation, for " + sizes_text(sizes);
  if (counts[0] == counts[1] || counts[1] == counts[2]) refute(claim, "Two of the notions coincide.", {});
  if (claim.status == ClaimStatus::holds) {
    claim.explanation = fmt::format("{} are Pareto efficient, {} SD+-efficient and {} SD-efficient.",
                                    counts[0], counts[1], counts[2]);
  }
}

}  // namespace

std::vector<ClaimCheck> dominance_claims(const VerifyOptions& options) {
  std::vector<Size> sizes{{2, 1}, {2, 2}, {2, 3}, {2, 4}, {3, 3}};
  if (options.scope > 1) sizes.push_back({2, 5});
  if (options.scope > 2) sizes.push_back({4, 2});
  return {
      {"lemma-1", "SD+-dominance never lowers utility, and with distinct values strict dominance raises it.",
       [&](Claim& claim) { dominance_raises_utility(claim, 3 + options.scope, true); }},
      {"lemma-1-as-printed", "Strict SD+-dominance raises utility, whatever the values.",
       [](Claim& claim) { dominance_raises_utility(claim, 2, false); }},
      {"lemma-2", "Pareto implies SD+-efficient, which implies SD-efficient, and neither converse holds.",
       [&, sizes](Claim& claim) { efficiency_chain(claim, sizes, by_sd_plus, options.control); }},
      {"lemma-2-as-printed", "The same, where any different bundle that is not worse counts as better.",
       [&](Claim& claim) {
         efficiency_chain(claim, {{2, 2}}, by_sd_plus_as_printed, options.control);
         claim.scope +=
             ", where each agent values something. This is a slip in a definition: the lemma stands";
       }}};
}

}  // namespace equicut::detail
