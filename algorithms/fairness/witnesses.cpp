// Witnesses without names, for streams.

#include <array>

#include <fmt/format.h>

#include "equicut/stream.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"

namespace equicut {

std::string_view name_of(Status status) {
  return status == Status::holds ? "holds" : status == Status::fails ? "fails" : "undecided";
}

namespace detail {
namespace {

template <class Number>
std::string in_brackets(const std::vector<Number>& numbers) {
  std::string text;
  for (const Number& x : numbers) text += (text.empty() ? "" : ", ") + x.str();
  return "[" + text + "]";
}

}  // namespace

std::string describe(std::size_t index) { return fmt::format("at number {}", index + 1); }

std::string describe(const Trade& trade) {
  std::vector<std::string> moves;
  for (const auto& [item, from, to, fraction] : trade)
    moves.push_back(
        fmt::format("{}item {} to agent {}", fraction == 1 ? "" : fraction.str() + " of ", item + 1, to + 1));
  return "better to move " + listed(moves);
}

std::string describe(const FpoWitness& w) {
  return w.trade.empty() ? "with weights " + in_brackets(w.weights) : describe(w.trade);
}

template <class Number>
std::string describe(const PartitionWitness<Number>& w) {
  constexpr std::array faults{" goes to nobody", " goes to two agents", " is outside the cake"};
  return w.interval.str() + faults.at(static_cast<std::size_t>(w.fault));
}

template <class Number>
std::string describe(const ShortfallWitness<Number>& w) {
  return fmt::format("agent {} gets {}, short of {}", w.agent + 1, w.value.str(), w.due.str());
}

template <class Number>
std::string describe(const EnvyWitness<Number>& w) {
  return fmt::format("agent {} values her lot at {}, and that of agent {} at {}", w.agent + 1, w.own.str(),
                     w.envied + 1, w.other.str());
}

template <class Number>
std::string describe(const InequityWitness<Number>& w) {
  return fmt::format("agent {} gets {}, and agent {} gets {}", w.poorest + 1, w.least.str(), w.richest + 1,
                     w.most.str());
}

template <class Number>
std::string describe(const ImbalanceWitness<Number>& w) {
  return fmt::format("agent {} values part {} at {}, not {}", w.agent + 1, w.part + 1, w.value.str(),
                     w.due.str());
}

template <class Number>
std::string describe(const BiasWitness<Number>& w) {
  return "crumbs are picked with probabilities " + in_brackets(w.probabilities);
}

template <class Number>
std::string describe(const IdentityWitness<Number>& w) {
  return fmt::format("the piece of agent {} gives {} where {} is required", w.holder + 1, w.found.str(),
                     w.required.str());
}

#define INSTANTIATE(N)                                       \
  template std::string describe(const PartitionWitness<N>&); \
  template std::string describe(const ShortfallWitness<N>&); \
  template std::string describe(const EnvyWitness<N>&);      \
  template std::string describe(const InequityWitness<N>&);  \
  template std::string describe(const ImbalanceWitness<N>&); \
  template std::string describe(const BiasWitness<N>&);      \
  template std::string describe(const IdentityWitness<N>&);
EQUICUT_FOR_EACH_NUMBER(INSTANTIATE)
#undef INSTANTIATE

}  // namespace detail
}  // namespace equicut
