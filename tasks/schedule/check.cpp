// Anyone's schedule is held against the best one that is nearest to it.

#include "equicut/schedule/check.hpp"

#include <algorithm>
#include <numeric>

#include <fmt/format.h>

#include "formats/read/json_cursor.hpp"
#include "formats/schedule/writers.hpp"
#include "formats/write/readable.hpp"
#include "lib/phrases.hpp"

namespace equicut::schedule {
namespace {

Finding fault(std::string property, const std::string& explanation, Json witness = {}) {
  return {std::move(property), Status::fails, printable(explanation), std::move(witness)};
}

Finding accepted(const Poll& poll, const Seating& seating) {
  const auto verdict = check_accepted(poll, seating);
  if (verdict) return {"accepted"};
  const auto [p, s] = *verdict.witness;
  return fault("accepted", fmt::format("{} has {}, but refused it", poll.people[p].name, poll.slots[s].name),
               Json::object({{"agent", p}, {"slot", s}}));
}

Finding within_limits(const Poll& poll, const Seating& seating) {
  const auto verdict = check_limits(poll, seating);
  if (verdict) return {"within-limits"};
  const auto [p, s] = *verdict.witness;
  Json witness;
  if (p) witness.add("agent", *p);
  if (s) witness.add("slot", *s);
  if (p && s)
    return fault("within-limits", fmt::format("{} has {} twice", poll.people[*p].name, poll.slots[*s].name),
                 witness);
  if (p)
    return fault("within-limits",
                 fmt::format("{} has {}, and takes at most {}", poll.people[*p].name,
                             detail::counted(seating[*p].size(), "slot"), *poll.people[*p].at_most),
                 witness);
  return fault(
      "within-limits",
      fmt::format("{} has {}, and is given out {} times", poll.slots[*s].name,
                  detail::counted(poll.slots[*s].seats, "seat"), people_by_slot(poll, seating)[*s].size()),
      witness);
}

Finding without_envy(const Poll& poll, const Seating& seating) {
  const auto verdict = check_efx(poll, seating);
  if (verdict) return {"efx"};
  const auto [p, other] = *verdict.witness;
  return fault("efx",
               fmt::format("{} envies {}, even without one of those slots", poll.people[p].name,
                           poll.people[other].name),
               Json::object({{"agent", p}, {"other", other}}));
}

// The loads and the values of the seats, each from the lowest up.
struct Merits {
  Merits(const Poll& poll, const Seating& seating) {
    for (std::size_t p = 0; p < seating.size(); ++p) {
      loads.push_back(seating[p].size());
      for (const std::size_t s : seating[p]) values.push_back(poll.people[p].value(s));
    }
    std::ranges::sort(loads);
    std::ranges::sort(values);
  }
  [[nodiscard]] Rational total() const { return std::accumulate(values.begin(), values.end(), Rational()); }

  std::vector<std::size_t> loads;
  std::vector<Rational> values;
};

std::string changes(const Poll& poll, Seating given, const Seating& better) {
  std::vector<std::string> steps;
  for (std::size_t p = 0; p < given.size(); ++p) {
    std::ranges::sort(given[p]);
    const auto only_in = [&](const auto& a, const auto& b) {
      std::vector<std::size_t> slots;
      std::ranges::set_difference(a, b, std::back_inserter(slots));
      return detail::listed(detail::names_at(poll.slots, slots), 3);
    };
    const std::string gained = only_in(better[p], given[p]);
    const std::string lost = only_in(given[p], better[p]);
    if (!gained.empty())
      steps.push_back(fmt::format("{} takes {}{}", poll.people[p].name, gained,
                                  lost.empty() ? "" : " in place of " + lost));
    if (gained.empty() && !lost.empty())
      steps.push_back(fmt::format("{} gives up {}", poll.people[p].name, lost));
  }
  return detail::listed(steps, 6);
}

// The first aim at which `best` does better, from 0, and how.
std::pair<std::size_t, std::string> shortfall(const Merits& given, const Merits& best, Prefer prefer) {
  if (given.values.size() < best.values.size())
    return {0, fmt::format("{} seats are filled instead of {}", best.values.size(), given.values.size())};
  if (const auto load = std::ranges::mismatch(given.loads, best.loads).in1; load != given.loads.end())
    return {1, "fewer people have " + (*load == 0 ? "no slot" : "only " + detail::counted(*load, "slot"))};
  if (prefer == Prefer::total && given.total() < best.total())
    return {2, fmt::format("the values sum to {} instead of {}", best.total().str(), given.total().str())};
  if (prefer == Prefer::worst_off && given.values != best.values)
    return {2, "fewer seats have the value " + std::ranges::mismatch(given.values, best.values).in1->str()};
  return {3, ""};
}

std::vector<Finding> findings_on(const Poll& poll, const Seating& seating, Prefer prefer,
                                 const Control& control) {
  std::vector<Finding> findings{accepted(poll, seating), within_limits(poll, seating)};
  const std::vector<std::string> aims{"most-seats", "even-loads", "optimal"};
  if (findings[0].status != Status::holds || findings[1].status != Status::holds) {
    for (const std::string& aim : aims) findings.push_back(fault(aim, "the schedule is not allowed"));
    if (is_yes_no(poll)) findings.push_back(fault("efx", "the schedule is not allowed"));
    return findings;
  }
  const Schedule best = nearest_best_schedule(poll, seating, prefer, control);
  if (!is_certified(poll, best)) throw SelfCheckError("the best schedule failed its own check");
  const auto [missed, gain] = shortfall({poll, seating}, {poll, best.seating}, prefer);
  for (std::size_t k = 0; k < aims.size(); ++k) {
    if (k < missed) {
      findings.push_back({aims[k]});
      continue;
    }
    findings.push_back(
        fault(aims[k],
              k == missed ? gain + " if " + changes(poll, seating, best.seating) : "it fails " + aims[missed],
              Json::object({{"agents", detail::seating_json(poll, best.seating)}})));
  }
  if (is_yes_no(poll)) findings.push_back(without_envy(poll, seating));
  return findings;
}

}  // namespace

Judged check(const Poll& poll, const Seating& seating, Prefer prefer, const std::vector<std::string>& require,
             const Control& control) {
  Judged judged{.findings = findings_on(poll, seating, prefer, control)};
  const std::vector<std::string> names = detail::column_of(judged.findings, &Finding::property);
  for (const std::string& name : require) {
    if (judged.findings[index_of(name, names, "property of this schedule")].status != Status::holds)
      judged.required = Status::fails;
  }
  return judged;
}

bool holds_schedule(const Json& result) { return detail::first_agent_has(result, "slots"); }

StatedTerms terms_for(const Json& result, const Terms& given, std::string_view prefer) {
  const detail::JsonCursor root(result);
  const auto stated = root.find("terms");
  StatedTerms chosen{given};
  std::string preference(prefer);
  std::vector<std::string> taken;
  for (const auto& [key, flag, term] : {std::tuple{"seats", "--seats", &chosen.terms.seats},
                                        {"at_most", "--at-most", &chosen.terms.at_most},
                                        {"slot", "--slot", &chosen.terms.slot},
                                        {"prefer", "--prefer", &preference}}) {
    const auto value = stated && term->empty() ? stated->find(key) : std::nullopt;
    if (!value) continue;
    *term = value->text();
    if (term != &preference || preference != "total") taken.push_back(fmt::format("{} {}", flag, *term));
  }
  if (!preference.empty()) chosen.prefer = prefer_named(preference);
  if (!taken.empty())
    chosen.notice = printable("Judged by terms that the result states itself: " + detail::joined(taken, " ") +
                              ". Flags override them.");
  return chosen;
}

}  // namespace equicut::schedule
