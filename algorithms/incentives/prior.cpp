#include "equicut/incentives/prior.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "lib/job.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"

namespace equicut {

void detail::require_distribution(std::size_t types, const std::vector<Rational>& probabilities) {
  if (types == 0) throw InputError("the prior is empty");
  if (probabilities.size() != types) {
    throw InputError(
        fmt::format("the prior has {} but {} probabilities", counted(types, "type"), probabilities.size()));
  }
  Rational total;
  for (const Rational& probability : probabilities) {
    if (probability < 0) throw InputError(fmt::format("the probability {} is negative", probability.str()));
    total += probability;
  }
  if (total != 1) throw InputError(fmt::format("the probabilities sum to {}, not 1", total.str()));
}

void detail::require_prior_size(std::size_t types, std::size_t values_each) {
  if (times(types, values_each) > max_prior_values) {
    throw LimitError(Limit::fixed,
                     fmt::format("the types would hold more than the limit of {} values", max_prior_values));
  }
}

template <class Number>
Prior<std::vector<Number>> permutations(std::vector<Number> values) {
  std::sort(values.begin(), values.end());
  Rational count = 1;
  for (std::size_t i = 0, repeats = 0; i < values.size(); ++i) {
    repeats = i > 0 && values[i] == values[i - 1] ? repeats + 1 : 1;
    count *= Rational(i + 1, repeats);
    detail::require_prior_size(static_cast<std::size_t>(count.to_integer()), values.size());
  }
  std::vector<std::vector<Number>> orders{values};
  while (std::next_permutation(values.begin(), values.end())) orders.push_back(values);
  return orders;
}

template <class Number>
Prior<BasicDensity<Number>> step_prior(const Prior<std::vector<Number>>& heights,
                                       const BasicInterval<Number>& cake) {
  std::vector<BasicDensity<Number>> types;
  std::vector<Rational> probabilities;
  Rational total;
  for (std::size_t i = 0; i < heights.size(); ++i) {
    if (std::ranges::all_of(heights.types()[i], [](const Number& height) { return height == 0; })) continue;
    types.push_back(BasicDensity<Number>::steps(heights.types()[i], cake));
    probabilities.push_back(heights.probabilities()[i]);
    total += probabilities.back();
  }
  if (total == 0) throw InputError("every type values nothing");
  for (Rational& probability : probabilities) probability /= total;
  return {std::move(types), std::move(probabilities)};
}

template <class Number>
std::vector<BasicDensity<Number>> all_steps(std::size_t cells, const std::vector<Number>& heights,
                                            const BasicInterval<Number>& cake) {
  detail::require_prior_size(heights.size(), cells);
  return step_prior(product(std::vector<Prior<Number>>(cells, heights)), cake).types();
}

Prior<Valuation> valuation_prior(const Prior<std::vector<Rational>>& values) {
  return {std::vector<Valuation>(values.types().begin(), values.types().end()), values.probabilities()};
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(permutations);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(step_prior);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(all_steps);

}  // namespace equicut
