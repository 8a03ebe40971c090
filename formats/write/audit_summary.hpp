#pragma once

// What the text and the JSON of an audit share.

#include <algorithm>

#include "equicut/error.hpp"
#include "equicut/read/scenario.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {

template <class Number>
std::string coverage_note(const BasicAudit<Number>& audit) {
  std::vector<std::string> notes;
  for (const auto& [coverage, note] :
       {std::pair{Coverage::listed, "A zero gain holds for these types and reports only."},
        {Coverage::searched,
         "A searched gain is a lower bound: it is exact for the best lie found, and a better one may exist."},
        {Coverage::all, "Where it covers all, bic_gain is the greatest over every possible report."}}) {
    if (std::ranges::count(audit, coverage, &AgentAudit<Number>::covers) > 0) notes.emplace_back(note);
  }
  return joined(notes, " ");
}

template <class Type, class Number>
const Participant<Type>& audited(const Scenario<Type>& scenario, const AgentAudit<Number>& entry) {
  bool fits = entry.agent < scenario.agents.size() &&
              entry.expected.size() <= scenario.agents[entry.agent].prior.size();
  for (const auto* gain : {&entry.bic, &entry.dsic}) {
    fits = fits && !(*gain && (*gain)->lie && (*gain)->lie->profile.size() != scenario.agents.size());
  }
  if (!fits) throw InputError("the audit is not one of this scenario");
  return scenario.agents[entry.agent];
}

template <class Type>
Rational profiles_of_others(const Scenario<Type>& scenario, std::size_t agent) {
  Rational count = 1;
  for (std::size_t i = 0; i < scenario.agents.size(); ++i) {
    count *= i == agent ? 1 : scenario.agents[i].prior.size();
  }
  return count;
}

template <class Type, class Number>
Number mean_utility(const Scenario<Type>& scenario, const AgentAudit<Number>& entry) {
  Number mean;
  for (std::size_t t = 0; t < entry.expected.size(); ++t) {
    mean += entry.expected[t] * audited(scenario, entry).prior.probabilities()[t];
  }
  return mean;
}

template <class Type>
constexpr const char* utility_word = std::same_as<Type, Valuation> ? "utility" : "share";

}  // namespace equicut::detail
