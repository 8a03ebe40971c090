#include <algorithm>

#include <fmt/format.h>

#include "equicut/cake/terms.hpp"
#include "equicut/error.hpp"
#include "equicut/fairness/cake.hpp"
#include "equicut/fairness/terms.hpp"
#include "formats/findings/wording.hpp"
#include "formats/write/json/values.hpp"
#include "formats/write/readable.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"

namespace equicut {
namespace {

using detail::Account;
using detail::finding_of;
using detail::readable_share;

template <class Number>
Account explain_partition(const BasicCakeInstance<Number>& instance, bool parts,
                          const PartitionWitness<Number>& w) {
  using Fault = typename PartitionWitness<Number>::Fault;
  std::vector<std::string> holders;
  for (const std::size_t i : w.holders) {
    holders.push_back(parts || i >= instance.names.size() ? fmt::format("part {}", i + 1)
                                                          : instance.names[i]);
  }
  const char* fault = w.fault == Fault::gap ? "gap" : w.fault == Fault::overlap ? "overlap" : "outside";
  return {fmt::format("{} goes to {}{}", detail::Ruler<Number>(instance).interval(w.interval),
                      holders.empty() ? "nobody" : detail::listed(holders),
                      w.fault == Fault::outside ? ", but is outside the cake" : ""),
          Json::object({{"fault", fault},
                        {"interval", detail::interval_json(w.interval.left, w.interval.right)},
                        {"holders", Json::array(w.holders)}})};
}

template <class Number>
Verdict<ShortfallWitness<Number>> check_stated(const std::vector<std::optional<Number>>& stated,
                                               const std::vector<Number>& actual) {
  if (stated.size() != actual.size()) throw InputError("there must be one stated share for each piece");
  for (std::size_t i = 0; i < actual.size(); ++i) {
    if (stated[i] && *stated[i] != actual[i]) return {Status::fails, {{i, actual[i], *stated[i]}}};
  }
  return {};
}

template <class Number>
Finding cake_partition(Subject<Number>& s) {
  return finding_of(s.partition(),
                    [&](const auto& w) { return explain_partition(s.instance, s.stated.parts, w); });
}

template <class Number>
Finding cake_proportional(Subject<Number>& s) {
  return finding_of(check_weighted_proportional(s.shares(), s.instance.weights), [&](const auto& w) {
    return Account{fmt::format("{} gets {}, short of {} by {}", s.instance.names[w.agent],
                               readable_share(w.value), w.due.str(), detail::readable(w.due - w.value)),
                   Json::object({{"agent", w.agent}, {"share", w.value.str()}, {"due", w.due.str()}})};
  });
}

template <class Number>
Finding cake_envy_free(Subject<Number>& s) {
  const std::vector<Rational>& weights = s.instance.weights;
  if (detail::is_at_equilibrium(s)) return {"", Status::holds};
  return finding_of(
      check_weighted_envy_free(s.instance.agents, s.pieces(), weights, s.options.control),
      [&](const auto& w) {
        return Account{
            fmt::format("{} values her piece at {}, and that of {} at {}{}", s.instance.names[w.agent],
                        readable_share(w.own), s.instance.names[w.envied], readable_share(w.other),
                        weights.empty() ? ""
                                        : fmt::format(", with weights {} and {}", weights[w.agent].str(),
                                                      weights[w.envied].str())),
            detail::envy_json(w)};
      });
}

template <class Number>
Finding equitable(Subject<Number>& s) {
  return finding_of(check_equitable(s.shares()), [&](const auto& w) {
    return Account{fmt::format("{} gets {}, and {} gets {}", s.instance.names[w.poorest],
                               readable_share(w.least), s.instance.names[w.richest], readable_share(w.most)),
                   Json::object({{"poorest", w.poorest},
                                 {"richest", w.richest},
                                 {"least", w.least.str()},
                                 {"most", w.most.str()}})};
  });
}

template <class Number>
Finding perfect(Subject<Number>& s) {
  return finding_of(check_perfect(s.instance.agents, s.pieces(), s.options.control), [&](const auto& w) {
    return Account{
        fmt::format("{} values part {} at {}, not {}", s.instance.names[w.agent], w.part + 1,
                    readable_share(w.value), readable_share(w.due)),
        Json::object({{"agent", w.agent}, {"part", w.part}, {"value", w.value.str()}, {"due", w.due.str()}})};
  });
}

template <class Number>
Finding connected(Subject<Number>& s) {
  return finding_of(check_connected(s.pieces()), [&](std::size_t i) {
    const std::size_t count = s.pieces()[i].size();
    return Account{fmt::format("{} has {} intervals", detail::name_among(s.instance.names, i), count),
                   Json::object({{"agent", i}, {"intervals", count}})};
  });
}

template <class Number>
Finding stated_shares(Subject<Number>& s) {
  return finding_of(check_stated(s.stated.shares, s.shares()), [&](const auto& w) {
    return Account{fmt::format("{} gets {}, but the file says {}", s.instance.names[w.agent],
                               readable_share(w.value), readable_share(w.due)),
                   Json::object({{"agent", w.agent}, {"share", w.value.str()}, {"stated", w.due.str()}})};
  });
}

}  // namespace

template <class Number>
std::vector<NamedProperty<Number>> cake_properties() {
  const auto owned = [](Subject<Number>& s) { return !s.stated.parts; };
  const auto states_shares = [](Subject<Number>& s) {
    return !s.stated.parts &&
           std::ranges::any_of(s.stated.shares, [](const auto& share) { return share.has_value(); });
  };
  std::vector<NamedProperty<Number>> all{
      {"partition", "the pieces cover the cake and do not overlap", cake_partition<Number>},
      {"proportional", "every share is at least 1/n, or its weight's part", cake_proportional<Number>, owned},
      {"envy-free", "nobody values another's piece above her own, weight for weight", cake_envy_free<Number>,
       owned},
      {"equitable", "all shares are equal", equitable<Number>, owned},
      {"perfect", "every agent values all pieces alike", perfect<Number>},
      {"stated-shares", "the shares in the file are right", stated_shares<Number>, states_shares},
      {"connected", "nobody has more than one interval", connected<Number>, owned},
  };
  std::ranges::move(detail::properties_of_terms<Number>(), std::back_inserter(all));
  return all;
}

#define INSTANTIATE(N) template std::vector<NamedProperty<N>> cake_properties();
EQUICUT_FOR_EACH_NUMBER(INSTANTIATE)
#undef INSTANTIATE

}  // namespace equicut
