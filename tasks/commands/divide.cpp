#include <algorithm>
#include <random>

#include <fmt/format.h>

#include "equicut/cake/terms.hpp"
#include "equicut/error.hpp"
#include "lib/phrases.hpp"
#include "tasks/checks/running.hpp"

namespace equicut {
namespace {

// Turns the request into an entry of the catalogue and its options, which is all that `divide_checked` needs.
template <class Kind>
Result divide_by(const std::vector<NamedMechanism<Kind>>& catalogue,
                 const typename KindTraits<Kind>::Instance& instance, const DivideRequest& request,
                 std::size_t slots = 0) {
  const NamedMechanism<Kind> chosen =
      request.mechanism.empty() ? catalogue.front() : entry_named(catalogue, request.mechanism);
  bool weighted = false;
  if constexpr (requires { instance.weights; }) weighted = !instance.weights.empty();
  for (const auto& [given, option] : {std::pair{request.split.has_value(), "split"},
                                      {request.trace, "trace"},
                                      {request.seed.has_value(), "seed"},
                                      {request.raw, "raw"},
                                      {request.cells.has_value(), "cells"},
                                      {request.within.has_value(), "within"},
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
  const SplitRule rule = request.split.value_or(SplitRule::window);
  const bool is_short =
      chosen.takes.option("trace") && instance.agents.size() <= (rule == SplitRule::window ? 8 : 4);
  // A seed that the agents could guess would void the lottery's truthfulness.
  return divide_checked(
      instance, chosen,
      {.split = rule,
       .trace = request.trace || (request.short_trace && is_short),
       .seed = request.seed.value_or(chosen.takes.option("seed") ? std::random_device()() : 0),
       .control = request.control,
       .raw = request.raw,
       .cells = request.cells.value_or(0),
       .slots = slots,
       .within = request.within});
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
  if (!request.slot.empty()) {
    const CakeInstance& cake = detail::rational_cake(instance);
    const std::vector<std::string> names = names_in(slot_mechanisms());
    if (std::ranges::count(names, request.mechanism) == 0 &&
        std::ranges::count(names_in(all_cake_mechanisms()), request.mechanism) > 0)
      throw InputError(
          fmt::format("--slot does not apply to {}, only to {}", request.mechanism, detail::listed(names)));
    return divide_by(slot_mechanisms(), cake, request,
                     count_slots(request.slot, common_cake(cake.agents), cake.axis));
  }
  if (const auto* goods = std::get_if<GoodsInstance>(&instance))
    return divide_by(goods_mechanisms(), *goods, request);
  if (request.mechanism == "rr-pass")
    throw InputError("rr-pass divides a cake into whole slots, so it needs --slot WIDTH");
  return detail::with_roots_if_needed(instance, [&]<class Number>(const BasicCakeInstance<Number>& cake) {
    return detail::with_advice("--first N or --agents NAME,... takes fewer agents",
                               [&] { return divide_by(all_cake_mechanisms<Number>(), cake, request); });
  });
}

}  // namespace equicut
