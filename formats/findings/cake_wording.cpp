#include <algorithm>

#include <fmt/format.h>

#include "formats/findings/wording.hpp"
#include "formats/write/json/values.hpp"
#include "formats/write/readable.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

template <class Number>
struct CakeWording {
  Subject<Number>& subject;
  std::string_view property;
  const std::vector<std::string>& names = subject.instance.names;

  Account operator()(std::monostate) const { return {}; }
  Account operator()(const std::string& why_undecided) const { return {why_undecided}; }
  Account operator()(const SlotsWitness& w) const {
    return account_of({w.slots, w.bundles, subject.options}, w.property, w.verdict);
  }

  Account operator()(const PartitionWitness<Number>& w) const {
    using Fault = typename PartitionWitness<Number>::Fault;
    std::vector<std::string> holders;
    for (const std::size_t i : w.holders)
      holders.push_back(subject.stated.parts || i >= names.size() ? default_name("part", i) : names[i]);
    const char* fault = w.fault == Fault::gap ? "gap" : w.fault == Fault::overlap ? "overlap" : "outside";
    const auto wants_it = [&](const auto& agent) { return agent.value({w.interval}) > 0; };
    const bool is_unwanted = w.fault == Fault::gap && std::ranges::none_of(subject.instance.agents, wants_it);
    return {fmt::format("{} goes to {}{}", Ruler<Number>(subject.instance).interval(w.interval),
                        holders.empty() ? "nobody" : listed(holders),
                        w.fault == Fault::outside ? ", but is outside the cake"
                        : is_unwanted             ? ", and nobody values it"
                                                  : ""),
            Json::object({{"fault", fault},
                          {"interval", interval_json(w.interval.left, w.interval.right)},
                          {"holders", Json::array(w.holders)}})};
  }

  Account operator()(const ShortfallWitness<Number>& w) const {
    const bool stated = property == "stated-shares";
    const std::string due = stated ? "but the file says " + readable_share(w.due)
                            : property == "up-to-a-slot"
                                ? "and her due less her best slot is " + readable_share(w.due)
                                : fmt::format("short of {} by {}", w.due.str(), readable(w.due - w.value));
    return {fmt::format("{} gets {}, {}", names[w.agent], readable_share(w.value), due),
            Json::object(
                {{"agent", w.agent}, {"share", w.value.str()}, {stated ? "stated" : "due", w.due.str()}})};
  }

  Account operator()(const EnvyWitness<Number>& w) const {
    std::string text = fmt::format("{} values her piece at {}, and that of {} at {}", names[w.agent],
                                   readable_share(w.own), names[w.envied], readable_share(w.other));
    if (const auto& weights = subject.instance.weights; !weights.empty())
      text += fmt::format(", with weights {} and {}", weights[w.agent].str(), weights[w.envied].str());
    return {text, envy_json(w)};
  }

  Account operator()(const InequityWitness<Number>& w) const {
    return {fmt::format("{} gets {}, and {} gets {}", names[w.poorest], readable_share(w.least),
                        names[w.richest], readable_share(w.most)),
            Json::object({{"poorest", w.poorest},
                          {"richest", w.richest},
                          {"least", w.least.str()},
                          {"most", w.most.str()}})};
  }

  Account operator()(const ImbalanceWitness<Number>& w) const {
    return {
        fmt::format("{} values part {} at {}, not {}", names[w.agent], w.part + 1, readable_share(w.value),
                    readable_share(w.due)),
        Json::object({{"agent", w.agent}, {"part", w.part}, {"value", w.value.str()}, {"due", w.due.str()}})};
  }

  Account operator()(std::size_t agent) const {
    if (property == "equilibrium")
      return {names[agent] + " does not spend just her due, and on her best value for money",
              Json::object({{"agent", agent}})};
    const std::size_t count = subject.pieces()[agent].size();
    return {fmt::format("{} has {} intervals", name_among(names, agent), count),
            Json::object({{"agent", agent}, {"intervals", count}})};
  }

  Account operator()(const Number& cut) const {
    return {"the cut at " + Ruler<Number>(subject.instance).position(cut) + " is inside a slot",
            Json::object({{"cut", cut.str()}})};
  }

  Account operator()(const BasicAllocation<Number>& better) const {
    const std::vector<Number> gains = shares(subject.instance.agents, better, subject.options.control);
    const auto i =
        static_cast<std::size_t>(std::ranges::mismatch(gains, subject.shares()).in1 - gains.begin());
    Json::Array agents;
    for (std::size_t j = 0; j < better.size(); ++j)
      agents.push_back(
          Json::object({{"name", names[j]}, {"piece", piece_json(better[j])}, {"share", gains[j].str()}}));
    return {fmt::format("{} could have {} instead of {}, and nobody less", names[i], readable_share(gains[i]),
                        readable_share(subject.shares()[i])),
            Json::object({{"agents", std::move(agents)}})};
  }
};

}  // namespace

template <class Number>
Account account_of(Subject<Number>& subject, std::string_view property, const CakeVerdict<Number>& verdict) {
  return std::visit(CakeWording<Number>{subject, property}, verdict.witness);
}

template Account account_of(Subject<Rational>&, std::string_view, const CakeVerdict<Rational>&);
template Account account_of(Subject<Algebraic>&, std::string_view, const CakeVerdict<Algebraic>&);

}  // namespace equicut::detail
