#pragma once

#include "cli/context.hpp"
#include "equicut/io/goods.hpp"

namespace equicut::cli {

Option goods_option();

/// Whether --goods is given, or the form of FILE leaves no doubt.
bool is_about_goods(Context& context);

/// Reads FILE, and says what was read.
GoodsInstance goods_input(Context& context);

}  // namespace equicut::cli
