// Theorems 5 and 6. Agent 1 reports (b, 1 - b) against (y, 1 - y), with y uniform on [0, 1].

#include <algorithm>
#include <array>
#include <set>

#include <fmt/format.h>

#include "algorithms/proofs/small_instances.hpp"
#include "equicut/fairness/goods.hpp"
#include "equicut/goods/mechanisms.hpp"
#include "tasks/claims/catalogue.hpp"

namespace equicut::detail {
namespace {

// The allocations that a class of mechanisms may choose.
using Choices = std::function<std::vector<GoodsAllocation>(const std::vector<Valuation>&)>;

std::vector<Valuation> two_item_profile(const Rational& b, const Rational& y) {
  return {{b, 1 - b}, {y, 1 - y}};
}

// In each of the four allocations, the utilities, their sum and their product are linear in y. Welfare and
// fPO compare nothing else, so between two points at which such lines cross, every choice stays the same.
std::set<Rational> turning_points(const Rational& b) {
  std::vector<std::pair<Rational, Rational>> lines;  // At y = 0 and y = 1.
  for (const GoodsAllocation& bundles : all_allocations(2, 2)) {
    const Rational first = two_item_profile(b, 0)[0].value(bundles[0]);
    const Rational low = two_item_profile(b, 0)[1].value(bundles[1]);
    const Rational high = two_item_profile(b, 1)[1].value(bundles[1]);
    lines.insert(lines.end(),
                 {{first, first}, {low, high}, {first + low, first + high}, {first * low, first * high}});
  }
  std::set<Rational> points{0, 1};
  for (const auto& [p0, p1] : lines) {
    for (const auto& [q0, q1] : lines) {
      if (p0 > q0 && p1 < q1) points.insert((p0 - q0) / (p0 - q0 - p1 + q1));
    }
  }
  return points;
}

// The probability that agent 1 gets each item.
std::array<Rational, 2> integrate(Claim& claim, const Choices& choices, const Rational& b) {
  std::array<Rational, 2> chances;
  Rational from;
  for (const Rational& to : turning_points(b)) {
    if (to == 0) continue;
    const std::vector<Valuation> profile = two_item_profile(b, (from + to) / 2);
    const std::vector<GoodsAllocation> chosen = choices(profile);
    if (chosen.size() != 1 || chosen != choices(two_item_profile(b, (7 * from + to) / 8))) {
      refute_with_goods(claim, "The allocation is not determined", profile, {});
      break;
    }
    for (const std::size_t item : chosen[0][0]) chances.at(item) += to - from;
    from = to;
  }
  return chances;
}

void exaggeration_pays(Claim& claim, const Choices& choices, int grid) {
  std::vector<std::array<Rational, 2>> chances;
  for (int k = 1; k < grid; ++k) chances.push_back(integrate(claim, choices, Rational(k, grid)));
  for (std::size_t truth = 0; truth < chances.size(); ++truth) {
    const Rational x(truth + 1, grid);
    const auto utility = [&](std::size_t k) { return x * chances[k][0] + (1 - x) * chances[k][1]; };
    for (std::size_t lie = 0; lie < chances.size(); ++lie) {
      const Rational b(lie + 1, grid);
      if (lie != truth) ++claim.cases;
      if (utility(lie) != x * b + (1 - x) * (1 - b) ||
          (2 * x > 1 && b > x && utility(lie) <= utility(truth))) {
        refute(claim,
               fmt::format("With x = {} and b = {}, the expected utility is {}.", x.str(), b.str(),
                           utility(lie).str()),
               {});
      }
    }
  }
}

// Every maximiser, by the definition. The one that `maximise_welfare` finds is added if it is not among them.
std::vector<GoodsAllocation> all_maximisers(const std::vector<Valuation>& agents, Welfare welfare) {
  const auto worth = [&](const GoodsAllocation& bundles) -> std::pair<Rational, Rational> {
    const Rational first = agents[0].value(bundles[0]);
    const Rational second = agents[1].value(bundles[1]);
    if (welfare == Welfare::utilitarian) return {first + second, 0};
    if (welfare == Welfare::nash) return {first * second, 0};
    return {std::min(first, second), welfare == Welfare::leximin ? std::max(first, second) : 0};
  };
  std::vector<GoodsAllocation> all = all_allocations(2, 2);
  const auto best = worth(*std::ranges::max_element(all, {}, worth));
  std::erase_if(all, [&](const GoodsAllocation& bundles) { return worth(bundles) != best; });
  if (GoodsAllocation found = maximise_welfare(agents, welfare); std::ranges::count(all, found) == 0) {
    all.push_back(std::move(found));
  }
  return all;
}

std::vector<GoodsAllocation> fpo_and_fulfilling(const std::vector<Valuation>& agents) {
  std::vector<GoodsAllocation> all = all_allocations(2, 2);
  std::erase_if(all, [&](const GoodsAllocation& bundles) {
    return !check_fpo(agents, bundles) || !check_fulfilling(agents, bundles);
  });
  return all;
}

}  // namespace

std::vector<ClaimCheck> welfare_claims(const VerifyOptions& options) {
  const int grid = 10 << options.scope;
  const std::string integral = fmt::format(
      "exact integration over the opponent's value, for 2 agents, 2 items, and true x and reported b among "
      "the multiples of 1/{} strictly between 0 and 1",
      grid);
  const std::string outcome = "The expected utility is xb + (1-x)(1-b), so for x > 1/2 each b > x pays.";
  const auto theorem_5 = [=](Claim& claim) {
    claim.explanation = outcome;
    for (const Welfare welfare :
         {Welfare::utilitarian, Welfare::nash, Welfare::egalitarian, Welfare::leximin}) {
      exaggeration_pays(
          claim, [=](const auto& agents) { return all_maximisers(agents, welfare); }, grid);
    }
    claim.scope =
        "every utilitarian, Nash, egalitarian and leximin maximiser, found by enumeration to be unique, but "
        "not every welfare function; " +
        integral;
  };
  const auto theorem_6 = [=](Claim& claim) {
    claim.explanation = outcome;
    exaggeration_pays(claim, fpo_and_fulfilling, grid);
    claim.scope = "every such mechanism, since the checkers admit one allocation only; " + integral;
  };
  const auto printed = [](Claim& claim) {
    claim.scope = "b = 1, and y = 1/4";
    claim.cases = 1;
    const Rational y(1, 4);
    const std::vector<Valuation> profile = two_item_profile(1, y);
    if (const auto admitted = fpo_and_fulfilling(profile); admitted.size() > 1) {
      refute_with_goods(claim,
                        fmt::format("The proof's weight (1-y)/y is {}, which is no probability, and a second "
                                    "allocation is fPO and fulfilling",
                                    ((1 - y) / y).str()),
                        profile, admitted.back());
    }
  };
  return {{"theorem-5", "No maximiser of a fair, monotone welfare function is BIC.", theorem_5},
          {"theorem-6", "No BIC mechanism is always fPO and fulfilling.", theorem_6},
          {"theorem-6-as-printed", "Its proof: for any b and y < b, one allocation is fPO and fulfilling.",
           printed}};
}

}  // namespace equicut::detail
