#pragma once

// What the tasks share in running a job: on which numbers, with what advice, and under which check.

#include "equicut/error.hpp"
#include "equicut/tasks.hpp"

namespace equicut::detail {

/// Hands `work` the cake on its own numbers, and again on algebraic ones if it needs them.
template <class Work>
auto with_roots_if_needed(const Instance& instance, const Work& work) {
  if (const auto* rational = std::get_if<CakeInstance>(&instance)) {
    try {
      return work(*rational);
    } catch (const IrrationalError&) {
      return work(to_algebraic(*rational));
    }
  }
  if (std::holds_alternative<GoodsInstance>(instance))
    throw InputError("this takes a cake, and not indivisible goods");
  return work(std::get<BasicCakeInstance<Algebraic>>(instance));
}

/// Runs `work`, and says how to ask for less if that is too much.
template <class Work>
auto with_advice(std::string_view advice, const Work& work) {
  try {
    return work();
  } catch (const LimitError& error) {
    throw LimitError(error.limit(), std::string(error.what()).append("; ").append(advice));
  }
}

/// The cake of an instance that is to be cut into slots.
inline const CakeInstance& rational_cake(const Instance& instance) {
  const auto* cake = std::get_if<CakeInstance>(&instance);
  if (cake == nullptr)
    throw InputError("--slot applies only to a cake, and only if its numbers are rational");
  return *cake;
}

inline void require_all_hold(const std::vector<Finding>& findings) {
  for (const Finding& finding : findings) {
    if (finding.status != Status::holds) {
      throw SelfCheckError("the result failed its own check of " + finding.property + ": " +
                           finding.explanation);
    }
  }
}

}  // namespace equicut::detail
