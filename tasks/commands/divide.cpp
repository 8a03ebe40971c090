#include <algorithm>
#include <random>

#include <fmt/format.h>

#include "equicut/cake/terms.hpp"
#include "equicut/error.hpp"
#include "lib/phrases.hpp"
#include "tasks/checks/roots.hpp"

namespace equicut {
namespace {

template <class Kind>
NamedMechanism<Kind> chosen_mechanism(const std::vector<NamedMechanism<Kind>>& catalogue,
                                      const DivideRequest& request, bool weighted = false) {
  NamedMechanism<Kind> chosen =
      request.mechanism.empty() ? catalogue.front() : entry_named(catalogue, request.mechanism);
  for (const auto& [given, option] : {std::pair{request.split.has_value(), "split"},
                                      {request.trace, "trace"},
                                      {request.seed.has_value(), "seed"},
                                      {request.raw, "raw"},
                                      {request.cells.has_value(), "cells"},
                                      {weighted, "weights"}}) {
    if (!given || chosen.takes.option(option)) continue;
    std::vector<std::string> takers;
    for (const auto& mechanism : catalogue) {
      if (mechanism.takes.option(option)) takers.push_back(mechanism.name);
    }
    throw InputError(fmt::format("--{} does not apply to {}{}", option, chosen.name,
                                 takers.empty() ? "" : ", only to " + detail::listed(takers)));
  }
  if (request.cells && chosen.takes.option("split") && request.split != SplitRule::symmetric)
    throw InputError("--cells goes with --split symmetric");
  return chosen;
}

DivideOptions options_of(const DivideRequest& request, const Takes& takes, std::size_t agents) {
  const SplitRule rule = request.split.value_or(SplitRule::window);
  const bool is_short = agents <= (rule == SplitRule::window ? 8 : 4);
  // A seed that the agents could guess would void the lottery's truthfulness.
  return {rule,
          request.trace || (request.short_trace && is_short && takes.option("trace")),
          request.seed.value_or(takes.option("seed") ? std::random_device()() : 0),
          request.control,
          request.raw,
          request.cells.value_or(0)};
}

Result divide_into_slots(const CakeInstance& cake, const DivideRequest& request) {
  const std::vector<std::string> names = names_in(slot_mechanisms());
  if (std::ranges::count(names, request.mechanism) == 0 &&
      std::ranges::count(names_in(all_cake_mechanisms()), request.mechanism) > 0)
    throw InputError(
        fmt::format("--slot does not apply to {}, only to {}", request.mechanism, detail::listed(names)));
  const auto mechanism = chosen_mechanism(slot_mechanisms(), request, !cake.weights.empty());
  DivideOptions options = options_of(request, mechanism.takes, cake.agents.size());
  options.slots = count_slots(request.slot, common_cake(cake.agents), cake.axis);
  return divide_checked(cake, mechanism, options);
}

}  // namespace

Instance with_weights(Instance instance, const std::vector<Rational>& weights) {
  if (weights.empty()) return instance;
  std::visit(
      [&](auto& known) {
        if constexpr (requires { known.weights; }) {
          dues_of(known.weights = weights, known.agents.size());
        } else {
          throw InputError("weights apply to cake only");
        }
      },
      instance);
  return instance;
}

Result divide(const Instance& instance, const DivideRequest& request) {
  if (!request.slot.empty()) return divide_into_slots(detail::rational_cake(instance), request);
  if (const auto* goods = std::get_if<GoodsInstance>(&instance)) {
    const auto mechanism = chosen_mechanism(goods_mechanisms(), request);
    return divide_checked(*goods, mechanism, options_of(request, mechanism.takes, goods->agents.size()));
  }
  if (request.mechanism == "rr-pass")
    throw InputError("rr-pass divides a cake into whole slots, so it needs --slot WIDTH");
  return detail::with_roots_if_needed(instance, [&]<class Number>(const BasicCakeInstance<Number>& cake) {
    return detail::with_advice("--first N or --agents NAME,... takes fewer agents", [&] {
      const auto mechanism = chosen_mechanism(all_cake_mechanisms<Number>(), request, !cake.weights.empty());
      return Result(
          divide_checked(cake, mechanism, options_of(request, mechanism.takes, cake.agents.size())));
    });
  });
}

}  // namespace equicut
