#pragma once

// What the two auditors share.

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "equicut/incentives/audit.hpp"
#include "lib/indices.hpp"

namespace equicut::detail {

/// `table[m][t]` is the utility of type t when she sends message m.
template <class Number>
using UtilityTable = std::vector<std::vector<Number>>;

/// The first of the best lies, without its profile.
template <class Number>
Gain<Number> greatest_gain(const UtilityTable<Number>& table) {
  Gain<Number> gain;
  for (std::size_t type = 0; type < table[0].size(); ++type) {
    std::size_t best = type;
    for (std::size_t m = 0; m < table.size(); ++m) best = table[m][type] > table[best][type] ? m : best;
    if (Number amount = table[best][type] - table[type][type]; amount > gain.amount) {
      gain = {std::move(amount), Lie<Number>{type, best, table[type][type], table[best][type]}};
    }
  }
  return gain;
}

template <class Number>
void record_expectations(const UtilityTable<Number>& expected, AgentAudit<Number>& result) {
  result.bic = greatest_gain(expected);
  for (std::size_t type = 0; type < expected[0].size(); ++type) {
    result.expected.push_back(expected[type][type]);
  }
}

inline std::vector<std::size_t> audited_agents(const AuditOptions& options, std::size_t count) {
  if (count == 0) throw InputError("there are no agents");
  for (const std::size_t agent : options.agents) {
    if (agent >= count) throw InputError(fmt::format("there is no agent at index {}", agent));
  }
  return options.agents.empty() ? indices(count) : options.agents;
}

}  // namespace equicut::detail
