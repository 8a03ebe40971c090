#pragma once

// The parts that texts are put together from.

#include "equicut/cake/instance.hpp"
#include "formats/write/readable.hpp"

namespace equicut::detail {

/// Breaks text at spaces into lines of about `width` columns.
std::vector<std::string> wrapped(std::string_view text, std::size_t width);

/// Lines of left-aligned columns. Every cell is made printable.
std::string columns(const std::vector<std::vector<std::string>>& rows);

/// A line for each piece, shaded by how much of each stretch it holds, over one axis. Nothing for very many
/// pieces.
template <class Number>
std::string strips(const Ruler<Number>& ruler, const std::vector<std::string>& names,
                   const std::vector<BasicPiece<Number>>& pieces, bool colour);

/// A row for each cell and a column for each agent. Unless `full`, only the first of many.
template <class Number>
std::string heights_text(const BasicCakeInstance<Number>& instance, bool full);

}  // namespace equicut::detail
