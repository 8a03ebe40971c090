#include <fmt/core.h>

#include "equicut/io/cake.hpp"
#include "lib/io/cake_table.hpp"
#include "lib/io/density_json.hpp"
#include "lib/io/names.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut {
namespace {

const std::vector<std::string>& axis_kinds() {
  static const std::vector<std::string> kinds{"number", "clock", "labels"};
  return kinds;
}

Axis read_axis_key(const detail::JsonCursor& spec) {
  spec.allow({"kind", "labels"});
  const std::string& kind = spec["kind"].text();
  Axis axis{static_cast<Axis::Kind>(spec.here([&] { return detail::index_of(kind, axis_kinds(), "kind"); }))};
  if (axis.kind == Axis::Kind::labels) axis.labels = spec["labels"].texts();
  return axis;
}

template <class Number>
BasicCakeInstance<Number> cake_from_json(const Json& json) {
  const detail::JsonCursor root(json);
  root.allow({"format", "cake", "axis", "agents"});
  root.require_known_format();
  const auto cake = detail::read_cake_key<Number>(root);
  BasicCakeInstance<Number> instance;
  if (const auto axis = root.find("axis")) instance.axis = read_axis_key(*axis);
  const detail::JsonCursor agents = root["agents"];
  if (agents.size() == 0) agents.fail("there are no agents");
  for (std::size_t i = 0; i < agents.size(); ++i) {
    detail::JsonCursor agent = agents.item(i);
    instance.names.push_back(detail::agent_name(agent, i));
    agent.belongs_to(instance.names.back());
    instance.agents.push_back(detail::read_density(agent, cake, {"name"}));
  }
  instance.summary = detail::counted(agents.size(), "agent");
  return instance;
}

}  // namespace

template <class Number>
BasicCakeInstance<Number> read_cake(std::string_view text) {
  detail::consume(text, "\xEF\xBB\xBF");
  auto instance = detail::trimmed(text).starts_with('{') ? cake_from_json<Number>(Json::parse(text))
                                                         : detail::cake_from_table<Number>(text);
  detail::require_distinct(instance.names, "agent");
  return instance;
}

template <class Number>
Json to_json(const BasicCakeInstance<Number>& instance) {
  const auto cake = common_cake(instance.agents);
  Json document = detail::new_document();
  document.add("cake", detail::interval_json(cake.left, cake.right));
  if (const Axis& axis = instance.axis; axis.kind != Axis::Kind::number) {
    Json spec = Json::object({{"kind", axis_kinds().at(static_cast<std::size_t>(axis.kind))}});
    if (axis.kind == Axis::Kind::labels) spec.add("labels", Json::array(axis.labels));
    document.add("axis", std::move(spec));
  }
  Json::Array agents;
  for (std::size_t i = 0; i < instance.agents.size(); ++i) {
    agents.push_back(Json::object({{"name", instance.names.at(i)}}));
    detail::write_density(instance.agents[i], agents.back());
  }
  document.add("agents", std::move(agents));
  return document;
}

#define INSTANTIATE(N)                                       \
  template BasicCakeInstance<N> read_cake(std::string_view); \
  template Json to_json(const BasicCakeInstance<N>&);
EQUICUT_FOR_EACH_NUMBER(INSTANTIATE)
#undef INSTANTIATE

}  // namespace equicut
