#include "formats/read/json_cursor.hpp"

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {

std::string JsonCursor::place() const {
  std::string path;
  for (const JsonCursor* at = this; at->parent_ != nullptr; at = at->parent_) {
    path.insert(0, at->parent_->is_array() ? fmt::format("[{}]", at->index_)
                                           : "." + printable(at->key_.substr(0, 60)));
  }
  if (path.starts_with('.')) path.erase(0, 1);
  return agent_.empty() ? path : fmt::format("{} (agent {})", path, in_quotes(agent_));
}

void JsonCursor::fail(const std::string& cause) const {
  throw InputError(parent_ == nullptr ? cause : place() + ": " + cause);
}

void JsonCursor::mismatch(std::string_view expected) const {
  const auto* flag = json_->get_if<bool>();
  const std::string found = is_array()         ? "a list"
                            : is_object()      ? "an object"
                            : json_->is_null() ? "null"
                            : flag != nullptr  ? (*flag ? "true" : "false")
                                               : in_quotes(text());
  fail(fmt::format("expected {}, but found {}", expected, found));
}

void JsonCursor::allow(const std::vector<std::string>& keys) const {
  for (const JsonCursor& member : members()) {
    static_cast<void>(here([&] { return index_of(member.key(), keys, "key"); }));
  }
}

void JsonCursor::require_known_format() const {
  if (const auto format = find("format"); format && format->text() != std::to_string(format_version)) {
    format->fail(
        fmt::format("this version reads format {}, not {}", format_version, in_quotes(format->text())));
  }
}

std::optional<JsonCursor> JsonCursor::find(std::string_view key) const {
  if (!is_object()) mismatch("an object");
  for (const auto& member : *json_->get_if<Json::Object>()) {
    if (member.key == key) return JsonCursor(member.value, *this, member.key, 0);
  }
  return std::nullopt;
}

JsonCursor JsonCursor::operator[](std::string_view key) const {
  if (const auto member = find(key)) return *member;
  fail(fmt::format("the key {} is missing", in_quotes(key)));
}

std::vector<JsonCursor> JsonCursor::members() const {
  if (!is_object()) mismatch("an object");
  std::vector<JsonCursor> result;
  for (const auto& [key, value] : *json_->get_if<Json::Object>()) result.push_back({value, *this, key, 0});
  return result;
}

std::size_t JsonCursor::size() const {
  if (!is_array()) mismatch("a list");
  return json_->get_if<Json::Array>()->size();
}

JsonCursor JsonCursor::item(std::size_t index) const {
  if (index >= size()) fail("the list is too short");
  return {(*json_)[index], *this, {}, index};
}

const std::string& JsonCursor::text_of(std::string_view expected) const {
  if (const auto* numeral = json_->get_if<Json::Numeral>()) return numeral->text;
  if (const auto* string = json_->get_if<std::string>()) return *string;
  mismatch(expected);
}

const std::string& JsonCursor::text() const { return text_of("a name"); }

std::vector<std::string> JsonCursor::texts() const {
  return map([](const JsonCursor& item) { return item.text(); });
}

std::size_t JsonCursor::count(std::size_t most) const {
  const auto value = number<Rational>();
  if (!value.is_integer() || value < 0 || value > most) {
    mismatch(fmt::format("a whole number from 0 to {}", most));
  }
  return static_cast<std::size_t>(value.to_integer());
}

bool is_json(std::string_view text) {
  text = trimmed(text);
  if (!consume(text, "[")) return consume_any(text, {"{", "//", "/*"});
  text = trimmed(text);
  return text.empty() || text == "]" ||
         std::string_view("[{\"-.0123456789").find(text.front()) != std::string_view::npos;
}

}  // namespace equicut::detail
