// Spliddit's instances: "agents items", a row of values for each agent, and a row with each item's number of
// copies.

#include <algorithm>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "formats/read/goods_readers.hpp"
#include "formats/read/limits.hpp"
#include "formats/read/names.hpp"
#include "lib/job.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

std::vector<std::string_view> words_of(std::string_view line) {
  std::vector<std::string_view> words;
  while (!(line = trimmed(line)).empty()) {
    words.push_back(line.substr(0, line.find_first_of(" \t")));
    line.remove_prefix(words.back().size());
  }
  return words;
}

}  // namespace

// A table of two columns of integers also starts with two numbers, but separates them with a tab.
bool is_spliddit(std::string_view text) {
  text = trimmed(text);
  const std::string_view first = trimmed(text.substr(0, text.find_first_of("\r\n")));
  return first.find_first_not_of("0123456789 ") == std::string_view::npos && words_of(first).size() == 2;
}

SplidditFile parse_spliddit(std::string_view text) {
  std::optional<std::size_t> agents;
  std::size_t items = 0;
  std::vector<std::vector<Rational>> rows;
  std::vector<std::size_t> copies;
  for_each_line(text, [&](std::string_view line) {
    const std::vector<std::string_view> words = words_of(line);
    if (!agents) {
      agents = whole_number(words.at(0));
      items = whole_number(words.at(1));
      return require_instance_size(*agents, items);
    }
    if (!copies.empty()) {
      throw InputError(
          fmt::format("more rows than the {} that the first line gives", counted(*agents, "agent")));
    }
    if (words.size() != items) {
      throw InputError(fmt::format("{} for {}", counted(words.size(), "value"), counted(items, "item")));
    }
    if (rows.size() == *agents) {
      for (const std::string_view word : words) copies.push_back(whole_number(word));
      return;
    }
    rows.emplace_back();
    for (const std::string_view word : words) rows.back().push_back(item_value(Rational::parse(word)));
  });
  if (rows.size() != agents || rows.empty()) {
    throw InputError(fmt::format("the first line gives {}, but there are {}",
                                 counted(agents.value_or(0), "agent"), counted(rows.size(), "row")));
  }
  copies.resize(items, 1);
  return {std::move(rows), std::move(copies)};
}

GoodsInstance goods_from_spliddit(std::string_view text) {
  const auto [rows, copies] = parse_spliddit(text);
  const std::size_t items = copies.size();
  GoodsInstance instance;
  for (std::size_t item = 0; item < items; ++item) {
    require_instance_size(rows.size(), plus(instance.items.size(), copies[item]));
    for (std::size_t copy = 1; copy <= copies[item]; ++copy) {
      instance.items.push_back(default_name("item", item) +
                               (copies[item] == 1 ? "" : fmt::format(" #{}", copy)));
    }
  }
  for (const auto& row : rows) {
    std::vector<Rational> values;
    for (std::size_t item = 0; item < items; ++item) values.insert(values.end(), copies[item], row[item]);
    instance.names.push_back(default_name("agent", instance.names.size()));
    instance.agents.emplace_back(std::move(values));
  }
  if (std::ranges::count(copies, std::size_t{1}) != std::ssize(copies)) {
    instance.summary = "; each copy of an item became an item";
  }
  return instance;
}

}  // namespace equicut::detail
