#include "algorithms/incentives/regions.hpp"

#include <algorithm>
#include <map>

#include "equicut/error.hpp"
#include "lib/job.hpp"

namespace equicut::detail {

std::vector<Region> regions_of(const std::vector<Crumbs>& offers, const Interval& cake,
                               const Control& control) {
  std::vector<Rational> cuts{cake.left, cake.right};
  for (const Crumbs& crumbs : offers) {
    if (crumbs.size() >= no_crumb) throw InputError("an offer has too many crumbs");
    for (const Piece& crumb : crumbs) {
      for (const auto& [left, right] : crumb) cuts.insert(cuts.end(), {left, right});
    }
  }
  std::sort(cuts.begin(), cuts.end());
  cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
  if (cuts.front() != cake.left || cuts.back() != cake.right) throw InputError("an offer leaves the cake");
  require_memory(control, times(times(cuts.size(), offers.size()), 3 * sizeof(no_crumb)),
                 "a prior for these offers");

  std::vector<Signature> signatures(cuts.size() - 1, Signature(offers.size(), no_crumb));
  for (std::size_t o = 0; o < offers.size(); ++o) {
    for (std::size_t r = 0; r < offers[o].size(); ++r) {
      for (const auto& [left, right] : offers[o][r]) {
        auto atom = static_cast<std::size_t>(std::lower_bound(cuts.begin(), cuts.end(), left) - cuts.begin());
        for (; cuts[atom] < right; ++atom) signatures[atom][o] = static_cast<std::uint16_t>(r);
      }
    }
  }
  std::vector<Region> regions;
  std::map<Signature, std::size_t> index;
  for (std::size_t a = 0; a < signatures.size(); ++a) {
    const Interval atom{cuts[a], cuts[a + 1]};
    const auto [entry, fresh] = index.try_emplace(signatures[a], regions.size());
    if (fresh) regions.push_back({signatures[a], 0, atom});
    Region& region = regions[entry->second];
    region.length += atom.length();
    if (atom.length() > region.widest.length()) region.widest = atom;
  }
  return regions;
}

bool Ranking::is_advanced_by(const Region& region) const {
  for (std::size_t o = 0; o < picks.size(); ++o) {
    if (picks[o] == no_crumb && region.crumbs[o] != no_crumb) return true;
  }
  return false;
}

void Ranking::append(std::size_t index, const Region& region) {
  order.push_back(index);
  for (std::size_t o = 0; o < picks.size(); ++o) {
    if (picks[o] == no_crumb) picks[o] = region.crumbs[o];
  }
}

Density density_of(const std::vector<std::size_t>& order, const std::vector<Region>& regions,
                   const Interval& cake) {
  if (order.empty()) return Density::uniform(cake);
  std::map<Rational, Rational> height_from{{cake.left, 0}, {cake.right, 0}};
  Rational value = 1;
  for (auto index = order.rbegin(); index != order.rend(); ++index, value *= 2) {
    const Interval& spot = regions[*index].widest;
    height_from[spot.left] = value / spot.length();
    height_from.try_emplace(spot.right, 0);
  }
  std::vector<Rational> breaks;
  std::vector<Rational> heights;
  for (const auto& [from, height] : height_from) {
    breaks.push_back(from);
    heights.push_back(height);
  }
  heights.pop_back();
  return Density::steps_between(breaks, heights);
}

}  // namespace equicut::detail
