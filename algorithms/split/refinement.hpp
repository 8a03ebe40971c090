#pragma once

#include "equicut/split/perfect.hpp"

namespace equicut::detail {

/// A piece, cut at the breaks of several densities.
template <class Number>
struct Refinement {
  std::vector<BasicInterval<Number>> atoms;
  /// Those that value the piece, without any that is a multiple of an earlier one on it.
  std::vector<BasicDensity<Number>> densities;

  /// Makes the checks that `equicut/split/perfect.hpp` lists.
  Refinement(const BasicPiece<Number>& piece, const std::vector<BasicDensity<Number>>& all, std::size_t parts,
             const Control& control);

  [[nodiscard]] const BasicCell<Number>& cell(std::size_t density, std::size_t atom) const {
    return densities[density].cells()[densities[density].cell_at(atoms[atom].left)];
  }
  /// Whether the density slopes anywhere on the piece.
  [[nodiscard]] bool slopes(std::size_t density) const;
};

}  // namespace equicut::detail
