#include <fmt/format.h>

#include "bench/measure.hpp"
#include "equicut/land/tasks.hpp"

namespace equicut::bench {
namespace {

// A grid of parcels with wavy edges, which neighbours share. Each has 40 corners, and three agents' rates.
std::string parcels(int side) {
  std::string text = R"({"type": "FeatureCollection", "features": [)";
  const auto corner = [&](int x, int y) {
    text += fmt::format("[{}.{:02},{}.{:02}],", x, (x * 7 + y * 13) % 40, y, (x * 11 + y * 3) % 40);
  };
  for (int x = 0; x < 10 * side; x += 10) {
    for (int y = 0; y < 10 * side; y += 10) {
      text += fmt::format(
          R"({{"type": "Feature", "properties": {{"a": {}, "b": {}, "c": {}}}, "geometry": {{"type": "Polygon", "coordinates": [[)",
          1 + (x * 3 + y) % 7, 1 + x % 11, 1 + (x + y) % 13);
      for (int k = 0; k < 10; ++k) corner(x + k, y);
      for (int k = 0; k < 10; ++k) corner(x + 10, y + k);
      for (int k = 10; k > 0; --k) corner(x + k, y + 10);
      for (int k = 10; k >= 0; --k) corner(x, y + k);
      text.back() = ']';
      text += "]}},";
    }
  }
  text.back() = ']';
  return text + '}';
}

// It times reading, dividing and checking.
void add_land(const std::string& mechanism, int side, std::optional<std::size_t> equal = {}) {
  add(fmt::format("land/{}/{}_corners{}", mechanism, 40 * side * side, equal ? "/100_equal" : ""),
      [=](benchmark::State& state) {
        const std::string text = parcels(side);
        land::ReadOptions options{.equal = equal, .coordinates = land::ReadOptions::Coordinates::planar};
        if (!equal) options = {{"a,b,c"}, land::ReadOptions::Values::rates, {}, options.coordinates};
        measure(state, [&] {
          return land::divide(land::read_land(text, options), {.mechanism = mechanism}).shares;
        });
      });
}

const bool land_added = [] {
  for (const char* mechanism : {"plots", "nash", "ia"}) add_land(mechanism, 16);
  add_land("plots", 16, 100);
  add_land("plots", 160);
  return true;
}();

}  // namespace
}  // namespace equicut::bench
