#pragma once

#include "equicut/write/result.hpp"

namespace equicut::detail {

/// These take every kind of result.
std::string text_of(const Result& result, const WriteOptions& options);
std::string json_of(const Result& result, const WriteOptions& options);

template <class Kind>
std::string html_of(const Divided<Kind>& result, const WriteOptions& options);

}  // namespace equicut::detail
