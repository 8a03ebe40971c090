// The entries that need a solver.

#include "equicut/optimisers/catalogue.hpp"

#include "algorithms/mechanisms/flat_only.hpp"
#include "equicut/optimisers/envy_free.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut {
namespace {

auto by_solver(Allocation (*rule)(const std::vector<Density>&, const Control&)) {
  return [rule](const std::vector<Density>& agents, const DivideOptions& options) {
    return Division{.pieces = rule(agents, options.control)};
  };
}

}  // namespace

template <class Number>
std::vector<NamedMechanism<Number>> all_cake_mechanisms() {
  std::vector<NamedMechanism<Number>> all = cake_mechanisms<Number>();
  all.push_back(
      detail::flat_only<Number>({.name = "connected-envy-free",
                                 .guarantees = {"partition", "proportional", "envy-free", "connected"},
                                 .run = by_solver(connected_envy_free),
                                 .description = "one interval each, and no envy: a search, for few agents"}));
  all.push_back(detail::flat_only<Number>({.name = "optimal-envy-free",
                                           .guarantees = {"partition", "proportional", "envy-free"},
                                           .run = by_solver(optimal_envy_free),
                                           .description = "the greatest total share without envy"}));
  return all;
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(all_cake_mechanisms);

}  // namespace equicut
