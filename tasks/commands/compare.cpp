#include <algorithm>

#include "equicut/cake/terms.hpp"
#include "equicut/optimisers/catalogue.hpp"
#include "equicut/tasks.hpp"
#include "lib/number/instantiate.hpp"
#include "tasks/checks/running.hpp"

namespace equicut {

namespace {

// On slopes an optimum takes many linear programs, and the other rows should not wait for it.
template <class Number>
DivideOptions kept_short(const std::vector<BasicDensity<Number>>& agents, const Takes& takes,
                         DivideOptions options) {
  if (takes.option("within") && !std::ranges::all_of(agents, &BasicDensity<Number>::is_flat))
    options.control.budget = options.control.budget.value_or(250'000);
  return options;
}

template <class Number>
Comparison compare_cake(const std::vector<BasicDensity<Number>>& agents, const DivideOptions& options) {
  Comparison comparison;
  for (const NamedMechanism<Number>& mechanism : all_cake_mechanisms<Number>()) {
    if (mechanism.takes.long_on_slopes && !options.control.budget &&
        !std::ranges::all_of(agents, &BasicDensity<Number>::is_flat)) {
      comparison.push_back(
          {mechanism.name, "on slopes its numbers are often too long to write (--budget N runs it anyway)"});
      continue;
    }
    try {
      comparison.push_back(evaluate_with(agents, mechanism, kept_short(agents, mechanism.takes, options)));
    } catch (const IrrationalError&) {
      if constexpr (std::same_as<Number, Rational>) {
        comparison.push_back(evaluate_with(to_algebraic(agents),
                                           all_cake_mechanisms<Algebraic>()[comparison.size()], options));
      } else {
        throw;
      }
    }
  }
  return comparison;
}

}  // namespace

template <class Number>
Comparison compare(const std::vector<BasicDensity<Number>>& agents, const Control& control) {
  return compare_cake(agents, {.control = control});
}

Comparison compare(const Instance& instance, const Control& control) {
  if (const auto* goods = std::get_if<GoodsInstance>(&instance)) return compare(goods->agents, control);
  return detail::with_roots_if_needed(instance, [&](const auto& cake) {
    Comparison comparison =
        compare_cake(cake.agents, {.control = control, .cells = cake.cells, .weights = cake.weights});
    for (Performance& row : comparison) row.axis = cake.axis.kind;
    return comparison;
  });
}

Comparison compare_on_slots(const Instance& instance, std::string_view slot, const Control& control) {
  const CakeInstance& cake = detail::rational_cake(instance);
  const DivideOptions options{.control = control,
                              .weights = cake.weights,
                              .slots = count_slots(slot, common_cake(cake.agents), cake.axis)};
  Comparison comparison;
  for (const auto& mechanism : slot_mechanisms())
    comparison.emplace_back(evaluate_with(cake.agents, mechanism, options)).axis = cake.axis.kind;
  return comparison;
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(compare);

}  // namespace equicut
