#pragma once

#include <string>
#include <vector>

namespace equicut::detail {

/// The columns that printable UTF-8 takes on a terminal, at one a character.
std::size_t text_width(std::string_view text);

/// Printable, and cut to `width` columns with an ellipsis.
std::string shortened(std::string_view text, std::size_t width);

/// Breaks text at spaces into lines of about `width` columns.
std::vector<std::string> wrapped(std::string_view text, std::size_t width);

/// Lines of left-aligned columns. Every cell is made printable.
std::string columns(const std::vector<std::vector<std::string>>& rows);

}  // namespace equicut::detail
