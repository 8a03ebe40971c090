#pragma once

/// \file
/// The checkers by name, with their witnesses put into words and JSON: what `equicut check` reports.

#include <functional>
#include <string>
#include <vector>

#include "equicut/fairness/cake.hpp"
#include "equicut/findings/finding.hpp"
#include "equicut/kind.hpp"
#include "equicut/read/cake.hpp"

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

/// An entry of the catalogue. `Kind` is `Rational` or `Algebraic` for cake, or `Goods`.
template <class Kind>
struct NamedProperty {
  std::string name;
  /// One line.
  std::string description;
  /// Fills in all but the name.
  std::function<Finding(Subject<Kind>&)> check;
  /// Whether it can be asked of this subject. By default it always can.
  std::function<bool(Subject<Kind>&)> takes{};
  /// Whether it is a search with a budget, and so may be slow or undecided.
  bool searches = false;
};

template <class Number = Rational>
std::vector<NamedProperty<Number>> cake_properties();
std::vector<NamedProperty<Goods>> goods_properties();

/// Checks `cake_properties`, by the instance's weights. What lies outside the cake is worth nothing. If
/// pieces overlap, every property but `stated-shares` fails.
template <class Number>
std::vector<Finding> judge(const BasicCakeInstance<Number>& instance, const StatedPieces<Number>& stated,
                           const JudgeOptions& options = {});

/// Checks `goods_properties`.
std::vector<Finding> judge(const GoodsInstance& instance, const GoodsAllocation& bundles,
                           const JudgeOptions& options = {});

}  // namespace equicut
