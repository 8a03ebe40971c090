#include <fmt/format.h>

#include "equicut/messages.hpp"
#include "equicut/write/text.hpp"
#include "formats/write/consistency.hpp"
#include "formats/write/readable.hpp"
#include "formats/write/text/parts.hpp"
#include "lib/phrases.hpp"

namespace equicut {

std::string to_text(const GoodsInstance& instance, const GoodsDivision& division,
                    const TextOptions& options) {
  detail::require_consistent(instance, division);
  constexpr std::size_t summary_items = 12;
  std::vector<std::vector<std::string>> rows{{"agent", "utility", "share", "bundle"}};
  std::vector<Rational> utilities;
  std::vector<Rational> shares;
  for (std::size_t i = 0; i < division.bundles.size(); ++i) {
    utilities.push_back(instance.agents[i].value(division.bundles[i]));
    shares.push_back(utilities[i] == 0 ? 0 : utilities[i] / instance.agents[i].total());
  }
  const auto utility_texts = detail::readable_column(utilities);
  const auto share_texts = detail::share_column(shares);
  bool cut_short = false;
  for (std::size_t i = 0; i < division.bundles.size(); ++i) {
    std::vector<std::string> items;
    for (const std::size_t item : division.bundles[i]) items.push_back(instance.items.at(item));
    const bool whole = options.full || items.size() <= summary_items + 1;
    cut_short = cut_short || !whole;
    rows.push_back({instance.names.at(i), utility_texts[i],
                    instance.agents[i].total() == 0 ? "-" : share_texts[i],
                    items.empty() ? "nothing"
                    : whole       ? detail::joined(items, ", ")
                                  : detail::listed(items, summary_items)});
  }
  return fmt::format("{} allocated among {} by {}.\n\n{}\n{}", detail::counted(instance.items.size(), "item"),
                     detail::counted(division.bundles.size(), "agent"),
                     printable(division.mechanism) + (division.raw ? " (raw values)" : ""),
                     detail::columns(rows), cut_short ? "--full lists every item.\n" : "");
}

std::string to_text(const GoodsInstance& instance) {
  return to_text(instance.names, instance.items,
                 detail::column_of(instance.agents, [](const Valuation& agent) { return agent.values(); }));
}

}  // namespace equicut
