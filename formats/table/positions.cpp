#include "formats/table/positions.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "formats/table/clock_changes.hpp"
#include "formats/table/headings.hpp"
#include "formats/table/numerals.hpp"
#include "formats/text/calendar.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

using DateOrder = ReadOptions::DateOrder;

Advice as_labels() { return {{{"--axis", "labels"}}, "takes the rows as they stand"}; }
Advice in_a_zone() { return {{{"--timezone", "ZONE"}}, "reads local time, such as that of Europe/Berlin"}; }

class RowPlacer {
 public:
  RowPlacer(const Matrix& matrix, const std::vector<std::size_t>& chosen, const ReadOptions& options,
            char decimal)
      : keys_(matrix.keys),
        chosen_(chosen),
        options_(options),
        is_poll_(matrix.is_poll),
        count_(chosen.size()) {
    read_spans(decimal);
    const Moment& first = spans_[0].from;
    const bool timed = std::ranges::any_of(
        spans_, [](const Span& span) { return span.from.hours || (span.to && span.to->hours); });
    result_.axis.kind = first.number  ? Axis::Kind::number
                        : !first.date ? Axis::Kind::clock
                        : timed       ? Axis::Kind::timestamp
                                      : Axis::Kind::date;
    if (first.date) order_ = options.dates ? *options.dates : evident_order();
    if (options.timezone.empty()) return;
    if (!is(Axis::Kind::timestamp) || in_week())
      throw InputError("--timezone needs rows with a date and a time");
    if (const auto skipped = localise(spans_, options.timezone, order_); skipped < count_)
      fail(skipped, "was skipped by the clocks of " + options.timezone, {});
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
    if (spans_[0].from.date && !options_.polyline && !spans_[0].to) leave_gaps_out();
    if (spans_[0].from.date) count_from_first_day();
    for (auto& row : result_.rows) row = row ? std::optional(chosen_[*row]) : row;
    return std::move(result_);
  }

 private:
  // One for each key, all of one kind. If --rows cut the table short, the next key gives the last cell's end.
  void read_spans(char decimal) {
    spans_.reserve(count_ + 1);
    const auto add = [&](std::size_t key) {
      const auto span = keys_.span(key, decimal);
      const bool fits = span && (spans_.empty() || (span->from.kind() == spans_[0].from.kind() &&
                                                    span->to.has_value() == spans_[0].to.has_value()));
      if (fits) spans_.push_back(*span);
      return fits;
    };
    for (std::size_t r = 0; r < count_; ++r) {
      if (add(chosen_[r])) continue;
      std::vector advice{as_labels()};
      if (r > 0 && !options_.rows)
        advice.insert(advice.begin(),
                      {{{"--rows", fmt::format("1:{}", chosen_[r])}}, "takes only those before it"});
      fail(r, "is not a position like the others", advice);
    }
    if (options_.rows && !spans_[0].to && chosen_.back() + 1 < keys_.rows.size()) add(chosen_.back() + 1);
    const auto hour = [](const Span& span) { return span.from.hours; };
    // Hours that run from 1 to 24 are counted at their ends.
    if (keys_.form == Keys::Form::date_and_time && !spans_[0].to && is_numeral(text(0, 1)) &&
        hour(std::ranges::min(spans_, {}, hour)) == 1 && hour(std::ranges::max(spans_, {}, hour)) == 24) {
      for (Span& span : spans_) *span.from.hours -= 1;
    }
    // Either 24/01/05, 24/01/06 has the year first, or its rows are years apart.
    const auto only_year_varies = [&](std::size_t key) {
      return keys_.rows[key][0].size() == 8 && keys_.rows[key][0].starts_with(text(0).substr(0, 6));
    };
    const auto& date = spans_[0].from.date;
    if (date ? date->either_order && text(0) != text(count_ - 1) &&
                   std::ranges::all_of(chosen_, only_year_varies)
             : is_among(keys_.headings[0], "date day") && std::ranges::count(text(0), '/') == 1)
      fail(0, "does not make its year clear; write that with four digits", {as_labels()});
  }

  [[nodiscard]] std::string_view text(std::size_t row, std::size_t part = 0) const {
    return keys_.rows[chosen_[row]][part];
  }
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
        fail(*result_.rows[r], "comes an hour late, at a clock change", {in_a_zone()});
    }
  }

  // How long a slot lasts where the next is far off, or 0 if each runs on to the next. Scattered dates are
  // single days. With times, it is the longest slot within a day.
  [[nodiscard]] Rational longest_slot() {
    const std::vector<Rational>& x = result_.breaks;
    Rational longest;
    std::set<Rational> steps;
    for (std::size_t c = 0; c + 1 < count_; ++c) {
      const Rational& step = *steps.insert(x[c + 1] - x[c]).first;
      if (step > longest && floor(x[c] / 24) == floor(x[c + 1] / 24)) longest = step;
    }
    if (is(Axis::Kind::timestamp) && longest == 0 && options_.days == ReadOptions::Days::single)
      return (x[0] / 24).is_integer() ? 24 : 1;
    if (is(Axis::Kind::timestamp)) return longest == 0 && is_poll_ && steps.size() > 1 ? 1 : longest;
    if (options_.days) return options_.days == ReadOptions::Days::single ? 1 : 0;
    const auto in_month = [](const Rational& day) { return date_of(day.to_integer()).day; };
    const bool monthly = std::all_of(x.begin(), x.end() - 1, [&](const Rational& day) {
      return in_month(day) == 1 || in_month(day + 1) == 1;
    });
    if (monthly || steps.empty()) return 0;
    if (*steps.begin() == 1 || (steps.size() > 1 && (is_poll_ || keys_.across))) return 1;
    if (steps.size() > 1 || is_poll_)
      result_.remarks += "; each date runs on to the next, and --days single would make it one day";
    return 0;
  }

  // A slot that would run through the night or over missing days is as long as the one before it.
  void leave_gaps_out() {
    const Rational longest = longest_slot();
    if (longest == 0) return;
    const std::vector<Rational>& x = result_.breaks;
    const bool days = is(Axis::Kind::date);
    Positions placed{result_.axis, {x[0]}, {}, result_.remarks};
    Rational usual = longest;
    for (std::size_t c = 0; c < count_; ++c) {
      const bool gap = x[c + 1] - x[c] > longest && (days || floor(x[c] / 24) != floor(x[c + 1] / 24));
      if (!gap) usual = x[c + 1] - x[c];
      placed.breaks.push_back(x[c] + usual);
      placed.rows.push_back(result_.rows[c]);
      if (!gap || c + 1 == count_) continue;
      placed.breaks.push_back(x[c + 1]);
      placed.rows.emplace_back();
    }
    if (const std::size_t gaps = placed.rows.size() - count_; gaps > 0)
      placed.remarks +=
          days ? "; each date is one day, and nobody values the gaps, which --days until-next would fill"
               : fmt::format("; {} between the days' slots, worth nothing", counted(gaps, "night"));
    result_ = std::move(placed);
  }

  [[noreturn]] void fail_to_end(std::size_t row, const Rational& start) const {
    if (keys_.form == Keys::Form::single) fail(row, "does not end after it starts", {});
    const std::size_t end = keys_.form == Keys::Form::date_from_and_to ? 2 : 1;
    std::vector<Advice> advice{{{{"--ignore", keys_.headings[end]}}, "goes by the starts alone"}};
    if (lacks_zone() && is_changing_time(start)) advice.push_back(in_a_zone());
    fail(row, fmt::format("to {} does not end after it starts", in_quotes(text(row, end))), advice);
  }

  [[noreturn]] void fail(std::size_t row, std::string_view cause, std::vector<Advice> advice) const {
    throw Question(fmt::format("{}: {} {}", keys_.place(chosen_[row]), in_quotes(text(row)), cause),
                   std::move(advice));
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
        fail(starts.size(),
             fmt::format("is no date with the {} first", order == DateOrder::day_first ? "day" : "month"),
             {as_labels()});
      }
      starts.push_back(*start);
    }
    return starts;
  }

  [[nodiscard]] DateOrder evident_order() const {
    const auto fits = [&](DateOrder order) {
      const auto is_date = [&](const Span& span) {
        return !span.from.date ||
               (span.from.date->day(order) && position(span.to.value_or(span.from), span.from, order));
      };
      // The rows that --rows leaves out may show the order too.
      const auto has_date = [&](const Row& row) { return is_date(parse_span(row[0], '.').value_or(Span())); };
      return std::ranges::all_of(spans_, is_date) &&
             (!options_.rows || std::ranges::all_of(keys_.rows, has_date));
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
    fail(std::min(doubtful, count_ - 1), "could have the day or the month first",
         {{{{"--dates", "day-first"}}}, {{{"--dates", "month-first"}}}});
  }

  void require_24_hours(std::size_t row, const Rational& earlier, const Rational& later) const {
    if (earlier >= 13 || later < 1 || later >= earlier) return;
    fail(row, "goes back in time; write am and pm or 24-hour times", {as_labels()});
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
        fail(*result_.rows[r], "comes twice, at a clock change", {in_a_zone()});
      fail(*result_.rows[r], "does not come after the row before",
           {as_labels(), {{{"--axis", "none"}}, "reads the positions as values"}});
    }
  }

  std::vector<Rational> with_ends(const std::vector<Rational>& starts) {
    std::vector<Rational> ends;
    for (std::size_t r = 0; r < count_; ++r) {
      const auto& [from, to] = spans_[*result_.rows[r]];
      const auto end = position(*to, from, order_);
      if (!end) fail(*result_.rows[r], "ends on no date", {});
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
    bool inclusive = by_hours ? gap * 60 == 1 || gap * 3600 == 1
                              : gap == 1 && (days || !mentions(keys_.headings[0], "time hour hours"));
    for (std::size_t r = 1; r < count_ && !days; ++r) inclusive = inclusive && starts[r] - ends[r - 1] == gap;
    if (inclusive) result_.remarks += "; ranges include their last unit";

    std::vector<Rational> breaks{starts[0]};
    std::vector<std::optional<std::size_t>> rows;
    for (std::size_t r = 0; r < count_; ++r) {
      if (inclusive) ends[r] += gap;
      if (starts[r] < breaks.back()) {
        fail(*result_.rows[r], "overlaps the row before", {as_labels()});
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

  const Keys& keys_;
  const std::vector<std::size_t>& chosen_;
  const ReadOptions& options_;
  bool is_poll_;
  std::vector<Span> spans_;
  std::size_t count_;
  DateOrder order_ = DateOrder::day_first;
  Positions result_;
};

}  // namespace

Positions place_keys(const Matrix& matrix, const std::vector<std::size_t>& chosen, const ReadOptions& options,
                     char decimal) {
  if (matrix.keys.form > Keys::Form::labels) return RowPlacer(matrix, chosen, options, decimal).place();
  if (!options.timezone.empty()) throw InputError("--timezone needs rows with a date and a time");
  Positions result;
  if (matrix.keys.form == Keys::Form::labels) result.axis.kind = Axis::Kind::labels;
  for (const std::size_t key : chosen) {
    result.breaks.emplace_back(result.rows.size());
    result.rows.emplace_back(key);
    if (matrix.keys.form == Keys::Form::labels) result.axis.labels.emplace_back(matrix.keys.rows[key][0]);
  }
  if (!options.polyline) result.breaks.emplace_back(chosen.size());
  return result;
}

}  // namespace equicut::detail
