// The entries that need a solver, or that may leave cake over.

#include "equicut/optimisers/catalogue.hpp"

#include <algorithm>

#include "algorithms/mechanisms/flat_only.hpp"
#include "algorithms/optimisers/envy_free_program.hpp"
#include "equicut/market/market.hpp"
#include "equicut/optimisers/envy_free.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut {
namespace {

auto by_solver(Allocation (*rule)(const std::vector<Density>&, const Control&)) {
  return [rule](const std::vector<Density>& agents, const DivideOptions& options) {
    return Division{.pieces = rule(agents, options.control)};
  };
}

Division best_without_envy(const std::vector<Density>& agents, const DivideOptions& options) {
  const Rational within = options.within.value_or(Rational(1, 1'000'000));
  detail::require_positive_within(within);
  if (std::ranges::all_of(agents, &Density::is_flat))
    return {.pieces = optimal_envy_free(agents, options.control)};
  auto [pieces, bound] = optimal_envy_free_within(agents, within, options.control);
  return {.pieces = std::move(pieces), .bound = std::move(bound)};
}

}  // namespace

template <class Number>
std::vector<NamedMechanism<Number>> all_cake_mechanisms() {
  std::vector<NamedMechanism<Number>> all = cake_mechanisms<Number>();
  all.push_back(detail::flat_only<Number>(
      {.name = "chen",
       .guarantees = {"proportional", "envy-free", "pareto"},
       .run = by_solver(chen),
       .description = "for yes or no: truthful under any prior, and unwanted cake is left over",
       .takes = {.yes_or_no = true}}));
  all.push_back(
      detail::flat_only<Number>({.name = "connected-envy-free",
                                 .guarantees = {"partition", "proportional", "envy-free", "connected"},
                                 .run = by_solver(connected_envy_free),
                                 .description = "one interval each, and no envy: a search, for few agents"}));
  all.push_back(detail::rational_only<Number>({.name = "optimal-envy-free",
                                               .guarantees = {"partition", "proportional", "envy-free"},
                                               .run = best_without_envy,
                                               .description = "the greatest total share without envy",
                                               .takes = {.options = {"within"}}}));
  return all;
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(all_cake_mechanisms);

}  // namespace equicut
