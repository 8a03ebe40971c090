#include "equicut/mechanisms/mechanism.hpp"

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"

namespace equicut {
namespace {

template <class Number>
void require_feasible(const std::vector<BasicDensity<Number>>& reports,
                      const BasicAllocation<Number>& pieces) {
  const auto cake = common_cake(reports);
  for (const auto& piece : pieces) {
    if (!piece.empty() && (piece.begin()->left < cake.left || cake.right < piece.intervals().back().right)) {
      throw InputError("the mechanism returned a piece that leaves the cake: " + piece.str());
    }
  }
  if (const auto twice = overlap(pieces)) {
    throw InputError("the mechanism gave " + twice->str() + " to two agents");
  }
}

void require_feasible(const std::vector<Valuation>& reports, const GoodsAllocation& bundles) {
  std::vector<bool> given(common_items(reports));
  for (const Bundle& bundle : bundles) {
    for (const std::size_t item : bundle) {
      if (item >= given.size())
        throw InputError(fmt::format("the mechanism gave out the unknown item at index {}", item));
      if (given[item])
        throw InputError(fmt::format("the mechanism gave out the item at index {} twice", item));
      given[item] = true;
    }
  }
}

}  // namespace

template <class Type>
auto Mechanism<Type>::operator()(const std::vector<Type>& reports) const -> Lottery<Outcome> {
  Lottery<Outcome> lottery;
  try {
    lottery = run_(reports);
  } catch (const std::bad_function_call&) {
    throw InputError("the mechanism has no function");
  }
  Rational total;
  for (const auto& [probability, outcome] : lottery) {
    if (outcome.size() != reports.size()) {
      throw InputError(fmt::format("the mechanism returned {} for {}", detail::counted(outcome.size(), "lot"),
                                   detail::counted(reports.size(), "agent")));
    }
    require_feasible(reports, outcome);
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
