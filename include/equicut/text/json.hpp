#pragma once

/// \file
/// JSON values whose numbers keep their own text, so that 0.1 stays one tenth.

#include <concepts>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace equicut {

class Json {
 public:
  struct Numeral {
    std::string text;
    friend bool operator==(const Numeral&, const Numeral&) = default;
  };
  template <class Value>
  struct Keyed {
    std::string key;
    Value value;
    friend bool operator==(const Keyed&, const Keyed&) = default;
  };
  using Member = Keyed<Json>;
  using Array = std::vector<Json>;
  using Object = std::vector<Member>;  ///< In the order written.

  static constexpr std::size_t max_depth = 64;

  Json() = default;  ///< null
  template <std::integral Integer>
  Json(Integer value) {
    if constexpr (std::same_as<Integer, bool>) {
      value_ = value;
    } else {
      value_ = Numeral{std::to_string(value)};
    }
  }
  Json(Numeral numeral) : value_(std::move(numeral)) {}
  Json(std::string text) : value_(std::move(text)) {}
  Json(std::string_view text) : value_(std::string(text)) {}
  Json(const char* text) : value_(std::string(text)) {}
  Json(Array items) : value_(std::move(items)) {}
  Json(Object members);

  /// An object: `Json::object({{"format", 1}})`.
  static Json object(std::initializer_list<Member> members = {});
  /// An array of `convert(x)` for each x of `range`.
  template <class Range, class Convert>
  static Json array(const Range& range, const Convert& convert) {
    Array items;
    for (const auto& x : range) items.emplace_back(convert(x));
    return items;
  }
  template <class Range>
  static Json array(const Range& range) {
    return Array(range.begin(), range.end());
  }

  /// Throws `InputError` with the line and column of a syntax error, or the name of a repeated key, and
  /// `LimitError` past `max_depth`.
  static Json parse(std::string_view text);
  /// Indented, with a final newline. Arrays of plain values take one line.
  [[nodiscard]] std::string dump() const;

  /// The value if it is a `T`: `bool`, `Numeral`, `std::string`, `Array` or `Object`. Otherwise null.
  template <class T>
  [[nodiscard]] const T* get_if() const noexcept {
    return std::get_if<T>(&value_);
  }
  [[nodiscard]] bool is_null() const noexcept { return value_.index() == 0; }
  /// The member of that name, or null.
  [[nodiscard]] const Json* find(std::string_view key) const;
  /// These throw `InputError` if there is no such member or item.
  const Json& operator[](std::string_view key) const&;
  Json operator[](std::string_view key) const&& { return operator[](key); }
  const Json& operator[](std::size_t index) const&;
  Json operator[](std::size_t index) const&& { return operator[](index); }
  /// Appends a member. A null value becomes an object first.
  Json& add(std::string key, Json value) &;
  Json add(std::string key, Json value) && { return std::move(add(std::move(key), std::move(value))); }

  friend bool operator==(const Json& a, const Json& b);

 private:
  std::variant<std::monostate, bool, Numeral, std::string, Array, Object> value_;
};

/// The version of the file formats that this library writes.
constexpr int format_version = 1;

}  // namespace equicut
