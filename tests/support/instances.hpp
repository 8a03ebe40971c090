#pragma once

#include <array>
#include <string>
#include <vector>

#include "tests/support/check.hpp"

namespace equicut::test {

inline const std::array awkward_shapes{Shape::own_breaks, Shape::tied, Shape::identical, Shape::mostly_zero,
                                       Shape::nearly_equal};

inline CakeInstance instance_of(const std::vector<Density>& agents) {
  CakeInstance instance{{}, agents};
  for (std::size_t i = 0; i < agents.size(); ++i) instance.names.push_back(std::to_string(i));
  return instance;
}

inline std::vector<Rational> some_weights(Random& random, std::size_t count) {
  std::vector<Rational> weights;
  while (weights.size() < count) weights.emplace_back(1 + random.below(4), 1 + random.below(2));
  return weights;
}

inline AlgebraicPiece promoted(const Piece& piece) {
  AlgebraicPiece result;
  for (const auto& [left, right] : piece) result |= {left, right};
  return result;
}

inline Division division_in_halves() { return {"ia", "", {{0, 1}, {1, 2}}, {q("1/2"), q("1/2")}}; }

inline const std::string day_file = EQUICUT_SOURCE_DIR "/examples/data/machine_time.csv";

}  // namespace equicut::test
