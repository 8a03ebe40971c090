#pragma once

/// \file
/// The cake mechanisms by name.

#include "equicut/cake/instance.hpp"
#include "equicut/mechanisms/incremental_accommodation.hpp"

namespace equicut {

struct DivideOptions {
  /// For `ia`.
  SplitRule split = SplitRule::window;
  /// For `ia`.
  bool trace = false;
  /// For `perfect-lottery`.
  std::uint64_t seed = 0;
  Control control{};
};

template <class Number>
struct NamedMechanism {
  using Agents = std::vector<BasicDensity<Number>>;

  std::string name;
  /// What it guarantees, as `judge` spells it.
  std::vector<std::string> guarantees;
  /// Fills in all but the name and the shares.
  std::function<BasicDivision<Number>(const Agents&, const DivideOptions&)> run;
  /// Every outcome, if it is random.
  std::function<Lottery<BasicAllocation<Number>>(const Agents&)> lottery{};

  /// Runs it, and adds the name and the shares.
  [[nodiscard]] BasicDivision<Number> divide(const Agents& agents, const DivideOptions& options = {}) const;
  /// For the auditor. Several threads may call the result.
  [[nodiscard]] Mechanism<BasicDensity<Number>> mechanism() const;
};

/// "ia", "cut-and-choose", "last-diminisher", "even-paz", "selfridge-conway", "fink" and "perfect-lottery".
/// `all_cake_mechanisms` in `equicut::lp` adds "optimal-envy-free".
template <class Number = Rational>
std::vector<NamedMechanism<Number>> cake_mechanisms();

}  // namespace equicut
