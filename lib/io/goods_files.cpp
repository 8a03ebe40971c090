#include <algorithm>

#include <fmt/core.h>

#include "lib/io/goods_readers.hpp"
#include "lib/io/names.hpp"

namespace equicut {

GoodsInstance read_goods(std::string_view text) {
  detail::consume(text, "\xEF\xBB\xBF");
  GoodsInstance instance = detail::is_json(text)       ? detail::goods_from_json(Json::parse(text))
                           : detail::is_preflib(text)  ? detail::goods_from_preflib(text)
                           : detail::is_spliddit(text) ? detail::goods_from_spliddit(text)
                                                       : detail::goods_from_table(text);
  const std::size_t items = common_items(instance.agents);
  while (instance.items.size() < items)
    instance.items.push_back(detail::default_name("item", instance.items.size()));
  detail::require_distinct(instance.names, "agent");
  detail::require_distinct(instance.items, "item");
  instance.summary.insert(0, fmt::format("{} and {}", detail::counted(instance.agents.size(), "agent"),
                                         detail::counted(items, "item")));
  return instance;
}

bool holds_goods(std::string_view text) {
  detail::consume(text, "\xEF\xBB\xBF");
  if (!detail::is_json(text)) return detail::is_preflib(text) || detail::is_spliddit(text);
  const Json json = Json::parse(text);
  const auto* members = json.get_if<Json::Object>();
  if (members == nullptr || members->empty()) return false;
  if (json.find("items") != nullptr || json.find("valuations") != nullptr) return true;
  return json.find("agents") == nullptr && std::ranges::all_of(*members, [](const Json::Member& member) {
           return member.value.get_if<Json::Object>() != nullptr && member.value.find("values") == nullptr &&
                  member.value.find("points") == nullptr;
         });
}

GoodsAllocation read_bundles(const Json& result, const GoodsInstance& instance) {
  const detail::JsonCursor root(result);
  root.require_known_format();
  const detail::JsonCursor agents = root["agents"];
  const detail::NameIndex index(instance.items, "item");
  std::vector<std::optional<std::size_t>> owners(instance.items.size());
  GoodsAllocation bundles;
  for (const detail::JsonCursor& entry : detail::entries_by_agent(agents, instance.names)) {
    bundles.push_back(entry["bundle"].map([&](const detail::JsonCursor& spec) {
      const std::string& name = spec.text();
      const bool by_index = spec.json().get_if<Json::Numeral>() != nullptr;
      const std::size_t item =
          by_index ? spec.count(owners.size() - 1) : spec.here([&] { return index.at(name); });
      if (const auto earlier = std::exchange(owners[item], bundles.size())) {
        spec.fail(fmt::format("the item {} is given twice, first to {}",
                              detail::in_quotes(instance.items[item]),
                              detail::in_quotes(instance.names[*earlier])));
      }
      return item;
    }));
  }
  return bundles;
}

Json to_json(const GoodsInstance& instance) {
  Json::Array agents(instance.agents.size());
  for (std::size_t i = 0; i < agents.size(); ++i) {
    agents[i]
        .add("name", instance.names.at(i))
        .add("values", detail::numbers_json(instance.agents[i].values()));
  }
  Json document = detail::new_document();
  document.add("items", Json::array(instance.items)).add("agents", std::move(agents));
  return document;
}

Json to_json(const GoodsInstance& instance, const GoodsDivision& division) {
  Json::Array agents(division.bundles.size());
  for (std::size_t i = 0; i < agents.size(); ++i) {
    const Bundle& bundle = division.bundles[i];
    agents[i].add("name", instance.names.at(i)).add("bundle", Json::array(bundle, [&](std::size_t item) {
                                                      return instance.items.at(item);
                                                    }));
    agents[i].add("utility", instance.agents.at(i).value(bundle).str());
  }
  Json document = detail::new_document();
  document.add("mechanism", division.mechanism).add("agents", std::move(agents));
  return document;
}

}  // namespace equicut
