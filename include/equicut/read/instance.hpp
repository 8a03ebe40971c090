#pragma once

/// \file
/// Reading a file without knowing what it holds.

#include <variant>

#include "equicut/read/file.hpp"

namespace equicut {

/// Cake on the simplest numbers that hold it, or goods.
using Instance = std::variant<CakeInstance, BasicCakeInstance<Algebraic>, GoodsInstance>;

/// With `either`, a table or a bare matrix counts as cake.
enum class Expect { cake, goods, either };

/// As `read_cake` and `read_goods`. The file is parsed once.
Instance read_instance(std::string_view bytes, Expect kind = Expect::either, const ReadOptions& options = {});

/// `Json::parse` for the bytes of a file, in any encoding that an instance may have.
Json read_json(std::string_view bytes);

}  // namespace equicut
