#include "algorithms/land/merge.hpp"

#include "equicut/error.hpp"

namespace equicut::land {

void merging::Pace::require_room(std::size_t points) const {
  constexpr std::uint64_t bytes_per_point = 160;
  equicut::detail::require_memory(control_, points * bytes_per_point, "merging the polygons");
  if (points >= INT32_MAX) throw LimitError(Limit::fixed, "the polygons have 2^31 corners or more");
}

Region merged(std::vector<Ring> rings, const Control& control) {
  merging::Pace pace(control);
  const merging::Outline outline = outline_of(graph_of(std::move(rings), pace), pace);
  return polygons_of(outline, pace);
}

}  // namespace equicut::land
