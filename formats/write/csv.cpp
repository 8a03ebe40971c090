#include "equicut/write/csv.hpp"

#include <fmt/format.h>

#include "equicut/messages.hpp"
#include "formats/write/consistency.hpp"
#include "formats/write/format.hpp"
#include "formats/write/readable.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut {
namespace {

constexpr std::size_t csv_places = 9;

template <class Number>
std::string intervals_csv(const BasicCakeInstance<Number>& instance, std::string_view holder,
                          const std::vector<std::string>& names,
                          const std::vector<BasicPiece<Number>>& pieces) {
  const detail::Ruler<Number> ruler(instance);
  const bool labelled = instance.axis.kind != Axis::Kind::number;
  std::string text =
      fmt::format("{},from,to,from_rounded,to_rounded{}\n", holder, labelled ? ",from_label,to_label" : "");
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    for (const auto& [left, right] : pieces[i]) {
      text += fmt::format("{},{},{},{},{}", detail::text_cell(names.at(i)), left.str(), right.str(),
                          left.decimal(csv_places), right.decimal(csv_places));
      text += labelled ? fmt::format(",{},{}\n", detail::text_cell(ruler.position(left)),
                                     detail::text_cell(ruler.position(right)))
                       : "\n";
    }
  }
  return text;
}

}  // namespace

// Always in quotes, since a spreadsheet may take other marks than the comma for separators.
std::string detail::text_cell(std::string_view text) {
  const std::string safe = printable(text);
  std::string cell = detail::trimmed(safe).find_first_of("=+-@") == 0 ? "\"'" : "\"";
  for (const char c : safe) cell.append(c == '"' ? 2 : 1, c);
  return cell + '"';
}

template <class Number>
std::string to_csv(const BasicCakeInstance<Number>& instance, const BasicDivision<Number>& division) {
  detail::require_enough(instance.names.size(), division.pieces.size(), "name", "piece");
  return intervals_csv(instance, "agent", instance.names, division.pieces);
}

template <class Number>
std::string to_csv(const BasicCakeInstance<Number>& instance, const std::vector<BasicPiece<Number>>& parts) {
  return intervals_csv(instance, "part", detail::default_names("part", parts.size()), parts);
}

std::string to_csv(const GoodsInstance& instance, const GoodsDivision& division) {
  detail::require_consistent(instance, division);
  std::string text = "agent,item,value,value_rounded\n";
  for (std::size_t i = 0; i < division.bundles.size(); ++i) {
    for (const std::size_t item : division.bundles[i]) {
      const Rational& value = instance.agents.at(i).values().at(item);
      text += fmt::format("{},{},{},{}\n", detail::text_cell(instance.names.at(i)),
                          detail::text_cell(instance.items.at(item)), value.str(), value.decimal(csv_places));
    }
  }
  return text;
}

#define INSTANTIATE(N)                                                               \
  template std::string to_csv(const BasicCakeInstance<N>&, const BasicDivision<N>&); \
  template std::string to_csv(const BasicCakeInstance<N>&, const std::vector<BasicPiece<N>>&);
EQUICUT_FOR_EACH_NUMBER(INSTANTIATE)
#undef INSTANTIATE

}  // namespace equicut
