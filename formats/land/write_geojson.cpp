#include <algorithm>

#include <fmt/format.h>

#include "equicut/cake/terms.hpp"
#include "equicut/land/check.hpp"
#include "formats/land/writers.hpp"
#include "formats/write/readable.hpp"
#include "lib/number/integer.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::land {
namespace {

constexpr std::size_t most_places = 400;

// Of a number that has an end to its decimals.
std::optional<std::size_t> places_of(const Rational& x) {
  Rational rest = x.denominator();
  std::size_t places = 0;
  for (; rest != 1; ++places) {
    const Rational less = (rest / 10).numerator();
    if (less == rest || places == most_places) return std::nullopt;
    rest = less;
  }
  return places;
}

// Rounding can fold a thin part of a plot over. Merging mends that, but may bring new corners to round.
Region written_plot(const Instance& instance, const Region& plot, const Control& control) {
  std::vector<Ring> rings = rings_of(plot);
  for (Ring& ring : rings)
    std::ranges::transform(ring, ring.begin(),
                           [&](const Point& corner) { return in_file(instance, corner); });
  for (int attempt = 0; attempt < 20; ++attempt) {
    Region region = merged(std::move(rings), control);
    rings = rings_of(region);
    bool moved = false;
    for (Ring& ring : rings) {
      for (Point& corner : ring)
        moved = std::exchange(corner, {as_decimal(corner.x), as_decimal(corner.y)}) != corner || moved;
    }
    if (!moved) return region;
  }
  throw LimitError(Limit::fixed,
                   "a plot has parts too thin to be written as GeoJSON; --format json is exact");
}

void append_ring(std::string& text, const Ring& ring) {
  text += '[';
  for (const Point& corner : ring)
    text += fmt::format("[{},{}],", decimal_of(corner.x), decimal_of(corner.y));
  text += fmt::format("[{},{}]]", decimal_of(ring[0].x), decimal_of(ring[0].y));
}

void append_region(std::string& text, const Region& region) {
  text += R"({"type": "MultiPolygon", "coordinates": [)";
  for (const Polygon& polygon : region) {
    append_ring(text += &polygon == region.data() ? "[" : ",[", polygon.outer);
    for (const Ring& hole : polygon.holes) append_ring(text += ',', hole);
    text += ']';
  }
  text += "]}";
}

}  // namespace

Rational as_decimal(const Rational& x) {
  if (places_of(x)) return x;
  std::size_t places = 0;
  while (abs(x) * detail::power_of_ten(places) < 100'000'000'000'000) ++places;
  return round(x * detail::power_of_ten(places)) / detail::power_of_ten(places);
}

Point in_file(const Instance& instance, const Point& point) {
  return instance.projection ? instance.projection->to_file(point)
                             : Point{as_decimal(point.x), as_decimal(point.y)};
}

std::string decimal_of(const Rational& x) { return x.decimal(places_of(x).value_or(most_places)); }

Written land_geojson(const Instance& instance, const Division& division, const Control& control) {
  const std::vector<Region> written = detail::column_of(
      division.plots, [&](const Region& plot) { return written_plot(instance, plot, control); });
  std::vector<Region> read_back = written;
  const auto map = [&](Ring& ring) {
    for (Point& corner : ring) corner = instance.projection ? instance.projection->to_plane(corner) : corner;
  };
  for (Region& region : read_back) {
    for (Polygon& polygon : region) {
      map(polygon.outer);
      std::ranges::for_each(polygon.holes, map);
    }
  }
  const Survey found = survey(instance, read_back, control);
  const std::vector<Rational> dues = dues_of(instance.weights, written.size());

  Written result{R"({"type": "FeatureCollection", )" +
                 (instance.crs.empty() ? "" : "\"crs\": " + instance.crs + ", ") + "\"features\": ["};
  Rational shortfall;
  for (std::size_t i = 0; i < written.size(); ++i) {
    const Rational& share = found.table[i][i];
    shortfall = std::max(shortfall, dues[i] - share);
    result.text += fmt::format(
        R"({}{{"type": "Feature", "properties": {{"name": {}, "share": "{}", "share_rounded": {}}}, "geometry": )",
        i == 0 ? "\n" : ",\n", detail::trimmed(std::string_view(Json(instance.names[i]).dump())), share.str(),
        share.decimal(9));
    append_region(result.text, written[i]);
    result.text += '}';
  }
  result.text += "\n]}\n";
  if (shortfall > 0)
    result.notice = fmt::format(
        "GeoJSON has to round, which leaves a share short of its due by {}. The shares in the file are those "
        "of the plots as written, and --format json is exact.",
        detail::readable(shortfall));
  return result;
}

}  // namespace equicut::land
