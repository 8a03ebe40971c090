
#include <fmt/format.h>

#include "equicut/messages.hpp"
#include "formats/axis_kinds.hpp"
#include "formats/read/density_json.hpp"
#include "formats/read/limits.hpp"
#include "formats/read/names.hpp"
#include "formats/read/roster.hpp"
#include "formats/table/moment.hpp"
#include "formats/text/time_zone.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

Axis read_axis_key(const JsonCursor& spec) {
  spec.allow({"kind", "labels", "origin", "timezone", "offset"});
  const std::string& kind = spec["kind"].text();
  Axis axis{static_cast<Axis::Kind>(spec.here([&] { return index_of(kind, axis_kinds(), "kind"); }))};
  if (axis.kind == Axis::Kind::labels) axis.labels = spec["labels"].texts();
  if (has_origin(axis)) {
    const auto span = parse_span(spec["origin"].text(), '.');
    if (!span || span->to || !span->from.date || span->from.date->either_order || span->from.hours) {
      spec.fail("the origin must be a date, such as 2024-01-31");
    }
    axis.origin = *span->from.date->day({});
  }
  if (const auto zone = spec.find("timezone")) {
    axis.timezone = zone->text();
    std::ignore = zone->here([&] { return TimeZone(axis.timezone); });
    const auto offset = spec["offset"].number<Rational>();
    if (!offset.is_integer() || abs(offset) > 86400)
      spec["offset"].fail("expected whole seconds, within a day");
    axis.offset = offset.to_integer();
  }
  return axis;
}

}  // namespace

template <class Number>
BasicCakeInstance<Number> cake_from_json(const Json& json, const ReadOptions& options) {
  require_no_table_options(options);
  const JsonCursor root(json);

  std::vector<std::string> keys{"format", "cake", "axis", "agents"};
  if (json.find("agents") != nullptr) keys.emplace_back("cells");  // Otherwise it is somebody's name.
  const bool own_form = is_own_form(root, keys);
  BasicCakeInstance<Number> instance;
  BasicInterval<Number> cake{0, 1};
  if (own_form) {
    root.require_known_format();
    cake = read_cake_key<Number>(root);
    if (const auto axis = root.find("axis")) instance.axis = read_axis_key(*axis);
  } else if (root.is_object() && (root.find("values") || root.find("points"))) {
    root.fail(R"(a density belongs in a list of agents: {"agents": [...]})");
  }
  const JsonCursor agents = own_form ? root["agents"] : root;
  std::vector<std::string> names;
  std::vector<JsonCursor> entries = agent_entries(agents, names);
  Roster roster(names, options);
  WrittenGrid grid(own_form ? root.find("cells") : std::nullopt);
  instance.names = roster.read([&](std::size_t i) {
    entries[i].belongs_to(names[i]);
    return unless_worthless([&] {
      instance.agents.push_back(read_density(entries[i], cake, {"name", "weight"}));
      const auto weight = entries[i].is_object() ? entries[i].find("weight") : std::nullopt;
      if (weight && instance.weights.emplace_back(weight->number<Rational>()) <= 0)
        weight->fail("a weight must be positive");
      if (!instance.weights.empty() && instance.weights.size() != instance.agents.size())
        entries[i].fail("give every agent a weight, or none");
      grid.observe(entries[i]);
    });
  });
  instance.cells = grid.cells();
  instance.summary = counted(instance.names.size(), "agent") + roster.remarks();
  return instance;
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(cake_from_json);

}  // namespace equicut::detail
