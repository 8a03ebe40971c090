#pragma once

#include "equicut/land/instance.hpp"
#include "formats/land/geojson.hpp"

namespace equicut::detail::geojson {

/// The map for a file with these features, which have at least one corner. It treats each axis by itself, and
/// keeps the strict order of the file's own coordinates on it.
std::shared_ptr<const land::Projection> make_projection(const std::vector<WrittenFeature>& features,
                                                        bool is_lonlat);

}  // namespace equicut::detail::geojson
