#pragma once

// Clock times, dates and timestamps in the spellings that people use.

#include <cstdint>
#include <optional>
#include <string>

#include "equicut/read/options.hpp"

namespace equicut::detail {

/// A date whose day and month may still have to be told apart.
struct WrittenDate {
  int year = 0;
  unsigned first = 0;   // The month, unless `either_order`.
  unsigned second = 0;  // The day, likewise.
  bool either_order = false;

  /// Days since 1970-01-01, if it is a date when read in this order.
  [[nodiscard]] std::optional<std::int64_t> day(ReadOptions::DateOrder order) const;
};

/// A plain number, a date, a time of day, or a date with a time.
struct Moment {
  std::optional<Rational> number{};
  std::optional<WrittenDate> date{};
  std::optional<Rational> hours{};
  Rational zone{};  // Hours ahead of UTC.
  bool has_zone = false;

  enum class Kind { number, dated, time_of_day };
  [[nodiscard]] Kind kind() const { return number ? Kind::number : date ? Kind::dated : Kind::time_of_day; }
};

/// A moment, or a range such as "08:00-09:30".
struct Span {
  Moment from;
  std::optional<Moment> to{};
};

std::optional<Span> parse_span(std::string_view cell, char decimal);

/// Its value, if the cell is one plain number.
std::optional<Rational> number_in(std::string_view cell);

/// Whether the cell is a time, a date or a range of them.
bool is_temporal(std::string_view cell);

}  // namespace equicut::detail
