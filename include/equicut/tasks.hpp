#pragma once

/// \file
/// What each command does, as one call. Link `equicut::lp`.
///
///     const Result result = divide(read_cake_file("day.csv"), {.mechanism = "even-paz"});
///     std::cout << write_as(result, "text");
///
/// A call works on rationals, and again on algebraic numbers if a cut turns out to be irrational. Messages
/// name each option by its flag.

#include <cstdint>

#include "equicut/optimisers/catalogue.hpp"
#include "equicut/read/file.hpp"
#include "equicut/read/instance.hpp"
#include "equicut/write/result.hpp"

namespace equicut {

/// An option that is set, and that the mechanism does not take, throws `InputError`.
struct DivideRequest {
  /// Empty for the default.
  std::string mechanism{};
  std::optional<SplitRule> split{};
  bool trace = false;
  /// Keep a trace where there is one and it is short enough to step through on a page.
  bool short_trace = false;
  /// By default a random one, which the result gives.
  std::optional<std::uint64_t> seed{};
  bool raw = false;
  /// The public grid. By default the instance's own.
  std::optional<std::size_t> cells{};
  Control control{};
  /// A width as `count_slots` takes it, to cut only between slots.
  std::string slot{};
  /// As in `DivideOptions`.
  std::optional<Rational> within{};
};

/// The cake with these entitlements in place of its own. Without any, it stays as it is.
Instance with_weights(Instance instance, const std::vector<Rational>& weights);

/// `divide_checked`, for cake and for goods. Gives a `Divided`.
Result divide(const Instance& instance, const DivideRequest& request = {});

struct CheckRequest {
  /// These make up `Judged::required`. Properties that need a search are then checked only if they are named.
  std::vector<std::string> require{};
  /// Give the table of values also for more than 8 agents.
  bool table = false;
  /// What to call `allocation` in errors.
  std::string source = "the allocation";
  Control control{};
  /// A width as `count_slots` takes it. By default the slots that the result names.
  std::string slot{};
};

/// The kind of instance that a result in JSON is about.
Expect instance_for(const Json& allocation);

/// Judges a result in JSON. Pieces that overlap meet no requirement.
Judged check(const Instance& instance, const Json& allocation, const CheckRequest& request = {});

/// A file for Coq, which accepts it only if the result is a proportional partition, by the instance's
/// weights.
struct Certificate {
  std::string text;
  /// Whether it must be envy-free too. It must if that is required, or if the result names a mechanism that
  /// guarantees it.
  bool claims_no_envy = false;
};

/// Writes one for a result in JSON, right or wrong. Throws `InputError` unless the instance is a cake with
/// flat densities, and all numbers are rational. It reads `require`, `source` and `control` of the request.
Certificate coq_certificate(const Instance& instance, const Json& allocation,
                            const CheckRequest& request = {});

/// Every mechanism for the instance's kind.
Comparison compare(const Instance& instance, const Control& control = {});

/// Every mechanism that cuts only between slots of this width.
Comparison compare_on_slots(const Instance& instance, std::string_view slot, const Control& control = {});

struct SplitRequest {
  std::size_t parts = 2;
  /// The name of the cutter. Empty for the first agent.
  std::string agent{};
  /// Without `cells`, the grid is the instance's own.
  SplitOptions options{};
};

/// `split_equal` of the whole cake. Gives `Parts`.
Result split_cake(const Instance& instance, const SplitRequest& request);

struct PerfectRequest {
  /// By default the number of agents.
  std::optional<std::size_t> parts{};
  /// Within Alon's bound.
  bool fewest_cuts = false;
  Control control{};
};

/// A perfect partition of the whole cake, checked. Gives `Parts`.
Result perfect_parts(const Instance& instance, const PerfectRequest& request = {});

using AnyScenario = std::variant<Scenario<Density>, Scenario<AlgebraicDensity>, Scenario<Valuation>>;

/// `read_scenario` for the types that its mechanism and its numbers need.
AnyScenario read_any_scenario(const Json& json);

struct AuditRequest {
  /// By name. Empty means all.
  std::vector<std::string> agents{};
  /// Any of "bic", "dsic" and "neutral". Empty means "bic", and the others as far as the budget allows.
  std::vector<std::string> compute{};
  /// Adds as lies every list of these values: on `report_grid` equal cells of a cake, or over the items.
  std::vector<Algebraic> report_heights{};
  std::optional<std::size_t> report_grid{};
  /// Look beyond the listed lies, with this seed where that takes a search.
  bool all_lies = false;
  std::uint64_t seed = 0;
  /// In place of the scenario's.
  std::optional<SplitRule> split{};
  std::optional<std::size_t> cells{};
  Control control{};
};

/// Audits the mechanism that the scenario names. Gives an `Audited`.
Result audit_scenario(const AnyScenario& scenario, const AuditRequest& request = {});

struct NeutraliseRequest {
  /// "lp", "symmetry" or "spikes" build new types, and "reweight" weighs the agents' own.
  std::string method = "lp";
  /// Add agents until there are this many.
  std::optional<std::size_t> agents{};
  bool first_agent_only = false;
  Control control{};
};

/// Gives `Neutralised`, or `NoNeutralWeights`.
Result neutralise(Scenario<Density> scenario, const NeutraliseRequest& request = {});

}  // namespace equicut
