#pragma once

/// \file
/// Scenarios, the auditor's input, and its report. docs/formats.md describes the files.

#include "equicut/incentives/audit.hpp"
#include "equicut/text/json.hpp"

namespace equicut {

template <class Type>
struct Scenario {
  std::string mechanism;
  AccommodationRules rules{};  ///< For IA.
  std::vector<Participant<Type>> agents{};
};

/// The name of the mechanism in a scenario file, which says what its types are.
std::string scenario_mechanism(const Json& json);

/// Throws `InputError` with the place, the agent and the cause.
template <class Type = Density>
Scenario<Type> read_scenario(const Json& json);

/// `read_scenario` reads it back, with compact priors spelt out.
template <class Type>
Json to_json(const Scenario<Type>& scenario);

/// Each lie comes with two instances, for the truth and for the lie, on which the mechanism can be run again.
template <class Type>
Json to_json(const Scenario<Type>& scenario, const BasicAudit<typename Domain<Type>::Number>& audit);

template <class Type>
std::string to_text(const Scenario<Type>& scenario, const BasicAudit<typename Domain<Type>::Number>& audit);

}  // namespace equicut
