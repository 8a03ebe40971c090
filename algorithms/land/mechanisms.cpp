#include "equicut/land/mechanisms.hpp"

#include <algorithm>

#include "algorithms/land/halving.hpp"
#include "equicut/cake/terms.hpp"
#include "equicut/error.hpp"
#include "equicut/fairness/terms.hpp"
#include "equicut/market/market.hpp"
#include "lib/indices.hpp"
#include "lib/phrases.hpp"

namespace equicut::land {
namespace {

void refuse_overlaps(const Instance& instance, const std::vector<Rational>& areas, const Control& control) {
  std::vector<Ring> rings = all_rings(instance);
  for (Ring& ring : rings_of(merged(rings, control))) rings.emplace_back(ring.rbegin(), ring.rend());
  const Region twice = merged(std::move(rings), control);
  if (twice.empty()) return;
  const Region worst{
      *std::ranges::max_element(twice, {}, [](const Polygon& polygon) { return area(polygon.outer); })};
  const Box box = box_of(patches_of(worst, 0));
  std::vector<std::string> names;
  for (std::size_t f = 0; f < areas.size(); ++f) {
    const Box own = box_of(patches_of(instance.features[f].region, f));
    if (own.high[0] <= box.low[0] || own.high[1] <= box.low[1] || own.low[0] >= box.high[0] ||
        own.low[1] >= box.high[1])
      continue;
    std::vector<Ring> both = rings_of(instance.features[f].region);
    std::ranges::move(rings_of(worst), std::back_inserter(both));
    if (area(merged(std::move(both), control)) < areas[f] + area(worst))
      names.push_back(instance.features[f].name);
  }
  throw InputError(detail::listed(names) +
                   " overlap, and nash needs features that do not; --mechanism plots takes them");
}

}  // namespace

std::vector<Region> plots(const Instance& instance, const Control& control) {
  const std::vector<Rational> dues = dues_of(instance.weights, instance.names.size());
  Rational whole = 1;
  for (const Rational& due : dues) whole *= (due * whole).denominator();
  std::vector<Claim> claims;
  for (const Rational& due : dues) claims.push_back({claims.size(), due * whole});

  std::vector<Patches> lots(dues.size());
  divide_by_halving(valued_patches(instance, control), claims, instance.rates, lots, detail::Job(control));
  return regions_of(lots, instance.features, control);
}

std::vector<Region> market_plots(const Instance& instance, const Control& control) {
  // Among agents who are alike, every proportional division is the equilibrium.
  if (instance.rates.empty()) return plots(instance, control);
  const std::vector<Rational> areas = require_valued_land(instance);
  refuse_overlaps(instance, areas, control);
  // Feature f is the cell from f to f + 1 of a cake.
  std::vector<Density> agents;
  for (std::vector<Rational> values : instance.rates) {
    for (std::size_t f = 0; f < areas.size(); ++f) values[f] *= areas[f];
    agents.push_back(Density::steps(values, {0, areas.size()}));
  }
  const auto [pieces, prices] = market_equilibrium(agents, instance.weights, control);
  if (!check_equilibrium(agents, pieces, prices, instance.weights, control))
    throw SelfCheckError("the market for the features is not at its equilibrium");
  std::vector<Patches> lots(agents.size());
  const detail::Job job(control);
  for (std::size_t f = 0; f < areas.size(); ++f) {
    std::vector<Claim> buyers;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      if (const Rational part = (pieces[i] & Piece(f, f + 1)).length(); part > 0) buyers.push_back({i, part});
    }
    divide_by_halving(patches_of(instance.features[f].region, f), buyers, {}, lots, job);
  }
  return regions_of(lots, instance.features, control);
}

}  // namespace equicut::land
