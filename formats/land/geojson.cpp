#include "formats/land/geojson.hpp"

#include <algorithm>
#include <array>

#include "equicut/messages.hpp"
#include "formats/land/limits.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail::geojson {
namespace {

Rational read_coordinate(JsonSpan number) {
  if (!number.is_number()) number.mismatch("a number as a coordinate");
  const std::string_view text = number.raw();
  require_at_most(text.size(), max_coordinate_length, "characters in a coordinate");
  Rational value = Rational::parse(text);
  static const Rational finest = pow(Rational(10), max_coordinate_places);
  if (value > max_coordinate || value < -max_coordinate ||
      (value.bits() > 64 && value.denominator() > finest)) {
    throw LimitError(Limit::fixed,
                     fmt::format("the coordinate {} is beyond the limits of {} in size and {} places", text,
                                 max_coordinate, max_coordinate_places));
  }
  return value;
}

land::Point read_position(JsonSpan position) {
  std::array<JsonSpan, 2> numbers;
  std::size_t count = 0;
  position.for_each_item("a position such as [4.35, 50.8]", [&](JsonSpan number) {
    if (count < numbers.size()) numbers.at(count++) = number;
  });
  if (count < numbers.size()) {
    throw InputError(fmt::format("the position {} needs two numbers", in_quotes(position.raw())));
  }
  return {read_coordinate(numbers[0]), read_coordinate(numbers[1])};
}

// The first position of a point or a line, however deep it lies. Nothing if the geometry is empty.
std::string first_place_in(JsonSpan coordinates, std::size_t depth) {
  if (coordinates.is_null()) return "";
  if (depth == 0) {
    const bool empty =
        coordinates.is_array() && coordinates.raw().find_first_not_of("[] \t\r\n") == std::string_view::npos;
    return empty ? "" : place_text(read_position(coordinates));
  }
  std::string place;
  coordinates.for_each_item("a list of positions", [&](JsonSpan item) {
    if (place.empty()) place = first_place_in(item, depth - 1);
  });
  return place;
}

class GeometryReader {
 public:
  void add(JsonSpan geometry, land::Region& region, std::size_t depth = 0) {
    if (geometry.is_null()) return;
    const auto members = geometry.members("a geometry");
    static const std::vector<std::string> types{
        "Point",   "MultiPoint",   "LineString",        "MultiLineString",
        "Polygon", "MultiPolygon", "GeometryCollection"};
    const std::string type = required_member(members, "type").text("a type of geometry");
    static_cast<void>(index_of(type, types, "geometry type"));
    if (type == "GeometryCollection") {
      require_at_most(depth + 1, max_collection_depth, "collections within each other");
      required_member(members, "geometries").for_each_item("a list of geometries", [&](JsonSpan part) {
        add(part, region, depth + 1);
      });
      return;
    }
    const JsonSpan coordinates = required_member(members, "coordinates");
    if (coordinates.is_null()) return;
    if (type == "Polygon") {
      add_polygon(coordinates, region);
    } else if (type == "MultiPolygon") {
      coordinates.for_each_item("a list of polygons", [&](JsonSpan rings) { add_polygon(rings, region); });
    } else {
      const std::size_t levels =
          (type.starts_with("Multi") ? 1U : 0U) + (type.ends_with("LineString") ? 1U : 0U);
      if (const std::string place = first_place_in(coordinates, levels); !place.empty()) {
        throw InputError(fmt::format("the {} at {} has no area; land must be polygons", type, place));
      }
    }
  }

 private:
  void add_polygon(JsonSpan rings, land::Region& region) {
    land::Polygon polygon;
    bool is_outer = true;
    rings.for_each_item("a list of rings", [&](JsonSpan positions) {
      land::Ring ring = read_ring(positions);
      if (std::exchange(is_outer, false)) {
        polygon.outer = std::move(ring);
      } else if (!ring.empty()) {
        polygon.holes.push_back(std::move(ring));
      }
    });
    if (!polygon.outer.empty() || !polygon.holes.empty()) region.push_back(std::move(polygon));
  }

  land::Ring read_ring(JsonSpan positions) {
    land::Ring ring;
    positions.for_each_item("a ring, which is a list of positions", [&](JsonSpan position) {
      require_at_most(++positions_, max_positions, "positions");
      land::Point point = at_place(
          [&] { return ring.empty() ? "at the start of a ring" : "after " + place_text(ring.back()); },
          [&] { return read_position(position); });
      if (ring.empty() || point != ring.back()) ring.push_back(std::move(point));
    });
    if (ring.size() > 1) {
      if (ring.front() != ring.back()) {
        throw InputError(fmt::format("a ring is not closed: it starts at {} and ends at {}",
                                     place_text(ring.front()), place_text(ring.back())));
      }
      ring.pop_back();
    }
    ring.shrink_to_fit();
    return ring;
  }

  std::size_t positions_ = 0;
};

}  // namespace

std::string WrittenFeature::name() const { return default_name("feature", index); }

std::vector<JsonSpan::Member> WrittenFeature::property_list() const {
  if (properties.is_null()) return {};
  return at_place([&] { return name(); }, [&] { return properties.members("an object of properties"); });
}

std::vector<WrittenFeature> read_features(JsonSpan root, const std::vector<JsonSpan::Member>& members) {
  std::vector<WrittenFeature> features;
  GeometryReader geometries;
  const auto add = [&](JsonSpan entry) {
    require_at_most(features.size() + 1, max_features, "features");
    WrittenFeature feature{features.size()};
    at_place([&] { return feature.name(); },
             [&] {
               const auto parts = entry.members("a feature");
               const JsonSpan type = member(parts, "type");
               if (type.is_null() || type.text("a type") == "Feature") {
                 feature.properties = member(parts, "properties");
                 entry = required_member(parts, "geometry");
               }
               geometries.add(entry, feature.region);
             });
    features.push_back(std::move(feature));
  };
  const std::string type = required_member(members, "type").text("a type");
  if (type == "Topology") throw InputError("this is TopoJSON; convert it to GeoJSON");
  if (type == "FeatureCollection") {
    required_member(members, "features").for_each_item("a list of features", add);
  } else {
    add(root);
  }
  return features;
}

std::string place_text(const land::Point& point) {
  return fmt::format("({}, {})", point.x.to_double(), point.y.to_double());
}

}  // namespace equicut::detail::geojson
