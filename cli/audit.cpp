#include <algorithm>

#include "cli/cake_input.hpp"
#include "equicut/incentives/scenario.hpp"
#include "equicut/lp/compare.hpp"
#include "equicut/mechanisms/goods.hpp"

namespace equicut::cli {
namespace {

template <class Type>
AuditOptions audit_options(const Context& context, const Scenario<Type>& scenario) {
  AuditOptions options{.thread_safe = true, .control = context.control()};
  std::vector<std::string> names;
  for (const auto& agent : scenario.agents) names.push_back(agent.name);
  for (const std::string& name : context.arguments.list("--agents")) {
    options.agents.push_back(detail::index_of(name, names, "agent"));
  }
  if (context.arguments.has("--compute")) {
    const std::array parts{&options.bic, &options.dsic, &options.neutral};
    for (bool* part : parts) *part = false;
    for (const std::string& name : context.arguments.list("--compute")) {
      *parts.at(detail::index_of(name, {"bic", "dsic", "neutral"}, "part")) = true;
    }
  }
  return options;
}

// The values that --report-heights lists, if the reports are to be widened.
template <class Number>
std::vector<Number> report_heights(const Arguments& arguments) {
  std::vector<Number> heights;
  for (const std::string& text : arguments.list("--report-heights")) {
    heights.push_back(
        detail::at_place([] { return "--report-heights"; }, [&] { return Number::parse(text); }));
  }
  return heights;
}

template <class Type, class Run>
Exit report_audit(Context& context, Scenario<Type> scenario, const std::vector<Type>& more_reports,
                  const Run& run) {
  const AuditOptions options = audit_options(context, scenario);
  for (std::size_t i = 0; i < scenario.agents.size(); ++i) {
    if (!options.agents.empty() && std::ranges::count(options.agents, i) == 0) continue;
    scenario.agents[i].reports.insert(scenario.agents[i].reports.end(), more_reports.begin(),
                                      more_reports.end());
  }
  try {
    const auto result = run(scenario, options);
    context.print(context.format == "json" ? to_json(scenario, result).dump() : to_text(scenario, result));
  } catch (const LimitError& error) {
    throw LimitError(error.limit(),
                     std::string(error.what()) + "; --compute bic and --agents NAME ask for less");
  }
  return Exit::done;
}

template <class Number>
Exit audit_cake(Context& context, const Json& json) {
  using Type = BasicDensity<Number>;
  const Arguments& arguments = context.arguments;
  const auto scenario = context.about("SCENARIO", [&] { return read_scenario<Type>(json); });
  std::vector<Type> more;
  if (arguments.has("--report-grid") || arguments.has("--report-heights")) {
    if (!arguments.has("--report-heights")) throw InputError("--report-grid needs --report-heights");
    more = all_steps(arguments.required_count("--report-grid"), report_heights<Number>(arguments),
                     scenario.agents[0].message(0).cake());
  }
  return report_audit(
      context, scenario, more, [](const Scenario<Type>& widened, const AuditOptions& options) {
        if (widened.mechanism == "ia") return audit_accommodation(widened.agents, widened.rules, options);
        const std::size_t index = detail::index_of(widened.mechanism, cake_mechanism_names(), "mechanism");
        return audit(widened.agents, all_cake_mechanisms<Number>()[index].mechanism(), options);
      });
}

Exit audit_goods(Context& context, const Json& json) {
  const auto scenario = context.about("SCENARIO", [&] { return read_scenario<Valuation>(json); });
  if (context.arguments.has("--report-grid")) {
    throw InputError("goods take --report-heights without --report-grid");
  }
  std::vector<Valuation> more;
  if (const auto values = report_heights<Rational>(context.arguments); !values.empty()) {
    more =
        valuation_prior(product(std::vector<Prior<Rational>>(scenario.agents[0].message(0).size(), values)))
            .types();
  }
  return report_audit(
      context, scenario, more, [](const Scenario<Valuation>& widened, const AuditOptions& options) {
        return audit(
            widened.agents,
            [&](const std::vector<Valuation>& reports) { return allocate(reports, widened.mechanism); },
            options);
      });
}

Exit run_audit(Context& context) {
  const Json json = context.read_json("SCENARIO");
  std::vector<std::string> names = goods_mechanism_names();
  for (const std::string& name : cake_mechanism_names()) names.push_back(name);
  const std::size_t index = context.about(
      "SCENARIO", [&] { return detail::index_of(scenario_mechanism(json), names, "mechanism"); });
  if (index < goods_mechanism_names().size()) return audit_goods(context, json);
  return with_least_number([&]<class Number>() { return audit_cake<Number>(context, json); });
}

}  // namespace

Command audit_command() {
  return {"audit",
          "Find out exactly what lying gains under given priors",
          "audit examples/data/biased_scenario.json",
          {{"SCENARIO", "", "A mechanism and each agent's prior, as JSON"},
           {"--agents", "NAME,...", "Audit only these"},
           {"--compute", "PART,...", "Any of bic, dsic and neutral; by default all"},
           {"--report-grid", "CELLS", "Also try as a lie every step density on this many equal cells"},
           {"--report-heights", "H,...",
            "The heights of those densities; for goods, try every list of these values"},
           {"--budget", "N", "The most steps for each part (default 1e6)"}},
          {"text", "json"},
          run_audit};
}

}  // namespace equicut::cli
