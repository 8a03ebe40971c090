#include "equicut/fairness/subject.hpp"

#include "equicut/cake/terms.hpp"
#include "equicut/error.hpp"

namespace equicut {

template <class Kind>
Subject<Kind>::Subject(const BasicCakeInstance<Number>& of, const StatedPieces<Number>& claimed,
                       const JudgeOptions& with, std::vector<Number> shares)
    : instance(of), stated(claimed), options(with), shares_(std::move(shares)) {
  common_cake(instance.agents);
  if (instance.names.size() != instance.agents.size())
    throw InputError("the instance needs one name for each agent");
  dues_of(instance.weights, instance.agents.size());
}

template <class Kind>
auto Subject<Kind>::pieces() -> const BasicAllocation<Number>& {
  if (partition()) return stated.pieces;
  if (!clipped_) {
    clipped_.emplace();
    for (const auto& piece : stated.pieces)
      clipped_->push_back(piece & BasicPiece<Number>{instance.agents[0].cake()});
  }
  return *clipped_;
}

template <class Kind>
auto Subject<Kind>::shares() -> const std::vector<Number>& {
  if (shares_.empty()) shares_ = equicut::shares(instance.agents, pieces(), options.control);
  return shares_;
}

template <class Kind>
auto Subject<Kind>::partition() -> const Verdict<PartitionWitness<Number>>& {
  if (!partition_) partition_ = check_partition(instance.agents[0].cake(), stated.pieces);
  return *partition_;
}

template class Subject<Rational>;
template class Subject<Algebraic>;

}  // namespace equicut
