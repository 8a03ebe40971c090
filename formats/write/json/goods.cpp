#include "equicut/read/file.hpp"
#include "formats/write/consistency.hpp"
#include "formats/write/json/values.hpp"

namespace equicut {

Json to_json(const GoodsInstance& instance) {
  detail::require_enough(instance.names.size(), instance.agents.size(), "name");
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
  detail::require_consistent(instance, division);
  Json::Array agents(division.bundles.size());
  for (std::size_t i = 0; i < agents.size(); ++i) {
    const Bundle& bundle = division.bundles[i];
    agents[i].add("name", instance.names.at(i)).add("bundle", Json::array(bundle, [&](std::size_t item) {
                                                      return instance.items.at(item);
                                                    }));
    agents[i].add("utility", instance.agents.at(i).value(bundle).str());
  }
  Json document = detail::new_document();
  document.add("mechanism", division.mechanism);
  if (division.raw) document.add("raw", true);
  document.add("agents", std::move(agents));
  return document;
}

}  // namespace equicut
