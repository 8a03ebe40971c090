// PrefLib's .soc, .soi, .toc, .toi and .cat files, which give orders and no utilities.

#include <algorithm>
#include <functional>
#include <map>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "equicut/messages.hpp"
#include "formats/read/goods_readers.hpp"
#include "formats/read/limits.hpp"
#include "formats/read/names.hpp"
#include "formats/table/headings.hpp"
#include "lib/job.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

using Groups = std::vector<std::vector<std::size_t>>;

// The alternatives of an order by their numbers in the file.
Groups read_groups(std::string_view text) {
  Groups groups;
  while (!(text = trimmed(text)).empty()) {
    const bool braced = consume(text, "{");
    const std::size_t end = text.find(braced ? '}' : ',');
    if (braced && end == std::string_view::npos) throw InputError("a brace is never closed");
    const std::string_view members = trimmed(text.substr(0, end));
    text = end == std::string_view::npos ? "" : trimmed(text.substr(end + 1));
    if (braced && !text.empty() && !consume(text, ",")) throw InputError("a comma is missing after a brace");
    groups.emplace_back();
    if (braced && members.empty()) continue;
    for (const std::string_view member : split(members, ',')) groups.back().push_back(whole_number(member));
  }
  return groups;
}

// 1 for a category of what is wanted, -1 for the opposite, and 0 if its name does not say.
int leaning_of(std::string_view category) {
  if (is_among(category, "yes for approve approved agree accept like")) return 1;
  return is_among(category, "no against disapprove disapproved disagree reject dislike") ? -1 : 0;
}

// A line of the header, as key and value, or an order, as count and groups.
void for_each_entry(std::string_view text,
                    const std::function<void(std::string_view, std::string_view)>& header,
                    const std::function<void(std::size_t, std::string_view)>& order) {
  for_each_line(text, [&](std::string_view line) {
    const bool comment = consume(line, "#");
    const std::size_t colon = line.find(':');
    if (colon == std::string_view::npos) {
      if (!comment) throw InputError("expected a count, a colon and an order");
    } else if (comment) {
      header(lower_case(trimmed(line.substr(0, colon))), trimmed(line.substr(colon + 1)));
    } else {
      order(whole_number(line.substr(0, colon)), line.substr(colon + 1));
    }
  });
}

bool counts_from_zero(std::string_view text) {
  bool zero = false;
  bool named = false;
  for_each_entry(
      text,
      [&](std::string_view key, std::string_view) {
        if (!consume(key, "alternative name")) return;
        named = true;
        zero = zero || whole_number(key) == 0;
      },
      [&](std::size_t, std::string_view order) {
        if (named) return;
        for (const auto& group : read_groups(order)) zero = zero || std::ranges::count(group, 0U) > 0;
      });
  return zero;
}

class PreflibReader {
 public:
  PreflibReader(std::size_t first_item, std::optional<ReadOptions::CategoryOrder> order)
      : first_item_(first_item), order_(order) {}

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
      const std::size_t item = item_numbered(whole_number(key));
      if (!value.empty()) instance_.items[item] = value;
    } else if (consume(key, "category name")) {
      category_names_[whole_number(key)] = value;
    }
  }

  void order(std::size_t count, std::string_view text) {
    const std::size_t items = instance_.items.size();
    if (items == 0) throw InputError("\"# NUMBER ALTERNATIVES\" must come first");
    require_instance_size(plus(instance_.agents.size(), std::max<std::size_t>(count, 1)), items);
    if (count == 0) return;
    const Groups groups = read_groups(text);
    const std::size_t ranks = categories_ ? category_count_.value_or(groups.size()) : groups.size();
    if (groups.size() > ranks) {
      throw InputError(fmt::format("{} categories, but the header says {}", groups.size(), ranks));
    }
    std::vector<Rational> values(items);
    std::vector<bool> seen(items);
    const bool rising = categories_ && ranks > 1 && worst_first();
    for (std::size_t g = 0; g < groups.size(); ++g) {
      for (const std::size_t number : groups[g]) {
        const std::size_t item = item_numbered(number);
        if (seen[item]) throw InputError(fmt::format("alternative {} appears twice", number));
        seen[item] = true;
        values[item] = rising ? g : ranks - g - (categories_ && ranks > 1 ? 1 : 0);
      }
    }
    instance_.agents.insert(instance_.agents.end(), count, Valuation(std::move(values)));
  }

  GoodsInstance finish() && {
    const std::size_t count = instance_.agents.size();
    if (voters_.value_or(count) != count) {
      throw InputError(fmt::format("the header says {} voters, but there are {}", *voters_, count));
    }
    for (std::size_t i = 0; i < count; ++i) instance_.names.push_back(default_name("voter", i));
    instance_.summary =
        categories_
            ? fmt::format("; categories became values, from 0 for the {} upwards, and unlisted items 0",
                          order_ == ReadOptions::CategoryOrder::worst_first ? "first" : "last")
            : "; ranks became values, from 1 for the last upwards, and unranked items 0";
    return std::move(instance_);
  }

 private:
  [[nodiscard]] std::size_t item_numbered(std::size_t number) const {
    if (number < first_item_ || number - first_item_ >= instance_.items.size()) {
      throw InputError(fmt::format("there is no alternative {}: NUMBER ALTERNATIVES is {}, counted from {}",
                                   number, instance_.items.size(), first_item_));
    }
    return number - first_item_;
  }

  // The format counts categories from 1 and puts the best first. A file that breaks one rule may break both.
  bool worst_first() {
    if (!order_ && !category_names_.empty()) {
      const auto& [number, first] = *category_names_.begin();
      const std::string& last = category_names_.rbegin()->second;
      if (leaning_of(first) < leaning_of(last)) order_ = ReadOptions::CategoryOrder::worst_first;
      if (leaning_of(first) == leaning_of(last) && number == 0) {
        throw InputError(
            fmt::format("the categories count from 0, so either {} or {} may be the best; "
                        "--categories best-first or --categories worst-first settles it",
                        in_quotes(first), in_quotes(last)));
      }
    }
    return order_ == ReadOptions::CategoryOrder::worst_first;
  }

  std::size_t first_item_;
  std::optional<ReadOptions::CategoryOrder> order_;
  std::map<std::size_t, std::string> category_names_;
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

GoodsInstance goods_from_preflib(std::string_view text, const ReadOptions& options) {
  PreflibReader reader(counts_from_zero(text) ? 0 : 1, options.categories);
  for_each_entry(text, std::bind_front(&PreflibReader::header, &reader),
                 std::bind_front(&PreflibReader::order, &reader));
  return std::move(reader).finish();
}

}  // namespace equicut::detail
