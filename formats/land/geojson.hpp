#pragma once

// The structure of a GeoJSON file. Nothing here judges shapes or values.

#include "equicut/land/region.hpp"
#include "formats/land/json_span.hpp"

namespace equicut::detail::geojson {

struct WrittenFeature {
  std::size_t index = 0;
  /// In the file's coordinates and windings. Repeated points are dropped, so a ring may have under three.
  land::Region region{};
  JsonSpan properties{};  ///< An object or null.

  /// "feature 1" for the first in the file.
  [[nodiscard]] std::string name() const;
  [[nodiscard]] std::vector<JsonSpan::Member> property_list() const;
};

/// The features of a FeatureCollection, or the one that a bare Feature or geometry makes.
std::vector<WrittenFeature> read_features(JsonSpan root, const std::vector<JsonSpan::Member>& members);

/// "(4.35, 50.8)", for a message.
std::string place_text(const land::Point& point);

template <class Polygon, class Visit>
void for_each_ring(Polygon& polygon, const Visit& visit) {
  visit(polygon.outer);
  for (auto& hole : polygon.holes) visit(hole);
}

template <class Region, class Visit>
void for_each_corner(Region& region, const Visit& visit) {
  for (auto& polygon : region) {
    for_each_ring(polygon, [&](auto& ring) {
      for (auto& corner : ring) visit(corner);
    });
  }
}

}  // namespace equicut::detail::geojson
