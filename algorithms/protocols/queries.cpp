#include <algorithm>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "equicut/protocols/protocols.hpp"
#include "lib/job.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut {
namespace {

constexpr std::uint64_t default_queries = 5'000'000;

}  // namespace

template <class Number>
Queries<Number>::Queries(std::vector<BasicDensity<Number>> agents, const Control& control)
    : agents_(std::move(agents)),
      budget_(control.budget),
      job_(std::make_shared<const detail::Job>(control)) {
  common_cake(agents_);
}

template <class Number>
const BasicDensity<Number>& Queries<Number>::ask(std::size_t agent) {
  if (agent >= agents_.size()) throw InputError(fmt::format("there is no agent at index {}", agent));
  if (const std::uint64_t budget = budget_.value_or(default_queries); ++count_ > budget) {
    throw LimitError(Limit::budget, fmt::format("the protocol used its budget of {} queries", budget));
  }
  job_->advance();
  return agents_[agent];
}

template <class Number>
Number Queries<Number>::eval(std::size_t agent, const BasicInterval<Number>& interval) {
  return ask(agent).share({interval});
}

template <class Number>
Number Queries<Number>::cut(std::size_t agent, const Number& from, const Number& share) {
  const BasicDensity<Number>& density = ask(agent);
  return density.cut(from, share * density.total());
}

template <class Number>
void Queries<Number>::announce(std::string_view protocol, std::uint64_t expected,
                               std::size_t most_sloped) const {
  detail::require_budget(budget_.value_or(default_queries), expected,
                         fmt::format("{} for {} agents", protocol, agents()), "queries");
  if (agents() > most_sloped && !budget_ && !std::ranges::all_of(agents_, &BasicDensity<Number>::is_flat)) {
    throw LimitError(
        Limit::budget,
        fmt::format("{} nests square roots on sloped densities, and is practical for up to {} agents, not {}",
                    protocol, most_sloped, agents()));
  }
  job_->begin("queries", expected);
}

EQUICUT_CLASS_FOR_EACH_NUMBER(class Queries);

}  // namespace equicut
