#include "equicut/checks/evaluate.hpp"

#include <algorithm>
#include <chrono>
#include <utility>

#include "equicut/cake/terms.hpp"
#include "equicut/error.hpp"
#include "equicut/fairness/cake.hpp"
#include "equicut/findings/judge.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"

namespace equicut {
namespace {

template <class Run, class Assess>
Performance timed(const std::string& name, const Run& run, const Assess& assess) {
  Performance performance{name};
  try {
    const auto start = std::chrono::steady_clock::now();
    const auto result = run();
    performance.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    assess(result, performance);
    return performance;
  } catch (const IrrationalError&) {
    throw;
  } catch (const InputError& error) {
    return {name, error.what()};
  } catch (const LimitError& error) {
    return {name, error.what()};
  }
}

// Takes in one agent's shares of all lots, of which `own` is hers.
template <class Number>
void count_agent(Performance& performance, const std::vector<Number>& row, std::size_t own, bool first) {
  const Algebraic& share = row[own];
  performance.least_share = first ? share : std::min(performance.least_share, share);
  performance.total_share += share;
  performance.greatest_envy =
      std::max(performance.greatest_envy, *std::max_element(row.begin(), row.end()) - share);
}

void keep_verdicts(Performance& performance, const std::vector<Finding>& findings) {
  for (const Finding& finding : findings) {
    performance.properties.push_back({finding.property, finding.status});
  }
}

}  // namespace

template <class Number>
Performance evaluate(const std::vector<BasicDensity<Number>>& agents, const NamedMechanism<Number>& mechanism,
                     const Control& control) {
  return evaluate_with(agents, mechanism, {.control = control});
}

template <class Number>
Performance evaluate_with(const std::vector<BasicDensity<Number>>& agents,
                          const NamedMechanism<Number>& mechanism, const DivideOptions& options) {
  common_cake(agents);
  if (!mechanism.run) throw InputError("the mechanism has no function");
  const std::vector<Rational> dues = dues_of(options.weights, agents.size());
  if (!options.weights.empty() && !mechanism.takes.option("weights"))
    return {mechanism.name, "it does not take weights"};
  const auto assess = [&](const BasicDivision<Number>& division, Performance& performance) {
    const BasicCakeInstance<Number> instance{
        .names = detail::default_names("agent", agents.size()), .agents = agents, .weights = options.weights};
    JudgeOptions asked{.properties = {"partition", "proportional", "equitable"},
                       .control = options.control,
                       .slots = options.slots};
    if (options.slots > 0) asked.properties.emplace_back("up-to-a-slot");
    keep_verdicts(performance, judge(instance, {.pieces = division.pieces}, asked));
    std::uint64_t intervals = 0;
    for (std::size_t i = 0; i < agents.size(); ++i) {
      std::vector<Number> row =
          shares(std::vector(agents.size(), agents[i]), division.pieces, options.control);
      for (std::size_t j = 0; j < row.size() && !options.weights.empty(); ++j) row[j] *= dues[i] / dues[j];
      count_agent(performance, row, i, i == 0);
      intervals += division.pieces[i].size();
      for (const auto& interval : division.pieces[i]) {
        const Algebraic length = interval.length();
        performance.shortest_interval = std::min(performance.shortest_interval.value_or(length), length);
      }
    }
    const bool envy_free = performance.greatest_envy == 0 && !overlap(division.pieces);
    performance.properties.push_back({"envy-free", envy_free ? Status::holds : Status::fails});
    performance.cuts = std::max<std::uint64_t>(intervals, 1) - 1;
    performance.queries = division.queries;
  };
  return timed(
      mechanism.name, [&] { return mechanism.form_for(options).run(agents, options); }, assess);
}

Performance evaluate(const std::vector<Valuation>& agents, const std::string& name,
                     const std::function<GoodsAllocation(const std::vector<Valuation>&)>& mechanism,
                     const Control& control) {
  if (!mechanism) throw InputError("the mechanism has no function");
  const GoodsInstance instance{detail::default_names("agent", agents.size()), agents,
                               detail::default_names("item", common_items(agents))};
  const auto assess = [&](const GoodsAllocation& bundles, Performance& performance) {
    keep_verdicts(performance, judge(instance, bundles, {.control = control}));
    GoodsAllocation filled = bundles;
    std::erase(filled, Bundle());
    bool first = true;
    for (std::size_t i = 0; i < agents.size(); ++i) {
      if (agents[i].total() == 0) continue;
      std::vector<Rational> row{agents[i].value(bundles[i]) / agents[i].total()};
      for (const Bundle& bundle : filled) row.push_back(agents[i].value(bundle) / agents[i].total());
      count_agent(performance, row, 0, std::exchange(first, false));
    }
  };
  return timed(
      name, [&] { return mechanism(agents); }, assess);
}

Comparison compare(const std::vector<Valuation>& agents, const Control& control) {
  Control limited = control;
  limited.budget = control.budget.value_or(10'000'000);
  Comparison comparison;
  for (const NamedMechanism<Goods>& entry : goods_mechanisms()) {
    const auto run = [&](const auto& reports) { return entry.run(reports, {.control = limited}).bundles; };
    comparison.push_back(evaluate(agents, entry.name, run, limited));
  }
  return comparison;
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(evaluate);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(evaluate_with);

}  // namespace equicut
