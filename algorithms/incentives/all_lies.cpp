#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "algorithms/incentives/lie_search.hpp"
#include "algorithms/incentives/participants.hpp"
#include "algorithms/incentives/unfolding.hpp"
#include "algorithms/split/rings.hpp"
#include "equicut/error.hpp"
#include "lib/job.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"

namespace equicut {
namespace {

// The values on which a ranking is taken.
Valuation ranked_values(const Valuation& type, std::size_t /*cells*/) { return type; }
Valuation ranked_values(const Density& type, std::size_t cells) {
  return Valuation(detail::heights_on(detail::equal_cells(type.cake(), cells), type));
}
Valuation ranked_values(const AlgebraicDensity& /*type*/, std::size_t /*cells*/) {
  detail::refuse_irrational_grid();
}

// The report that stands for a ranking: ..., 3, 2, 1 along it, and 0 elsewhere.
template <class Type>
Type report_ranking(const std::vector<std::size_t>& ranking, std::size_t size, const Type& like) {
  std::vector<std::size_t> values(size);
  for (std::size_t k = 0; k < ranking.size(); ++k) values[ranking[k]] = ranking.size() - k;
  if constexpr (std::same_as<Type, Valuation>) {
    return Valuation(values);
  } else {
    return Type::steps(values, like.cake());
  }
}

std::uint64_t count_rankings(std::size_t size) {
  std::uint64_t count = 1;
  for (std::size_t k = 1; k <= size; ++k) count = detail::plus(detail::times(count, k), 1);
  return count;
}

// `ranking`, and all that continue it. A density must value something.
template <class Type>
void add_rankings(std::vector<std::size_t>& ranking, std::size_t size, const Type& like,
                  std::vector<Type>& reports) {
  if (!ranking.empty() || std::same_as<Type, Valuation>)
    reports.push_back(report_ranking(ranking, size, like));
  for (std::size_t next = 0; next < size; ++next) {
    if (std::ranges::count(ranking, next) > 0) continue;
    ranking.push_back(next);
    add_rankings(ranking, size, like, reports);
    ranking.pop_back();
  }
}

// Each listed message must do as its ranking does, against a spread of profiles.
template <class Type>
void require_only_ranking_matters(const std::vector<Participant<Type>>& agents, std::size_t agent,
                                  const Mechanism<Type>& mechanism, std::size_t cells) {
  for (std::size_t m = 0; m < agents[agent].messages(); ++m) {
    std::vector<Type> reports;
    for (std::size_t i = 0; i < agents.size(); ++i)
      reports.push_back(agents[i].message(i == agent ? m : (m + 1) * (i + 1) % agents[i].prior.size()));
    const auto given = mechanism(reports);
    const Valuation values = ranked_values(reports[agent], cells);
    std::vector<std::size_t> ranking = values.ranking();
    ranking.resize(values.desired());
    reports[agent] = report_ranking(ranking, values.size(), reports[agent]);
    const auto same = [](const auto& a, const auto& b) {
      return a.probability == b.probability && a.outcome == b.outcome;
    };
    if (!std::ranges::equal(given, mechanism(reports), same)) {
      throw InputError(fmt::format("the mechanism sees more than a ranking: it treats {} and {} differently",
                                   agents[agent].message(m).str(), reports[agent].str()));
    }
  }
}

// `widen(agent, entry)` adds lies to her reports and says what they cover. `run` then audits them all.
template <class Type, class Widen, class Run>
WideAudit<Type> audit_widened(const std::vector<Participant<Type>>& agents, AuditOptions options,
                              const Widen& widen, const Run& run) {
  WideAudit<Type> result{agents, {}};
  options.bic = true;
  BasicAudit<typename Domain<Type>::Number> coverage;
  for (const std::size_t i : detail::audited_agents(options, agents.size())) {
    coverage.push_back({i});
    widen(result.agents[i], coverage.back());
  }
  result.audit = run(result.agents, options);
  for (std::size_t k = 0; k < coverage.size(); ++k) {
    result.audit[k].covers = coverage[k].covers;
    result.audit[k].searched = coverage[k].searched;
  }
  return result;
}

}  // namespace

std::string_view name_of(Coverage coverage) {
  static const std::vector<std::string> names{"listed", "searched", "all"};
  return detail::name_among(names, coverage);
}

// Swapping the first two cells and turning all of them generate every permutation.
bool is_exchangeable(const Prior<Density>& prior, std::size_t cells) {
  const std::vector<Interval> grid = detail::equal_cells(common_cake(prior.types()), cells);
  std::map<std::vector<Rational>, Rational> chances;
  for (std::size_t t = 0; t < prior.size(); ++t) {
    if (prior.probabilities()[t] != 0)
      chances[detail::whole_heights(detail::heights_on(grid, prior.types()[t]))] += prior.probabilities()[t];
  }
  for (const auto& [heights, chance] : chances) {
    for (const std::size_t turned : {std::min<std::size_t>(2, cells), cells}) {
      std::vector<Rational> image = heights;
      std::rotate(image.begin(), image.begin() + 1, image.begin() + static_cast<std::ptrdiff_t>(turned));
      if (const auto found = chances.find(image); found == chances.end() || found->second != chance)
        return false;
    }
  }
  return true;
}

template <class Type>
WideAudit<Type> audit_all_lies(const std::vector<Participant<Type>>& agents,
                               const std::type_identity_t<Mechanism<Type>>& mechanism,
                               const LieOptions& options) {
  Control control = options.audit.control;
  if (!options.audit.thread_safe) control.threads = 1;
  const auto scorer = [&](std::size_t i) { return detail::mechanism_scorer(agents, i, mechanism, control); };
  const std::vector<std::size_t> audited = detail::audited_agents(options.audit, agents.size());
  const std::size_t size =
      options.ranking_only ? ranked_values(agents[0].message(0), options.cells).size() : 0;
  std::uint64_t steps = 0;
  for (const std::size_t i : audited)
    steps = detail::plus(steps, scorer(i).steps(detail::plus(count_rankings(size), agents[i].messages())));
  const bool rankings =
      options.ranking_only && steps <= control.budget.value_or(detail::default_incentive_budget);

  const auto widen = [&](Participant<Type>& agent, auto& entry) {
    entry.covers = rankings ? Coverage::all : Coverage::searched;
    if (rankings) {
      require_only_ranking_matters(agents, entry.agent, mechanism, options.cells);
      std::vector<std::size_t> ranking;
      add_rankings(ranking, size, agents[0].message(0), agent.reports);
    } else {
      entry.searched = detail::search_for_lie(agent, scorer(entry.agent), options);
    }
  };
  return audit_widened(agents, options.audit, widen, [&](const auto& wider, const AuditOptions& asked) {
    return audit(wider, mechanism, asked);
  });
}

template <class Number>
WideAudit<BasicDensity<Number>> audit_accommodation_all_lies(
    const std::vector<Participant<BasicDensity<Number>>>& agents, AccommodationRules rules,
    const LieOptions& options) {
  detail::require_one_cake(agents);
  LieOptions search = options;
  search.cells = rules.split == SplitRule::symmetric ? rules.cells : 0;
  // From this agent on, all later priors are exchangeable.
  std::size_t first_safe = agents.size();
  if constexpr (std::same_as<Number, Rational>) {
    if (rules.split == SplitRule::symmetric) {
      detail::require_on_grid(agents, rules.cells);
      while (--first_safe > 0 && is_exchangeable(agents[first_safe].prior, rules.cells)) {
      }
    }
  }
  const auto widen = [&](Participant<BasicDensity<Number>>& agent, AgentAudit<Number>& entry) {
    entry.covers = entry.agent >= first_safe ? Coverage::all : Coverage::searched;
    if (entry.covers == Coverage::all) return;
    entry.searched = detail::search_for_lie(
        agent, detail::accommodation_scorer(agents, entry.agent, rules, options.audit.control), search);
  };
  auto result = audit_widened(
      agents, options.audit, widen,
      [&](const auto& wider, const AuditOptions& asked) { return audit_accommodation(wider, rules, asked); });
  for (const AgentAudit<Number>& entry : result.audit) {
    if (entry.covers == Coverage::all && entry.bic->lie)
      throw SelfCheckError("a lie pays under the symmetric split and exchangeable priors");
  }
  return result;
}

EQUICUT_FUNCTION_FOR_EACH_TYPE(audit_all_lies);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(audit_accommodation_all_lies);

}  // namespace equicut
