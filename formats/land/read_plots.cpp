#include <algorithm>

#include "equicut/land/read.hpp"
#include "formats/land/geojson.hpp"
#include "formats/land/limits.hpp"
#include "formats/land/shapes.hpp"
#include "formats/read/encoding.hpp"
#include "formats/read/names.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail::geojson {
namespace {

// A feature, or an agent in our own JSON.
struct PlotEntry {
  std::string place;
  land::Region region;
  JsonSpan name;
  JsonSpan share;
};

land::Ring read_exact_ring(JsonSpan corners) {
  land::Ring ring;
  corners.for_each_item("a ring, which is a list of corners", [&](JsonSpan corner) {
    constexpr std::string_view pair = R"(a corner such as ["0", "1/3"])";
    std::vector<Rational> numbers;
    corner.for_each_item(pair, [&](JsonSpan number) {
      if (numbers.size() == 2) throw InputError(fmt::format("expected {}, but found more numbers", pair));
      numbers.push_back(Rational::parse(number.text("a number")));
    });
    if (numbers.size() < 2) throw InputError(fmt::format("expected {}, but found fewer numbers", pair));
    ring.push_back({numbers[0], numbers[1]});
  });
  return ring;
}

std::vector<PlotEntry> exact_plot_entries(const std::vector<JsonSpan::Member>& members) {
  if (const JsonSpan format = member(members, "format");
      !format.is_null() && format.text("a format") != std::to_string(format_version)) {
    throw InputError(fmt::format("format: this version reads format {}, not {}", format_version,
                                 in_quotes(format.text("a format"))));
  }
  std::vector<PlotEntry> entries;
  std::size_t corners = 0;
  required_member(members, "agents").for_each_item("a list of agents", [&](JsonSpan agent) {
    require_at_most(entries.size() + 1, max_agents, "agents");
    PlotEntry entry{fmt::format("agents[{}]", entries.size()), {}, {}, {}};
    at_place([&] { return entry.place; },
             [&] {
               const auto parts = agent.members("an object");
               entry.name = member(parts, "name");
               entry.share = member(parts, "share");
               required_member(parts, "plot").for_each_item("a list of polygons", [&](JsonSpan polygon) {
                 std::vector<land::Ring> rings;
                 polygon.for_each_item("a list of rings", [&](JsonSpan ring) {
                   rings.push_back(read_exact_ring(ring));
                   require_at_most(corners += rings.back().size(), max_positions, "corners");
                 });
                 if (rings.empty()) return;
                 entry.region.push_back(
                     {std::move(rings.front()),
                      {std::make_move_iterator(rings.begin() + 1), std::make_move_iterator(rings.end())}});
               });
             });
    orient_rings(entry.region);
    entries.push_back(std::move(entry));
  });
  return entries;
}

std::vector<PlotEntry> feature_plot_entries(std::vector<WrittenFeature> features,
                                            const land::Projection* projection) {
  std::vector<PlotEntry> entries;
  for (WrittenFeature& feature : features) {
    orient_rings(feature.region);
    if (projection != nullptr) {
      at_place([&] { return feature.name(); },
               [&] {
                 for_each_corner(feature.region,
                                 [&](land::Point& corner) { corner = projection->to_plane(corner); });
               });
    }
    const auto properties = feature.property_list();
    entries.push_back(
        {feature.name(), std::move(feature.region), member(properties, "name"), member(properties, "share")});
  }
  return entries;
}

// The map may bring corners together, and what has under three of them bounds nothing.
void drop_collapsed_rings(land::Region& region) {
  for (land::Polygon& polygon : region) {
    for_each_ring(polygon, [](land::Ring& ring) {
      ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
      if (ring.size() > 1 && ring.front() == ring.back()) ring.pop_back();
    });
    std::erase_if(polygon.holes, [](const land::Ring& hole) { return hole.size() < 3; });
  }
  std::erase_if(region, [](const land::Polygon& polygon) { return polygon.outer.size() < 3; });
}

land::StatedPlots plots_by_agent(std::vector<PlotEntry> entries, const std::vector<std::string>& names) {
  const bool by_name =
      std::ranges::any_of(entries, [](const PlotEntry& entry) { return !entry.name.is_null(); });
  if (!by_name && entries.size() != names.size()) {
    throw InputError(fmt::format(R"(the file has {} for {}; give each a "name" that says whose it is)",
                                 counted(entries.size(), "plot"), counted(names.size(), "agent")));
  }
  const NameIndex index(names, "agent");
  land::StatedPlots stated{std::vector<land::Region>(names.size()),
                           std::vector<std::optional<Rational>>(names.size())};
  for (std::size_t i = 0; i < entries.size(); ++i) {
    PlotEntry& entry = entries[i];
    at_place([&] { return entry.place; },
             [&] {
               if (by_name && entry.name.is_null())
                 throw InputError(R"(it has no "name", although others have one)");
               const std::size_t agent = by_name ? index.at(entry.name.text("a name")) : i;
               drop_collapsed_rings(entry.region);
               std::ranges::move(entry.region, std::back_inserter(stated.plots[agent]));
               if (entry.share.is_null()) return;
               const Rational share = at_place([] { return "share"; },
                                               [&] { return Rational::parse(entry.share.text("a number")); });
               if (stated.shares[agent].value_or(share) != share) {
                 throw InputError(fmt::format(
                     "agent {} has another share in an earlier entry; a share is that of her whole plot",
                     in_quotes(names[agent])));
               }
               stated.shares[agent] = share;
             });
  }
  return stated;
}

land::StatedPlots read_stated_plots(std::string_view bytes, const land::Instance& instance) {
  require_at_most(bytes.size(), max_instance_bytes, "bytes");
  const Decoded decoded(bytes, "");
  const JsonSpan root = JsonSpan::parse(decoded.text());
  const auto members = root.members("GeoJSON, or a division in Equicut's JSON");
  const bool is_exact = member(members, "type").is_null() && !member(members, "agents").is_null();
  return plots_by_agent(is_exact
                            ? exact_plot_entries(members)
                            : feature_plot_entries(read_features(root, members), instance.projection.get()),
                        instance.names);
}

}  // namespace
}  // namespace equicut::detail::geojson

namespace equicut::land {

StatedPlots read_plots(std::string_view bytes, const Instance& instance) {
  return equicut::detail::geojson::read_stated_plots(bytes, instance);
}

}  // namespace equicut::land
