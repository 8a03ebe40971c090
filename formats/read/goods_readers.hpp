#pragma once

// One reader for each kind of file. Each leaves in `summary` only its own remarks, each after a semicolon.

#include "equicut/read/file.hpp"
#include "formats/read/json_cursor.hpp"

namespace equicut::detail {

bool is_goods_json(const Json& json);
GoodsInstance goods_from_json(const Json& json);

bool is_preflib(std::string_view text);
GoodsInstance goods_from_preflib(std::string_view text, const ReadOptions& options);

bool is_spliddit(std::string_view text);
struct SplidditFile {
  std::vector<std::vector<Rational>> rows;
  std::vector<std::size_t> copies;
};
SplidditFile parse_spliddit(std::string_view text);
GoodsInstance goods_from_spliddit(std::string_view text);

/// Gives `instance` those of `names` that the options choose, with the valuations that `read` makes of their
/// indices.
void choose_agents(GoodsInstance& instance, const std::vector<std::string>& names, const ReadOptions& options,
                   const std::function<Valuation(std::size_t)>& read);

/// A list of values, or an object with `values` and `other_keys`.
Valuation read_valuation(const JsonCursor& spec, std::vector<std::string> other_keys);

/// Throws `InputError` for a negative one.
Rational item_value(Rational value);

/// A file in PrefLib's format from before 2022, rewritten line by line in today's. Empty for any other text.
std::string renewed_preflib(std::string_view text);

}  // namespace equicut::detail
