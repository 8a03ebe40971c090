#pragma once

/// \file
/// IncrementalAccommodation (IA), Mechanism 1 of Gkatzelis, Psomas, Tan and Verma.
///
/// The first agent starts with the whole cake. When agent t arrives, each earlier agent splits her piece into
/// t crumbs of equal length and equal value, and the newcomer takes her favourite, or the first of several.
///
/// The allocation is proportional after every arrival. Under neutral priors, no lie pays in expectation. IA
/// is not envy-free, and a lie can pay against particular opponents. It makes n(n-1)/2 offers. With the
/// `window` rule that gives O(n^3) intervals besides the densities' own breaks; on random input it is some
/// n^2.

#include <memory>

#include "equicut/cake/trace.hpp"
#include "equicut/mechanisms/mechanism.hpp"
#include "equicut/split/split_equal.hpp"

namespace equicut {

struct AccommodationOptions {
  SplitRule split = SplitRule::window;
  /// Whether an `Accommodation` keeps every offer, which is O(n^3) intervals. The allocation is the same
  /// either way.
  bool trace = false;
  /// Memory and work are forecast from the first rounds. A step is one 64-bit word of one interval in one
  /// round, and the default budget, 50,000,000,000, is some minutes. Setting any budget also lifts the limit
  /// on the algebraic split.
  Control control{};
  /// The public grid of the symmetric split. With that split, a newcomer takes an equal part of each of her
  /// best crumbs, and each cell is laid out afresh at the end: the pieces hold as much of it as the trace
  /// gives, but not the same part.
  std::size_t cells = 0;
};

/// IA for agents who arrive one at a time. No offer depends on an agent who comes later.
template <class Number>
class BasicAccommodation {
 public:
  explicit BasicAccommodation(const AccommodationOptions& options = {});
  BasicAccommodation(const BasicAccommodation& other);
  BasicAccommodation& operator=(const BasicAccommodation& other);
  ~BasicAccommodation();

  /// Runs one round. Throws `InputError` if the newcomer values another cake, `LimitError` for a forecast
  /// over the limits, or `Cancelled`, and then leaves the object as it was.
  void add(const BasicDensity<Number>& newcomer);
  /// Adds them in turn, and refuses early if the last round is out of reach. After an exception, those who
  /// have been accommodated stay.
  void add_all(const std::vector<BasicDensity<Number>>& newcomers);

  /// The number of agents so far.
  [[nodiscard]] std::size_t size() const noexcept;
  /// Reduces every endpoint to lowest terms, so call it once and keep the result.
  [[nodiscard]] BasicAllocation<Number> allocation() const;
  /// Empty unless `AccommodationOptions::trace` is set.
  [[nodiscard]] const BasicTrace<Number>& trace() const& noexcept;
  [[nodiscard]] BasicTrace<Number> trace() const&& { return trace(); }

 private:
  struct State;
  std::unique_ptr<State> state_;
};

using Accommodation = BasicAccommodation<Rational>;

/// Runs IA on the agents in their order. Throws `InputError` if there are none or their cakes differ.
template <class Number>
BasicAllocation<Number> incremental_accommodation(const std::vector<BasicDensity<Number>>& agents,
                                                  const AccommodationOptions& options = {});

/// IA for unequal entitlements. If a newcomer's part of the weights so far is p/q in lowest terms, each
/// earlier agent cuts q crumbs, and the newcomer takes her best p. Everyone gets at least her due. Nothing is
/// claimed of lies. The budget counts crumbs, by default 1,000,000. The offers go to `trace`, if one is
/// given.
template <class Number>
BasicAllocation<Number> weighted_accommodation(const std::vector<BasicDensity<Number>>& agents,
                                               const std::vector<Rational>& weights,
                                               const AccommodationOptions& options = {},
                                               std::type_identity_t<BasicTrace<Number>>* trace = nullptr);

/// What a chooser does when several crumbs are best.
enum class TieRule {
  first,    ///< The deterministic mechanism.
  uniform,  ///< Each of them with the same probability.
};

std::string_view name_of(TieRule rule);
/// Throws `InputError` for an unknown name.
TieRule tie_rule_named(std::string_view name);

/// A version of IA.
struct AccommodationRules {
  SplitRule split = SplitRule::window;
  /// The symmetric split shares tied crumbs instead.
  TieRule ties = TieRule::first;
  /// The public grid, for the symmetric split and for `eating`.
  std::size_t cells = 0;
};

/// IA as a value, for the auditor and the identities. It runs on one thread. With uniform ties it returns
/// every outcome with its probability, and throws `LimitError` past 100,000 of them.
template <class Number = Rational>
Mechanism<BasicDensity<Number>> accommodation_mechanism(AccommodationRules rules = {});

/// IA with a SplitEqual of your own. Each offer is checked: unless the crumbs partition the piece, with equal
/// lengths and equal values to the cutter, it throws `InputError` with the round, the cutter and the fault.
template <class Number>
BasicAllocation<Number> accommodate_with(const std::vector<BasicDensity<Number>>& agents,
                                         const std::type_identity_t<Splitter<Number>>& split);

/// The same as a value, for the auditor and the identities.
template <class Number = Rational>
Mechanism<BasicDensity<Number>> accommodation_with(std::type_identity_t<Splitter<Number>> split,
                                                   TieRule ties = TieRule::first);

}  // namespace equicut
