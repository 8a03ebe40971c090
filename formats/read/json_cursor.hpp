#pragma once

#include <optional>

#include "equicut/cake/piece.hpp"
#include "equicut/messages.hpp"
#include "equicut/text/json.hpp"
#include "formats/read/limits.hpp"

namespace equicut::detail {

/// A value in a JSON file that knows its place, such as `agents[2].values[0]`, and names it in every error.
/// It must not outlive the cursor that it came from.
class JsonCursor {
 public:
  explicit JsonCursor(const Json& root) : json_(&root) {}

  [[nodiscard]] const Json& json() const { return *json_; }
  [[nodiscard]] bool is_array() const { return json_->get_if<Json::Array>() != nullptr; }
  [[nodiscard]] bool is_object() const { return json_->get_if<Json::Object>() != nullptr; }
  /// The key under which an object holds this value.
  [[nodiscard]] std::string_view key() const { return key_; }

  [[nodiscard]] std::string place() const;
  [[noreturn]] void fail(const std::string& cause) const;
  /// Runs `work`, and puts this place in front of its errors.
  template <class Work>
  [[nodiscard]] auto here(const Work& work) const {
    return parent_ == nullptr ? work() : at_place([&] { return place(); }, work);
  }
  /// Later errors, here and below, also name the agent.
  void belongs_to(std::string_view agent) { agent_ = agent; }

  /// Requires an object with no other keys.
  void allow(const std::vector<std::string>& keys) const;
  /// Requires that `format`, if present, is one that this version reads.
  void require_known_format() const;
  [[nodiscard]] std::optional<JsonCursor> find(std::string_view key) const;
  JsonCursor operator[](std::string_view key) const;
  [[nodiscard]] std::vector<JsonCursor> members() const;

  /// The length of an array.
  [[nodiscard]] std::size_t size() const;
  [[nodiscard]] JsonCursor item(std::size_t index) const;
  template <class Convert>
  [[nodiscard]] auto map(const Convert& convert) const {
    std::vector<decltype(convert(*this))> result;
    const std::size_t count = size();
    require_at_most(count, max_cells, "entries in a list");
    result.reserve(count);
    for (std::size_t i = 0; i < count; ++i) result.push_back(convert(item(i)));
    return result;
  }

  /// A string, or the text of a number.
  [[nodiscard]] const std::string& text() const;
  [[nodiscard]] std::vector<std::string> texts() const;
  /// A whole number from 0 to `most`.
  [[nodiscard]] std::size_t count(std::size_t most) const;

  template <class Number>
  [[nodiscard]] Number number() const {
    const std::string& written = text_of("a number");
    return here([&] { return Number::parse(written); });
  }
  template <class Number>
  [[nodiscard]] std::vector<Number> numbers() const {
    return map([](const JsonCursor& item) { return item.number<Number>(); });
  }
  /// Two numbers, as the two fields of `Pair`.
  template <class Pair, class Number>
  [[nodiscard]] Pair pair() const {
    if (!is_array() || size() != 2) fail("expected a pair of numbers, such as [0, 1]");
    return {item(0).number<Number>(), item(1).number<Number>()};
  }

 private:
  JsonCursor(const Json& json, const JsonCursor& parent, std::string_view key, std::size_t index)
      : json_(&json), parent_(&parent), key_(key), index_(index), agent_(parent.agent_) {}
  [[nodiscard]] const std::string& text_of(std::string_view expected) const;
  [[noreturn]] void mismatch(std::string_view expected) const;

  const Json* json_;
  const JsonCursor* parent_ = nullptr;
  std::string_view key_;
  std::size_t index_ = 0;
  std::string_view agent_;
};

/// Whether the text starts as JSON does. A table may start with a unit in brackets.
bool is_json(std::string_view text);

/// Whether a result's first agent has this key, which tells what kind of result it is.
inline bool first_agent_has(const Json& result, std::string_view key) {
  const Json* agents = result.find("agents");
  const auto* entries = agents == nullptr ? nullptr : agents->get_if<Json::Array>();
  return entries != nullptr && !entries->empty() && entries->front().find(key) != nullptr;
}

}  // namespace equicut::detail
