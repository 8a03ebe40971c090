// Divides a cake between a flat density and a sloped one, and checks the result.

#include <iostream>

#include <equicut/equicut.hpp>

int main() {
  using namespace equicut;
  const std::vector agents{Density::steps({3, 1}), Density::polyline({{0, 0}, {1, 2}})};
  const Allocation pieces = incremental_accommodation(agents);
  for (const Piece& piece : pieces) std::cout << piece << '\n';
  return check_proportional(agents, pieces) ? 0 : 1;
}
