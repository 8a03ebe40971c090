#include <map>

#include <fmt/format.h>

#include "equicut/fairness/goods.hpp"
#include "formats/findings/wording.hpp"
#include "formats/write/json/values.hpp"
#include "formats/write/readable.hpp"
#include "lib/phrases.hpp"

namespace equicut {
namespace {

detail::Account explain_trade(const GoodsInstance& instance, const Trade& trade) {
  std::vector<std::string> moves;
  Json::Array transfers;
  for (const auto& [item, from, to, fraction] : trade) {
    moves.push_back(
        fmt::format("{}{} from {} to {}", fraction == 1 ? "" : detail::readable(fraction) + " of ",
                    instance.items[item], from ? instance.names[*from] : "nobody", instance.names[to]));
    transfers.push_back(Json::object({{"item", instance.items[item]},
                                      {"from", from ? Json(*from) : Json()},
                                      {"to", to},
                                      {"fraction", fraction.str()}}));
  }
  return {"better: move " + detail::listed(moves, 4), Json::object({{"trade", std::move(transfers)}})};
}

detail::Account explain_fpo(const GoodsInstance& instance, const GoodsAllocation& bundles,
                            const FpoWitness& witness) {
  if (witness.trade.empty()) {
    std::vector<std::string> weights;
    for (const Rational& weight : witness.weights) weights.push_back(detail::readable(weight));
    return {"it maximises the sum with weights " + detail::listed(weights),
            Json::object({{"weights", detail::numbers_json(witness.weights)}})};
  }
  std::vector<std::map<std::size_t, Rational>> held(bundles.size());
  for (std::size_t i = 0; i < bundles.size(); ++i) {
    for (const std::size_t item : bundles[i]) held[i][item] = 1;
  }
  for (const auto& [item, from, to, fraction] : witness.trade) {
    if (from) held[*from][item] -= fraction;
    held[to][item] += fraction;
  }
  detail::Account account = explain_trade(instance, witness.trade);
  account.witness.add("allocation", Json::array(held, [&](const auto& fractions) {
                        Json lot = Json::object();
                        for (const auto& [item, fraction] : fractions) {
                          if (fraction != 0) lot.add(instance.items[item], fraction.str());
                        }
                        return lot;
                      }));
  return account;
}

template <class Check>
auto by_envy(Check check, const char* without) {
  return [=](Subject<Goods>& s) {
    return detail::finding_of(check(s.instance.agents, s.bundles), [&](const EnvyWitness<Rational>& w) {
      return detail::Account{fmt::format("{} values her bundle at {}, and that of {}{} at {}",
                                         s.instance.names[w.agent], detail::readable(w.own),
                                         s.instance.names[w.envied], without, detail::readable(w.other)),
                             detail::envy_json(w)};
    });
  };
}

Finding trade_finding(const Subject<Goods>& s, const Verdict<Trade>& verdict) {
  return detail::finding_of(verdict, [&](const Trade& trade) { return explain_trade(s.instance, trade); });
}

template <class Check>
auto by_trade(Check check) {
  return [=](Subject<Goods>& s) { return trade_finding(s, check(s.instance.agents, s.bundles)); };
}

Finding goods_partition(Subject<Goods>& s) {
  return detail::finding_of(check_partition(s.instance.agents, s.bundles), [&](std::size_t item) {
    return detail::Account{s.instance.items[item] + " goes to nobody",
                           Json::object({{"item", s.instance.items[item]}})};
  });
}

Finding goods_envy_free(Subject<Goods>& s) {
  return by_envy([](const auto& agents, const auto& bundles) { return check_envy_free(agents, bundles); },
                 "")(s);
}

Finding goods_proportional(Subject<Goods>& s) {
  return detail::finding_of(check_proportional(s.instance.agents, s.bundles), [&](const auto& w) {
    return detail::Account{
        fmt::format("{} gets {}, short of {}", s.instance.names[w.agent], detail::readable(w.value),
                    detail::readable(w.due)),
        Json::object({{"agent", w.agent}, {"utility", w.value.str()}, {"due", w.due.str()}})};
  });
}

Finding fulfilling(Subject<Goods>& s) {
  return detail::finding_of(check_fulfilling(s.instance.agents, s.bundles), [&](std::size_t i) {
    return detail::Account{fmt::format("{} values {} items and gets none of them", s.instance.names[i],
                                       s.instance.agents[i].desired()),
                           Json::object({{"agent", i}})};
  });
}

Finding goods_pareto(Subject<Goods>& s) {
  return trade_finding(s, check_pareto(s.instance.agents, s.bundles, s.options.control));
}

Finding fpo(Subject<Goods>& s) {
  return detail::finding_of(check_fpo(s.instance.agents, s.bundles),
                            [&](const FpoWitness& w) { return explain_fpo(s.instance, s.bundles, w); });
}

}  // namespace

std::vector<NamedProperty<Goods>> goods_properties() {
  return {
      {"partition", "every item has an owner", goods_partition},
      {"envy-free", "nobody values another's bundle above her own", goods_envy_free},
      {"ef1", "envy ends without the best item", by_envy(check_ef1, " without its best item")},
      {"efx", "envy ends without any valued item", by_envy(check_efx, " without its least valued item")},
      {"efx0", "envy ends without any item", by_envy(check_efx0, " without its worst item")},
      {"proportional", "everyone has 1/n of her value for all items", goods_proportional},
      {"fulfilling", "whoever values n items gets one that she values", fulfilling},
      {"sd-efficient", "no trade is better by everyone's ranking", by_trade(check_sd_efficient)},
      {"sd-plus-efficient", "the same, among the items that each agent values",
       by_trade(check_sd_plus_efficient)},
      {.name = "pareto",
       .description = "no allocation is better for some and worse for none",
       .check = goods_pareto,
       .searches = true},
      {"fpo", "nor is any fractional one", fpo},
  };
}

}  // namespace equicut
