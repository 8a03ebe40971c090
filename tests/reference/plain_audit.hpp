#pragma once

// Incentives by their definitions: every type, every message and every profile, one run each.

#include "equicut/incentives/audit.hpp"

namespace reference {

struct Gains {
  equicut::Rational bic;
  equicut::Rational dsic;
};

template <class Type>
Gains gains(const std::vector<equicut::Participant<Type>>& agents, const equicut::Mechanism<Type>& mechanism,
            std::size_t i) {
  using equicut::Rational;
  Gains most;
  for (const Type& type : agents[i].prior.types()) {
    std::vector<equicut::Prior<Type>> priors;
    for (std::size_t j = 0; j < agents.size(); ++j) {
      priors.push_back(j == i ? equicut::Prior<Type>{type} : agents[j].prior);
    }
    const auto profiles = product(priors);
    const auto utility = [&](std::vector<Type> reports, const Type& sent) {
      reports[i] = sent;
      Rational sum;
      for (const auto& [chance, outcome] : mechanism(reports)) {
        sum += chance * equicut::Domain<Type>::utility(type, outcome[i]);
      }
      return sum;
    };
    for (std::size_t m = 0; m < agents[i].messages(); ++m) {
      Rational mean;
      for (std::size_t p = 0; p < profiles.size(); ++p) {
        const Rational gain =
            utility(profiles.types()[p], agents[i].message(m)) - utility(profiles.types()[p], type);
        most.dsic = std::max(most.dsic, gain);
        mean += gain * profiles.probabilities()[p];
      }
      most.bic = std::max(most.bic, mean);
    }
  }
  return most;
}

}  // namespace reference
