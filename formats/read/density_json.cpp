#include "formats/read/density_json.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "lib/cake/grid.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut::detail {
namespace {

template <class Number>
BasicDensity<Number> spanning(const BasicInterval<Number>& cake, BasicDensity<Number> density) {
  if (const auto own = density.cake(); own != cake) {
    throw InputError(
        fmt::format(R"(it runs from {} to {}, but the cake from {} to {}; the key "cake" sets that)",
                    own.left.str(), own.right.str(), cake.left.str(), cake.right.str()));
  }
  return density;
}

}  // namespace

template <class Number>
BasicInterval<Number> read_cake_key(const JsonCursor& root) {
  const auto key = root.find("cake");
  if (!key) return {0, 1};
  auto cake = key->pair<BasicInterval<Number>, Number>();
  if (cake.right <= cake.left) key->fail("the cake must end after it starts");
  return cake;
}

template <class Number>
BasicDensity<Number> read_density(const JsonCursor& spec, const BasicInterval<Number>& cake,
                                  std::vector<std::string> other_keys) {
  using Result = BasicDensity<Number>;
  if (spec.is_array()) {
    const auto heights = spec.numbers<Number>();
    return spec.here([&] { return Result::steps(heights, cake); });
  }
  other_keys.insert(other_keys.end(), {"values", "breaks", "points"});
  spec.allow(other_keys);
  const auto values = spec.find("values");
  const auto breaks = spec.find("breaks");
  if (const auto points = spec.find("points")) {
    if (values || breaks) spec.fail(R"("points" cannot be combined with "values" or "breaks")");
    const auto corners =
        points->map([](const JsonCursor& point) { return point.pair<BasicPoint<Number>, Number>(); });
    return points->here([&] { return spanning(cake, Result::polyline(corners)); });
  }
  if (!values) spec.fail(R"(a density needs "values" or "points")");
  const auto heights = values->numbers<Number>();
  if (!breaks) return values->here([&] { return Result::steps(heights, cake); });
  const auto positions = breaks->numbers<Number>();
  return spec.here([&] { return spanning(cake, Result::steps_between(positions, heights)); });
}

void WrittenGrid::observe(const JsonCursor& density) {
  if (common_ == 0U) return;
  if (density.is_array()) return observe(density.size());
  const auto values = density.find("values");
  const auto breaks = density.find("breaks");
  observe(values && (!breaks || is_evenly_spaced(breaks->numbers<Algebraic>())) ? values->size() : 0);
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(read_cake_key);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(read_density);

}  // namespace equicut::detail
