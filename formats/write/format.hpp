#pragma once

#include "equicut/write/result.hpp"

namespace equicut::detail {

/// These take every kind of result.
std::string text_of(const Result& result, const WriteOptions& options);
std::string json_of(const Result& result, const WriteOptions& options);

/// A cell of a CSV file, which no spreadsheet takes for a formula.
std::string text_cell(std::string_view text);

template <class Kind>
std::string html_of(const Divided<Kind>& result, const WriteOptions& options);

}  // namespace equicut::detail
