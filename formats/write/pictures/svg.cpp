#include <fmt/format.h>

#include "equicut/write/pictures.hpp"
#include "formats/write/consistency.hpp"
#include "formats/write/pictures/parts.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"

namespace equicut {

template <class Number>
std::string to_svg(const BasicCakeInstance<Number>& instance, const BasicDivision<Number>& division) {
  detail::require_consistent(instance, division);
  detail::require_enough(division.pieces.size(), instance.agents.size(), "piece");
  const auto own = detail::share_column(division.shares);
  std::vector<detail::ChartRow<Number>> rows;
  for (std::size_t i = 0; i < instance.agents.size(); ++i) {
    rows.push_back({instance.names.at(i), own[i], instance.agents[i], {{division.pieces.at(i), i}}});
  }
  if constexpr (std::same_as<Number, Rational>) {
    if (division.prices) rows.push_back({"prices", "", *division.prices, {}});
    for (std::size_t i = 0; i < division.pieces.size() && division.prices; ++i)
      rows.back().shades.push_back({division.pieces[i], i});
  }
  const std::string title = fmt::format("Each agent's piece, and her share{}",
                                        division.mechanism.empty() ? "" : ", by " + division.mechanism);
  return detail::chart(
      detail::Ruler<Number>(instance), rows,
      {title, {instance.names.begin(), instance.names.begin() + std::ssize(instance.agents)}});
}

template <class Number>
std::string to_svg(const BasicCakeInstance<Number>& instance, const std::vector<BasicPiece<Number>>& parts) {
  detail::require_consistent(instance);
  std::vector<detail::ChartRow<Number>> rows;
  for (std::size_t i = 0; i < instance.agents.size(); ++i) {
    rows.push_back({instance.names.at(i), "", instance.agents[i], {}});
    for (std::size_t r = 0; r < parts.size(); ++r) rows.back().shades.push_back({parts[r], r});
  }
  return detail::chart(
      detail::Ruler<Number>(instance), rows,
      {"The cake in " + detail::counted(parts.size(), "part"), detail::default_names("part", parts.size())});
}

#define INSTANTIATE(N)                                                               \
  template std::string to_svg(const BasicCakeInstance<N>&, const BasicDivision<N>&); \
  template std::string to_svg(const BasicCakeInstance<N>&, const std::vector<BasicPiece<N>>&);
EQUICUT_FOR_EACH_NUMBER(INSTANTIATE)
#undef INSTANTIATE

}  // namespace equicut
