#pragma once

// The limits on land, beside those on bytes, agents and values that every reader has.

#include "formats/read/limits.hpp"

namespace equicut::detail::geojson {

constexpr std::size_t max_features = 1'000'000;
constexpr std::size_t max_positions = 10'000'000;  // In one file.
constexpr std::size_t max_properties = 100'000;    // Different names in one file.
constexpr std::size_t max_collection_depth = 8;
constexpr std::size_t max_coordinate_length = 100;  // In characters.
constexpr long max_coordinate_places = 100;
constexpr std::int64_t max_coordinate = 1'000'000'000'000'000;
// Each corner on such a stretch visits all its edges, which would take quadratic time without a limit.
constexpr std::size_t max_coincident_edges = 100;

}  // namespace equicut::detail::geojson
