#pragma once

/// \file
/// Mechanisms side by side on one instance. All values are shares, for goods too.

#include <cstdint>

#include "equicut/findings/finding.hpp"
#include "equicut/mechanisms/catalogue.hpp"

namespace equicut {

/// How one mechanism did.
struct Performance {
  std::string mechanism;
  /// Why it did not run. The other fields then mean nothing.
  std::string skipped{};
  Algebraic least_share{};
  Algebraic total_share{};
  /// The most by which an agent values another's lot above her own.
  Algebraic greatest_envy{};
  std::optional<std::uint64_t> cuts{};
  std::optional<std::uint64_t> queries{};
  /// Of the mechanism alone. This is the one field that differs between runs.
  double seconds = 0;
  /// Without witnesses.
  std::vector<Finding> properties{};
  /// Its length in the units of `axis`.
  std::optional<Algebraic> shortest_interval{};
  Axis::Kind axis = Axis::Kind::number;
};

using Comparison = std::vector<Performance>;

/// Runs one mechanism, your own included, and measures the result. If it throws `InputError` or `LimitError`,
/// it is skipped with that message; an `IrrationalError` is passed on.
template <class Number>
Performance evaluate(const std::vector<BasicDensity<Number>>& agents, const NamedMechanism<Number>& mechanism,
                     const Control& control = {});

/// The same with options, weights among them.
template <class Number>
Performance evaluate_with(const std::vector<BasicDensity<Number>>& agents,
                          const NamedMechanism<Number>& mechanism, const DivideOptions& options);

/// The same for goods. Agents who value nothing have no share, and do not count.
Performance evaluate(const std::vector<Valuation>& agents, const std::string& name,
                     const std::function<GoodsAllocation(const std::vector<Valuation>&)>& mechanism,
                     const Control& control = {});

/// Every mechanism for goods. The default budget of each search is 10,000,000.
Comparison compare(const std::vector<Valuation>& agents, const Control& control = {});

Json to_json(const Comparison& comparison);
std::string to_text(const Comparison& comparison);

}  // namespace equicut
