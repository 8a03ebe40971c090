#pragma once

#include "equicut/schedule/tasks.hpp"

namespace equicut::detail {

std::string schedule_text(const schedule::Poll& poll, const schedule::Schedule& schedule);
std::string schedule_html(const schedule::Poll& poll, const schedule::Schedule& schedule);
std::string schedule_json(const schedule::Poll& poll, const schedule::Schedule& schedule);
std::string schedule_csv(const schedule::Poll& poll, const schedule::Schedule& schedule);
std::string schedule_calendar(const schedule::Poll& poll, const schedule::Schedule& schedule);

/// The `agents` of a result.
Json seating_json(const schedule::Poll& poll, const schedule::Seating& seating);

/// The names of these people or slots.
template <class Named>
std::vector<std::string> names_at(const std::vector<Named>& all, const std::vector<std::size_t>& chosen) {
  std::vector<std::string> names;
  names.reserve(chosen.size());
  for (const std::size_t k : chosen) names.push_back(all.at(k).name);
  return names;
}

/// Where a slot with a date starts or ends, in seconds since 1970 on the poll's own clock.
Rational seconds_at(const Axis& axis, const Rational& position);
bool has_dates(const schedule::Poll& poll);

}  // namespace equicut::detail
