#pragma once

// Days count from 1970-01-01.

#include <cstdint>
#include <optional>
#include <string>

namespace equicut::detail {

/// The years 0 and 10000.
constexpr std::int64_t first_day = -719'528;
constexpr std::int64_t last_day = 2'932'897;

struct Date {
  int year;
  unsigned month;
  unsigned day;
};

/// Nothing for a date that does not exist.
std::optional<std::int64_t> day_of(const Date& date);
Date date_of(std::int64_t day);

/// "2024-01-31".
std::string iso_date(std::int64_t day);

/// "Mon" for 0, and so on round the week.
std::string_view weekday_name(std::int64_t days_since_monday);

/// As many months after `last` as that is after `before`. All three are the first of a month.
std::int64_t month_after(std::int64_t before, std::int64_t last);

}  // namespace equicut::detail
