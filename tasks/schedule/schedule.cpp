#include <array>
#include <set>

#include "equicut/schedule/check.hpp"
#include "formats/schedule/writers.hpp"

namespace equicut::schedule {
namespace {

// Every height is 0 or 1, and somebody says no.
bool is_yes_no_table(const CakeInstance& cake) {
  bool has_no = false;
  for (const Density& agent : cake.agents) {
    for (const Cell& cell : agent.cells()) {
      if (cell.slope != 0 || (cell.intercept != 0 && cell.intercept != 1)) return false;
      has_no = has_no || cell.intercept == 0;
    }
  }
  return has_no;
}

// The rows of a table need not be evenly spaced, so they are counted by where the densities change.
std::size_t slots_in(const Divided<Rational>& result) {
  if (result.division.slots != 0) return result.division.slots;
  if (result.instance.roles.empty()) return SIZE_MAX;
  if (result.instance.cells != 0) return result.instance.cells;
  std::set<Rational> starts;
  for (const Density& agent : result.instance.agents) {
    for (const Cell& cell : agent.cells()) {
      if (cell.intercept != 0) starts.insert(cell.left);
    }
    if (!agent.is_flat() || starts.size() >= result.instance.agents.size()) return SIZE_MAX;
  }
  return starts.size();
}

}  // namespace

Schedule schedule_checked(const Poll& poll, Prefer prefer, const Control& control) {
  Schedule schedule = best_schedule(poll, prefer, control);
  if (!is_certified(poll, schedule) || !has_sound_reasons(poll, schedule) ||
      (is_yes_no(poll) && !check_efx(poll, schedule.seating)))
    throw SelfCheckError("the schedule failed its own check");
  return schedule;
}

std::vector<std::string> format_names() { return {"text", "json", "csv", "html", "ics"}; }

std::string write_as(const Poll& poll, const Schedule& schedule, std::string_view format) {
  constexpr std::array writers{detail::schedule_text, detail::schedule_json, detail::schedule_csv,
                               detail::schedule_html, detail::schedule_calendar};
  const auto write = writers.at(index_of(format, format_names(), "format"));
  if (!is_certified(poll, schedule)) throw InputError("the schedule has no certificate for this poll");
  return write(poll, schedule);
}

std::string hint_for(const Result& division) {
  const std::string advice = "; schedule gives out whole slots with seats, and none that a person refuses.";
  const auto* result = std::get_if<Divided<Rational>>(&division);
  if (result == nullptr) return "";
  if (result->instance.agents.size() > slots_in(*result)) return "There are more agents than slots" + advice;
  return is_yes_no_table(result->instance) ? "These answers are all yes or no" + advice : "";
}

}  // namespace equicut::schedule
