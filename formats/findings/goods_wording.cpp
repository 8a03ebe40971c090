#include <map>

#include <fmt/format.h>

#include "formats/findings/wording.hpp"
#include "formats/write/json/values.hpp"
#include "formats/write/readable.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

struct GoodsWording {
  const GoodsInstance& instance;
  const GoodsAllocation& bundles;
  std::string_view property;

  Account operator()(std::monostate) const { return {}; }

  Account operator()(std::size_t i) const {
    if (property == "partition")
      return {instance.items[i] + " goes to nobody", Json::object({{"item", instance.items[i]}})};
    return {fmt::format("{} values {} items and gets none of them", instance.names[i],
                        instance.agents[i].desired()),
            Json::object({{"agent", i}})};
  }

  Account operator()(const ShortfallWitness<Rational>& w) const {
    return {
        fmt::format("{} gets {}, short of {}", instance.names[w.agent], readable(w.value), readable(w.due)),
        Json::object({{"agent", w.agent}, {"utility", w.value.str()}, {"due", w.due.str()}})};
  }

  Account operator()(const EnvyWitness<Rational>& w) const {
    const char* without = property == "ef1"    ? " without its best item"
                          : property == "efx"  ? " without its least valued item"
                          : property == "efx0" ? " without its worst item"
                                               : "";
    return {fmt::format("{} values her bundle at {}, and that of {}{} at {}", instance.names[w.agent],
                        readable(w.own), instance.names[w.envied], without, readable(w.other)),
            envy_json(w)};
  }

  Account operator()(const Trade& trade) const {
    std::vector<std::string> moves;
    Json::Array transfers;
    for (const auto& [item, from, to, fraction] : trade) {
      moves.push_back(fmt::format("{}{} from {} to {}", fraction == 1 ? "" : readable(fraction) + " of ",
                                  instance.items[item], from ? instance.names[*from] : "nobody",
                                  instance.names[to]));
      transfers.push_back(Json::object({{"item", instance.items[item]},
                                        {"from", from ? Json(*from) : Json()},
                                        {"to", to},
                                        {"fraction", fraction.str()}}));
    }
    return {"better: move " + listed(moves, 4), Json::object({{"trade", std::move(transfers)}})};
  }

  Account operator()(const FpoWitness& w) const {
    if (w.trade.empty()) {
      return {"it maximises the sum with weights " + listed(column_of(w.weights, readable<Rational>)),
              Json::object({{"weights", numbers_json(w.weights)}})};
    }
    std::vector<std::map<std::size_t, Rational>> held(bundles.size());
    for (std::size_t i = 0; i < bundles.size(); ++i) {
      for (const std::size_t item : bundles[i]) held[i][item] = 1;
    }
    for (const auto& [item, from, to, fraction] : w.trade) {
      if (from) held[*from][item] -= fraction;
      held[to][item] += fraction;
    }
    Account account = (*this)(w.trade);
    account.witness.add("allocation", Json::array(held, [&](const auto& fractions) {
                          Json lot = Json::object();
                          for (const auto& [item, fraction] : fractions) {
                            if (fraction != 0) lot.add(instance.items[item], fraction.str());
                          }
                          return lot;
                        }));
    return account;
  }
};

}  // namespace

Account account_of(const Subject<Goods>& subject, std::string_view property, const GoodsVerdict& verdict) {
  return std::visit(GoodsWording{subject.instance, subject.bundles, property}, verdict.witness);
}

}  // namespace equicut::detail
