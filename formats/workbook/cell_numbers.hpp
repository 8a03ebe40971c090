#pragma once

// A workbook's numbers as text. Dates and times are numbers too, and only their style tells them apart.

#include <string>
#include <string_view>

namespace equicut::detail {

struct NumberStyle {
  bool date = false;
  bool time = false;
  bool elapsed = false;  // Its hours count on past 24.
};

/// Of a built-in format, and of a format's code.
NumberStyle style_numbered(std::size_t number);
NumberStyle style_coded(std::string_view code);

/// Rounded to the 15 digits that a spreadsheet shows, or for a date or a time to the second.
std::string number_text(std::string_view stored, NumberStyle style, bool from_1904, char decimal);

}  // namespace equicut::detail
