#pragma once

/// \file
/// An allocation together with all that the checkers need to know of it.

#include "equicut/fairness/cake.hpp"
#include "equicut/kind.hpp"

namespace equicut {

struct JudgeOptions {
  /// The properties to check, in this order. Empty means all that apply. An unknown one throws `InputError`.
  std::vector<std::string> properties{};
  Control control{};
  /// Whether "all that apply" includes the properties that need a search.
  bool searches = true;
  /// How many equal slots the cake has, for the properties about slots.
  std::size_t slots = 0;
};

/// An allocation that is being judged. It refers to its arguments, and works out once what several properties
/// need.
template <class Kind>
class Subject {
 public:
  using Number = Kind;

  /// Throws `InputError` unless the instance has a name for each agent. `shares`, if given, are trusted.
  Subject(const BasicCakeInstance<Number>& of, const StatedPieces<Number>& claimed, const JudgeOptions& with,
          std::vector<Number> shares = {});

  const BasicCakeInstance<Number>& instance;
  const StatedPieces<Number>& stated;
  const JudgeOptions& options;

  /// Without what lies outside the cake.
  const BasicAllocation<Number>& pieces();
  const std::vector<Number>& shares();
  const Verdict<PartitionWitness<Number>>& partition();

 private:
  std::optional<BasicAllocation<Number>> clipped_;
  std::vector<Number> shares_;
  std::optional<Verdict<PartitionWitness<Number>>> partition_;
};

template <>
class Subject<Goods> {
 public:
  const GoodsInstance& instance;
  const GoodsAllocation& bundles;
  const JudgeOptions& options;
};

}  // namespace equicut
