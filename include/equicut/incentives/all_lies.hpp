#pragma once

/// \file
/// Audits that go beyond the listed lies. `AgentAudit::covers` says how far.

#include <cstdint>

#include "equicut/incentives/audit.hpp"

namespace equicut {

struct LieOptions {
  /// Declares that the mechanism sees only an agent's ranking of the items or cells that she values above
  /// zero, with ties going to the lower index. That is tested on her listed messages, and throws `InputError`
  /// if it proves false.
  bool ranking_only = false;
  /// For cake: reports must be flat on this many equal cells. With 0, a lie may have any breaks.
  /// `ranking_only` needs such a grid. The audit of IA ignores both fields, and takes its grid from the
  /// rules.
  std::size_t cells = 0;
  std::uint64_t seed = 0;
  /// `bic` is always computed. For each agent, a search takes the whole budget. If you set none, it stops
  /// after about 100,000 steps or 20,000 lies.
  AuditOptions audit{};
  /// The mechanism takes only reports with one height besides 0, so a search tries no others.
  bool yes_or_no = false;
};

/// An audit, and the agents that it is about: those that were given, with the new lies added to their
/// reports.
template <class Type>
struct WideAudit {
  std::vector<Participant<Type>> agents;
  BasicAudit<typename Domain<Type>::Number> audit;
};

/// Goes through all rankings, if the mechanism sees no more and the budget allows it. Otherwise it searches:
/// a seeded local search among step densities or valuations, in which a report that the mechanism refuses is
/// no lie.
template <class Type>
WideAudit<Type> audit_all_lies(const std::vector<Participant<Type>>& agents,
                               const std::type_identity_t<Mechanism<Type>>& mechanism,
                               const LieOptions& options = {});

/// The same for IA. With the symmetric split, an agent's gain covers all reports if the later agents' priors
/// are exchangeable. Her listed lies are still run, and one that pays throws `SelfCheckError`.
template <class Number>
WideAudit<BasicDensity<Number>> audit_accommodation_all_lies(
    const std::vector<Participant<BasicDensity<Number>>>& agents, AccommodationRules rules = {},
    const LieOptions& options = {});

/// Whether permuting the cells leaves the prior as it is, if types that are multiples of each other count as
/// one. Throws `InputError` for a type that is off the grid.
bool is_exchangeable(const Prior<Density>& prior, std::size_t cells);

}  // namespace equicut
