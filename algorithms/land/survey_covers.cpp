#include "algorithms/land/survey_covers.hpp"

#include <algorithm>

namespace equicut::land::surveying {

Covers::Covers(std::size_t features) : features_(features) { find({}); }

Cover& Covers::across(const Cover& below, std::span<const Edge> edges) {
  scratch_ = *below.windings;
  for (const Edge& edge : edges) {
    const auto place = std::ranges::lower_bound(scratch_, edge.region, {}, &Windings::value_type::first);
    if (place == scratch_.end() || place->first != edge.region) {
      scratch_.emplace(place, edge.region, edge.step);
    } else if ((place->second += edge.step) == 0) {
      scratch_.erase(place);
    }
  }
  return find(scratch_);
}

std::vector<std::size_t> Covers::features_of(const Cover& cover) const {
  std::vector<std::size_t> features;
  for (const auto& [region, winding] : *cover.windings) {
    if (winding > 0 && region < features_) features.push_back(region);
  }
  return features;
}

std::vector<std::size_t> Covers::plots_of(const Cover& cover) const {
  std::vector<std::size_t> plots;
  for (const auto& [region, winding] : *cover.windings) {
    if (winding > 0 && region >= features_) plots.push_back(region - features_);
  }
  return plots;
}

std::size_t Covers::Hash::operator()(const Windings& windings) const noexcept {
  std::uint64_t hash = 0;
  for (const auto& [region, winding] : windings)
    hash = (hash + (std::uint64_t{region} << 8U) + static_cast<std::uint32_t>(winding)) * 0x9E3779B97F4A7C15U;
  return hash;
}

Cover& Covers::find(const Windings& windings) {
  const auto [entry, is_new] = known_.try_emplace(windings);
  if (is_new) {
    Cover& cover = covers_.emplace_back();
    cover.windings = &entry->first;
    cover.is_land = !features_of(cover).empty();
    cover.holders = static_cast<Index>(plots_of(cover).size());
    entry->second = &cover;
  }
  return *entry->second;
}

}  // namespace equicut::land::surveying
