#include "algorithms/split/refinement.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "algorithms/split/scaled_piece.hpp"
#include "equicut/error.hpp"
#include "lib/job.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut::detail {

template <class Number>
Refinement<Number>::Refinement(const BasicPiece<Number>& piece, const std::vector<BasicDensity<Number>>& all,
                               std::size_t parts, const Control& control) {
  if (parts == 0) throw InputError("a piece cannot be split into 0 parts");
  common_cake(all);
  require_memory(control, times(parts, 4 * bytes_per_interval), "so many parts");
  std::vector<Number> breaks;
  std::vector<std::vector<BasicCell<Number>>> shapes;
  for (const auto& density : all) {
    const Number value = density.value(piece);
    if (value == 0) continue;
    std::vector<BasicCell<Number>> shape;
    for (const auto& [left, right, cell] : ScaledPiece<Number>(piece, 1).atoms(density)) {
      shape.push_back({left, right, cell->intercept / value, cell->slope / value});
      breaks.push_back(right);
    }
    if (std::ranges::find(shapes, shape) != shapes.end()) continue;
    shapes.push_back(std::move(shape));
    densities.push_back(density);
  }
  for (const auto& interval : piece) breaks.push_back(interval.right);
  std::sort(breaks.begin(), breaks.end());
  breaks.erase(std::unique(breaks.begin(), breaks.end()), breaks.end());
  auto next = breaks.begin();
  for (const auto& [left, right] : piece) {
    for (Number from = left; from < right; from = *next++) atoms.push_back({from, *next});
  }
  if (!control.budget) {
    require_budget(50'000'000, times(parts - 1, atoms.size() + 100),
                   fmt::format("a partition into {} parts", parts), "steps");
  }
}

template <class Number>
bool Refinement<Number>::slopes(std::size_t density) const {
  for (std::size_t a = 0; a < atoms.size(); ++a) {
    if (cell(density, a).slope != 0) return true;
  }
  return false;
}

EQUICUT_CLASS_FOR_EACH_NUMBER(struct Refinement);

}  // namespace equicut::detail
