#pragma once

/// \file
/// Instances from files.

#include <string>

#include "equicut/messages.hpp"
#include "equicut/read/cake.hpp"
#include "equicut/read/goods.hpp"

namespace equicut {

/// The bytes of a file, of which there may be 1 GB. "-" is standard input. Throws `InputError` or
/// `LimitError`.
std::string read_file(const std::string& path);

/// `read_cake` of a file. Errors start with its path.
template <class Number = Rational>
BasicCakeInstance<Number> read_cake_file(const std::string& path, const ReadOptions& options = {}) {
  return at_place([&] { return path; }, [&] { return read_cake<Number>(read_file(path), options); });
}

/// `read_goods` of a file. Errors start with its path.
GoodsInstance read_goods_file(const std::string& path, const ReadOptions& options = {});

}  // namespace equicut
