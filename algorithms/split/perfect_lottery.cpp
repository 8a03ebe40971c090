#include "equicut/split/perfect_lottery.hpp"

#include <algorithm>

#include "equicut/experiments/sampler.hpp"
#include "equicut/split/perfect.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut {

template <class Number>
Lottery<BasicAllocation<Number>> perfect_lottery(const std::vector<BasicDensity<Number>>& agents,
                                                 const Control& control) {
  BasicAllocation<Number> parts = perfect_partition({common_cake(agents)}, agents, agents.size(), control);
  Lottery<BasicAllocation<Number>> lottery;
  for (; lottery.size() < parts.size(); std::rotate(parts.begin(), parts.begin() + 1, parts.end())) {
    lottery.push_back({Rational(1, parts.size()), parts});
  }
  return lottery;
}

template <class Number>
BasicAllocation<Number> draw_perfect_lottery(const std::vector<BasicDensity<Number>>& agents,
                                             std::uint64_t seed, const Control& control) {
  BasicAllocation<Number> parts = perfect_partition({common_cake(agents)}, agents, agents.size(), control);
  std::rotate(parts.begin(), parts.begin() + static_cast<std::ptrdiff_t>(Sampler(seed).below(parts.size())),
              parts.end());
  return parts;
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(perfect_lottery);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(draw_perfect_lottery);

}  // namespace equicut
