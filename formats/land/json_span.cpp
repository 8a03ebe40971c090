#include "formats/land/json_span.hpp"

#include <algorithm>

#include <nlohmann/json.hpp>

#include "equicut/text/json.hpp"
#include "formats/land/limits.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail::geojson {
namespace {

// The parser rejects a number that overflows its floating-point type, so it gets the widest.
using SpanSyntax =
    nlohmann::basic_json<std::map, std::vector, std::string, bool, std::int64_t, std::uint64_t, long double>;

bool separates_values(char c) {
  return c == ',' || c == ':' || c == ' ' || c == '\n' || c == '\r' || c == '\t';
}

// Removes the next value or key from valid JSON, and returns it. At the end it returns an empty text.
std::string_view take_json_value(std::string_view& rest) {
  while (!rest.empty() && separates_values(rest.front())) rest.remove_prefix(1);
  std::size_t end = 0;
  for (std::size_t depth = 0; end < rest.size(); ++end) {
    const char c = rest[end];
    if (c == '"') {
      for (++end; rest[end] != '"'; ++end) end += rest[end] == '\\' ? 1U : 0U;
    } else if (c == '[' || c == '{') {
      ++depth;
    } else if (c == ']' || c == '}') {
      --depth;
    } else if (depth == 0 && separates_values(c)) {
      break;
    }
  }
  const std::string_view value = rest.substr(0, end);
  rest.remove_prefix(end);
  return value;
}

std::string_view within_delimiters(std::string_view raw) { return raw.substr(1, raw.size() - 2); }

}  // namespace

JsonSpan JsonSpan::parse(std::string_view text) {
  while (consume(text, "\xEF\xBB\xBF")) {
  }
  if (text.find('\0') != std::string_view::npos ||
      !SpanSyntax::accept(text.data(), text.data() + text.size())) {
    // The full parser knows the line and the cause.
    static_cast<void>(Json::parse(text));
    throw InputError("not valid JSON");
  }
  return JsonSpan(take_json_value(text));
}

bool JsonSpan::is_number() const { return raw_.front() == '-' || is_digit(raw_.front()); }

std::string JsonSpan::text(std::string_view expected) const {
  if (is_number()) return std::string(raw_);
  if (!is_string()) mismatch(expected);
  if (raw_.find('\\') == std::string_view::npos) return std::string(within_delimiters(raw_));
  const Json decoded = Json::parse(raw_);
  return *decoded.get_if<std::string>();
}

void JsonSpan::for_each_item(std::string_view expected, const std::function<void(JsonSpan)>& visit) const {
  if (!is_array()) mismatch(expected);
  std::string_view rest = within_delimiters(raw_);
  for (auto item = take_json_value(rest); !item.empty(); item = take_json_value(rest)) visit(JsonSpan(item));
}

std::vector<JsonSpan::Member> JsonSpan::members(std::string_view expected) const {
  if (!is_object()) mismatch(expected);
  std::vector<Member> found;
  std::string_view rest = within_delimiters(raw_);
  for (auto key = take_json_value(rest); !key.empty(); key = take_json_value(rest)) {
    found.push_back({JsonSpan(key).text("a key"), JsonSpan(take_json_value(rest))});
    require_at_most(found.size(), max_properties, "keys in an object");
  }
  std::vector<std::string_view> keys;
  keys.reserve(found.size());
  for (const Member& one : found) keys.emplace_back(one.key);
  std::ranges::sort(keys);
  if (const auto twice = std::ranges::adjacent_find(keys); twice != keys.end()) {
    throw InputError(fmt::format("the key {} appears twice", in_quotes(*twice)));
  }
  return found;
}

void JsonSpan::mismatch(std::string_view expected) const {
  const std::string found = is_array()    ? "a list"
                            : is_object() ? "an object"
                            : is_string() ? in_quotes(within_delimiters(raw_))
                                          : std::string(raw_.substr(0, 40));
  throw InputError(fmt::format("expected {}, but found {}", expected, found));
}

JsonSpan member(const std::vector<JsonSpan::Member>& members, std::string_view key) {
  const auto found = std::ranges::find(members, key, &JsonSpan::Member::key);
  return found == members.end() ? JsonSpan() : found->value;
}

JsonSpan required_member(const std::vector<JsonSpan::Member>& members, std::string_view key) {
  const auto found = std::ranges::find(members, key, &JsonSpan::Member::key);
  if (found == members.end()) throw InputError(fmt::format("the key {} is missing", in_quotes(key)));
  return found->value;
}

}  // namespace equicut::detail::geojson
