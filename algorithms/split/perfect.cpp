#include <fmt/format.h>

#include "algorithms/split/offer.hpp"
#include "algorithms/split/refinement.hpp"
#include "lib/job.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut {

template <class Number>
std::vector<BasicPiece<Number>> perfect_partition(const BasicPiece<Number>& piece,
                                                  const std::vector<BasicDensity<Number>>& densities,
                                                  std::size_t parts, const Control& control) {
  const detail::Refinement<Number> grid(piece, densities, parts, control);
  detail::require_memory(
      control, detail::times(parts, grid.atoms.size() * 2 * detail::bytes_per_interval),
      fmt::format("a perfect partition of {} cells into {} parts", grid.atoms.size(), parts));
  const detail::Job job(control);
  job.begin("cells", grid.atoms.size());
  std::vector<std::vector<BasicInterval<Number>>> intervals(parts);
  // Each cell starts with the part on which the one before ended. A sloped cell ends as it starts.
  bool reversed = false;
  for (std::size_t a = 0; a < grid.atoms.size(); ++a) {
    bool sloped = false;
    for (std::size_t d = 0; d < grid.densities.size(); ++d) sloped = sloped || grid.cell(d, a).slope != 0;
    for (std::size_t r = 0; r < parts; ++r) {
      detail::cut_evenly(grid.atoms[a].left, grid.atoms[a].right, sloped, r, parts,
                         intervals[reversed ? parts - 1 - r : r]);
    }
    if (!sloped) reversed = !reversed;
    job.advance();
  }
  return std::vector<BasicPiece<Number>>(intervals.begin(), intervals.end());
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(perfect_partition);

}  // namespace equicut
