#pragma once

// What the judges of cake and of goods share.

#include <functional>

#include "equicut/fairness/judge.hpp"
#include "equicut/fairness/verdict.hpp"
#include "lib/text.hpp"

namespace equicut::detail {

/// A witness in words and as JSON.
struct Account {
  std::string explanation;
  Json witness;
};

template <class Number>
Json envy_json(const EnvyWitness<Number>& w) {
  return Json::object(
      {{"agent", w.agent}, {"envied", w.envied}, {"own", w.own.str()}, {"other", w.other.str()}});
}

/// Properties by name, each of which is checked only if it is asked for.
class Docket {
 public:
  template <class Check, class Explain>
  void add(std::string property, Check check, Explain explain) {
    names_.push_back(property);
    checks_.emplace_back([property = std::move(property), check, explain] {
      const auto verdict = check();
      if (!verdict.witness) return Finding{property, verdict.status};
      auto [explanation, witness] = explain(*verdict.witness);
      return Finding{property, verdict.status, std::move(explanation), std::move(witness)};
    });
  }

  [[nodiscard]] std::vector<Finding> run(const std::vector<std::string>& asked) const {
    std::vector<std::size_t> chosen;
    for (const std::string& name : asked.empty() ? names_ : asked) {
      chosen.push_back(index_of(name, names_, "property"));
    }
    std::vector<Finding> findings;
    findings.reserve(chosen.size());
    for (const std::size_t index : chosen) findings.push_back(checks_[index]());
    return findings;
  }

 private:
  std::vector<std::string> names_;
  std::vector<std::function<Finding()>> checks_;
};

}  // namespace equicut::detail
