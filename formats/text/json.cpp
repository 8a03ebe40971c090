#include "equicut/text/json.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "formats/write/json/values.hpp"
#include "lib/phrases.hpp"

namespace equicut {
namespace {

void write_string(std::string_view text, std::string& out) {
  // 0xC2 starts the second range of control codes, among others.
  const auto is_special = [](unsigned char c) {
    return (c < 0x20) | (c == '"') | (c == '\\') | (c == 0x7F) | (c == 0xC2);
  };
  out += '"';
  // Blocks of a fixed size with no early exit, so that the scan of a long number is vectorised.
  constexpr std::size_t block = 32;
  unsigned char specials = 0;
  const auto scan = [&](char c) {
    specials |= static_cast<unsigned char>(is_special(static_cast<unsigned char>(c)));
  };
  std::size_t scanned = 0;
  for (; scanned + block <= text.size(); scanned += block) {
    for (std::size_t i = 0; i < block; ++i) scan(text[scanned + i]);
  }
  std::ranges::for_each(text.substr(scanned), scan);
  if (specials == 0) out += std::exchange(text, {});
  for (std::size_t i = 0; i < text.size(); ++i) {
    auto c = static_cast<unsigned char>(text[i]);
    const bool high_control =
        c == 0xC2 && i + 1 < text.size() && static_cast<unsigned char>(text[i + 1]) < 0xA0;
    if (high_control) c = static_cast<unsigned char>(text[++i]);
    if (c == '"' || c == '\\') out += '\\';
    out += high_control || c < 0x20 || c == 0x7F ? fmt::format("\\u{:04x}", c) : std::string(1, text[i]);
  }
  out += '"';
}

bool is_plain(const Json& json) {
  return json.get_if<Json::Array>() == nullptr && json.get_if<Json::Object>() == nullptr;
}

void write_json(const Json& json, std::size_t depth, std::string& out) {
  const auto new_line = [&](std::size_t indent) { out.append(1, '\n').append(2 * indent, ' '); };
  if (const auto* items = json.get_if<Json::Array>()) {
    const bool one_line = std::ranges::all_of(*items, is_plain);
    out += '[';
    for (const Json& item : *items) {
      if (&item != items->data()) out += one_line ? ", " : ",";
      if (!one_line) new_line(depth + 1);
      write_json(item, depth + 1, out);
    }
    if (!one_line) new_line(depth);
    out += ']';
  } else if (const auto* members = json.get_if<Json::Object>()) {
    out += '{';
    for (const Json::Member& member : *members) {
      if (&member != members->data()) out += ',';
      new_line(depth + 1);
      write_string(member.key, out);
      out += ": ";
      write_json(member.value, depth + 1, out);
    }
    if (!members->empty()) new_line(depth);
    out += '}';
  } else if (const auto* text = json.get_if<std::string>()) {
    write_string(*text, out);
  } else if (const auto* numeral = json.get_if<Json::Numeral>()) {
    out += numeral->text;
  } else {
    out += json.is_null() ? "null" : *json.get_if<bool>() ? "true" : "false";
  }
}

// At least the length of the text without escapes, so that a large result is not copied as it grows.
std::size_t room_for(const Json& json, std::size_t depth) {
  std::size_t size = 2 * depth + 8;
  if (const auto* items = json.get_if<Json::Array>()) {
    for (const Json& item : *items) size += room_for(item, depth + 1);
  } else if (const auto* members = json.get_if<Json::Object>()) {
    for (const auto& [key, value] : *members) size += key.size() + 2 * depth + 8 + room_for(value, depth + 1);
  } else if (const auto* text = json.get_if<std::string>()) {
    size += text->size();
  }
  return size;
}

}  // namespace

Json::Json(Object members) : value_(std::move(members)) {}

Json Json::object(std::initializer_list<Member> members) { return Object(members); }

std::string Json::dump() const {
  std::string out;
  out.reserve(room_for(*this, 0));
  write_json(*this, 0, out);
  out += '\n';
  return out;
}

const Json* Json::find(std::string_view key) const {
  if (const auto* members = get_if<Object>()) {
    for (const Member& member : *members) {
      if (member.key == key) return &member.value;
    }
  }
  return nullptr;
}

const Json& Json::operator[](std::string_view key) const& {
  if (const Json* value = find(key)) return *value;
  throw InputError(fmt::format("the key {} is missing", detail::in_quotes(key)));
}

const Json& Json::operator[](std::size_t index) const& {
  const auto* items = get_if<Array>();
  if (items == nullptr || index >= items->size()) throw InputError(fmt::format("item {} is missing", index));
  return (*items)[index];
}

Json& Json::add(std::string key, Json value) & {
  if (is_null()) value_ = Object();
  auto* members = std::get_if<Object>(&value_);
  if (members == nullptr) throw InputError("only an object has members");
  members->push_back({std::move(key), std::move(value)});
  return *this;
}

bool operator==(const Json& a, const Json& b) { return a.value_ == b.value_; }

}  // namespace equicut
