// From an instance to what the mechanisms work on.

#include <algorithm>

#include "algorithms/land/patch.hpp"
#include "equicut/error.hpp"
#include "lib/indices.hpp"
#include "lib/phrases.hpp"

namespace equicut::land {

std::vector<Ring> all_rings(const Instance& instance) {
  std::vector<Ring> rings;
  for (const Feature& feature : instance.features)
    std::ranges::move(rings_of(feature.region), std::back_inserter(rings));
  return rings;
}

std::vector<Rational> require_valued_land(const Instance& instance) {
  std::vector<Rational> areas =
      detail::column_of(instance.features, [](const Feature& feature) { return area(feature.region); });
  if (areas.empty() || std::ranges::min(areas) <= 0)
    throw InputError(
        "there must be land, and each feature needs an area, with its outer rings counterclockwise");
  if (!instance.rates.empty() && instance.rates.size() != instance.names.size())
    throw InputError("the instance needs one name for each agent");
  for (std::size_t i = 0; i < instance.rates.size(); ++i) {
    const std::vector<Rational>& rates = instance.rates[i];
    const std::string agent = "agent " + detail::in_quotes(instance.names[i]);
    if (rates.size() != areas.size() || std::ranges::min(rates) < 0)
      throw InputError(agent + " needs a rate for each feature, and none may be negative");
    if (std::ranges::max(rates) == 0) throw WorthlessError(agent + " values nothing");
  }
  return areas;
}

Patches valued_patches(const Instance& instance, const Control& control) {
  require_valued_land(instance);
  if (instance.rates.empty()) return patches_of(merged(all_rings(instance), control), 0);
  Patches patches;
  for (std::size_t f = 0; f < instance.features.size(); ++f)
    std::ranges::move(patches_of(instance.features[f].region, f), std::back_inserter(patches));
  return patches;
}

}  // namespace equicut::land
