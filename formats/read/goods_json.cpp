// Goods in JSON: our own form, a matrix, and maps from names.

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "equicut/messages.hpp"
#include "formats/read/goods_readers.hpp"
#include "formats/read/limits.hpp"
#include "formats/read/names.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

Rational read_item_value(const JsonCursor& spec) {
  const auto value = spec.number<Rational>();
  return value.sign() >= 0 ? value : spec.here([&] { return item_value(value); });
}

// Rows are lists of values, or maps from items to values.
void read_rows(std::vector<JsonCursor> rows, bool own_form, GoodsInstance& instance) {
  const bool items_given = !instance.items.empty();
  std::map<std::string, std::size_t, std::less<>> index;
  for (const std::string& item : instance.items) index.emplace(item, index.size());
  std::vector<JsonCursor> values;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    rows[i].belongs_to(instance.names[i]);
    const bool wrapped =
        rows[i].is_object() && (own_form || rows[i].find("values").value_or(rows[i]).is_array());
    if (wrapped) rows[i].allow({"name", "values"});
    values.push_back(wrapped ? rows[i]["values"] : rows[i]);
    if (!values.back().is_object()) continue;
    for (const JsonCursor& member : values.back().members()) {
      if (index.contains(member.key())) continue;
      if (items_given) {
        static_cast<void>(member.here([&] { return index_of(member.key(), instance.items, "item"); }));
      }
      index.emplace(member.key(), index.size());
      instance.items.emplace_back(member.key());
    }
  }
  const std::size_t items =
      instance.items.empty() && values[0].is_array() ? values[0].size() : instance.items.size();
  require_instance_size(rows.size(), items);
  std::size_t missing = 0;
  for (const JsonCursor& spec : values) {
    std::vector<Rational> row;
    if (spec.is_object()) {
      row.resize(items);
      missing += items - spec.members().size();
      for (const JsonCursor& member : spec.members()) {
        row[index.find(member.key())->second] = read_item_value(member);
      }
    } else {
      if (spec.size() != items) {
        spec.fail(fmt::format("{} for {}", counted(spec.size(), "value"), counted(items, "item")));
      }
      row = spec.map(read_item_value);
    }
    instance.agents.push_back(spec.here([&] { return Valuation(std::move(row)); }));
  }
  if (missing > 0) instance.summary += fmt::format("; took {} as 0", counted(missing, "unlisted value"));
}

}  // namespace

Rational item_value(Rational value) {
  if (value.sign() < 0) throw InputError(fmt::format("the value {} is negative", value.str()));
  return value;
}

Valuation read_valuation(const JsonCursor& spec, std::vector<std::string> other_keys) {
  other_keys.emplace_back("values");
  if (spec.is_object()) spec.allow(other_keys);
  auto values = (spec.is_object() ? spec["values"] : spec).map(read_item_value);
  return spec.here([&] { return Valuation(std::move(values)); });
}

bool is_goods_json(const Json& json) {
  const auto* members = json.get_if<Json::Object>();
  if (members == nullptr || members->empty()) return false;
  if (json.find("items") != nullptr || json.find("valuations") != nullptr) return true;
  return json.find("agents") == nullptr && std::ranges::all_of(*members, [](const Json::Member& member) {
           const auto* values = member.value.get_if<Json::Object>();
           return values != nullptr && !values->empty() &&
                  values->front().value.get_if<Json::Array>() == nullptr &&
                  member.value.find("name") == nullptr;
         });
}

GoodsInstance goods_from_json(const Json& json) {
  const JsonCursor root(json);
  GoodsInstance instance;
  const auto valuations = root.is_object() ? root.find("valuations") : std::nullopt;
  const bool own_form = !valuations && is_own_form(root, {"format", "items", "agents"});
  if (own_form) root.require_known_format();
  if (valuations) {
    std::vector<std::string> ignored;
    for (const JsonCursor& member : root.members()) {
      if (member.key() != "valuations" && member.key() != "items") ignored.push_back(in_quotes(member.key()));
    }
    if (!ignored.empty()) instance.summary += "; ignored " + listed(ignored);
  }
  if (const auto items = own_form || valuations ? root.find("items") : std::nullopt) {
    instance.items = items->texts();
  }
  require_distinct(instance.items, "item");
  const JsonCursor agents = valuations ? *valuations : own_form ? root["agents"] : root;
  std::vector<JsonCursor> rows = agent_entries(agents, instance.names);
  read_rows(std::move(rows), own_form && agents.is_array(), instance);
  return instance;
}

}  // namespace equicut::detail
