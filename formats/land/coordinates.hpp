#pragma once

// Whether a file's coordinates are degrees or planar.

#include "equicut/land/read.hpp"
#include "formats/land/geojson.hpp"

namespace equicut::detail::geojson {

struct CoordinateSystem {
  bool is_lonlat;
  std::string remark;  ///< For the summary.
};

/// Throws `InputError` if they should be degrees and cannot be, or if a ring crosses the antimeridian.
CoordinateSystem choose_coordinates(const std::vector<WrittenFeature>& features, JsonSpan crs,
                                    std::optional<land::ReadOptions::Coordinates> stated);

/// Whether a point can be a longitude and a latitude. It allows for another program's rounding at the ends.
bool within_degrees(const land::Point& point, int most_longitude);

}  // namespace equicut::detail::geojson
