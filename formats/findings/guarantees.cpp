#include <map>

#include <fmt/format.h>

#include "formats/findings/wording.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

std::vector<std::string> properties_in(const std::vector<Finding>& findings) {
  std::vector<std::string> names;
  for (const Finding& finding : findings) {
    if (finding.status == Status::holds) names.push_back(finding.property);
  }
  return names;
}

}  // namespace

std::string cake_guarantees(const std::vector<Finding>& findings, std::size_t agents, bool weighted) {
  static const std::map<std::string, std::string> phrases{{"pareto", "Pareto efficient"},
                                                          {"whole-slots", "in whole slots"},
                                                          {"up-to-a-slot", "proportional up to a slot"},
                                                          {"slot-ef1", "envy-free up to a slot"},
                                                          {"slot-fpo", "efficient in its slots (fPO)"}};
  std::vector<std::string> held = properties_in(findings);
  const bool partition = std::erase(held, "partition") > 0;
  for (std::string& name : held) {
    const bool by_weight = weighted && (name == "envy-free" || name == "up-to-a-slot");
    name = (phrases.contains(name) ? phrases.at(name) : name) + (by_weight ? " by weight" : "");
  }
  if (std::erase(held, "proportional") > 0)
    held.push_back(fmt::format("proportional (every share is at least {})",
                               weighted ? "its weight's part" : Rational(1, agents).str()));
  std::vector<std::string> clauses;
  if (partition) clauses.emplace_back("the pieces partition the cake");
  if (!held.empty()) clauses.push_back("the division is " + listed(held));
  return clauses.empty() ? "" : "Checked exactly: " + joined(clauses, ", and ") + ".\n";
}

std::string goods_guarantees(const std::vector<Finding>& findings) {
  const std::string checked = listed(properties_in(findings));
  return checked.empty() ? "" : "Checked exactly: " + checked + ".\n";
}

}  // namespace equicut::detail
