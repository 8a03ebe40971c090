#pragma once

#include <functional>

#include "equicut/read/file.hpp"
#include "formats/read/encoding.hpp"
#include "formats/table/grid.hpp"

namespace equicut::detail {

/// A file, decoded and parsed once, from which any kind of instance can be taken.
class Source {
 public:
  Source(std::string_view bytes, const ReadOptions& options);

  [[nodiscard]] bool holds_goods() const;
  [[nodiscard]] bool is_table() const { return !json_ && !holds_goods(); }
  template <class Number>
  BasicCakeInstance<Number> cake();
  GoodsInstance goods();

  /// For a table: calls `read` with its cells, and names the sheet in any error.
  void with_grid(const std::function<void(const Grid&)>& read);
  [[nodiscard]] const std::optional<Json>& json() const { return json_; }
  [[nodiscard]] std::string_view text() const { return text_; }
  /// On the encoding and the sheet, each after a semicolon.
  [[nodiscard]] const std::string& remarks() const { return remarks_; }

 private:
  const ReadOptions& options_;
  std::string_view bytes_;
  std::optional<Decoded> file_;
  std::string renewed_;
  std::string_view text_;
  std::string remarks_;
  std::optional<Json> json_;
  std::optional<Grid> grid_;
};

}  // namespace equicut::detail
