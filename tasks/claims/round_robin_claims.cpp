// Theorem 4 and Lemmas 3 to 6, on Round-Robin with passes.

#include <algorithm>

#include <fmt/format.h>

#include "algorithms/proofs/small_instances.hpp"
#include "equicut/experiments/profiles.hpp"
#include "equicut/fairness/goods.hpp"
#include "equicut/goods/mechanisms.hpp"
#include "equicut/incentives/audit.hpp"
#include "equicut/incentives/interim.hpp"
#include "lib/job.hpp"
#include "tasks/claims/catalogue.hpp"

namespace equicut::detail {
namespace {

// The mechanism sees only an order and how much of it is positive, so these stand for all reports.
std::vector<Valuation> orders_with_zeros(std::size_t items) {
  std::vector<Valuation> reports;
  for (std::size_t desired = 0; desired <= items; ++desired) {
    std::vector<Rational> values(items);
    for (std::size_t k = 0; k < desired; ++k) values[k] = k + 1;
    for (const Valuation& report : all_permutations(values)) reports.push_back(report);
  }
  return reports;
}

void interim_is_positional(Claim& claim, const Size& size, const Job& job) {
  const auto positional = positional_interim(size.agents, size.items, {.threads = 1});
  const std::vector<Valuation> orders = all_orders(size.items);
  const Rational profiles = pow(Rational(orders.size()), static_cast<long>(size.agents) - 1);
  for (std::size_t i = 0; i < size.agents; ++i) {
    for (const Valuation& report : orders_with_zeros(size.items)) {
      std::vector<std::size_t> wins(size.items);
      for (std::vector<Valuation> profile : Profiles(orders, size.agents - 1)) {
        profile.insert(profile.begin() + static_cast<std::ptrdiff_t>(i), report);
        const GoodsAllocation bundles = round_robin_pass(profile);
        for (const std::size_t item : bundles[i]) ++wins[item];
      }
      for (std::size_t k = 0; k < size.items; ++k) {
        ++claim.cases;
        if (wins[report.ranking()[k]] == profiles * (k < report.desired() ? positional[i][k] : 0)) continue;
        refute_with_goods(claim, fmt::format("Agent {} gets this item with another probability", i + 1),
                          {report}, {{report.ranking()[k]}});
      }
      job.advance();
    }
  }
}

void truthful_under_all_orders(Claim& claim, const Size& size, const Control& control) {
  std::vector<Valuation> types = all_valuations(size.items, {0, 1, 5});
  std::erase_if(types, [](const Valuation& type) { return type.total() == 0; });
  for (const Valuation& order : all_orders(size.items)) types.push_back(order);
  for (std::size_t i = 0; i < size.agents; ++i) {
    std::vector<Participant<Valuation>> agents(size.agents, {"", all_orders(size.items)});
    agents[i] = {"", types, orders_with_zeros(size.items)};
    const Gain<Rational> gain =
        *audit(agents, round_robin_pass, {.agents = {i}, .dsic = false, .control = control})[0].bic;
    // The further reports stand for all, and one of them is the truth.
    claim.cases += types.size() * (agents[i].reports.size() - 1);
    if (gain.lie) {
      refute_with_goods(claim, "The first type gains by sending the second",
                        {types[gain.lie->type], agents[i].message(gain.lie->report)}, {});
    }
  }
}

// U[0, 1] beats x with probability 1 - x. This is the mean of that over [low, high].
Rational chance_that_uniform_wins(const Rational& low, const Rational& high) {
  return Density::polyline({{0, 1}, {1, 0}}).value({low, high}) / (high - low);
}

}  // namespace

std::vector<ClaimCheck> round_robin_claims(const VerifyOptions& options) {
  std::vector<Size> sizes{{2, 2}, {2, 3}, {2, 4}, {3, 3}};
  if (options.scope > 1) sizes.insert(sizes.end(), {{3, 4}, {4, 3}});
  if (options.scope > 2) sizes.push_back({2, 5});
  const auto lemma_3 = [&, sizes](Claim& claim) {
    for (const Size& size : sizes) interim_is_positional(claim, size, Job(options.control));
    claim.scope = "every report against all orders of the others, compared with the recurrence, for " +
                  sizes_text(sizes);
  };
  const auto lemma_4 = [&](Claim& claim) {
    const std::size_t most = std::size_t{20} << options.scope;
    for (std::size_t agents = 2; agents <= 10; ++agents) {
      for (std::size_t items = 2; items <= most; ++items) {
        for (const auto& row : positional_interim(agents, items, options.control)) {
          ++claim.cases;
          if (!std::ranges::is_sorted(row, std::greater())) {
            refute(claim, "A row rises.", Json::object({{"agents", agents}, {"items", items}}));
          }
        }
      }
    }
    claim.scope = fmt::format("the recurrence for every agent, with 2 to 10 agents and 2 to {} items", most);
  };
  const auto lemma_5 = shared_check([&, sizes](Claim& claim) {
    for (const Size& size : sizes) truthful_under_all_orders(claim, size, options.control);
    claim.scope =
        "the auditor, on every report and on true values in {0, 1, 5} or in a strict order, against all "
        "orders of the others, for " +
        sizes_text(sizes);
  });
  const auto lemma_6 = shared_check([&, sizes](Claim& claim) {
    const Job job(options.control);
    for (const Size& size : sizes) {
      for (const std::vector<Valuation>& agents :
           Profiles(all_valuations(size.items, {0, 1, 2}), size.agents)) {
        const GoodsAllocation bundles = round_robin_pass(agents);
        ++claim.cases;
        if (!check_ef1(agents, bundles) || !check_sd_plus_efficient(agents, bundles)) {
          refute_with_goods(claim, "This is not EF1 and SD+-efficient", agents, bundles);
        }
        job.advance();
      }
    }
    claim.scope = "every profile over {0, 1, 2}, for " + sizes_text(sizes);
  });
  const auto example = [](int low_quarters) {
    return [=](Claim& claim) {
      const Rational chance = chance_that_uniform_wins(Rational(low_quarters, 4), Rational(3, 4));
      claim.cases = 1;
      claim.scope = "by exact integration";
      if (chance != Rational(1, 2)) {
        refute(claim, "The first value is the greater with probability " + chance.str() + ".", chance.str());
      }
    };
  };
  return {
      {"theorem-4", "RR-pass is EF1, SD+-efficient, and BIC under neutral priors.",
       both(lemma_5, lemma_6, "the cases of lemma-5 and lemma-6")},
      {"lemma-3", "The chance of getting a valued item depends only on its rank.", lemma_3},
      {"lemma-4", "That chance does not rise down the ranks.", lemma_4},
      {"lemma-5", "RR-pass is BIC under neutral priors.", lemma_5},
      {"lemma-6", "RR-pass is EF1 and SD+-efficient.", lemma_6},
      {"neutral-example", "Values from U[0, 1] and U[1/4, 3/4] are a neutral prior.", example(1)},
      {"neutral-example-as-printed", "Values from U[0, 1] and U[1/2, 3/4] are a neutral prior.", example(2)}};
}

}  // namespace equicut::detail
