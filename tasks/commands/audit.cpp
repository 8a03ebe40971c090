#include <algorithm>
#include <array>

#include "algorithms/incentives/participants.hpp"
#include "equicut/error.hpp"
#include "equicut/goods/mechanisms.hpp"
#include "equicut/incentives/all_lies.hpp"
#include "equicut/messages.hpp"
#include "tasks/checks/running.hpp"

namespace equicut {
namespace {

template <class Type>
AuditOptions audit_options(const Scenario<Type>& scenario, const AuditRequest& request) {
  AuditOptions options{.thread_safe = true, .control = request.control};
  for (const std::string& name : request.agents)
    options.agents.push_back(index_of(name, names_in(scenario.agents), "agent"));
  const std::array parts{&options.bic, &options.dsic, &options.neutral};
  for (bool* part : parts) *part = request.compute.empty();
  for (const std::string& name : request.compute)
    *parts.at(index_of(name, {"bic", "dsic", "neutral"}, "part")) = true;
  return options;
}

template <class Number>
std::vector<Number> report_heights(const AuditRequest& request) {
  std::vector<Number> heights;
  for (const Algebraic& height : request.report_heights) heights.push_back(Number::parse(height.str()));
  return heights;
}

template <class Number>
std::vector<BasicDensity<Number>> further_reports(const BasicDensity<Number>& like,
                                                  const AuditRequest& request) {
  if (request.report_grid.has_value() == request.report_heights.empty()) {
    throw InputError("for cake, --report-grid and --report-heights go together");
  }
  if (!request.report_grid) return {};
  return all_steps(*request.report_grid, report_heights<Number>(request), like.cake());
}

std::vector<Valuation> further_reports(const Valuation& like, const AuditRequest& request) {
  if (request.report_grid) throw InputError("goods take --report-heights without --report-grid");
  if (request.report_heights.empty()) return {};
  return valuation_prior(
             product(std::vector<Prior<Rational>>(like.size(), report_heights<Rational>(request))))
      .types();
}

template <class Type, class Kind>
WideAudit<Type> audit_entry(const Scenario<Type>& scenario, const NamedMechanism<Kind>& entry, bool all_lies,
                            LieOptions options) {
  options.ranking_only = entry.takes.ranking;
  options.yes_or_no = entry.takes.yes_or_no;
  options.cells = entry.takes.option("cells") ? scenario.rules.cells : 0;
  if constexpr (!std::same_as<Kind, Goods>) {
    if (entry.takes.option("cells")) detail::require_on_grid(scenario.agents, options.cells);
  }
  const Mechanism<Type> mechanism = entry.mechanism({.cells = options.cells});
  if (all_lies) return audit_all_lies(scenario.agents, mechanism, options);
  return {scenario.agents, audit(scenario.agents, mechanism, options.audit)};
}

template <class Number>
WideAudit<BasicDensity<Number>> run_audit(const Scenario<BasicDensity<Number>>& scenario, bool all_lies,
                                          const LieOptions& options) {
  if (scenario.mechanism != "ia")
    return audit_entry(scenario, entry_named(all_cake_mechanisms<Number>(), scenario.mechanism), all_lies,
                       options);
  if (all_lies) return audit_accommodation_all_lies(scenario.agents, scenario.rules, options);
  return {scenario.agents, audit_accommodation(scenario.agents, scenario.rules, options.audit)};
}

WideAudit<Valuation> run_audit(const Scenario<Valuation>& scenario, bool all_lies,
                               const LieOptions& options) {
  return audit_entry(scenario, entry_named(goods_mechanisms(), scenario.mechanism), all_lies, options);
}

// For IA, the two other parts can cost far more than bic_gain. Each is added by itself, if the budget allows
// it.
template <class Type>
void add_what_is_affordable(Audited<Type>& result, const AuditOptions& asked) {
  for (const bool dsic : {true, false}) {
    try {
      const auto more = run_audit(result.scenario, false,
                                  {.audit = {asked.agents, false, dsic, !dsic, true, asked.control}})
                            .audit;
      for (std::size_t k = 0; k < more.size(); ++k) {
        if (dsic) result.audit[k].dsic = more[k].dsic;
        if (!dsic) result.audit[k].neutral = more[k].neutral;
      }
    } catch (const LimitError& error) {
      if (error.limit() != Limit::budget) throw;
      result.left_out.emplace_back(dsic ? "dsic_gain" : "neutral");
    }
  }
}

template <class Type>
Result widen_and_audit(Scenario<Type> scenario, const AuditRequest& request) {
  if (scenario.agents.empty()) throw InputError("there are no agents");
  if (request.split && scenario.mechanism != "ia")
    throw InputError("--split applies to the mechanism ia only");
  scenario.rules.split = request.split.value_or(scenario.rules.split);
  scenario.rules.cells = request.cells.value_or(scenario.rules.cells);
  if (request.cells && scenario.mechanism != "eating" && scenario.rules.split != SplitRule::symmetric)
    throw InputError("--cells goes with the symmetric split and with eating");
  AuditOptions options = audit_options(scenario, request);
  const std::vector<Type> more = further_reports(scenario.agents[0].message(0), request);
  for (std::size_t i = 0; i < scenario.agents.size(); ++i) {
    std::vector<Type>& reports = scenario.agents[i].reports;
    if (options.agents.empty() || std::ranges::count(options.agents, i) > 0)
      reports.insert(reports.end(), more.begin(), more.end());
  }
  const bool in_parts = request.compute.empty() && scenario.mechanism == "ia";
  if (in_parts) options.dsic = options.neutral = false;
  auto [agents, audit] = detail::with_advice("--compute bic and --agents NAME ask for less", [&] {
    return run_audit(scenario, request.all_lies, {.seed = request.seed, .audit = options});
  });
  Audited<Type> result{{scenario.mechanism, scenario.rules, std::move(agents)}, std::move(audit)};
  if (in_parts) add_what_is_affordable(result, options);
  return result;
}

Scenario<AlgebraicDensity> with_roots(const Scenario<Density>& scenario) {
  Scenario<AlgebraicDensity> result{scenario.mechanism, scenario.rules};
  for (const auto& [name, prior, reports] : scenario.agents) {
    result.agents.push_back(
        {name, {to_algebraic(prior.types()), prior.probabilities()}, to_algebraic(reports)});
  }
  return result;
}

}  // namespace

AnyScenario read_any_scenario(const Json& json) {
  std::vector<std::string> names = goods_mechanism_names();
  for (const auto& mechanism : all_cake_mechanisms()) names.push_back(mechanism.name);
  // There is a `nash` for both kinds.
  const bool says_cake =
      scenario_mechanism(json) == "nash" && (json.find("cake") != nullptr || json.find("cells") != nullptr);
  if (index_of(scenario_mechanism(json), names, "mechanism") < goods_mechanism_names().size() && !says_cake)
    return read_scenario<Valuation>(json);
  try {
    return read_scenario<Density>(json);
  } catch (const IrrationalError&) {
    return read_scenario<AlgebraicDensity>(json);
  }
}

Result audit_scenario(const AnyScenario& scenario, const AuditRequest& request) {
  try {
    return std::visit([&](const auto& known) { return widen_and_audit(known, request); }, scenario);
  } catch (const IrrationalError&) {
    if (const auto* rational = std::get_if<Scenario<Density>>(&scenario))
      return widen_and_audit(with_roots(*rational), request);
    throw;
  }
}

}  // namespace equicut
