#pragma once

#include "formats/table/reading.hpp"

namespace equicut::detail {

/// What the entries of a matrix are worth: as numbers, as words on a scale, or as ranks.
class Values {
 public:
  /// Settles the scale and the decimal mark from the entries for these keys. Throws a `Question` if it
  /// cannot.
  Values(const Table& table, const Matrix& matrix, const std::vector<std::size_t>& keys);

  /// Never negative. Errors name the line and `owner()`, such as `agent "Ada"`.
  template <class Number>
  Number at(std::size_t agent, std::size_t key, const std::function<std::string()>& owner);

  [[nodiscard]] char decimal() const { return decimal_; }
  /// Each after a semicolon, for a summary.
  [[nodiscard]] std::string remarks() const;

 private:
  void settle_scale(const std::map<std::string, std::string_view>& words);
  void settle_ranks(const std::vector<std::size_t>& keys);
  [[nodiscard]] bool is_missing(std::string_view cell) const;

  const ReadOptions& options_;
  const Matrix& matrix_;
  std::map<std::string, Rational> scale_;
  /// If the entries are ranks, the worst of them.
  std::optional<std::size_t> worst_;
  bool blank_is_zero_ = false;
  char decimal_ = '.';
  std::size_t filled_ = 0;
  std::size_t blanks_ = 0;
  std::string remarks_;
};

}  // namespace equicut::detail
