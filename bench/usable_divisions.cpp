// Whole calls of `divide`, with their self-check. EQUICUT_BENCH_CAKE may name a file to add.

#include <algorithm>
#include <cstdlib>

#include "bench/measure.hpp"
#include "equicut/tasks.hpp"

namespace equicut::bench {
namespace {

void add_division(const std::string& name, const CakeInstance& cake, const DivideRequest& request) {
  add("usable/" + request.mechanism + "/" + name, [=](benchmark::State& state) {
    count_pieces(
        state,
        std::get<Divided<Rational>>(measure(state, [&] { return divide(cake, request); })).division.pieces);
  });
}

CakeInstance random_cake(Shape shape, std::size_t agents, std::size_t cells, std::uint64_t seed = 1) {
  return {std::vector<std::string>(agents), Random(seed).agents(shape, agents, cells)};
}

void add_slotted(const std::string& name, const CakeInstance& cake) {
  for (const auto& mechanism : slot_mechanisms())
    add_division(name + "/96_slots", cake,
                 {.mechanism = mechanism.name, .slot = (common_cake(cake.agents).length() / 96).str()});
}

// Nine agents whose values are whole numbers from `least` to `most`.
void add_ties(const std::string& name, std::int64_t least, std::int64_t most) {
  for (const std::size_t cells : {2, 4, 12}) {
    Random random(1);
    CakeInstance cake{std::vector<std::string>(9), {}};
    while (cake.agents.size() < 9) {
      std::vector<Rational> values(cells);
      for (Rational& value : values) value = random.between(least, most);
      if (std::ranges::max(values) > 0) cake.agents.push_back(Density::steps(values));
    }
    add_division("ties/" + name + "/9x" + std::to_string(cells), cake, {"connected-envy-free"});
  }
}

const bool usable_added = [] {
  add_division("100x1000", random_cake(Shape::flat, 100, 1000), {"nash"});
  add_division("1000x24", random_cake(Shape::flat, 1000, 24), {"nash"});
  add_division("nearly_equal/36x96", random_cake(Shape::nearly_equal, 36, 96), {"nash"});
  for (std::uint64_t seed = 1; seed <= 5; ++seed) {
    add_division("6x24/seed" + std::to_string(seed), random_cake(Shape::flat, 6, 24, seed),
                 {"connected-envy-free"});
    add_division("5x96/seed" + std::to_string(seed), random_cake(Shape::flat, 5, 96, seed),
                 {"connected-envy-free"});
  }
  add_ties("0_to_1", 0, 1);
  add_ties("0_to_3", 0, 3);
  add_ties("1_to_2", 1, 2);
  add_ties("100_to_102", 100, 102);
  add_division("ties/nearly_equal/9x12", random_cake(Shape::nearly_equal, 9, 12), {"connected-envy-free"});
  add_slotted("36x96", random_cake(Shape::flat, 36, 96));
  if (const char* file = std::getenv("EQUICUT_BENCH_CAKE")) {
    const CakeInstance cake = read_cake(read_file(file), {.drop_zero = true});
    add_division("file", cake, {"nash"});
    if (cake.agents.size() <= 100) add_division("file", cake, {"ia"});
    add_slotted("file", cake);
  }
  return true;
}();

}  // namespace
}  // namespace equicut::bench
