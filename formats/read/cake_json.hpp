#pragma once

#include "equicut/read/cake.hpp"

namespace equicut::detail {

template <class Number>
BasicCakeInstance<Number> cake_from_json(const Json& json, const ReadOptions& options);

}  // namespace equicut::detail
