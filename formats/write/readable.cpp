#include "formats/write/readable.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "equicut/messages.hpp"
#include "formats/text/calendar.hpp"
#include "formats/text/time_zone.hpp"
#include "lib/number/enclosure.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/number/integer.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

constexpr std::size_t short_text = 6;

template <class Number>
Rational rounded(const Number& x, std::size_t places = 0) {
  if constexpr (std::same_as<Number, Rational>) {
    return round(x * power_of_ten(places)) / power_of_ten(places);
  } else {
    return Rational::parse(x.decimal(places));
  }
}

// How many places after the point give about `digits` significant ones.
template <class Number>
std::size_t places_for(const Number& x, long digits) {
  if (x.sign() == 0) return 0;
  long leading = binary_exponent(x) * 30103 / 100000 + 1;
  while (abs(x) < pow(Rational(10), leading)) --leading;
  return static_cast<std::size_t>(std::max(0L, digits - 1 - leading));
}

template <class Number>
bool has_places(const Number& x, std::size_t places) {
  const Number scaled = x * power_of_ten(places);
  return scaled == floor(scaled);
}

template <class Number>
std::string decimal_text(const Number& x, std::size_t places) {
  for (std::size_t exact = 0; exact <= places + 2; exact += places + 2) {
    if (!has_places(x, exact)) continue;
    std::string text = x.decimal(exact);
    if (exact > 0) text.erase(text.find_last_not_of('0') + 1);
    return text;
  }
  return "≈" + x.decimal(places);
}

template <class Number>
std::string shortest_text(const Number& x, std::size_t places) {
  std::string text = decimal_text(x, places);
  if (!text.starts_with("≈") || x.bits() > 32) return text;
  std::string exact = x.str();
  return exact.size() <= short_text ? exact : text;
}

template <class Number>
std::string percent(const Number& share) {
  return decimal_text(share * 100, places_for(share * 100, 4)) + "%";
}

// With the fewest places that make all exact, or else with about four digits for the largest.
template <class Number>
std::vector<std::string> decimal_column(const std::vector<Number>& numbers) {
  if (numbers.empty()) return {};
  const std::size_t rough = places_for(*std::max_element(numbers.begin(), numbers.end()), 4);
  std::size_t places = 0;
  for (const Number& x : numbers) {
    while (places <= rough + 2 && !has_places(x, places)) ++places;
  }
  if (places > rough + 2) places = rough;
  return column_of(numbers,
                   [&](const Number& x) { return (has_places(x, places) ? "" : "≈") + x.decimal(places); });
}

// Nothing unless some of `decimals` are rounded, and all fractions are short.
template <class Number>
std::vector<std::string> fraction_column(const std::vector<Number>& numbers,
                                         const std::vector<std::string>& decimals) {
  std::vector<std::string> texts;
  if (std::ranges::none_of(decimals, [](const std::string& text) { return text.starts_with("≈"); }))
    return texts;
  for (const Number& x : numbers) {
    if (x.bits() > 32 || texts.emplace_back(x.str()).size() > short_text + 1) return {};
  }
  return texts;
}

template <class Number>
std::string clock_text(const Number& hours) {
  const Rational seconds = rounded(hours * 3600);
  if (seconds < 0 || seconds > 1'000'000'000) return readable(hours) + " h";
  const std::int64_t total = seconds.to_integer();
  constexpr std::int64_t day = 86400;
  const std::int64_t days = total == day ? 0 : total / day;
  const bool exact = hours * 3600 == seconds;
  return fmt::format("{}{:02}:{:02}{}{}", exact ? "" : "≈", (total - days * day) / 3600, total / 60 % 60,
                     exact && total % 60 == 0 ? "" : fmt::format(":{:02}", total % 60),
                     days == 0 ? "" : fmt::format("+{}d", days));
}

// To the minute, and without the time at the very start of a day.
template <class Number>
std::string calendar_text(const Number& hours, std::int64_t origin) {
  const Rational minutes = rounded(hours * 60);
  const Rational day = floor(minutes / 1440);
  if (day + origin < first_day || day + origin > last_day) return readable(hours) + " h";
  const std::int64_t time = (minutes - day * 1440).to_integer();
  const bool exact = hours * 60 == minutes;
  return fmt::format("{}{}{}", exact ? "" : "≈", iso_date(day.to_integer() + origin),
                     exact && time == 0 ? "" : fmt::format(" {:02}:{:02}", time / 60, time % 60));
}

template <class Number>
std::string local_text(const Number& hours, const Axis& axis) {
  if (abs(hours) > 100'000'000) return readable(hours) + " h";
  const auto [offset, name] =
      TimeZone(axis.timezone).at(floor(hours * 3600).to_integer() + axis.origin * 86400 - axis.offset);
  const Number local = hours + Rational(offset - axis.offset, 3600);
  return calendar_text(local, axis.origin) + (local / 24 == floor(local / 24) ? "" : " " + name);
}

template <class Number>
std::string week_text(const Number& hours) {
  if (hours < 0 || hours > 1000) return readable(hours) + " h";
  const std::int64_t day = floor(hours / 24).to_integer();
  return fmt::format("{} {}", weekday_name(day), clock_text(hours - 24 * day));
}

// "4 h 40 min". A time that is not whole seconds is rounded to the unit after its largest.
template <class Number>
std::string duration_text(const Number& seconds, bool with_days) {
  if (seconds < 60) return readable(seconds) + " s";
  const bool exact = seconds == floor(seconds);
  const int finest = exact ? 1 : with_days && seconds >= 86400 ? 3600 : seconds >= 3600 ? 60 : 1;
  Rational rest = rounded(seconds / finest) * finest;
  std::vector<std::string> parts;
  for (const auto& [unit, name] : {std::pair{86400, " d"}, {3600, " h"}, {60, " min"}, {1, " s"}}) {
    if (rest < unit || (unit == 86400 && !with_days)) continue;
    parts.push_back(floor(rest / unit).str() + name);
    rest -= floor(rest / unit) * unit;
  }
  return (exact ? "" : "≈") + joined(parts, " ");
}

// The least round number that is at least `least`: in hours, in days, or else 1, 2 or 5 times a power of ten.
Rational tick_step(const Rational& least, Axis::Kind kind) {
  const bool hours = Axis::counts_hours(kind);
  for (const int minutes : {1, 5, 15, 30, 60, 120, 180, 240, 360, 720, 1440}) {
    if (hours && Rational(minutes, 60) >= least) return {minutes, 60};
  }
  const Rational unit = hours ? 24 : 1;
  for (Rational power =
           kind == Axis::Kind::number ? pow(Rational(10), binary_exponent(least) * 30103 / 100000 - 2) : 1;
       ; power *= 10) {
    for (const int lead : {1, 2, 5}) {
      if (power * lead * unit >= least) return power * lead * unit;
    }
  }
}

}  // namespace

template <class Number>
std::string readable(const Number& x) {
  return shortest_text(x, places_for(x, 4));
}

std::string readable_length(const Algebraic& length, Axis::Kind axis) {
  if (axis == Axis::Kind::number || axis == Axis::Kind::labels) return readable(length);
  return duration_text(length * (axis == Axis::Kind::date ? 86400 : 3600), true);
}

template <class Number>
std::string readable_share(const Number& share) {
  const std::string rough = percent(share);
  const std::string exact = readable(share);
  return !rough.starts_with("≈") || exact.starts_with("≈") ? rough : fmt::format("{} ({})", exact, rough);
}

template <class Number>
std::vector<std::string> readable_column(const std::vector<Number>& numbers) {
  std::vector<std::string> decimals = decimal_column(numbers);
  std::vector<std::string> fractions = fraction_column(numbers, decimals);
  return fractions.empty() ? std::move(decimals) : std::move(fractions);
}

template <class Number>
std::vector<std::vector<std::string>> readable_table(const std::vector<std::vector<Number>>& table) {
  std::vector<Number> all;
  for (const auto& row : table) all.insert(all.end(), row.begin(), row.end());
  const std::vector<std::string> texts = readable_column(all);
  std::vector<std::vector<std::string>> rows;
  auto next = texts.begin();
  for (const auto& row : table) {
    rows.emplace_back(next, next + std::ssize(row));
    next += std::ssize(row);
  }
  return rows;
}

template <class Number>
std::vector<std::string> percent_column(const std::vector<Number>& shares) {
  std::vector<Number> hundredfold = shares;
  for (Number& x : hundredfold) x *= 100;
  std::vector<std::string> texts = decimal_column(hundredfold);
  for (std::string& text : texts) text += '%';
  return texts;
}

template <class Number>
std::vector<std::string> share_column(const std::vector<Number>& shares) {
  std::vector<std::string> texts = percent_column(shares);
  const std::vector<std::string> fractions = fraction_column(shares, texts);
  for (std::size_t i = 0; i < fractions.size(); ++i)
    texts[i] = fmt::format("{} ({})", fractions[i], texts[i]);
  return texts;
}

template <class Number>
Ruler<Number>::Ruler(const BasicCakeInstance<Number>& instance)
    : axis_(instance.axis), cake_(common_cake(instance.agents)), places_(places_for(cake_.length(), 5)) {}

// "B + 1/3" lies a third of the way through B. An end at a boundary is named after the label that it closes.
template <class Number>
std::string Ruler<Number>::labelled(const Number& x, bool is_end) const {
  Rational index = rounded(x);
  if (x < index || (x == index && (is_end || index == axis_.labels.size()))) index -= 1;
  if (index < 0 || index >= axis_.labels.size()) return readable(x);
  std::string label = printable(axis_.labels[static_cast<std::size_t>(index.to_integer())]);
  if (x == index) return label;
  return x == index + 1 ? "end of " + label : fmt::format("{} + {}", label, shortest_text(x - index, 3));
}

template <class Number>
std::string Ruler<Number>::position(const Number& x) const {
  switch (axis_.kind) {
    case Axis::Kind::clock:
      return clock_text(x);
    case Axis::Kind::labels:
      return labelled(x, false);
    case Axis::Kind::date:
      return calendar_text(x * 24, axis_.origin);
    case Axis::Kind::timestamp:
      return axis_.timezone.empty() ? calendar_text(x, axis_.origin) : local_text(x, axis_);
    case Axis::Kind::week:
      return week_text(x);
    case Axis::Kind::number:
      break;
  }
  return shortest_text(x, places_);
}

template <class Number>
std::string Ruler<Number>::interval(const BasicInterval<Number>& interval) const {
  const bool labels = axis_.kind == Axis::Kind::labels;
  return fmt::format("{} to {}", position(interval.left),
                     labels ? labelled(interval.right, true) : position(interval.right));
}

template <class Number>
std::vector<std::string> Ruler<Number>::lengths(const std::vector<BasicPiece<Number>>& pieces) const {
  const std::vector<Number> all = column_of(pieces, [](const auto& piece) { return piece.length(); });
  const bool days = axis_.kind == Axis::Kind::date;
  if (!days && !Axis::counts_hours(axis_.kind)) return readable_column(all);
  return column_of(all,
                   [&](const Number& length) { return duration_text(length * (days ? 86400 : 3600), days); });
}

template <class Number>
std::string Ruler<Number>::piece(const BasicPiece<Number>& piece, std::size_t most) const {
  if (piece.empty()) return "nothing";
  std::vector<std::size_t> shown = indices(piece.size());
  if (shown.size() > most) {
    // Only the choice of what to show rests on doubles.
    std::vector<double> lengths;
    for (const auto& [left, right] : piece) lengths.push_back(enclose(right).low - enclose(left).low);
    std::ranges::stable_sort(shown, [&](std::size_t a, std::size_t b) { return lengths[a] > lengths[b]; });
    shown.resize(most);
    std::ranges::sort(shown);
  }
  const auto texts = column_of(shown, [&](std::size_t i) { return interval(piece.intervals()[i]); });
  return joined(texts, ", ") + (piece.size() > most ? fmt::format(" and {} more", piece.size() - most) : "");
}

template <class Number>
double Ruler<Number>::fraction(const Number& x) const {
  const Number length = cake_.length();
  const long shift = binary_exponent(length);
  return std::clamp(enclose(x - cake_.left, shift).high / enclose(length, shift).high, 0.0, 1.0);
}

template <class Number>
auto Ruler<Number>::ticks(int most) const -> std::vector<Tick> {
  const Rational step = tick_step(rounded(cake_.length() / most, places_ + 2), axis_.kind);
  std::vector<Tick> result;
  for (Rational x = -floor(-cake_.left / step) * step; x <= cake_.right; x += step) {
    if (axis_.kind != Axis::Kind::labels || x != axis_.labels.size()) {
      result.push_back({fraction(x), position(x)});
    }
  }
  return result;
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(readable);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(readable_share);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(readable_column);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(percent_column);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(share_column);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(readable_table);
EQUICUT_CLASS_FOR_EACH_NUMBER(class Ruler);

}  // namespace equicut::detail
