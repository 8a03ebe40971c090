// The entries that `cake_mechanisms` lacks.

#include "equicut/optimisers/catalogue.hpp"

#include <algorithm>

#include "algorithms/mechanisms/flat_only.hpp"
#include "algorithms/optimisers/envy_free_program.hpp"
#include "equicut/cutting/protocols.hpp"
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

// The tests and the prover check the lemmas, and `divide` checks the result.
template <class Number>
NamedMechanism<Number> on_slices(const char* name, cutting::Slices (*protocol)(cutting::Cake&),
                                 const std::vector<std::string>& guarantees, const char* description,
                                 const Takes& takes) {
  const auto run = [protocol](const std::vector<BasicDensity<Number>>& agents, const DivideOptions& options) {
    return BasicDivision<Number>{.pieces = cutting::run<Number>(
                                     protocol, agents, {.check_lemmas = false, .control = options.control})};
  };
  return {.name = name, .guarantees = guarantees, .run = run, .description = description, .takes = takes};
}

template <class Number>
std::vector<NamedMechanism<Number>> envy_free_protocols() {
  const std::vector<std::string> whole{"partition", "proportional", "envy-free"};
  return {
      on_slices<Number>("surplus", cutting::surplus, {"proportional", "envy-free", "connected"},
                        "two agents get a half each, and the middle is left over", {2, 2}),
      on_slices<Number>("selfridge-conway-partial", cutting::selfridge_conway_partial,
                        {"envy-free", "connected"}, "three agents without envy, with a trimming left over",
                        {3, 3}),
      on_slices<Number>("waste-makes-haste", cutting::waste_makes_haste, {"envy-free", "connected"},
                        "no envy, and 1/3 each for three or 1/7 each for four, with cake left over", {3, 4}),
      on_slices<Number>("aziz-mackenzie", cutting::aziz_mackenzie, whole,
                        "three agents without envy, in two rounds of trimming", {3, 3}),
      on_slices<Number>("four-envy-free", cutting::four_envy_free, whole,
                        "four agents without envy, in a bounded number of cuts",
                        {.least_agents = 4, .most_agents = 4, .long_on_slopes = true})};
}

}  // namespace

template <class Number>
std::vector<NamedMechanism<Number>> all_cake_mechanisms() {
  std::vector<NamedMechanism<Number>> all = cake_mechanisms<Number>();
  std::ranges::move(envy_free_protocols<Number>(), std::back_inserter(all));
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
