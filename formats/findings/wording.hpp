#pragma once

// What the properties of cake and of goods share.

#include "equicut/findings/judge.hpp"

namespace equicut::detail {

/// A witness in words and as JSON.
struct Account {
  std::string explanation;
  Json witness;
};

template <class Witness, class Explain>
Finding finding_of(const Verdict<Witness>& verdict, const Explain& explain) {
  if (!verdict.witness) return {"", verdict.status};
  auto [explanation, witness] = explain(*verdict.witness);
  return {"", verdict.status, std::move(explanation), std::move(witness)};
}

template <class Number>
Json envy_json(const EnvyWitness<Number>& w) {
  return Json::object(
      {{"agent", w.agent}, {"envied", w.envied}, {"own", w.own.str()}, {"other", w.other.str()}});
}

/// Those of `cake_properties` that are about efficiency, prices and slots.
template <class Number>
std::vector<NamedProperty<Number>> properties_of_terms();

/// Whether the subject has prices that prove it envy-free and efficient, which is quicker than a direct
/// check.
template <class Number>
bool is_at_equilibrium(Subject<Number>& subject);

/// `judge`, for a subject that may know its shares already.
template <class Kind>
std::vector<Finding> findings_on(Subject<Kind>& subject);

}  // namespace equicut::detail
