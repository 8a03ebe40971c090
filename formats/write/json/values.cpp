#include "formats/write/json/values.hpp"

#include <algorithm>

#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut::detail {

Json new_document() { return Json::object({{"format", format_version}}); }

template <class Number>
void write_type(const BasicDensity<Number>& density, Json& object) {
  if (!density.is_flat()) {
    object.add("points", Json::array(density.points(),
                                     [](const auto& point) { return interval_json(point.x, point.height); }));
    return;
  }
  const auto& cells = density.cells();
  if (std::ranges::any_of(
          cells, [&](const auto& c) { return c.right - c.left != cells[0].right - cells[0].left; })) {
    std::vector<Number> breaks{cells[0].left};
    for (const auto& cell : cells) breaks.push_back(cell.right);
    object.add("breaks", numbers_json(breaks));
  }
  object.add("values", Json::array(cells, [](const auto& cell) { return cell.intercept.str(); }));
}

void write_type(const Valuation& valuation, Json& object) {
  object.add("values", numbers_json(valuation.values()));
}

std::string one_line(const Json& json) {
  if (const auto* text = json.get_if<std::string>()) return *text;
  std::vector<std::string> parts;
  if (const auto* items = json.get_if<Json::Array>()) {
    for (const Json& item : *items) parts.push_back(one_line(item));
    return "[" + joined(parts, ", ") + "]";
  }
  if (const auto* members = json.get_if<Json::Object>()) {
    for (const auto& [key, value] : *members) parts.push_back(key + " " + one_line(value));
    return joined(parts, ", ");
  }
  return std::string(trimmed(json.dump()));
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(write_type);

}  // namespace equicut::detail
