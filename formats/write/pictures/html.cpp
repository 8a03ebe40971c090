
#include <algorithm>

#include <fmt/format.h>

#include "equicut/findings/judge.hpp"
#include "equicut/write/pictures.hpp"
#include "formats/findings/wording.hpp"
#include "formats/write/consistency.hpp"
#include "formats/write/format.hpp"
#include "formats/write/pictures/parts.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"

namespace equicut {
namespace {

template <class Number>
std::string html_shares(const BasicCakeInstance<Number>& instance, const BasicDivision<Number>& division) {
  const detail::Ruler<Number> ruler(instance);
  std::string rows;
  const auto own = detail::share_column(division.shares);
  const auto lengths = ruler.lengths(division.pieces);
  for (std::size_t i = 0; i < division.pieces.size(); ++i) {
    const auto& piece = division.pieces[i];
    const std::string weight =
        instance.weights.empty()
            ? ""
            : "<td>" + detail::escaped(detail::readable(instance.weights.at(i))) + "</td>";
    rows += detail::html_row(
        instance.names.at(i),
        weight +
            fmt::format(
                "<td>{}</td><td>{}</td><td><details><summary>{}</summary>{}<code>{}</code></details></td>",
                detail::html_number(own[i], division.shares[i].str()),
                detail::html_number(lengths[i], piece.length().str()), detail::escaped(ruler.piece(piece, 3)),
                piece.size() > 3 ? detail::escaped(ruler.piece(piece, piece.size())) : "",
                detail::escaped(piece.str())));
  }
  std::vector<std::string> headings{"agent", "weight", "share", "length", "piece"};
  if (instance.weights.empty()) std::erase(headings, "weight");
  return "<h2>Shares</h2>\n" + detail::html_table(headings, rows);
}

// Each step shows the crumbs as the chooser sees them, and then who holds what.
template <class Number>
std::vector<std::string> html_steps(const BasicCakeInstance<Number>& instance,
                                    const BasicTrace<Number>& trace) {
  const detail::Ruler<Number> ruler(instance);
  BasicAllocation<Number> held(instance.agents.size());
  held[0] = {common_cake(instance.agents)};
  std::vector<std::string> steps;
  for (const BasicOffer<Number>& step : trace) {
    const auto& [cutter, chooser, crumbs, pick, picks, portion] = step;
    held[cutter] -= step.taken();
    held[chooser] |= step.taken();
    std::vector<detail::ChartRow<Number>> offer;
    for (std::size_t r = 0; r < crumbs.size(); ++r) {
      const bool picked = r == pick || std::ranges::count(picks, r) > 0;
      offer.push_back({fmt::format("{}crumb {}", picked ? "✔ " : "", r + 1),
                       detail::readable_share(instance.agents[chooser].share(crumbs[r])),
                       instance.agents[chooser],
                       {{crumbs[r], picked ? chooser : cutter}}});
    }
    const auto arrived = static_cast<std::ptrdiff_t>(chooser) + 1;
    const BasicCakeInstance<Number> present{
        instance.names, {instance.agents.begin(), instance.agents.begin() + arrived}, instance.axis};
    BasicDivision<Number> state{"", "", {held.begin(), held.begin() + arrived}};
    for (std::size_t i = 0; i <= chooser; ++i) state.shares.push_back(instance.agents[i].share(held[i]));
    steps.push_back(fmt::format(
        "<p>Round {0}: {1} splits her piece into {0} crumbs of equal length and equal value to her. "
        "{2}, whose density this is, takes {3}.</p>\n{4}<p>Afterwards:</p>\n{5}",
        chooser + 1, detail::escaped(instance.names.at(cutter)), detail::escaped(instance.names.at(chooser)),
        picks.empty() ? fmt::format("crumb {}", pick + 1) : "from the marked crumbs",
        detail::chart(ruler, offer,
                      {"The crumbs on offer", {instance.names.begin(), instance.names.begin() + arrived}}),
        to_svg(present, state)));
  }
  return steps;
}

}  // namespace

template <class Number>
std::string to_html(const BasicCakeInstance<Number>& instance, const BasicDivision<Number>& division,
                    const std::vector<Finding>& findings, const std::vector<std::vector<Number>>& table) {
  detail::require_consistent(instance, division);
  detail::require_enough(division.pieces.size(), instance.agents.size(), "piece");
  detail::require_enough(instance.names.size(), table.size(), "name", "row");
  for (const auto& row : table) detail::require_enough(row.size(), table.size(), "column", "row");
  return detail::html_page(
      fmt::format("A cake divided among {} by {}{}", detail::counted(division.pieces.size(), "agent"),
                  division.mechanism,
                  division.slots == 0 ? "" : ", in " + detail::counted(division.slots, "slot")),
      instance.summary,
      to_svg(instance, division) + html_shares(instance, division) +
          detail::html_findings(findings, detail::cake_guarantees(findings, instance.agents.size(),
                                                                  !instance.weights.empty())) +
          detail::html_envy_table(instance.names, table, instance.weights) +
          (division.trace ? detail::html_stepper(html_steps(instance, *division.trace)) : ""));
}

std::string to_html(const GoodsInstance& instance, const GoodsDivision& division,
                    const std::vector<Finding>& findings) {
  detail::require_consistent(instance, division);
  detail::require_enough(division.bundles.size(), instance.agents.size(), "bundle");
  std::vector<std::vector<Rational>> values;
  for (const Valuation& agent : instance.agents) {
    values.push_back(agent.values());
    values.back().push_back(agent.value(division.bundles[values.size() - 1]));
  }
  const auto shown = detail::readable_table(values);
  const auto cell = [&](std::size_t i, std::size_t column, bool own) {
    return fmt::format("<td{}>{}</td>", own ? " class=\"own\"" : "",
                       detail::html_number(shown[i][column], values[i][column].str()));
  };
  std::string rows;
  constexpr std::size_t most_tabled = 1000;  // The table of envy grows as the square of the agents.
  const auto table = instance.agents.size() > most_tabled ? std::vector<std::vector<Rational>>()
                                                          : utility_table(instance.agents, division.bundles);
  for (std::size_t i = 0; i < instance.agents.size(); ++i) {
    const Valuation& agent = instance.agents[i];
    std::vector<bool> own(agent.size());
    for (const std::size_t item : division.bundles.at(i)) own.at(item) = true;
    std::string cells = cell(i, agent.size(), false);
    for (std::size_t item = 0; item < agent.size(); ++item) cells += cell(i, item, own[item]);
    rows += detail::html_row(instance.names.at(i), cells);
  }
  std::vector<std::string> headings{"agent", "utility"};
  headings.insert(headings.end(), instance.items.begin(), instance.items.end());
  return detail::html_page(
      fmt::format("{} allocated among {} by {}", detail::counted(instance.items.size(), "item"),
                  detail::counted(instance.agents.size(), "agent"), division.mechanism),
      instance.summary,
      "<h2>Values, with <span class=\"own\">each agent's bundle</span> marked</h2>\n" +
          detail::html_table(headings, rows) + detail::html_findings(findings) +
          detail::html_envy_table(instance.names, table));
}

// A division that came with no guarantee is judged by all that applies to it.
template <class Kind>
std::string detail::html_of(const Divided<Kind>& result, const WriteOptions& options) {
  const auto& [instance, division, guarantees] = result;
  if constexpr (std::same_as<Kind, Goods>) {
    return to_html(
        instance, division,
        !guarantees.empty() ? guarantees : judge(instance, division.bundles, {.control = options.control}));
  } else {
    constexpr std::size_t most_tabled = 50;
    const JudgeOptions all{.control = options.control, .searches = false, .slots = division.slots};
    const auto findings =
        !guarantees.empty() ? guarantees : judge(instance, {.pieces = division.pieces}, all);
    if (instance.agents.size() > most_tabled) return to_html(instance, division, findings);
    return to_html(instance, division, findings,
                   share_table(instance.agents, division.pieces, options.control));
  }
}

template decltype(detail::html_of<Goods>) detail::html_of<Goods>;
EQUICUT_FUNCTION_FOR_EACH_NUMBER(detail::html_of);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(to_html);

}  // namespace equicut
