#include "formats/text/calendar.hpp"

#include <chrono>

#include <fmt/format.h>

namespace equicut::detail {
namespace {

std::chrono::year_month_day civil(std::int64_t day) { return std::chrono::sys_days(std::chrono::days(day)); }

std::int64_t count_of(std::chrono::sys_days day) { return day.time_since_epoch().count(); }

}  // namespace

std::optional<std::int64_t> day_of(const Date& date) {
  const auto day = std::chrono::year(date.year) / std::chrono::month(date.month) / std::chrono::day(date.day);
  return day.ok() ? std::optional(count_of(day)) : std::nullopt;
}

Date date_of(std::int64_t day) {
  const std::chrono::year_month_day date = civil(day);
  return {static_cast<int>(date.year()), static_cast<unsigned>(date.month()),
          static_cast<unsigned>(date.day())};
}

std::string iso_date(std::int64_t day) {
  const Date date = date_of(day);
  return fmt::format("{:04}-{:02}-{:02}", date.year, date.month, date.day);
}

std::string_view weekday_name(std::int64_t days_since_monday) {
  return std::string_view("MonTueWedThuFriSatSun")
      .substr(static_cast<std::size_t>(days_since_monday % 7 * 3), 3);
}

std::int64_t month_after(std::int64_t before, std::int64_t last) {
  const std::chrono::year_month_day from = civil(before);
  const std::chrono::year_month_day to = civil(last);
  return count_of(to + (to.year() / to.month() - from.year() / from.month()));
}

}  // namespace equicut::detail
