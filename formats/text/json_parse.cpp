// The SAX interface of nlohmann-json hands over the text of each number.

#include <algorithm>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "equicut/error.hpp"
#include "equicut/messages.hpp"
#include "equicut/text/json.hpp"
#include "formats/read/limits.hpp"
#include "lib/phrases.hpp"

namespace equicut {
namespace {

// The parser rejects a number that overflows its floating-point type, so it gets the widest.
using Syntax =
    nlohmann::basic_json<std::map, std::vector, std::string, bool, std::int64_t, std::uint64_t, long double>;

class JsonBuilder {
 public:
  explicit JsonBuilder(std::string_view text) : text_(text) {}

  Json result() && { return std::move(open_.front().items.front()); }

  bool null() { return put(Json()); }
  bool boolean(bool value) { return put(value); }
  bool number_integer(std::int64_t value) { return put(value); }
  bool number_unsigned(std::uint64_t value) { return put(value); }
  bool number_float(long double /*rounded*/, std::string text) {
    // The parser has put the C locale's decimal mark in place of the point.
    std::ranges::replace_if(
        text, [](char c) { return std::string_view("0123456789+-eE").find(c) == std::string_view::npos; },
        '.');
    return put(Json::Numeral{std::move(text)});
  }
  bool string(const std::string& value) { return put(value); }
  static bool binary(const Syntax::binary_t& /*never*/) { return false; }
  bool start_array(std::size_t /*size*/) { return open(); }
  bool start_object(std::size_t /*size*/) { return open(); }
  bool key(const std::string& key) {
    open_.back().keys.push_back(key);
    return true;
  }
  bool end_array() { return put(close().items); }
  bool end_object() {
    Container done = close();
    std::vector<std::string_view> sorted(done.keys.begin(), done.keys.end());
    std::ranges::sort(sorted);
    if (const auto twice = std::ranges::adjacent_find(sorted); twice != sorted.end()) {
      throw InputError(fmt::format("{}the key {} appears twice", path(), detail::in_quotes(*twice)));
    }
    Json::Object members;
    for (std::size_t i = 0; i < done.keys.size(); ++i) {
      members.push_back({std::move(done.keys[i]), std::move(done.items[i])});
    }
    return put(std::move(members));
  }
  [[noreturn]] bool parse_error(std::size_t position, const std::string& token,
                                const Syntax::exception& error) const {
    const std::string_view before = text_.substr(0, position == 0 ? 0 : position - 1);
    const std::string place = fmt::format("line {}, column {}", std::ranges::count(before, '\n') + 1,
                                          before.size() - (before.rfind('\n') + 1) + 1);
    constexpr int number_overflow = 406;
    if (error.id == number_overflow) {
      throw LimitError(Limit::fixed, fmt::format("{}: {} is too large for a JSON number; write it in quotes",
                                                 place, detail::in_quotes(token)));
    }
    std::string_view cause = error.what();
    if (const std::size_t dash = cause.find(" - "); dash != std::string_view::npos) {
      cause.remove_prefix(dash + 3);
    }
    throw InputError(fmt::format("{}: not valid JSON: {}", place, printable(cause.substr(0, 160))));
  }

 private:
  struct Container {
    Json::Array items;
    std::vector<std::string> keys;
  };

  bool put(Json value) {
    open_.back().items.push_back(std::move(value));
    return true;
  }
  bool open() {
    if (open_.size() > Json::max_depth) {
      throw LimitError(Limit::fixed, fmt::format("the JSON is nested more than {} deep", Json::max_depth));
    }
    open_.emplace_back();
    return true;
  }
  Container close() {
    Container done = std::move(open_.back());
    open_.pop_back();
    return done;
  }
  [[nodiscard]] std::string path() const {
    std::string path;
    for (std::size_t i = 1; i < open_.size(); ++i) {
      const auto& [items, keys] = open_[i];
      path += keys.empty() ? fmt::format("[{}]", items.size())
                           : (path.empty() ? "" : ".") + printable(keys.back());
    }
    return path.empty() ? "" : path + ": ";
  }

  std::string_view text_;
  std::vector<Container> open_{1};
};

}  // namespace

Json Json::parse(std::string_view text) {
  // The parser would take a NUL for the end, and drop the rest in silence.
  if (const std::size_t nul = text.find('\0'); nul != std::string_view::npos) {
    throw InputError(fmt::format("byte {}: not valid JSON: a NUL character", nul + 1));
  }
  detail::require_at_most(
      static_cast<std::size_t>(std::ranges::count(text, ',') + std::ranges::count(text, '[')),
      detail::max_values, "values");
  JsonBuilder builder(text);
  Syntax::sax_parse(text.data(), text.data() + text.size(), &builder);
  return std::move(builder).result();
}

}  // namespace equicut
