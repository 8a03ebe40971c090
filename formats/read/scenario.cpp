#include "equicut/read/scenario.hpp"

#include "equicut/error.hpp"
#include "formats/read/names.hpp"
#include "formats/read/type_reader.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut {
namespace {

constexpr std::size_t max_messages = 500'000;

template <class Number>
Prior<std::vector<Number>> read_compact_prior(const detail::JsonCursor& spec) {
  spec.allow({"permutations", "orders", "independent"});
  if (spec.members().size() != 1) {
    spec.fail(R"(a prior is a list of types, or has one of "permutations", "orders" and "independent")");
  }
  const detail::JsonCursor form = spec.members().front();
  if (form.key() == "independent") {
    form.allow({"cells", "values", "probabilities"});
    const auto values = form["values"].numbers<Number>();
    const auto weights = form.find("probabilities");
    const auto probabilities = weights ? weights->numbers<Rational>() : std::vector<Rational>();
    const std::size_t cells = form["cells"].count(64);
    return form.here([&] {
      return product(
          std::vector(cells, weights ? Prior<Number>(values, probabilities) : Prior<Number>(values)));
    });
  }
  std::vector<Number> values;
  if (form.key() == "permutations") values = form.numbers<Number>();
  for (std::size_t rank = form.key() == "orders" ? form.count(64) : 0; rank > 0; --rank) {
    values.emplace_back(rank);
  }
  return form.here([&] { return permutations(values); });
}

template <class Type>
Prior<Type> read_prior(const detail::JsonCursor& spec, detail::TypeReader<Type>& format) {
  if (spec.is_object()) {
    const auto values = read_compact_prior<typename Domain<Type>::Number>(spec);
    return spec.here([&] { return format.from_values(values); });
  }
  std::vector<Rational> probabilities;
  std::vector<Type> types = spec.map([&](const detail::JsonCursor& type) {
    const auto probability = type.is_object() ? type.find("probability") : std::nullopt;
    if (probability) probabilities.push_back(probability->number<Rational>());
    return format.read(type, {"probability"});
  });
  if (!probabilities.empty() && probabilities.size() < types.size()) {
    spec.fail("give every type a probability, or none");
  }
  return spec.here(
      [&] { return probabilities.empty() ? Prior<Type>(types) : Prior<Type>(types, probabilities); });
}

}  // namespace

std::string scenario_mechanism(const Json& json) {
  const detail::JsonCursor root(json);
  const auto name = root.find("mechanism");
  return name ? name->text() : "ia";
}

template <class Type>
Scenario<Type> read_scenario(const Json& json) {
  const detail::JsonCursor root(json);
  root.require_known_format();
  detail::TypeReader<Type> format(root);
  Scenario<Type> scenario{scenario_mechanism(json)};
  if (const auto split = root.find("split")) scenario.rules.split = split_rule_named(split->text());
  if (const auto ties = root.find("ties")) scenario.rules.ties = tie_rule_named(ties->text());
  const detail::JsonCursor agents = root["agents"];
  if (agents.size() == 0) agents.fail("there are no agents");
  std::vector<std::string> names;
  std::size_t messages = 0;
  for (std::size_t i = 0; i < agents.size(); ++i) {
    detail::JsonCursor agent = agents.item(i);
    names.push_back(detail::agent_name(agent, i));
    agent.belongs_to(names.back());
    agent.allow({"name", "prior", "reports"});
    scenario.agents.push_back({names.back(), read_prior(agent["prior"], format)});
    if (const auto reports = agent.find("reports")) {
      scenario.agents.back().reports =
          reports->is_object()
              ? read_prior(*reports, format).types()
              : reports->map([&](const detail::JsonCursor& report) { return format.read(report, {}); });
    }
    detail::require_at_most(messages += scenario.agents.back().messages(), max_messages, "types and reports");
  }
  detail::require_distinct(names, "agent");
  if constexpr (!std::same_as<Type, Valuation>) scenario.rules.cells = format.cells();
  return scenario;
}

EQUICUT_FUNCTION_FOR_EACH_TYPE(read_scenario);

}  // namespace equicut
