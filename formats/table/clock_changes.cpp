#include "formats/table/clock_changes.hpp"

#include <set>

#include "formats/text/calendar.hpp"
#include "formats/text/time_zone.hpp"

namespace equicut::detail {

std::size_t localise(std::vector<Span>& spans, std::string_view zone, ReadOptions::DateOrder order) {
  const TimeZone clocks(zone);
  const auto seconds = [&](const Moment& moment, const Moment& start) {
    return (moment.date ? moment.date : start.date)->day(order).value_or(0) * 86400 +
           floor(moment.hours.value_or(0) * 3600).to_integer();
  };
  const bool newest_first =
      seconds(spans.back().from, spans.back().from) < seconds(spans[0].from, spans[0].from);
  std::set<std::int64_t> seen;
  for (std::size_t r = 0; r < spans.size(); ++r) {
    auto& [from, to] = spans[r];
    if (from.has_zone) continue;
    const std::int64_t start = seconds(from, from);
    const auto [earlier, later] = clocks.of_local(start);
    if (later > earlier) return r;
    const std::int64_t offset =
        later < earlier && seen.insert(start).second == newest_first ? later : earlier;
    from.zone = Rational(offset, 3600);
    if (!to || to->has_zone) continue;
    std::int64_t end = seconds(*to, from);
    if (!to->date && end <= start && later == earlier) end += 86400;
    const auto ends = clocks.of_local(end);
    // The first reading that is after the start.
    const bool first = ends.later >= ends.earlier || end - ends.earlier > start - offset;
    const Date day = date_of(floor(Rational(end, 86400)).to_integer());
    *to = {.date = WrittenDate{day.year, day.month, day.day},
           .hours = Rational(end - *day_of(day) * 86400, 3600),
           .zone = Rational(first ? ends.earlier : ends.later, 3600)};
  }
  return spans.size();
}

bool is_changing_time(const Rational& hours) {
  const std::int64_t day = floor(hours / 24).to_integer();
  const auto [year, month, date] = date_of(day);
  const bool season = (month == 3 && date >= 8) || (month == 9 && date >= 24) || month == 10 ||
                      ((month == 4 || month == 11) && date <= 7);
  return year > 1900 && season && (day - 3) % 7 == 0 && hours - day * 24 <= 4;
}

}  // namespace equicut::detail
