#include "equicut/mechanisms/mechanism.hpp"

#include <fmt/core.h>

#include "lib/number/instantiate.hpp"
#include "lib/text.hpp"

namespace equicut {

template <class Type>
auto Mechanism<Type>::operator()(const std::vector<Type>& reports) const -> Lottery<Outcome> {
  Lottery<Outcome> lottery = run_(reports);
  Rational total;
  for (const auto& [probability, outcome] : lottery) {
    if (outcome.size() != reports.size()) {
      throw InputError(fmt::format("the mechanism returned {} for {}", detail::counted(outcome.size(), "lot"),
                                   detail::counted(reports.size(), "agent")));
    }
    if (probability < 0) throw InputError("the mechanism returned a negative probability");
    total += probability;
  }
  if (total != 1) {
    throw InputError(fmt::format("the mechanism's probabilities sum to {}, not 1", total.str()));
  }
  return lottery;
}

#define INSTANTIATE(T) template class Mechanism<T>;
EQUICUT_FOR_EACH_TYPE(INSTANTIATE)
#undef INSTANTIATE

}  // namespace equicut
