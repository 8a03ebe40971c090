#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace equicut::detail::geojson {

/// A value in valid JSON text, which is taken apart on demand. A `Json` tree of a million positions would
/// take several times the memory of the land itself. The text must outlive the span.
class JsonSpan {
 public:
  struct Member;

  /// Checks the syntax of all the text, and throws as `Json::parse` does.
  static JsonSpan parse(std::string_view text);
  JsonSpan() = default;  ///< null

  /// The value as it is written.
  [[nodiscard]] std::string_view raw() const { return raw_; }
  [[nodiscard]] bool is_null() const { return raw_.front() == 'n'; }
  [[nodiscard]] bool is_string() const { return raw_.front() == '"'; }
  [[nodiscard]] bool is_array() const { return raw_.front() == '['; }
  [[nodiscard]] bool is_object() const { return raw_.front() == '{'; }
  [[nodiscard]] bool is_number() const;

  /// A string, or the text of a number. In this and the next two, `expected` words the error for other types.
  [[nodiscard]] std::string text(std::string_view expected) const;
  void for_each_item(std::string_view expected, const std::function<void(JsonSpan)>& visit) const;
  /// Throws `InputError` if a key appears twice.
  [[nodiscard]] std::vector<Member> members(std::string_view expected) const;
  [[noreturn]] void mismatch(std::string_view expected) const;

 private:
  explicit JsonSpan(std::string_view raw) : raw_(raw) {}

  std::string_view raw_ = "null";
};

struct JsonSpan::Member {
  std::string key;
  JsonSpan value;
};

/// The value under `key`, or null if there is none.
JsonSpan member(const std::vector<JsonSpan::Member>& members, std::string_view key);
/// The same, but it throws `InputError` if there is none.
JsonSpan required_member(const std::vector<JsonSpan::Member>& members, std::string_view key);

}  // namespace equicut::detail::geojson
