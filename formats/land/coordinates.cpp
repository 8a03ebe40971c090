#include "formats/land/coordinates.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "equicut/messages.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail::geojson {
namespace {

// The name in a `crs` member of the GeoJSON of 2008, or of its drafts.
std::string crs_name(JsonSpan crs) {
  if (!crs.is_object()) return crs.text("an object or a name");
  const JsonSpan properties = member(crs.members("an object"), "properties");
  if (!properties.is_object()) return "";
  const auto members = properties.members("an object");
  if (const JsonSpan code = member(members, "code"); !code.is_null()) return "EPSG:" + code.text("a code");
  const JsonSpan name = member(members, "name");
  return name.is_null() ? "" : name.text("a name");
}

// The number at the end of "EPSG:4326" or "urn:ogc:def:crs:EPSG::4326", or else 0.
std::size_t epsg_code(const std::string& lower_name) {
  const std::string digits = lower_name.substr(lower_name.find_last_not_of("0123456789") + 1);
  const bool has_code = lower_name.find("epsg") != std::string::npos && !digits.empty() && digits.size() < 8;
  return has_code ? whole_number(digits) : 0;
}

// It knows the common systems. The summary shows what was chosen, and a flag corrects it.
bool names_degrees(const std::string& lower_name) {
  constexpr std::array<std::pair<std::size_t, std::size_t>, 11> codes{{{4120, 4216},
                                                                       {4218, 4326},
                                                                       {4490, 4490},
                                                                       {4600, 4646},
                                                                       {4657, 4765},
                                                                       {4979, 4979},
                                                                       {6318, 6318},
                                                                       {6668, 6668},
                                                                       {6706, 6706},
                                                                       {7844, 7844},
                                                                       {3824, 3824}}};
  const std::size_t code = epsg_code(lower_name);
  return std::ranges::any_of(
             codes, [&](const auto& range) { return range.first <= code && code <= range.second; }) ||
         std::ranges::any_of(std::array{"crs84", "crs:84", "crs84h", "crs83", "crs27", "wgs84", "wgs 84"},
                             [&](const char* ending) { return lower_name.ends_with(ending); });
}

// RFC 7946 would take such an edge the long way round the Earth, which its author seldom means. A map of the
// whole world has true ones, from side to side and along the poles.
void require_no_leap(const land::Ring& ring) {
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const land::Point& from = ring[i];
    const land::Point& to = ring[(i + 1) % ring.size()];
    const Rational span = abs(to.x - from.x);
    if (span <= 180 || span >= 360 || (abs(from.y) >= 90 && from.y == to.y)) continue;
    throw InputError(fmt::format(
        "the edge from {} to {} seems to cross the antimeridian; cut the polygon at longitude 180, or add a "
        "corner if the edge goes the long way round",
        place_text(from), place_text(to)));
  }
}

void require_degrees(const land::Region& region, bool is_stated) {
  for_each_corner(region, [&](const land::Point& corner) {
    // Longitudes from 0 to 360 are common, but without a statement they may as well be metres.
    if (within_degrees(corner, is_stated ? 360 : 180)) return;
    throw InputError(
        fmt::format("{} is no longitude and latitude{}; --coordinates planar reads the file as a plane",
                    place_text(corner), is_stated ? "" : ", and the file names no crs"));
  });
  for (const land::Polygon& polygon : region) for_each_ring(polygon, require_no_leap);
}

}  // namespace

bool within_degrees(const land::Point& point, int most_longitude) {
  static const Rational slack(1, 1'000'000);
  const auto within = [](const Rational& value, int most) {
    return abs(value) <= most || abs(value) <= most + slack;
  };
  return within(point.x, most_longitude) && within(point.y, 90);
}

CoordinateSystem choose_coordinates(const std::vector<WrittenFeature>& features, JsonSpan crs,
                                    std::optional<land::ReadOptions::Coordinates> stated) {
  const bool by_crs = !stated && !crs.is_null();
  const std::string name = by_crs ? at_place([] { return "crs"; }, [&] { return crs_name(crs); }) : "";
  const std::string lower_name = lower_case(name);
  if (stated == land::ReadOptions::Coordinates::planar) return {false, "; planar coordinates"};
  if (by_crs && !names_degrees(lower_name)) {
    if (name.empty())
      throw InputError("the crs has no name; give --coordinates planar or --coordinates lonlat");
    const std::size_t code = epsg_code(lower_name);
    const bool is_mercator = code == 3857 || code == 3395 || code == 900913;
    return {false, fmt::format("; planar coordinates, as the crs is {}{}",
                               code == 0 ? in_quotes(name) : fmt::format("EPSG:{}", code),
                               is_mercator ? ", a Mercator map, which does not keep areas" : "")};
  }
  for (const WrittenFeature& feature : features) {
    at_place([&] { return feature.name(); }, [&] { require_degrees(feature.region, stated || by_crs); });
  }
  return {true, "; longitude and latitude, through an equal-area map of WGS 84 in metres"};
}

}  // namespace equicut::detail::geojson
