#include "equicut/fairness/terms.hpp"

#include <algorithm>

#include "equicut/cake/terms.hpp"
#include "equicut/error.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut {
namespace {

template <class Number>
Verdict<ShortfallWitness<Number>> worst_shortfall(const std::vector<Number>& own,
                                                  const std::vector<Number>& dues) {
  std::optional<ShortfallWitness<Number>> worst;
  for (std::size_t i = 0; i < own.size(); ++i) {
    if (own[i] < dues[i] && (!worst || dues[i] - own[i] > worst->due - worst->value))
      worst = {i, own[i], dues[i]};
  }
  return {worst ? Status::fails : Status::holds, worst};
}

template <class Number>
Number width_of_slots(const BasicInterval<Number>& cake, std::size_t slots) {
  if (slots == 0) throw InputError("the cake needs slots; --slot WIDTH gives them");
  return cake.length() / slots;
}

}  // namespace

template <class Number>
Verdict<ShortfallWitness<Number>> check_weighted_proportional(const std::vector<Number>& own,
                                                              const std::vector<Rational>& weights) {
  const std::vector<Rational> dues = dues_of(weights, own.size());
  return worst_shortfall(own, std::vector<Number>(dues.begin(), dues.end()));
}

template <class Number>
Verdict<EnvyWitness<Number>> check_weighted_envy_free(const std::vector<BasicDensity<Number>>& agents,
                                                      const BasicAllocation<Number>& pieces,
                                                      const std::vector<Rational>& weights,
                                                      const Control& control) {
  if (weights.empty()) return check_envy_free(agents, pieces, control);
  const std::vector<Rational> dues = dues_of(weights, agents.size());
  const std::vector<Number> own = shares(agents, pieces, control);
  for (std::size_t i = 0; i < agents.size(); ++i) {
    const std::vector<Number> row = shares(std::vector(agents.size(), agents[i]), pieces, control);
    for (std::size_t j = 0; j < agents.size(); ++j) {
      if (row[j] * dues[i] > own[i] * dues[j])
        return Verdict<EnvyWitness<Number>>::failure({i, j, own[i], row[j]});
    }
  }
  return {};
}

template <class Number>
Verdict<Number> check_whole_slots(const BasicInterval<Number>& cake, const BasicAllocation<Number>& pieces,
                                  std::size_t slots) {
  const Number width = width_of_slots(cake, slots);
  for (const auto& piece : pieces) {
    for (const auto& [left, right] : piece) {
      for (const Number& cut : {left, right}) {
        if (const Number count = (cut - cake.left) / width; count != floor(count))
          return Verdict<Number>::failure(cut);
      }
    }
  }
  return {};
}

template <class Number>
Verdict<ShortfallWitness<Number>> check_up_to_a_slot(const std::vector<BasicDensity<Number>>& agents,
                                                     const BasicAllocation<Number>& pieces, std::size_t slots,
                                                     const std::vector<Rational>& weights) {
  const BasicInterval<Number> cake = common_cake(agents);
  const Number width = width_of_slots(cake, slots);
  std::vector<Number> bounds;
  for (const Rational& due : dues_of(weights, agents.size())) {
    const BasicDensity<Number>& agent = agents[bounds.size()];
    Number best;
    for (Number at = cake.left; at < cake.right; at += width)
      best = std::max(best, agent.value({at, at + width}));
    bounds.push_back(due - best / agent.total());
  }
  return worst_shortfall(shares(agents, pieces), bounds);
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(check_weighted_proportional);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(check_weighted_envy_free);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(check_whole_slots);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(check_up_to_a_slot);

}  // namespace equicut
