#pragma once

// Densities in JSON, as instances and scenarios both hold them.

#include "equicut/cake/density.hpp"
#include "equicut/read/file.hpp"
#include "formats/read/json_cursor.hpp"

namespace equicut::detail {

/// The `cake` key of `root`, or [0, 1].
template <class Number>
BasicInterval<Number> read_cake_key(const JsonCursor& root);

/// Finds the public grid of a file: its `cells` key, or else the equal cells on which all its densities are
/// written.
class WrittenGrid {
 public:
  explicit WrittenGrid(const std::optional<JsonCursor>& key) {
    if (key) declared_ = key->count(max_cells);
  }
  /// Takes in a density that has been read, or the length of a list of heights.
  void observe(const JsonCursor& density);
  void observe(std::size_t cells) { common_ = common_.value_or(cells) == cells ? cells : 0; }
  /// 0 if there is none.
  [[nodiscard]] std::size_t cells() const { return declared_.value_or(common_.value_or(0)); }

 private:
  std::optional<std::size_t> declared_;
  std::optional<std::size_t> common_;
};

/// A list of heights, or an object with `values`, `breaks` and `values`, or `points`, and `other_keys`.
template <class Number>
BasicDensity<Number> read_density(const JsonCursor& spec, const BasicInterval<Number>& cake,
                                  std::vector<std::string> other_keys = {});

template <class Number>
BasicCakeInstance<Number> cake_from_json(const Json& json, const ReadOptions& options);

}  // namespace equicut::detail
