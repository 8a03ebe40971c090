#pragma once

// The checkers by name. formats/findings puts their witnesses into words.

#include <functional>
#include <variant>

#include "equicut/fairness/goods.hpp"
#include "equicut/fairness/subject.hpp"

namespace equicut::detail {

/// A verdict whose witness is one of `Witnesses`, or missing.
template <class... Witnesses>
struct AnyVerdict {
  template <class Witness>
  AnyVerdict(Verdict<Witness> verdict) : status(verdict.status) {
    if (verdict.witness) witness.template emplace<Witness>(std::move(*verdict.witness));
  }
  AnyVerdict(Status plain) : status(plain) {}

  Status status;
  std::variant<std::monostate, Witnesses...> witness;
};

using GoodsVerdict =
    AnyVerdict<std::size_t, ShortfallWitness<Rational>, EnvyWitness<Rational>, Trade, FpoWitness>;

/// A property of goods, checked with the slots of a cake as the goods.
struct SlotsWitness {
  GoodsInstance slots;
  GoodsAllocation bundles;
  std::string property;
  GoodsVerdict verdict;
};

/// A `std::string` says why the property is undecided.
template <class Number>
using CakeVerdict = AnyVerdict<std::size_t, Number, PartitionWitness<Number>, ShortfallWitness<Number>,
                               EnvyWitness<Number>, InequityWitness<Number>, ImbalanceWitness<Number>,
                               BasicAllocation<Number>, SlotsWitness, std::string>;

/// The fields are those of `NamedProperty`.
template <class Kind>
struct Property {
  std::string name;
  std::string description;
  std::function<std::conditional_t<std::same_as<Kind, Goods>, GoodsVerdict,
                                   CakeVerdict<typename KindTraits<Kind>::Number>>(Subject<Kind>&)>
      check;
  std::function<bool(Subject<Kind>&)> takes{};
  bool searches = false;
};

template <class Number>
std::vector<Property<Number>> properties_of_cake();
std::vector<Property<Goods>> properties_of_goods();

}  // namespace equicut::detail
