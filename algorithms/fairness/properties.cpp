#include "algorithms/fairness/properties.hpp"

#include <algorithm>

#include "equicut/error.hpp"
#include "equicut/fairness/terms.hpp"
#include "lib/cake/grid.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

bool is_flat_division(Subject<Rational>& s) {
  return !s.stated.parts && std::ranges::all_of(s.instance.agents, &Density::is_flat);
}
bool has_prices(Subject<Rational>& s) { return s.stated.prices && is_flat_division(s); }
// Some checkers cannot take such pieces. `judge` makes every property fail for them.
bool has_overlap(Subject<Rational>& s) { return !s.partition() && overlap(s.stated.pieces); }

Verdict<std::size_t> equilibrium(Subject<Rational>& s) {
  return check_equilibrium(s.instance.agents, s.pieces(), *s.stated.prices, s.instance.weights,
                           s.options.control);
}

// Such prices prove a division envy-free and efficient, which is quicker than a direct check.
template <class Number>
bool is_at_equilibrium(Subject<Number>& s) {
  if constexpr (std::same_as<Number, Rational>) return has_prices(s) && s.partition() && equilibrium(s);
  return false;
}

template <class Number>
Verdict<EnvyWitness<Number>> envy_free(Subject<Number>& s) {
  if (is_at_equilibrium(s)) return {};
  return check_weighted_envy_free(s.instance.agents, s.pieces(), s.instance.weights, s.options.control);
}

template <class Number>
Verdict<ShortfallWitness<Number>> stated_shares(Subject<Number>& s) {
  const auto& stated = s.stated.shares;
  if (stated.size() != s.shares().size()) throw InputError("there must be one stated share for each piece");
  for (std::size_t i = 0; i < stated.size(); ++i) {
    if (stated[i] && *stated[i] != s.shares()[i]) return {Status::fails, {{i, s.shares()[i], *stated[i]}}};
  }
  return {};
}

template <class Number>
Verdict<Number> whole_slots(Subject<Number>& s) {
  return check_whole_slots(s.instance.agents[0].cake(), s.pieces(), s.options.slots);
}

CakeVerdict<Rational> cake_pareto(Subject<Rational>& s) {
  if (has_overlap(s)) return Status::undecided;
  try {
    if (is_at_equilibrium(s)) return Status::holds;
    return check_pareto(s.instance.agents, s.pieces(), s.options.control);
  } catch (const LimitError& error) {
    return Verdict<std::string>{Status::undecided, error.what()};
  }
}

template <class Witness>
auto of_slots(const char* property,
              Verdict<Witness> (*check)(const std::vector<Valuation>&, const GoodsAllocation&)) {
  return [=](Subject<Rational>& s) -> CakeVerdict<Rational> {
    if (auto whole = whole_slots(s); !whole) return whole;
    if (has_overlap(s)) return Status::undecided;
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
    const GoodsInstance goods{
        s.instance.names, {table.begin(), table.end()}, default_names("slot", slots.size())};
    const GoodsVerdict verdict = check(goods.agents, bundles);
    return Verdict<SlotsWitness>{verdict.status, SlotsWitness{goods, bundles, property, verdict}};
  };
}

template <class Witness>
auto of_goods(Verdict<Witness> (*check)(const std::vector<Valuation>&, const GoodsAllocation&)) {
  return [check](Subject<Goods>& s) { return check(s.instance.agents, s.bundles); };
}

}  // namespace

template <class Number>
std::vector<Property<Number>> properties_of_cake() {
  using Cake = Subject<Number>;
  const auto owned = [](Cake& s) { return !s.stated.parts; };
  const auto slotted = [](Cake& s) { return !s.stated.parts && s.options.slots > 0; };
  const auto states_shares = [](Cake& s) {
    return !s.stated.parts &&
           std::ranges::any_of(s.stated.shares, [](const auto& x) { return x.has_value(); });
  };
  std::vector<Property<Number>> all{
      {"partition", "the pieces cover the cake and do not overlap", [](Cake& s) { return s.partition(); }},
      {"proportional", "every share is at least 1/n, or its weight's part",
       [](Cake& s) { return check_weighted_proportional(s.shares(), s.instance.weights); }, owned},
      {"envy-free", "nobody values another's piece above her own, weight for weight", envy_free<Number>,
       owned},
      {"equitable", "all shares are equal", [](Cake& s) { return check_equitable(s.shares()); }, owned},
      {"perfect", "every agent values all pieces alike",
       [](Cake& s) { return check_perfect(s.instance.agents, s.pieces(), s.options.control); }},
      {"stated-shares", "the shares in the file are right", stated_shares<Number>, states_shares},
      {"connected", "nobody has more than one interval", [](Cake& s) { return check_connected(s.pieces()); },
       owned},
      {"whole-slots", "with --slot: every cut lies between two slots", whole_slots<Number>, slotted},
      {"up-to-a-slot", "with --slot: every share is at least its due less the agent's best slot",
       [](Cake& s) {
         return check_up_to_a_slot(s.instance.agents, s.pieces(), s.options.slots, s.instance.weights);
       },
       slotted}};
  if constexpr (std::same_as<Number, Rational>) {
    const auto unweighted = [slotted](Cake& s) { return slotted(s) && s.instance.weights.empty(); };
    all.insert(
        all.end(),
        {{"slot-ef1", "with --slot and no weights: ef1, with the slots as goods", of_slots("ef1", check_ef1),
          unweighted},
         {"slot-fpo", "with --slot: fpo, with the slots as goods", of_slots("fpo", check_fpo), slotted, true},
         {"pareto", "for flat densities: no division is better for one and worse for none", cake_pareto,
          is_flat_division, true},
         {"equilibrium", "for a result with prices: all spend their due on their best value for money",
          equilibrium, has_prices}});
  }
  return all;
}

std::vector<Property<Goods>> properties_of_goods() {
  const auto pareto = [](Subject<Goods>& s) {
    return check_pareto(s.instance.agents, s.bundles, s.options.control);
  };
  return {
      {"partition", "every item has an owner", of_goods<std::size_t>(check_partition)},
      {"envy-free", "nobody values another's bundle above her own",
       of_goods<EnvyWitness<Rational>>(check_envy_free)},
      {"ef1", "envy ends without the best item", of_goods(check_ef1)},
      {"efx", "envy ends without any valued item", of_goods(check_efx)},
      {"efx0", "envy ends without any item", of_goods(check_efx0)},
      {"proportional", "everyone has 1/n of her value for all items",
       of_goods<ShortfallWitness<Rational>>(check_proportional)},
      {"fulfilling", "whoever values n items gets one that she values", of_goods(check_fulfilling)},
      {"sd-efficient", "no trade is better by everyone's ranking", of_goods(check_sd_efficient)},
      {"sd-plus-efficient", "the same, among the items that each agent values",
       of_goods(check_sd_plus_efficient)},
      {"pareto", "no allocation is better for some and worse for none", pareto, {}, true},
      {"fpo", "nor is any fractional one", of_goods(check_fpo)},
  };
}

template std::vector<Property<Rational>> properties_of_cake();
template std::vector<Property<Algebraic>> properties_of_cake();

}  // namespace equicut::detail
