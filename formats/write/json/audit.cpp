// Scenarios and audits.

#include "algorithms/incentives/participants.hpp"
#include "equicut/error.hpp"
#include "equicut/mechanisms/catalogue.hpp"
#include "equicut/read/file.hpp"
#include "formats/write/audit_summary.hpp"
#include "formats/write/json/values.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"

namespace equicut {
namespace {

template <class Number>
Json instance_json(const std::vector<std::string>& names, const std::vector<BasicDensity<Number>>& types,
                   std::size_t cells) {
  return to_json(BasicCakeInstance<Number>{.names = names, .agents = types, .cells = cells});
}

Json instance_json(const std::vector<std::string>& names, const std::vector<Valuation>& types,
                   std::size_t /*cells*/) {
  return to_json(GoodsInstance{names, types, detail::default_names("item", common_items(types))});
}

template <class Type>
std::size_t grid_in_use(const Scenario<Type>& scenario) {
  return scenario.mechanism == "eating" || scenario.rules.split == SplitRule::symmetric ? scenario.rules.cells
                                                                                        : 0;
}

template <class Type>
void write_setting(const Scenario<Type>& scenario, Json& document) {
  if (scenario.agents.empty()) throw InputError("there are no agents");
  if constexpr (!std::same_as<Type, Valuation>) {
    if (scenario.mechanism == "ia")
      document.add("split", name_of(scenario.rules.split)).add("ties", name_of(scenario.rules.ties));
    const auto cake = scenario.agents[0].message(0).cake();
    document.add("cake", detail::interval_json(cake.left, cake.right));
    if (grid_in_use(scenario) != 0) document.add("cells", scenario.rules.cells);
  }
}

template <class Type, class Number>
Json lie_json(const Scenario<Type>& scenario, std::size_t agent, const Lie<Number>& lie) {
  const std::vector<std::string> names = names_in(scenario.agents);
  const std::vector<Type> truth = detail::sent_in(scenario.agents, lie.profile);
  std::vector<Type> told = truth;
  told[agent] = scenario.agents[agent].message(lie.report);
  return Json::object({{"type", detail::type_json(truth[agent])},
                       {"lie", detail::type_json(told[agent])},
                       {"truthful", lie.truthful.str()},
                       {"lying", lie.lying.str()},
                       {"profile", Json::array(lie.profile)},
                       {"truthful_instance", instance_json(names, truth, grid_in_use(scenario))},
                       {"lying_instance", instance_json(names, told, grid_in_use(scenario))}});
}

}  // namespace

template <class Type>
Json to_json(const Scenario<Type>& scenario) {
  const auto agent_json = [](const Participant<Type>& agent) {
    Json::Array types(agent.prior.size());
    for (std::size_t t = 0; t < types.size(); ++t) {
      detail::write_type(agent.prior.types()[t],
                         types[t].add("probability", agent.prior.probabilities()[t].str()));
    }
    Json entry = Json::object({{"name", agent.name}, {"prior", std::move(types)}});
    if (!agent.reports.empty()) entry.add("reports", Json::array(agent.reports, detail::type_json<Type>));
    return entry;
  };
  Json document = detail::new_document();
  document.add("mechanism", scenario.mechanism);
  write_setting(scenario, document);
  document.add("agents", Json::array(scenario.agents, agent_json));
  return document;
}

template <class Type>
Json to_json(const Scenario<Type>& scenario, const BasicAudit<typename Domain<Type>::Number>& audit) {
  const std::string expected = std::string("expected_") + detail::utility_word<Type>;
  Json document = detail::new_document();
  document.add("mechanism", scenario.mechanism);
  write_setting(scenario, document);
  document.add("agents", Json::array(audit, [&](const auto& entry) {
                 const auto& agent = detail::audited(scenario, entry);
                 Json json = Json::object({{"name", agent.name}});
                 if (entry.bic) json.add("bic_gain", entry.bic->amount.str());
                 if (entry.dsic) json.add("dsic_gain", entry.dsic->amount.str());
                 if (entry.neutral) json.add("neutral", static_cast<bool>(*entry.neutral));
                 if (entry.bic) {
                   json.add(expected, detail::mean_utility(scenario, entry).str())
                       .add(expected + "_by_type", detail::numbers_json(entry.expected));
                 }
                 json.add("covers", name_of(entry.covers));
                 if (entry.covers == Coverage::searched) json.add("searched", entry.searched);
                 json.add(
                     "covered",
                     Json::object({{"types", agent.prior.size()},
                                   {"reports", agent.messages()},
                                   {"profiles", detail::profiles_of_others(scenario, entry.agent).str()}}));
                 if (entry.bic && entry.bic->lie) {
                   json.add("bic_witness", lie_json(scenario, entry.agent, *entry.bic->lie));
                 }
                 if (entry.dsic && entry.dsic->lie) {
                   json.add("dsic_witness", lie_json(scenario, entry.agent, *entry.dsic->lie));
                 }
                 if (entry.neutral && entry.neutral->witness) {
                   json.add("neutral_witness", detail::bias_json(*entry.neutral->witness));
                 }
                 return json;
               }));
  document.add("scope", detail::coverage_note(audit));
  return document;
}

#define INSTANTIATE(T)                       \
  template Json to_json(const Scenario<T>&); \
  template Json to_json(const Scenario<T>&, const BasicAudit<Domain<T>::Number>&);
EQUICUT_FOR_EACH_TYPE(INSTANTIATE)
#undef INSTANTIATE

}  // namespace equicut
