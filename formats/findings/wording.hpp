#pragma once

// The witnesses of the checkers, in words and as JSON.

#include "algorithms/fairness/properties.hpp"
#include "equicut/findings/judge.hpp"

namespace equicut::detail {

struct Account {
  std::string explanation{};
  Json witness{};
};

template <class Number>
Account account_of(Subject<Number>& subject, std::string_view property, const CakeVerdict<Number>& verdict);
Account account_of(const Subject<Goods>& subject, std::string_view property, const GoodsVerdict& verdict);

template <class Number>
Json envy_json(const EnvyWitness<Number>& w) {
  return Json::object(
      {{"agent", w.agent}, {"envied", w.envied}, {"own", w.own.str()}, {"other", w.other.str()}});
}

/// `judge`, for a subject that may know its shares already.
template <class Kind>
std::vector<Finding> findings_on(Subject<Kind>& subject);

/// The line that tells people which guarantees hold. It is empty if none does.
std::string cake_guarantees(const std::vector<Finding>& findings, std::size_t agents, bool weighted);
std::string goods_guarantees(const std::vector<Finding>& findings);

}  // namespace equicut::detail
