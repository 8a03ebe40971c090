#include "algorithms/land/survey_edges.hpp"

#include <algorithm>
#include <tuple>

#include "equicut/error.hpp"

namespace equicut::land::surveying {
namespace {

// Calls `visit(region, ring)` for the rings that can enclose ground.
template <class Visit>
void for_each_ring(const std::vector<const Region*>& regions, const Visit& visit) {
  for (std::size_t r = 0; r < regions.size(); ++r) {
    for (const Polygon& polygon : *regions[r]) {
      if (polygon.outer.size() > 2) visit(static_cast<Index>(r), polygon.outer);
      for (const Ring& hole : polygon.holes) {
        if (hole.size() > 2) visit(static_cast<Index>(r), hole);
      }
    }
  }
}

// A million corners take long enough to sort that the caller may want to stop.
template <class Item, class Less>
void cancellable_sort(std::vector<Item>& items, const detail::Job& job, const Less& less) {
  std::size_t comparisons = 0;
  std::sort(items.begin(), items.end(), [&](const Item& a, const Item& b) {
    if (++comparisons % 65536 == 0) job.advance(0);
    return less(a, b);
  });
}

// Fills `corners`, and returns the index in it of each ring's corners in turn.
std::vector<Index> number_corners(const std::vector<const Region*>& regions, std::size_t count,
                                  const detail::Job& job, std::vector<Site>& corners) {
  struct Mention {
    Site site;
    Index position;
  };
  std::vector<Mention> mentions;
  mentions.reserve(count);
  for_each_ring(regions, [&](Index, const Ring& ring) {
    for (const Point& point : ring) mentions.push_back({Site(point), static_cast<Index>(mentions.size())});
  });
  cancellable_sort(mentions, job,
                   [](const Mention& a, const Mention& b) { return compare(a.site, b.site) < 0; });

  std::vector<Index> indices(count);
  corners.reserve(count);
  for (const auto& [site, position] : mentions) {
    if (corners.empty() || compare(corners.back(), site) != 0) corners.push_back(site);
    indices[position] = static_cast<Index>(corners.size() - 1);
  }
  return indices;
}

}  // namespace

Drawing drawing_of(const std::vector<const Region*>& regions, const Control& control,
                   const detail::Job& job) {
  std::size_t count = 0;
  for_each_ring(regions, [&](Index, const Ring& ring) { count += ring.size(); });
  if (std::max(count, regions.size()) > INT32_MAX)
    throw LimitError(Limit::fixed, "the land and the plots have 2^31 corners or more");
  constexpr std::uint64_t bytes_for_a_corner = 80;
  detail::require_memory(control, detail::times(count, bytes_for_a_corner), "checking the plots");

  job.begin("corners", 0);
  Drawing drawing;
  const std::vector<Index> indices = number_corners(regions, count, job, drawing.corners);
  drawing.edges.reserve(count);
  std::size_t first = 0;
  for_each_ring(regions, [&](Index region, const Ring& ring) {
    Index from = indices[first + ring.size() - 1];
    for (std::size_t k = 0; k < ring.size(); ++k) {
      const Index to = indices[first + k];
      if (from != to)
        drawing.edges.push_back({std::min(from, to), std::max(from, to), region, from < to ? 1 : -1});
      from = to;
    }
    first += ring.size();
  });
  cancellable_sort(drawing.edges, job, [](const Edge& a, const Edge& b) {
    return std::tie(a.from, a.to) < std::tie(b.from, b.to);
  });
  return drawing;
}

}  // namespace equicut::land::surveying
