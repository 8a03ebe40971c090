#pragma once

/// \file
/// The incentive auditor: how much an agent can gain by lying, exactly.
///
/// Call `audit` for any mechanism, or `audit_accommodation` for IA, where it is far quicker. A gain of zero
/// holds only for the types and reports that you list. `equicut/incentives/all_lies.hpp` looks further.

#include <cstdint>
#include <optional>
#include <type_traits>

#include "equicut/incentives/neutrality.hpp"

namespace equicut {

/// An agent of `type` gains by sending the message `report`. See `Participant` for the numbering.
template <class Number>
struct Lie {
  std::size_t type = 0;
  std::size_t report = 0;
  /// Her utility if she tells the truth and if she lies: in expectation for a Bayesian lie, else in
  /// `profile`.
  Number truthful{};
  Number lying{};
  /// Everyone's true types, in a profile in which the lie pays.
  std::vector<std::size_t> profile{};
};

/// The most that lying gains, and a lie that gains it if that is positive.
template <class Number>
struct Gain {
  Number amount{};
  std::optional<Lie<Number>> lie{};
};

/// The lies over which a gain is the greatest.
enum class Coverage {
  listed,    ///< Her types and reports.
  searched,  ///< Those, and the ones that a search tried. The gain is a lower bound.
  all,       ///< Every possible report.
};

std::string_view name_of(Coverage coverage);

/// Parts that were not asked for are empty. Utilities are shares for cake, and raw for goods.
template <class Number>
struct AgentAudit {
  std::size_t agent = 0;
  /// In expectation over the others' priors.
  std::optional<Gain<Number>> bic{};
  /// Against any one profile of the others' types.
  std::optional<Gain<Number>> dsic{};
  std::optional<Verdict<BiasWitness<Number>>> neutral{};
  /// The expected utility of each of her types when all tell the truth. It comes with `bic`.
  std::vector<Number> expected{};
  /// Which lies `bic` covers. `dsic` always covers just her types and reports.
  Coverage covers = Coverage::listed;
  /// How many lies a search tried.
  std::uint64_t searched = 0;
};

template <class Number>
using BasicAudit = std::vector<AgentAudit<Number>>;
using Audit = BasicAudit<Rational>;

struct AuditOptions {
  /// The agents to audit. Empty means all.
  std::vector<std::size_t> agents{};
  bool bic = true;
  bool dsic = true;
  /// Only `audit_accommodation` checks neutrality.
  bool neutral = true;
  /// Whether a mechanism of your own may be called from several threads at once.
  bool thread_safe = false;
  /// A step is one run of the mechanism, or one offer of IA, judged by up to 50 types. The default budget is
  /// 1,000,000. `audit_accommodation` allows that much for each of the three parts. A job that is expected to
  /// need more throws `LimitError` before it starts. One that turns out to need more throws it later.
  Control control{};
};

/// Audits any mechanism, by running it on each message of an agent against every profile of the others'
/// types.
template <class Type>
BasicAudit<typename Domain<Type>::Number> audit(const std::vector<Participant<Type>>& agents,
                                                const std::type_identity_t<Mechanism<Type>>& mechanism,
                                                const AuditOptions& options = {});

/// Audits IA, with neutrality. `bic` merges profiles that lead to the same pieces: its cost grows with the
/// number of profiles of the *earlier* agents, and only with the number of picks of the later ones.
template <class Number>
BasicAudit<Number> audit_accommodation(const std::vector<Participant<BasicDensity<Number>>>& agents,
                                       AccommodationRules rules = {}, const AuditOptions& options = {});

}  // namespace equicut
