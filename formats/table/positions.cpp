#include "formats/table/positions.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "formats/table/clock_changes.hpp"
#include "formats/text/calendar.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

using DateOrder = ReadOptions::DateOrder;

class RowPlacer {
 public:
  RowPlacer(const Sheet& sheet, const AxisColumns& columns, const ReadOptions& options)
      : sheet_(sheet),
        columns_(columns),
        options_(options),
        spans_(read_spans(sheet, columns)),
        count_(sheet.rows.size()) {
    const Moment& first = spans_[0].from;
    const bool timed = std::ranges::any_of(
        spans_, [](const Span& span) { return span.from.hours || (span.to && span.to->hours); });
    result_.axis.kind = first.number  ? Axis::Kind::number
                        : !first.date ? Axis::Kind::clock
                        : timed       ? Axis::Kind::timestamp
                                      : Axis::Kind::date;
    if (first.date)
      order_ = options.dates ? *options.dates : sheet.date_order ? *sheet.date_order : evident_order();
    if (options.timezone.empty()) return;
    if (!is(Axis::Kind::timestamp) || in_week())
      throw InputError("--timezone needs rows with a date and a time");
    localise(spans_, sheet, options.timezone, order_);
    result_.axis.timezone = options.timezone;
    result_.axis.offset = round(spans_[0].from.zone * 3600).to_integer();
  }

  Positions place() && {
    std::vector<Rational> starts = starts_in(order_);
    for (std::size_t r = 0; r < count_; ++r) result_.rows.emplace_back(r);
    if (spans_[0].from.date && !std::ranges::is_sorted(starts)) sort_rows(starts);
    make_increasing(starts);

    result_.breaks = spans_[0].to ? with_ends(starts) : starts;
    if (lacks_zone()) refuse_skipped_hour(starts);
    if (options_.polyline && spans_[0].to) place_at_middles();
    if (options_.polyline) result_.breaks.resize(result_.rows.size());
    if (!options_.polyline && result_.breaks.size() == result_.rows.size()) {
      result_.breaks.push_back(after_last(starts));
    }
    if (is(Axis::Kind::timestamp) && !options_.polyline && !spans_[0].to) leave_nights_out();
    if (spans_[0].from.date) count_from_first_day();
    return std::move(result_);
  }

 private:
  [[nodiscard]] bool is(Axis::Kind kind) const { return result_.axis.kind == kind; }

  [[nodiscard]] bool in_week() const { return is(Axis::Kind::timestamp) && spans_[0].from.date->year == 1; }
  [[nodiscard]] bool lacks_zone() const {
    return is(Axis::Kind::timestamp) && options_.timezone.empty() && !spans_[0].from.has_zone;
  }

  void sort_rows(std::vector<Rational>& starts) {
    const bool newest_first = std::ranges::is_sorted(starts, std::greater());
    starts.resize(count_);
    if (std::ranges::is_sorted(starts)) return;
    if (newest_first) std::ranges::reverse(result_.rows);
    std::ranges::stable_sort(result_.rows, {},
                             [&](const auto& row) -> const Rational& { return starts[*row]; });
    std::ranges::sort(starts);
    result_.remarks += newest_first ? "; newest row first" : "; rows sorted by time";
  }

  // One step that is an hour longer than the even steps round it.
  void refuse_skipped_hour(const std::vector<Rational>& starts) const {
    const auto step = [&](std::size_t r) { return starts[r] - starts[r - 1]; };
    for (std::size_t r = 1; r < count_ && count_ > 2; ++r) {
      const Rational usual = step(r > 1 ? r - 1 : 2);
      if (usual <= 1 && step(r) == usual + 1 && (r + 1 == count_ || step(r + 1) == usual) &&
          is_changing_time(starts[r]))
        fail(*result_.rows[r], fmt::format("comes an hour late, and {}", clock_change_advice));
    }
  }

  // A day's last slot is as long as the one before it, if it would otherwise be longer than any within a day.
  void leave_nights_out() {
    const std::vector<Rational>& x = result_.breaks;
    const auto is_overnight = [&](std::size_t c) { return floor(x[c] / 24) != floor(x[c + 1] / 24); };
    Rational longest;
    for (std::size_t c = 0; c + 1 < count_; ++c)
      longest = is_overnight(c) ? longest : std::max(longest, x[c + 1] - x[c]);
    if (longest == 0) return;
    Positions placed{result_.axis, {x[0]}, {}, result_.remarks};
    Rational usual = longest;
    for (std::size_t c = 0; c < count_; ++c) {
      const bool night = is_overnight(c) && x[c + 1] - x[c] > longest;
      if (!night) usual = x[c + 1] - x[c];
      placed.breaks.push_back(x[c] + usual);
      placed.rows.push_back(result_.rows[c]);
      if (!night || c + 1 == count_) continue;
      placed.breaks.push_back(x[c + 1]);
      placed.rows.emplace_back();
    }
    if (placed.rows.size() > count_)
      placed.remarks += fmt::format("; {} between the days' slots, worth nothing",
                                    counted(placed.rows.size() - count_, "night"));
    result_ = std::move(placed);
  }

  [[noreturn]] void fail_to_end(std::size_t row, const Rational& start) const {
    const std::size_t end = columns_.end - 1;
    if (end == columns_.first) fail(row, "does not end after it starts");
    const std::string heading =
        sheet_.headings[end].empty() ? std::to_string(end + 1) : in_quotes(sheet_.headings[end]);
    fail(row,
         fmt::format(
             "to {} does not end after it starts; correct it, or --ignore {} goes by the starts alone{}",
             in_quotes(sheet_.rows[row][end]), heading,
             lacks_zone() && is_changing_time(start) ? fmt::format(". It {}", clock_change_advice) : ""));
  }

  [[noreturn]] void fail(std::size_t row, std::string_view cause) const {
    throw InputError(fmt::format("{}: {} {}", sheet_.place(sheet_.rows[row]),
                                 in_quotes(sheet_.rows[row][columns_.first]), cause));
  }

  // Times are in the zone of the first row. A time without a date is on the day of `start`.
  [[nodiscard]] std::optional<Rational> position(const Moment& moment, const Moment& start,
                                                 DateOrder order) const {
    if (!start.date) return moment.number ? moment.number : moment.hours;
    const auto day = (moment.date ? *moment.date : *start.date).day(order);
    if (!day) return std::nullopt;
    if (is(Axis::Kind::date)) return *day;
    return *day * 24 + moment.hours.value_or(0) - (moment.date ? moment.zone : start.zone) +
           spans_[0].from.zone;
  }

  [[nodiscard]] std::vector<Rational> starts_in(DateOrder order) const {
    std::vector<Rational> starts;
    for (const Span& span : spans_) {
      const auto start = position(span.from, span.from, order);
      if (!start && starts.size() == count_) break;
      if (!start) {
        fail(starts.size(), fmt::format("is no date with the {} first; --dates sets the order",
                                        order == DateOrder::day_first ? "day" : "month"));
      }
      starts.push_back(*start);
    }
    return starts;
  }

  [[nodiscard]] DateOrder evident_order() const {
    const auto fits = [&](DateOrder order) {
      return std::ranges::all_of(spans_, [&](const Span& span) {
        return span.from.date->day(order) && position(span.to.value_or(span.from), span.from, order);
      });
    };
    if (!fits(DateOrder::month_first)) return DateOrder::day_first;
    if (!fits(DateOrder::day_first)) return DateOrder::month_first;
    const std::vector<Rational> by_day = starts_in(DateOrder::day_first);
    const std::vector<Rational> by_month = starts_in(DateOrder::month_first);
    const auto ordered = [](const auto& starts) {
      return std::ranges::is_sorted(starts) || std::ranges::is_sorted(starts, std::greater());
    };
    if (ordered(by_day) != ordered(by_month) || by_day == by_month) {
      return ordered(by_day) ? DateOrder::day_first : DateOrder::month_first;
    }
    const auto doubtful =
        static_cast<std::size_t>(std::ranges::mismatch(by_day, by_month).in1 - by_day.begin());
    fail(std::min(doubtful, count_ - 1),
         "could have the day or the month first; --dates day-first or --dates month-first settles it");
  }

  void require_24_hours(std::size_t row, const Rational& earlier, const Rational& later) const {
    if (earlier >= 13 || later < 1 || later >= earlier) return;
    fail(
        row,
        "goes back in time; write am and pm or 24-hour times, or --axis labels takes the rows as they stand");
  }

  // A clock that falls back has passed midnight, unless that would be a leap of more than half a day.
  void make_increasing(std::vector<Rational>& starts) const {
    Rational days;
    for (std::size_t r = 1; r < starts.size(); ++r) {
      starts[r] += days;
      if (is(Axis::Kind::clock) && r < count_) {
        require_24_hours(*result_.rows[r], starts[r - 1] - days, starts[r] - days);
      }
      if (is(Axis::Kind::clock) && starts[r] < starts[r - 1] && starts[r] + 24 > starts[r - 1] &&
          (spans_[0].to || starts[r] + 12 <= starts[r - 1])) {
        days += 24;
        starts[r] += 24;
      }
      if (starts[r] > starts[r - 1] || (options_.polyline && starts[r] == starts[r - 1])) continue;
      if (r == count_) return starts.pop_back();
      if (lacks_zone() && is_changing_time(starts[r]))
        fail(*result_.rows[r], fmt::format("comes twice, and {}", clock_change_advice));
      fail(*result_.rows[r],
           "does not come after the row before; --axis labels takes the rows as they stand, and --axis none "
           "reads this column as values");
    }
  }

  std::vector<Rational> with_ends(const std::vector<Rational>& starts) {
    std::vector<Rational> ends;
    for (std::size_t r = 0; r < count_; ++r) {
      const auto& [from, to] = spans_[*result_.rows[r]];
      const auto end = position(*to, from, order_);
      if (!end) fail(*result_.rows[r], "ends on no date");
      Rational length = *end - *position(from, from, order_);
      if (to->kind() == Moment::Kind::time_of_day)
        require_24_hours(*result_.rows[r], *from.hours, *to->hours);
      if (length <= 0 && to->kind() == Moment::Kind::time_of_day) length += 24;
      ends.push_back(starts[r] + length);
    }
    // "1 to 10, 11 to 20" and "08:00-08:59" name their last unit, not their end.
    const bool by_hours = is(Axis::Kind::clock) || is(Axis::Kind::timestamp);
    // So do dates, unless one range ends on the day on which the next starts. "9-12, 13-17" under "time" has
    // a break.
    const bool days =
        is(Axis::Kind::date) &&
        std::mismatch(ends.begin(), ends.end() - 1, starts.begin() + 1, std::less()).first == ends.end() - 1;
    const Rational gap = days ? 1 : count_ > 1 ? starts[1] - ends[0] : 0;
    bool inclusive =
        by_hours ? gap * 60 == 1 || gap * 3600 == 1
                 : gap == 1 && (days || !mentions(sheet_.headings[columns_.first], "time hour hours"));
    for (std::size_t r = 1; r < count_ && !days; ++r) inclusive = inclusive && starts[r] - ends[r - 1] == gap;
    if (inclusive) result_.remarks += "; ranges include their last unit";

    std::vector<Rational> breaks{starts[0]};
    std::vector<std::optional<std::size_t>> rows;
    for (std::size_t r = 0; r < count_; ++r) {
      if (inclusive) ends[r] += gap;
      if (starts[r] < breaks.back()) {
        fail(*result_.rows[r], "overlaps the row before; --axis labels takes the rows as they stand");
      }
      if (ends[r] <= starts[r]) fail_to_end(*result_.rows[r], starts[r]);
      if (starts[r] > breaks.back()) {
        breaks.push_back(starts[r]);
        rows.emplace_back();
      }
      breaks.push_back(ends[r]);
      rows.push_back(result_.rows[r]);
    }
    if (rows.size() > count_) {
      result_.remarks +=
          fmt::format("; {} between ranges, worth nothing", counted(rows.size() - count_, "gap"));
    }
    result_.rows = std::move(rows);
    return breaks;
  }

  // A polyline passes through the middle of each range, and is level from there to the two ends of the cake.
  void place_at_middles() {
    std::vector<Rational>& x = result_.breaks;
    x.push_back(x.back());
    for (std::size_t i = x.size() - 2; i > 0; --i) x[i] = (x[i - 1] + x[i]) / 2;
    result_.rows.insert(result_.rows.begin(), std::optional(result_.rows.front()));
    result_.rows.push_back(result_.rows.back());
    result_.remarks += "; each at the middle of its range";
  }

  // The last cell is as wide as the one before: in months, if all are.
  [[nodiscard]] Rational after_last(const std::vector<Rational>& starts) const {
    if (starts.size() == 1) return starts[0] + 1;
    const Rational& before = starts[starts.size() - 2];
    const bool monthly = is(Axis::Kind::date) && std::ranges::all_of(starts, [](const Rational& start) {
                           return date_of(start.to_integer()).day == 1;
                         });
    return monthly ? month_after(before.to_integer(), starts.back().to_integer())
                   : 2 * starts.back() - before;
  }

  void count_from_first_day() {
    const int per_day = is(Axis::Kind::date) ? 1 : 24;
    result_.axis.origin = in_week() ? *day_of({1, 1, 1}) : floor(result_.breaks[0] / per_day).to_integer();
    for (Rational& position : result_.breaks) position -= Rational(result_.axis.origin) * per_day;
    if (in_week()) result_.axis = {Axis::Kind::week};
  }

  const Sheet& sheet_;
  const AxisColumns& columns_;
  const ReadOptions& options_;
  std::vector<Span> spans_;
  std::size_t count_;
  DateOrder order_ = DateOrder::day_first;
  Positions result_;
};

}  // namespace

Positions place_rows(const Sheet& sheet, const AxisColumns& columns, const ReadOptions& options) {
  const bool labelled = columns.form == AxisColumns::Form::labels;
  if (!labelled && columns.form != AxisColumns::Form::none) return RowPlacer(sheet, columns, options).place();
  if (!options.timezone.empty()) throw InputError("--timezone needs rows with a date and a time");
  Positions result;
  if (labelled) result.axis.kind = Axis::Kind::labels;
  for (std::size_t r = 0; r < sheet.rows.size(); ++r) {
    result.rows.emplace_back(r);
    result.breaks.emplace_back(r);
    if (labelled) result.axis.labels.emplace_back(sheet.rows[r][0]);
  }
  if (!options.polyline) result.breaks.emplace_back(sheet.rows.size());
  return result;
}

}  // namespace equicut::detail
