#include <algorithm>

#include "equicut/land/read.hpp"
#include "formats/land/agents.hpp"
#include "formats/land/coordinates.hpp"
#include "formats/land/crossings.hpp"
#include "formats/land/limits.hpp"
#include "formats/land/projection.hpp"
#include "formats/land/shapes.hpp"
#include "formats/land/writers.hpp"
#include "formats/read/encoding.hpp"
#include "formats/read/names.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail::geojson {
namespace {

bool has_geojson_type(std::string_view text) {
  while (consume(text, "\xEF\xBB\xBF")) {
  }
  if (!trimmed(text).starts_with('{')) return false;
  constexpr std::string_view key = "\"type\"";
  for (std::size_t at = text.find(key); at != std::string_view::npos; at = text.find(key, at + 1)) {
    std::string_view rest = trimmed(text.substr(at + key.size(), 200));
    if (!consume(rest, ":")) continue;
    rest = trimmed(rest);
    if (consume(rest, "\"") &&
        consume_any(rest, {"FeatureCollection", "Feature", "GeometryCollection", "MultiPolygon", "Polygon",
                           "MultiLineString", "LineString", "MultiPoint", "Point"}) &&
        consume(rest, "\"")) {
      return true;
    }
  }
  return false;
}

std::size_t count_corners(const land::Region& region) {
  std::size_t count = 0;
  for_each_corner(region, [&](const land::Point&) { ++count; });
  return count;
}

// The parts of a feature may overlap. And as the map bends edges, a ring that touched one may now cross it by
// a hair. In both cases the overlay makes the ground count once.
land::Region into_plane(land::Region region, const land::Projection& projection, bool is_lonlat,
                        const Control& control) {
  if (is_lonlat) for_each_corner(region, [&](land::Point& corner) { corner = projection.to_plane(corner); });
  if ((is_lonlat || region.size() > 1) && is_tangled(region))
    return land::merged(land::rings_of(region), control);
  return region;
}

// Sound rings enclose nothing only if the holes fill them, or if the map has flattened a sliver.
bool encloses_ground(const land::Region& region) {
  return std::ranges::any_of(region, [](const land::Polygon& polygon) {
    return polygon.holes.empty() ? ring_direction(polygon.outer) != 0
                                 : land::area(land::Region{polygon}).sign() > 0;
  });
}

void require_some_value(const land::Instance& instance) {
  for (std::size_t i = 0; i < instance.rates.size(); ++i) {
    if (std::ranges::all_of(instance.rates[i], [](const Rational& rate) { return rate.sign() == 0; })) {
      throw WorthlessError(fmt::format("agent {} values nothing: the property is 0 in every feature",
                                       in_quotes(instance.names[i])));
    }
  }
}

std::string land_summary(const land::Instance& instance, const land::ReadOptions& options) {
  std::size_t corners = 0;
  for (const land::Feature& feature : instance.features) corners += count_corners(feature.region);
  const char* meaning = options.equal                                        ? "area valued alike"
                        : options.values == land::ReadOptions::Values::rates ? "values for each unit of area"
                                                                             : "values for whole features";
  return fmt::format("{} and {} with {}{}; {}", counted(instance.names.size(), "agent"),
                     counted(instance.features.size(), "feature"), counted(corners, "corner"),
                     options.equal ? "" : first_few("agent", instance.names), meaning);
}

land::Instance read_instance(std::string_view bytes, const land::ReadOptions& options) {
  require_at_most(bytes.size(), max_instance_bytes, "bytes");
  const Decoded decoded(bytes, "");
  const JsonSpan root = JsonSpan::parse(decoded.text());
  const auto members = root.members("a GeoJSON object");
  std::vector<WrittenFeature> features = read_features(root, members);
  const auto no_land = [] { return InputError("there is no land: no feature has a polygon with an area"); };
  const auto is_empty = [](const WrittenFeature& feature) { return feature.region.empty(); };
  if (std::ranges::all_of(features, is_empty)) throw no_land();

  land::Instance instance{choose_agents(features, options), {}};
  const JsonSpan crs = member(members, "crs");
  const CoordinateSystem system = choose_coordinates(features, crs, options.coordinates);
  if (!crs.is_null()) {
    instance.crs = Json::parse(crs.raw()).dump();
    instance.crs.pop_back();
  }

  const Job job(options.control);
  job.begin("features checked", features.size());
  for (WrittenFeature& feature : features) {
    at_place([&] { return feature.name(); }, [&] { require_sound_polygons(feature.region); });
    job.advance();
  }
  if (std::ranges::all_of(features, is_empty)) throw no_land();
  instance.projection = make_projection(features, system.is_lonlat);

  job.begin("features mapped", features.size());
  PropertyValues values(instance.names, options.fill);
  if (!options.equal) instance.rates.resize(instance.names.size());
  instance.features.reserve(features.size());
  std::vector<std::string> left_out;
  for (WrittenFeature& feature : features) {
    job.advance();
    const land::Point place = is_empty(feature) ? land::Point() : feature.region.front().outer.front();
    land::Region region =
        into_plane(std::move(feature.region), *instance.projection, system.is_lonlat, options.control);
    if (!encloses_ground(region)) {
      left_out.push_back(std::to_string(feature.index + 1));
      continue;
    }
    if (!options.equal) {
      Rational factor = options.values == land::ReadOptions::Values::totals ? 1 / land::area(region) : 1;
      // An area from the map is not exact, and rates with a denominator each would make every sum long.
      if (system.is_lonlat) factor = land::as_decimal(factor);
      const std::vector<Rational> row = values.of(feature, place);
      for (std::size_t i = 0; i < row.size(); ++i) instance.rates[i].push_back(row[i] * factor);
    }
    instance.features.push_back({feature.name(), std::move(region)});
  }
  if (instance.features.empty()) throw no_land();
  require_some_value(instance);

  instance.summary = land_summary(instance, options) + system.remark + values.remark() + decoded.remark();
  if (!left_out.empty()) {
    instance.summary += left_out.size() == 1
                            ? fmt::format("; left out feature {}, which is empty", left_out[0])
                            : fmt::format("; left out features {}, which are empty", listed(left_out, 4));
  }
  return instance;
}

bool looks_like_land(std::string_view bytes) {
  // UTF-16 and UTF-32 differ from ASCII in their marks and zeros, as far as the keys go.
  if (bytes.substr(0, 4).find('\0') == std::string_view::npos) return has_geojson_type(bytes);
  std::string start(bytes.substr(0, 1U << 16U));
  std::erase_if(start, [](char c) { return c == '\0' || c == '\xFE' || c == '\xFF'; });
  return has_geojson_type(start);
}

}  // namespace
}  // namespace equicut::detail::geojson

namespace equicut::land {

bool holds_land(std::string_view bytes) { return equicut::detail::geojson::looks_like_land(bytes); }

Instance read_land(std::string_view bytes, const ReadOptions& options) {
  return equicut::detail::geojson::read_instance(bytes, options);
}

}  // namespace equicut::land
