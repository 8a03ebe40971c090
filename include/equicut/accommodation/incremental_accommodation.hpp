#pragma once

/// \file
/// IncrementalAccommodation (IA), Mechanism 1 of Gkatzelis, Psomas, Tan and Verma.
///
///     incremental_accommodation(agents);
///     incremental_accommodation(agents, {.split = SplitRule::symmetric, .cells = 24});
///     incremental_accommodation(agents, {.weights = {2, 1, 1}});
///
/// The first agent starts with the whole cake. When agent t arrives, each earlier agent splits her piece into
/// t crumbs of equal length and equal value. The newcomer takes her favourite, or the first of several.
///
/// The allocation is proportional after every arrival. Under neutral priors, no lie pays in expectation. IA
/// is not envy-free, and a lie can pay against particular opponents. It makes n(n-1)/2 offers. With the
/// `window` rule that gives O(n^3) intervals besides the densities' own breaks. On random input there are
/// about n^2.

#include <memory>
#include <variant>

#include "equicut/cake/trace.hpp"
#include "equicut/mechanisms/mechanism.hpp"
#include "equicut/number/algebraic.hpp"
#include "equicut/split/split_equal.hpp"

namespace equicut {

struct AccommodationOptions {
  SplitRule split = SplitRule::window;
  /// Whether an `Accommodation` keeps every offer, which takes O(n^3) intervals. The allocation is the same
  /// either way.
  bool trace = false;
  /// Memory and work are forecast from the first rounds. A step is one 64-bit word of one interval in one
  /// round, and the default budget of 50,000,000,000 lasts some minutes. With `weights`, a step is one crumb
  /// and the default is 1,000,000. Setting any budget also lifts the limit on the algebraic split.
  Control control{};
  /// The public grid of the symmetric split. With that split, a newcomer takes an equal part of each of her
  /// best crumbs. Unless there are weights, each cell is then laid out afresh at the end. So a piece holds as
  /// much of the cell as the trace says, but not the same part of it.
  std::size_t cells = 0;
  /// Unequal entitlements, one for each agent. Suppose that a newcomer's part of the weights so far is p/q in
  /// lowest terms. Each earlier agent then cuts q crumbs, and the newcomer takes her best p. Everyone gets at
  /// least her due, but nothing is claimed about lies. Leave this empty for equal entitlements, which is far
  /// quicker.
  std::vector<Rational> weights{};
  /// A SplitEqual of your own, in place of `split`. It is called on one thread, and every offer is checked.
  /// The crumbs must partition the piece, with equal lengths and equal values to the cutter. If they do not,
  /// an `InputError` names the round, the cutter and the fault.
  std::variant<std::monostate, Splitter<Rational>, Splitter<Algebraic>> splitter{};
};

/// Runs IA on the agents in their order. Throws `InputError` if there are none or their cakes differ, and
/// `LimitError` if the forecast is over the limits.
template <class Number>
BasicAllocation<Number> incremental_accommodation(const std::vector<BasicDensity<Number>>& agents,
                                                  const AccommodationOptions& options = {});

/// The same, one round at a time. Use it if the agents arrive one by one, or if you want the trace. No offer
/// depends on an agent who comes later. `weights` may include agents who have yet to arrive.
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
  /// This reduces every endpoint to lowest terms, so call it once and keep the result.
  [[nodiscard]] BasicAllocation<Number> allocation() const;
  /// Empty unless `AccommodationOptions::trace` is set.
  [[nodiscard]] const BasicTrace<Number>& trace() const& noexcept;
  [[nodiscard]] BasicTrace<Number> trace() const&& { return trace(); }

 private:
  struct State;
  std::unique_ptr<State> state_;
};

using Accommodation = BasicAccommodation<Rational>;

/// \name IA as a value, for the auditor and the identities
/// \{

/// What a chooser does when several crumbs are best.
enum class TieRule {
  first,    ///< The deterministic mechanism.
  uniform,  ///< Each of them with the same probability.
};

std::string_view name_of(TieRule rule);
/// Throws `InputError` for an unknown name.
TieRule tie_rule_named(std::string_view name);

/// The version of IA that is audited.
struct AccommodationRules {
  SplitRule split = SplitRule::window;
  /// The symmetric split ignores this, and shares tied crumbs instead.
  TieRule ties = TieRule::first;
  /// The public grid, for the symmetric split and for `eating`.
  std::size_t cells = 0;
};

/// The mechanism runs on one thread. With uniform ties it returns every outcome with its probability, and
/// throws `LimitError` if there are more than 100,000 of them.
template <class Number = Rational>
Mechanism<BasicDensity<Number>> accommodation_mechanism(AccommodationRules rules = {});

/// The same with a SplitEqual of your own, which is checked as `AccommodationOptions::splitter` is.
template <class Number = Rational>
Mechanism<BasicDensity<Number>> accommodation_with(std::type_identity_t<Splitter<Number>> split,
                                                   TieRule ties = TieRule::first);

/// \}

/// \name Older names. In new code, call `incremental_accommodation` instead
/// \{

/// This sets `AccommodationOptions::weights`. The offers are added to `trace`, if one is given.
template <class Number>
BasicAllocation<Number> weighted_accommodation(const std::vector<BasicDensity<Number>>& agents,
                                               const std::vector<Rational>& weights,
                                               const AccommodationOptions& options = {},
                                               std::type_identity_t<BasicTrace<Number>>* trace = nullptr);

/// This sets `AccommodationOptions::splitter`.
template <class Number>
BasicAllocation<Number> accommodate_with(const std::vector<BasicDensity<Number>>& agents,
                                         const std::type_identity_t<Splitter<Number>>& split);

/// \}

}  // namespace equicut
