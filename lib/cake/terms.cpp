#include "equicut/cake/terms.hpp"

#include <array>
#include <numeric>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "equicut/messages.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut {
namespace {

struct TimeUnit {
  std::string_view name;
  int seconds;
};
constexpr std::array<TimeUnit, 5> time_units{
    {{"w", 604800}, {"d", 86400}, {"h", 3600}, {"min", 60}, {"s", 1}}};
constexpr int most_slots = 2'000'000;

// 0 unless the axis is one of time.
int seconds_per_unit(const Axis& axis) {
  if (axis.kind == Axis::Kind::date) return 86400;
  return Axis::counts_hours(axis.kind) ? 3600 : 0;
}

Rational slot_width(std::string_view text, const Axis& axis) {
  for (const auto& [name, seconds] : time_units) {
    if (!text.ends_with(name)) continue;
    if (seconds_per_unit(axis) == 0)
      throw InputError("this cake is not one of time; give a plain number in its units");
    return Rational::parse(detail::trimmed(text.substr(0, text.size() - name.size()))) * seconds /
           seconds_per_unit(axis);
  }
  if (text.empty() || !detail::is_digit(text.back()))
    throw InputError("expected a number, or a width such as 15min, 1h or 1d");
  return Rational::parse(text);
}

std::string width_text(const Rational& width, const Axis& axis) {
  for (const auto& [name, seconds] : time_units) {
    const Rational count = width * seconds_per_unit(axis) / seconds;
    if (count > 0 && count.is_integer()) return count.str().append(name);
  }
  return width.str();
}

// The nearest width that divides the cake, and is round if a round one is near.
Rational fitting_width(const Rational& length, const Rational& count, int direction, const Axis& axis) {
  const Rational fine = seconds_per_unit(axis) == 0 ? 1 : Rational(seconds_per_unit(axis), 300);
  for (Rational k = count; k > 0 && 2 * k > count && k < 2 * count && abs(k - count) < 1000; k += direction) {
    if ((length / k * fine).is_integer()) return length / k;
  }
  return length / count;
}

}  // namespace

std::vector<Rational> dues_of(const std::vector<Rational>& weights, std::size_t agents) {
  if (agents == 0) throw InputError("there are no agents");
  if (weights.empty()) return dues_of(std::vector<Rational>(agents, 1), agents);
  if (weights.size() != agents)
    throw InputError(detail::counted(weights.size(), "weight") + " for " + detail::counted(agents, "agent"));
  const Rational sum = std::accumulate(weights.begin(), weights.end(), Rational());
  for (std::size_t i = 0; i < agents; ++i) {
    if (weights[i] <= 0)
      throw InputError(
          fmt::format("the weight of agent {} is {}, and must be positive", i + 1, weights[i].str()));
  }
  std::vector<Rational> dues = weights;
  for (Rational& due : dues) due /= sum;
  return dues;
}

std::size_t count_slots(std::string_view width, const Interval& cake, const Axis& axis) {
  return at_place(
      [&] { return "--slot " + printable(width); },
      [&] {
        const Rational given = slot_width(width, axis);
        if (given <= 0) throw InputError("the width must be positive");
        const Rational count = cake.length() / given;
        if (count > most_slots)
          throw LimitError(Limit::fixed, fmt::format("that is more than the limit of {} slots", most_slots));
        if (count.is_integer()) return static_cast<std::size_t>(count.to_integer());
        std::string widths = width_text(fitting_width(cake.length(), ceil(count), 1, axis), axis);
        if (count > 1)
          widths += " or --slot " + width_text(fitting_width(cake.length(), floor(count), -1, axis), axis);
        throw InputError(fmt::format("it does not divide the cake, which is {} long; --slot {} would",
                                     width_text(cake.length(), axis), widths));
      });
}

}  // namespace equicut
