#include "formats/workbook/cell_numbers.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "equicut/number/rational.hpp"
#include "formats/text/calendar.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

std::string fifteen_digits(std::string_view stored, char decimal) {
  if (stored.size() <= 15 && std::ranges::all_of(stored, is_digit)) return std::string(stored);
  const Rational value = Rational::parse(stored);
  if (value == 0) return "0";
  long places = 0;
  for (Rational scaled = abs(value); scaled < 100'000'000'000'000; scaled *= 10) ++places;
  for (Rational scaled = abs(value); scaled >= 1'000'000'000'000'000; scaled /= 10) --places;
  const Rational unit = pow(Rational(10), -places);
  std::string text = (round(value / unit) * unit).decimal(static_cast<std::size_t>(std::max(places, 0L)));
  const std::size_t point = text.find('.');
  if (point == std::string::npos) return text;
  text.resize(text.find_last_not_of('0') + 1);
  text[point] = decimal;
  // Three places could be taken for thousands.
  if (text.size() == point + 4) text += '0';
  if (text.size() == point + 1) text.pop_back();
  return text;
}

}  // namespace

NumberStyle style_numbered(std::size_t number) {
  const auto within = [&](std::size_t first, std::size_t last) { return first <= number && number <= last; };
  return {within(14, 17) || number == 22 || within(27, 31) || within(34, 36) || within(50, 58),
          within(18, 22) || within(32, 33) || within(45, 47), number == 46};
}

NumberStyle style_coded(std::string_view code) {
  const std::string text = lower_case(code.substr(0, 255));
  std::string letters;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '"') {
      i = std::min(text.find('"', i + 1), text.size());
    } else if (text[i] == '[' && text.find_first_not_of("hms", i + 1) != text.find(']', i)) {
      i = std::min(text.find(']', i), text.size());
    } else if (text[i] == '\\' || text[i] == '_' || text[i] == '*') {
      ++i;
    } else {
      letters += text[i];
    }
  }
  const auto has = [&](const char* any) { return letters.find_first_of(any) != std::string::npos; };
  if (has("[")) return {false, true, true};
  return {has("yd") || (has("m") && !has("hs")), has("hs")};
}

std::string number_text(std::string_view stored, NumberStyle style, bool from_1904, char decimal) {
  if (!style.date && !style.time) return fifteen_digits(stored, decimal);
  const Rational serial = Rational::parse(stored);
  if (serial < 0 || serial > 2'900'000) throw InputError("the date is out of range");
  const std::int64_t seconds = round(serial * 86400).to_integer();
  const auto clock = [](std::int64_t s) {
    return fmt::format("{:02}:{:02}{}", s / 3600, s / 60 % 60,
                       s % 60 == 0 ? "" : fmt::format(":{:02}", s % 60));
  };
  if (style.elapsed) return clock(seconds);
  if (style.time && serial < (style.date ? 1 : 4)) return clock(seconds);
  // The older system counts a 29 February 1900.
  const std::int64_t origin =
      from_1904 ? *day_of({1904, 1, 1}) : *day_of({1899, 12, serial < 60 ? 31U : 30U});
  return iso_date(origin + seconds / 86400) +
         (style.time || seconds % 86400 != 0 ? " " + clock(seconds % 86400) : "");
}

}  // namespace equicut::detail
