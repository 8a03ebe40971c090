#pragma once

#include <string>
#include <string_view>

namespace equicut::detail {

/// How many bytes at the start of `text` are well-formed UTF-8.
std::size_t valid_utf8_length(std::string_view text);

/// The same for all spellings of a word that differ in letter case, or in how accents are stored.
std::string folded(std::string_view text);

/// The columns that printable UTF-8 takes on a terminal.
std::size_t text_width(std::string_view text);

/// Printable, and cut to `width` columns with an ellipsis.
std::string shortened(std::string_view text, std::size_t width);

}  // namespace equicut::detail
