#pragma once

/// \file
/// What `schedule` and `check` do with a poll, as one call each. Link `equicut::schedule`.
///
///     const schedule::Poll poll = schedule::read_poll(read_file("poll.csv"), {.seats = "2"});
///     std::cout << schedule::write_as(poll, schedule::schedule_checked(poll), "ics");

#include "equicut/schedule/read.hpp"
#include "equicut/schedule/schedule.hpp"
#include "equicut/write/result.hpp"

namespace equicut::schedule {

/// `best_schedule`, which throws `SelfCheckError` unless the checkers accept its certificate, its reasons
/// and, on yes/no answers, its freedom from envy.
Schedule schedule_checked(const Poll& poll, Prefer prefer = Prefer::total, const Control& control = {});

/// Judges anyone's seating by the properties accepted, within-limits, most-seats, even-loads, optimal and, on
/// yes/no answers, efx. Each of the third to the fifth includes those before it, and has a better schedule as
/// its witness. `require` names some of them.
Judged check(const Poll& poll, const Seating& seating, Prefer prefer = Prefer::total,
             const std::vector<std::string>& require = {}, const Control& control = {});

/// Whether a result in JSON is a schedule.
bool holds_schedule(const Json& result);

/// The terms of a check, where `given` and `prefer` are empty, are those that the result states.
struct StatedTerms {
  Terms terms;
  Prefer prefer = Prefer::total;
  /// A line that says which were taken from the result, or nothing.
  std::string notice{};
};
StatedTerms terms_for(const Json& result, const Terms& given, std::string_view prefer);

/// The reason in one sentence.
std::string explain(const Poll& poll, const Schedule& schedule, const Reason& reason);

/// "text", "json", "csv", "html" and "ics".
std::vector<std::string> format_names();

/// Throws `InputError` for a schedule that `is_certified` refuses, and for "ics" unless the slots have dates.
std::string write_as(const Poll& poll, const Schedule& schedule, std::string_view format);

/// A line that points to `schedule`, if a division's instance looks like a poll. Otherwise nothing.
std::string hint_for(const Result& division);

}  // namespace equicut::schedule
