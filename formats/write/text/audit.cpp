#include <fmt/format.h>

#include "equicut/messages.hpp"
#include "formats/write/audit_summary.hpp"
#include "formats/write/json/values.hpp"
#include "formats/write/readable.hpp"
#include "formats/write/text/parts.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut {

namespace {

template <class Type, class Number>
std::string lie_text(const Scenario<Type>& scenario, std::size_t agent, const Lie<Number>& lie,
                     bool bayesian) {
  const auto spelt = [&](std::size_t i, std::size_t message) {
    return detail::one_line(detail::type_json(scenario.agents[i].message(message)));
  };
  std::vector<std::vector<std::string>> rows{{"  her type", spelt(agent, lie.type)},
                                             {"  her lie", spelt(agent, lie.report)}};
  for (std::size_t i = 0; i < lie.profile.size(); ++i) {
    if (i != agent) {
      rows.push_back({(bayesian ? "  e.g. " : "  ") + scenario.agents[i].name, spelt(i, lie.profile[i])});
    }
  }
  return fmt::format("\nA lie takes {} from {} to {} {}:\n{}", printable(scenario.agents[agent].name),
                     detail::readable(lie.truthful), detail::readable(lie.lying),
                     bayesian ? "in expectation" : "in one profile", detail::columns(rows));
}

template <class Number>
std::string bias_text(const std::string& name, const BiasWitness<Number>& bias) {
  std::vector<std::vector<std::string>> rows;
  for (std::size_t r = 0; r < bias.crumbs.size(); ++r) {
    rows.push_back({"  " + bias.probabilities[r].str(), bias.crumbs[r].str()});
  }
  return fmt::format("\nThe prior of {} is not neutral. She picks these crumbs with these probabilities:\n{}",
                     printable(name), detail::columns(rows));
}

}  // namespace

template <class Type>
std::string to_text(const Scenario<Type>& scenario, const BasicAudit<typename Domain<Type>::Number>& audit) {
  std::vector<std::vector<std::string>> rows{{"agent", "bic_gain", "dsic_gain", "neutral",
                                              std::string("expected ") + detail::utility_word<Type>, "covers",
                                              "types", "reports", "profiles of the others"}};
  std::string witnesses;
  using Number = typename Domain<Type>::Number;
  const auto column = [&](const auto& field) {
    return detail::readable_column(detail::column_of(audit, field));
  };
  const auto bic = column([](const auto& entry) { return entry.bic ? entry.bic->amount : Number(); });
  const auto dsic = column([](const auto& entry) { return entry.dsic ? entry.dsic->amount : Number(); });
  const auto expected = column([&](const auto& entry) { return detail::mean_utility(scenario, entry); });
  for (const auto& entry : audit) {
    const auto& agent = detail::audited(scenario, entry);
    const std::size_t r = rows.size() - 1;
    rows.push_back({agent.name,
                    !entry.bic                           ? "-"
                    : entry.covers == Coverage::searched ? "≥ " + bic[r]
                                                         : bic[r],
                    entry.dsic ? dsic[r] : "-",
                    !entry.neutral   ? "-"
                    : *entry.neutral ? "yes"
                                     : "no",
                    entry.bic ? expected[r] : "-", std::string(name_of(entry.covers)),
                    std::to_string(agent.prior.size()), std::to_string(agent.messages()),
                    detail::profiles_of_others(scenario, entry.agent).str()});
    if (entry.bic && entry.bic->lie) witnesses += lie_text(scenario, entry.agent, *entry.bic->lie, true);
    if (entry.dsic && entry.dsic->lie) witnesses += lie_text(scenario, entry.agent, *entry.dsic->lie, false);
    if (entry.neutral && entry.neutral->witness) witnesses += bias_text(agent.name, *entry.neutral->witness);
  }
  return detail::columns(rows) + "\n" + detail::coverage_note(audit) + "\n" + witnesses;
}

#define INSTANTIATE(T) template std::string to_text(const Scenario<T>&, const BasicAudit<Domain<T>::Number>&);
EQUICUT_FOR_EACH_TYPE(INSTANTIATE)
#undef INSTANTIATE

}  // namespace equicut
