#include <algorithm>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "equicut/fairness/goods.hpp"
#include "equicut/fairness/terms.hpp"
#include "formats/findings/wording.hpp"
#include "formats/write/json/values.hpp"
#include "formats/write/readable.hpp"
#include "lib/cake/grid.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

bool is_flat_division(Subject<Rational>& s) {
  return !s.stated.parts && std::ranges::all_of(s.instance.agents, &Density::is_flat);
}
bool has_prices(Subject<Rational>& s) { return s.stated.prices && is_flat_division(s); }

Verdict<std::size_t> equilibrium_of(Subject<Rational>& s) {
  return check_equilibrium(s.instance.agents, s.pieces(), *s.stated.prices, s.instance.weights,
                           s.options.control);
}

Finding equilibrium(Subject<Rational>& s) {
  return finding_of(equilibrium_of(s), [&](std::size_t i) {
    return Account{s.instance.names[i] + " does not spend just her due, and on her best value for money",
                   Json::object({{"agent", i}})};
  });
}

Account explain_better(Subject<Rational>& s, const Allocation& better) {
  const std::vector<Rational> gains = shares(s.instance.agents, better, s.options.control);
  const auto i = static_cast<std::size_t>(std::ranges::mismatch(gains, s.shares()).in1 - gains.begin());
  Json::Array agents;
  for (std::size_t j = 0; j < better.size(); ++j)
    agents.push_back(Json::object(
        {{"name", s.instance.names[j]}, {"piece", piece_json(better[j])}, {"share", gains[j].str()}}));
  return {fmt::format("{} could have {} instead of {}, and nobody less", s.instance.names[i],
                      readable_share(gains[i]), readable_share(s.shares()[i])),
          Json::object({{"agents", std::move(agents)}})};
}

Finding cake_pareto(Subject<Rational>& s) {
  // `judge` makes every property fail where pieces overlap.
  if (!s.partition() && overlap(s.stated.pieces)) return {"", Status::undecided};
  try {
    if (is_at_equilibrium(s)) return {"", Status::holds};
    return finding_of(check_pareto(s.instance.agents, s.pieces(), s.options.control),
                      [&](const Allocation& better) { return explain_better(s, better); });
  } catch (const LimitError& error) {
    return {"", Status::undecided, error.what()};
  }
}

template <class Number>
Finding whole_slots(Subject<Number>& s) {
  return finding_of(
      check_whole_slots(s.instance.agents[0].cake(), s.pieces(), s.options.slots), [&](const Number& cut) {
        return Account{"the cut at " + Ruler<Number>(s.instance).position(cut) + " is inside a slot",
                       Json::object({{"cut", cut.str()}})};
      });
}

template <class Number>
Finding up_to_a_slot(Subject<Number>& s) {
  return finding_of(
      check_up_to_a_slot(s.instance.agents, s.pieces(), s.options.slots, s.instance.weights),
      [&](const auto& w) {
        return Account{fmt::format("{} gets {}, and her due less her best slot is {}",
                                   s.instance.names[w.agent], readable_share(w.value), readable_share(w.due)),
                       Json::object({{"agent", w.agent}, {"share", w.value.str()}, {"due", w.due.str()}})};
      });
}

// A property of goods, with the slots as the goods.
auto of_slots(const char* property) {
  return [property](Subject<Rational>& s) -> Finding {
    if (Finding whole = whole_slots(s); whole.status != Status::holds) return whole;
    if (!s.partition() && overlap(s.stated.pieces)) return {"", Status::undecided};
    const auto [slots, table] = shares_of_slots(s.instance.agents, s.options.slots, s.options.control);
    GoodsAllocation bundles;
    for (const Piece& piece : s.pieces()) {
      bundles.emplace_back();
      for (const auto& [left, right] : piece) {
        for (auto slot = std::ranges::lower_bound(slots, left, {}, &Interval::left);
             slot != slots.end() && slot->left < right; ++slot)
          bundles.back().push_back(static_cast<std::size_t>(slot - slots.begin()));
      }
    }
    return judge({s.instance.names, {table.begin(), table.end()}, default_names("slot", slots.size())},
                 bundles, {{property}, s.options.control})[0];
  };
}

}  // namespace

template <class Number>
bool is_at_equilibrium(Subject<Number>& subject) {
  if constexpr (std::same_as<Number, Rational>) {
    return has_prices(subject) && subject.partition() && equilibrium_of(subject);
  } else {
    return false;
  }
}

template <class Number>
std::vector<NamedProperty<Number>> properties_of_terms() {
  const auto slotted = [](Subject<Number>& s) { return s.options.slots > 0 && !s.stated.parts; };
  std::vector<NamedProperty<Number>> all{
      {"whole-slots", "with --slot: every cut lies between two slots", whole_slots<Number>, slotted},
      {"up-to-a-slot", "with --slot: every share is at least its due less the agent's best slot",
       up_to_a_slot<Number>, slotted}};
  if constexpr (std::same_as<Number, Rational>) {
    const auto unweighted = [slotted](Subject<Number>& s) {
      return slotted(s) && s.instance.weights.empty();
    };
    all.insert(all.end(),
               {{"slot-ef1", "with --slot and no weights: ef1, with the slots as goods", of_slots("ef1"),
                 unweighted},
                {"slot-fpo", "with --slot: fpo, with the slots as goods", of_slots("fpo"), slotted, true},
                {"pareto", "for flat densities: no division is better for one and worse for none",
                 cake_pareto, is_flat_division, true},
                {"equilibrium", "for a result with prices: all spend their due on their best value for money",
                 equilibrium, has_prices}});
  }
  return all;
}

#define INSTANTIATE(N)                          \
  template bool is_at_equilibrium(Subject<N>&); \
  template std::vector<NamedProperty<N>> properties_of_terms();
EQUICUT_FOR_EACH_NUMBER(INSTANTIATE)
#undef INSTANTIATE

}  // namespace equicut::detail
