#include "equicut/fairness/cake.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "equicut/messages.hpp"
#include "equicut/write/text.hpp"
#include "formats/write/consistency.hpp"
#include "formats/write/readable.hpp"
#include "formats/write/text/parts.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"

namespace equicut {
namespace {

using Rows = std::vector<std::vector<std::string>>;

// Small results are listed whole.
template <class Number>
std::size_t intervals_shown(const std::vector<BasicPiece<Number>>& pieces, const TextOptions& options) {
  std::size_t most = 0;
  for (const auto& piece : pieces) most = std::max(most, piece.size());
  return options.full || most <= 6 ? most : 3;
}

template <class Number>
std::string pieces_text(Rows rows, const detail::Ruler<Number>& ruler,
                        const std::vector<BasicPiece<Number>>& pieces, const TextOptions& options) {
  const std::size_t most = intervals_shown(pieces, options);
  std::size_t intervals = 0;
  std::vector<std::string> names;
  bool cut_short = false;
  const std::vector<std::string> lengths = ruler.lengths(pieces);
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    rows[i + 1].push_back(lengths[i]);
    rows[i + 1].push_back(ruler.piece(pieces[i], most));
    names.push_back(rows[i + 1][0]);
    intervals += pieces[i].size();
    cut_short = cut_short || pieces[i].size() > most;
  }
  rows[0].insert(rows[0].end(), {"length", cut_short ? "longest intervals" : "piece"});
  std::string text = detail::strips(ruler, names, pieces, options.colour) + detail::columns(rows) + "\n" +
                     detail::counted(intervals, "interval") + " in all";
  if (cut_short) text += "; --full lists them";
  if (text.find("≈") != std::string::npos) text += ". ≈ marks a rounded number; --format json is exact";
  return text + ".\n";
}

template <class Number>
std::string trace_text(const BasicCakeInstance<Number>& instance, const BasicTrace<Number>& trace,
                       const TextOptions& options) {
  const detail::Ruler<Number> ruler(instance);
  std::string text;
  for (const auto& [cutter, chooser, crumbs, pick, picks, portion] : trace) {
    text +=
        printable(fmt::format("{} splits for {}:", instance.names.at(cutter), instance.names.at(chooser))) +
        "\n";
    const std::size_t most = intervals_shown(crumbs, options);
    Rows rows;
    const auto worth =
        detail::share_column(share_table(std::vector{instance.agents[chooser]}, crumbs, {.threads = 1})[0]);
    for (std::size_t r = 0; r < crumbs.size(); ++r) {
      rows.push_back({std::ranges::count(picks, r) > 0 ? "  takes from"
                      : r == pick                      ? "  takes"
                                                       : "",
                      worth[r], ruler.piece(crumbs[r], most)});
    }
    text += detail::columns(rows) + "\n";
  }
  return text;
}

template <class Number>
std::string particulars(const BasicDivision<Number>& division) {
  if (division.queries) return fmt::format(" ({} queries)", *division.queries);
  if (division.slots != 0) return fmt::format(" ({})", detail::counted(division.slots, "slot"));
  if (division.seed) return fmt::format(" (seed {})", *division.seed);
  if (division.cells != 0)
    return fmt::format(" ({}{})", division.split.empty() ? "" : printable(division.split) + " split, ",
                       detail::counted(division.cells, "cell"));
  return division.split.empty() ? "" : fmt::format(" ({} split)", printable(division.split));
}

template <class Number>
std::string sliver_notice(const BasicInterval<Number>& cake, const BasicDivision<Number>& division) {
  const Number thin = cake.length() / 1000;
  std::size_t slivers = 0;
  std::size_t intervals = 0;
  for (const auto& piece : division.pieces) {
    intervals += piece.size();
    for (const auto& [left, right] : piece) slivers += right < left + thin ? 1U : 0U;
  }
  if (slivers < 10 || 4 * slivers < intervals || intervals <= division.pieces.size() || division.slots != 0)
    return "";
  return fmt::format(
      "{} are slivers, under a thousandth of the cake; --slot WIDTH cuts whole slots instead.\n", slivers);
}

template <class Number>
std::string left_over(const BasicCakeInstance<Number>& instance, const BasicAllocation<Number>& pieces,
                      const TextOptions& options) {
  const BasicInterval<Number> cake = common_cake(instance.agents);
  const BasicPiece<Number> rest = BasicPiece<Number>{cake} - unite(pieces);
  if (rest.empty()) return "";
  const bool is_wanted =
      std::ranges::any_of(instance.agents, [&](const auto& agent) { return agent.value(rest) > 0; });
  return fmt::format("Left over{}: {}.\n", is_wanted ? "" : ", since nobody values it",
                     detail::Ruler<Number>(instance).piece(rest, options.full ? rest.size() : 6));
}

// The bound is never rounded, since that could make it false.
std::string bound_notice(const std::optional<TotalBound>& bound) {
  if (!bound) return "";
  if (bound->missed == 0) return "No envy-free division has a greater total share.\n";
  const Rational percent = bound->missed * 100;
  std::string written = percent.str();
  for (std::size_t places = 0; places <= 40; ++places) {
    if (Rational::parse(percent.decimal(places)) != percent) continue;
    written = percent.decimal(places);
    break;
  }
  return fmt::format("The total share is within {} percentage points of the best without envy.\n", written);
}

}  // namespace

template <class Number>
std::string to_text(const BasicCakeInstance<Number>& instance, const BasicDivision<Number>& division,
                    const TextOptions& options) {
  detail::require_consistent(instance, division);
  const detail::Ruler<Number> ruler(instance);
  Rows rows{{"agent", "share"}};
  const std::vector<std::string> own = detail::share_column(division.shares);
  for (std::size_t i = 0; i < division.pieces.size(); ++i) {
    rows.push_back({instance.names.at(i), own[i]});
    if (!instance.weights.empty()) rows.back().push_back(detail::readable(instance.weights.at(i)));
  }
  if (!instance.weights.empty()) rows[0].emplace_back("weight");
  return fmt::format("{} divided among {} by {}{}.\n\n{}{}", ruler.interval(common_cake(instance.agents)),
                     detail::counted(division.pieces.size(), "agent"), printable(division.mechanism),
                     particulars(division),
                     division.trace ? trace_text(instance, *division.trace, options) : "",
                     pieces_text(std::move(rows), ruler, division.pieces, options) +
                         left_over(instance, division.pieces, options) + bound_notice(division.bound) +
                         sliver_notice(common_cake(instance.agents), division));
}

template <class Number>
std::string to_text(const BasicCakeInstance<Number>& instance, const std::vector<BasicPiece<Number>>& parts,
                    const TextOptions& options) {
  Rows rows{{"part"}};
  for (std::size_t r = 0; r < parts.size(); ++r) rows.push_back({std::to_string(r + 1)});
  return pieces_text(std::move(rows), detail::Ruler<Number>(instance), parts, options);
}

template <class Number>
std::string to_text(const BasicCakeInstance<Number>& instance) {
  detail::require_consistent(instance);
  Rows rows{{"agent", "cells", "shape", "value of the cake"}};
  const auto totals =
      detail::readable_column(detail::column_of(instance.agents, [](const auto& f) { return f.total(); }));
  for (std::size_t i = 0; i < instance.agents.size(); ++i) {
    const auto& density = instance.agents[i];
    rows.push_back({instance.names.at(i), std::to_string(density.cells().size()),
                    density.is_flat() ? "flat" : "sloped", totals[i]});
  }
  return fmt::format("The cake runs from {}.\n\n{}",
                     detail::Ruler<Number>(instance).interval(common_cake(instance.agents)),
                     detail::columns(rows));
}

template <class Number>
std::string to_text(const std::vector<std::string>& agents, const std::vector<std::string>& headings,
                    const std::vector<std::vector<Number>>& table) {
  detail::require_enough(agents.size(), table.size(), "name", "row");
  Rows rows{{"values"}};
  rows[0].insert(rows[0].end(), headings.begin(), headings.end());
  for (std::vector<std::string>& row : detail::readable_table(table)) {
    row.insert(row.begin(), agents[rows.size() - 1]);
    rows.push_back(std::move(row));
  }
  return detail::columns(rows);
}

#define INSTANTIATE(N)                                                                                    \
  template std::string to_text(const BasicCakeInstance<N>&, const BasicDivision<N>&, const TextOptions&); \
  template std::string to_text(const BasicCakeInstance<N>&, const std::vector<BasicPiece<N>>&,            \
                               const TextOptions&);                                                       \
  template std::string to_text(const BasicCakeInstance<N>&);                                              \
  template std::string to_text(const std::vector<std::string>&, const std::vector<std::string>&,          \
                               const std::vector<std::vector<N>>&);
EQUICUT_FOR_EACH_NUMBER(INSTANTIATE)
#undef INSTANTIATE

}  // namespace equicut
