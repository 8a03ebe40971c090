// A division of land as text for people, and as exact JSON.

#include <fmt/format.h>

#include "formats/land/writers.hpp"
#include "formats/write/json/values.hpp"
#include "formats/write/text/parts.hpp"
#include "lib/phrases.hpp"

namespace equicut::land {

std::string land_text(const Instance& instance, const Division& division) {
  const auto shares = detail::share_column(division.shares);
  const auto areas = detail::readable_column(
      detail::column_of(division.plots, [](const Region& plot) { return area(plot); }));
  std::vector<std::vector<std::string>> rows{{"agent", "share", "area", "parts"}};
  for (std::size_t i = 0; i < shares.size(); ++i)
    rows.push_back({instance.names[i], shares[i], areas[i], std::to_string(division.plots[i].size())});
  return fmt::format(
      "Land divided among {} by {}.\n\n{}\n--format geojson gives the plots, and --format html a map.\n{}\n",
      detail::counted(shares.size(), "agent"), printable(division.mechanism), detail::columns(rows),
      division.guarantees);
}

std::string land_json(const Instance& instance, const Division& division) {
  const auto ring_json = [](const Ring& ring) {
    return Json::array(ring, [](const Point& corner) { return detail::interval_json(corner.x, corner.y); });
  };
  const auto polygon_json = [&](const Polygon& polygon) {
    return Json::array(rings_of({polygon}), ring_json);
  };
  Json::Array agents(division.plots.size());
  for (std::size_t i = 0; i < agents.size(); ++i)
    agents[i]
        .add("name", instance.names[i])
        .add("share", division.shares[i].str())
        .add("plot", Json::array(division.plots[i], polygon_json));
  Json document = detail::new_document().add("mechanism", division.mechanism);
  if (!instance.weights.empty()) document.add("weights", detail::numbers_json(instance.weights));
  if (division.strips) {
    const auto& [direction, cake] = *division.strips;
    document.add("direction", Json::array(std::array{direction.east, direction.north}));
    if (cake.seed) document.add("seed", *cake.seed);
    for (std::size_t i = 0; i < agents.size(); ++i)
      agents[i].add("strips", detail::piece_json(cake.pieces.at(i)));
  }
  return document.add("agents", std::move(agents)).dump();
}

}  // namespace equicut::land
