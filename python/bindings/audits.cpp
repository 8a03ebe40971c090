#include "equicut/incentives/all_lies.hpp"
#include "equicut/incentives/identities.hpp"
#include "equicut/tasks.hpp"
#include "python/bindings/call.hpp"

namespace equicut::python {
namespace {

using Texts = std::vector<std::string>;

// `function` takes a list of reports, and gives pairs of a probability and the agents' lots.
template <class Type>
Mechanism<Type> mechanism_of(nb::handle function) {
  using Outcome = typename Mechanism<Type>::Outcome;
  const auto lot_of = [](nb::handle lot) {
    if constexpr (std::same_as<Type, Valuation>) {
      Bundle bundle;
      if (!nb::try_cast(lot, bundle)) throw InputError("a bundle is a list of the items' indices");
      return bundle;
    } else {
      return piece_of<Rational>(lot, rational_of);
    }
  };
  return [=](const std::vector<Type>& reports) -> Lottery<Outcome> {
    const Callback callback;
    return vector_of(call_python(function, reports), [&](nb::handle chance) {
      return Chance<Outcome>{rational_of(chance[0]), vector_of(chance[1], lot_of)};
    });
  };
}

template <class Type>
HeldResult audit_function(const std::string& json, nb::handle function, const Options& options) {
  const auto scenario = read_scenario<Type>(read_json(json));
  LieOptions asked{.seed = options.get<std::uint64_t>("seed")};
  for (const std::string& name : options.get<Texts>("agents"))
    asked.audit.agents.push_back(index_of(name, names_in(scenario.agents), "agent"));
  if (const auto parts = options.find<Texts>("compute")) {
    asked.audit.bic = asked.audit.dsic = false;
    for (const std::string& part : *parts)
      (index_of(part, {"bic", "dsic"}, "part") == 0 ? asked.audit.bic : asked.audit.dsic) = true;
  }
  const bool all_lies = options.get<bool>("all_lies");
  const Mechanism<Type> mechanism = mechanism_of<Type>(function);
  return {options.result_of([&](const Control& control) {
    asked.audit.control = control;
    if (!all_lies) return Audited<Type>{scenario, audit(scenario.agents, mechanism, asked.audit)};
    auto [agents, found] = audit_all_lies(scenario.agents, mechanism, asked);
    return Audited<Type>{{scenario.mechanism, scenario.rules, std::move(agents)}, std::move(found)};
  })};
}

HeldResult audit_named(const std::string& json, const nb::dict& given) {
  const Options options(given);
  const AuditRequest request{
      .agents = options.get<Texts>("agents"),
      .compute = options.get<Texts>("compute"),
      .report_heights = vector_of(options.get<nb::object>("report_heights", nb::list()), number_of),
      .report_grid = options.find<std::size_t>("report_grid"),
      .all_lies = options.get<bool>("all_lies"),
      .seed = options.get<std::uint64_t>("seed"),
      .split = split_in(options),
      .cells = options.find<std::size_t>("cells")};
  return options.submit(
      [&](const auto& asked) { return audit_scenario(read_any_scenario(read_json(json)), asked); }, request);
}

HeldResult neutralise_priors(const std::string& json, const nb::dict& given) {
  const Options options(given);
  const NeutraliseRequest request{options.get<std::string>("method"), options.find<std::size_t>("agents"),
                                  options.get<bool>("first_agent_only")};
  return options.submit([&](const auto& asked) { return neutralise(read_scenario(read_json(json)), asked); },
                        request);
}

nb::tuple check_identity(const std::string& json, std::string_view name, nb::handle function,
                         const nb::dict& given) {
  const Options options(given);
  const Scenario<Density> scenario = read_scenario(read_json(json));
  const std::size_t which = index_of(name, {"expectation", "arrival", "proportional-rounds"}, "identity");
  const auto mechanism =
      function.is_none() ? accommodation_mechanism(scenario.rules) : mechanism_of<Density>(function);
  auto measures = vector_of(options.get<nb::object>("measures", nb::list()), [](nb::handle density) {
    return Density::polyline(vector_of(density.attr("points"), [](nb::handle point) {
      return Point{rational_of(point[0]), rational_of(point[1])};
    }));
  });
  for (std::size_t m = 0; m < scenario.agents[0].messages(); ++m)
    measures.push_back(scenario.agents[0].message(m));
  IdentityOptions asked{options.get<bool>("first_agent_only")};
  const auto verdict = options.result_of([&](const Control& control) {
    asked.control = control;
    if (!function.is_none()) asked.control.threads = 1;
    if (which == 0) return check_expectation_identity(scenario.agents, mechanism, measures, asked);
    return which == 1 ? check_arrival_identity(scenario.agents, mechanism, asked)
                      : check_proportional_rounds(scenario.agents, mechanism, asked);
  });
  if (!verdict.witness) return nb::make_tuple(name_of(verdict.status), verdict.cases);
  const auto& [history, holder, measure, found, required] = *verdict.witness;
  return nb::make_tuple(name_of(verdict.status), verdict.cases, history, holder, measure, found, required);
}

}  // namespace

void bind_audits(nb::module_& module) {
  module.def("audit_named", audit_named).def("neutralise", neutralise_priors);
  module.def(
      "audit_function", [](const std::string& json, bool goods, nb::handle function, const nb::dict& given) {
        return (goods ? audit_function<Valuation> : audit_function<Density>)(json, function, Options(given));
      });
  module.def("is_of_goods", [](const std::string& json) {
    return std::holds_alternative<Scenario<Valuation>>(read_any_scenario(read_json(json)));
  });
  module.def("check_identity", check_identity, nb::arg(), nb::arg(), nb::arg().none(), nb::arg());
}

}  // namespace equicut::python
