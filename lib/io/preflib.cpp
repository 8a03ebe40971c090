// PrefLib's .soc, .soi, .toc, .toi and .cat files, which give orders and no utilities.

#include "lib/io/goods_readers.hpp"
#include "lib/io/limits.hpp"
#include "lib/io/names.hpp"

namespace equicut::detail {
namespace {

using Groups = std::vector<std::vector<std::size_t>>;

Groups read_groups(std::string_view text, std::size_t items) {
  Groups groups;
  std::vector<bool> seen(items);
  while (!(text = trimmed(text)).empty()) {
    const bool braced = consume(text, "{");
    const std::size_t end = text.find(braced ? '}' : ',');
    if (braced && end == std::string_view::npos) throw InputError("a brace is never closed");
    const std::string_view members = trimmed(text.substr(0, end));
    text = end == std::string_view::npos ? "" : trimmed(text.substr(end + 1));
    if (braced && !text.empty() && !consume(text, ",")) throw InputError("a comma is missing after a brace");
    groups.emplace_back();
    if (braced && members.empty()) continue;
    for (const std::string_view member : split(members, ',')) {
      const std::size_t item = whole_number(member);
      if (item == 0 || item > items) {
        throw InputError(fmt::format("there is no alternative {}, only 1 to {}", item, items));
      }
      if (seen[item - 1]) throw InputError(fmt::format("alternative {} appears twice", item));
      seen[item - 1] = true;
      groups.back().push_back(item - 1);
    }
  }
  return groups;
}

class PreflibReader {
 public:
  void header(std::string_view key, std::string_view value) {
    if (!instance_.agents.empty()) return;
    if (key == "data type") {
      categories_ = index_of(lower_case(value), {"cat", "soc", "soi", "toc", "toi"}, "data type") == 0;
    } else if (key == "number voters") {
      voters_ = whole_number(value);
    } else if (key == "number categories") {
      category_count_ = whole_number(value);
    } else if (key == "number alternatives") {
      require_instance_size(1, whole_number(value));
      while (instance_.items.size() < whole_number(value)) {
        instance_.items.push_back(default_name("item", instance_.items.size()));
      }
    } else if (consume(key, "alternative name")) {
      const std::size_t item = whole_number(key);
      if (item == 0 || item > instance_.items.size()) {
        throw InputError(fmt::format("alternative {} is not among NUMBER ALTERNATIVES", item));
      }
      if (!value.empty()) instance_.items[item - 1] = value;
    }
  }

  void order(std::size_t count, std::string_view text) {
    const std::size_t items = instance_.items.size();
    if (items == 0) throw InputError("\"# NUMBER ALTERNATIVES\" must come first");
    require_instance_size(plus(instance_.agents.size(), std::max<std::size_t>(count, 1)), items);
    if (count == 0) return;
    const Groups groups = read_groups(text, items);
    const std::size_t ranks = categories_ ? category_count_.value_or(groups.size()) : groups.size();
    if (groups.size() > ranks) {
      throw InputError(fmt::format("{} categories, but the header says {}", groups.size(), ranks));
    }
    std::vector<Rational> values(items);
    for (std::size_t g = 0; g < groups.size(); ++g) {
      for (const std::size_t item : groups[g]) values[item] = ranks - g - (categories_ && ranks > 1 ? 1 : 0);
    }
    instance_.agents.insert(instance_.agents.end(), count, Valuation(std::move(values)));
  }

  GoodsInstance finish() && {
    const std::size_t count = instance_.agents.size();
    if (voters_.value_or(count) != count) {
      throw InputError(fmt::format("the header says {} voters, but there are {}", *voters_, count));
    }
    for (std::size_t i = 0; i < count; ++i) instance_.names.push_back(default_name("voter", i));
    instance_.summary = categories_
                            ? "; categories became values, from 0 for the last upwards, and unlisted items 0"
                            : "; ranks became values, from 1 for the last upwards, and unranked items 0";
    return std::move(instance_);
  }

 private:
  GoodsInstance instance_;
  bool categories_ = false;
  std::optional<std::size_t> category_count_;
  std::optional<std::size_t> voters_;
};

}  // namespace

bool is_preflib(std::string_view text) {
  return trimmed(text).starts_with('#') &&
         lower_case(text.substr(0, 65536)).find("number alternatives") != std::string::npos;
}

GoodsInstance goods_from_preflib(std::string_view text) {
  PreflibReader reader;
  for_each_line(text, [&](std::string_view line) {
    const bool comment = consume(line, "#");
    const std::size_t colon = line.find(':');
    if (colon == std::string_view::npos) {
      if (!comment) throw InputError("expected a count, a colon and an order");
    } else if (comment) {
      reader.header(lower_case(trimmed(line.substr(0, colon))), trimmed(line.substr(colon + 1)));
    } else {
      reader.order(whole_number(line.substr(0, colon)), line.substr(colon + 1));
    }
  });
  return std::move(reader).finish();
}

}  // namespace equicut::detail
