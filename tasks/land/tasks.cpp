#include "equicut/land/tasks.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "equicut/cake/terms.hpp"
#include "equicut/land/check.hpp"
#include "equicut/land/mechanisms.hpp"
#include "equicut/land/strips.hpp"
#include "formats/findings/wording.hpp"
#include "formats/land/writers.hpp"
#include "formats/write/readable.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"
#include "tasks/checks/running.hpp"

namespace equicut::land {
namespace {

Finding fault_finding(const char* property, const char* what, const std::optional<Fault>& fault,
                      const Instance& instance, const Rational& whole) {
  if (!fault) return {property};
  const Point place = in_file(instance, fault->place);
  const auto holders = detail::column_of(fault->holders, [&](std::size_t i) { return instance.names[i]; });
  return {
      property, Status::fails,
      fmt::format("an area of {} ({} of the land) {}, as at ({}, {}){}", detail::readable(fault->area),
                  detail::readable_share(fault->area / whole), what, decimal_of(place.x), decimal_of(place.y),
                  holders.empty() ? "" : ", which goes to " + detail::listed(holders)),
      Json::object({{"area", fault->area.str()},
                    {"place", Json::array(std::array{decimal_of(place.x), decimal_of(place.y)})},
                    {"holders", Json::array(fault->holders)}})};
}

// The first agent for whom `fault` says something.
Finding first_fault(const char* property, const Instance& instance,
                    const std::function<std::string(std::size_t)>& fault) {
  for (std::size_t i = 0; i < instance.names.size(); ++i) {
    if (const std::string text = fault(i); !text.empty())
      return {property, Status::fails, instance.names[i] + text, Json::object({{"agent", i}})};
  }
  return {property};
}

std::vector<Finding> land_findings(const Instance& instance, const Survey& found) {
  using detail::readable_share;
  const std::vector<Rational> dues = dues_of(instance.weights, instance.names.size());
  const auto& table = found.table;
  std::vector<Finding> findings{
      fault_finding("no-gap", "is in no plot", found.gap, instance, found.area),
      fault_finding("no-overlap", "is in several plots", found.overlap, instance, found.area),
      fault_finding("within-land", "lies outside the land", found.outside, instance, found.area)};
  const auto broken = std::ranges::find(findings, Status::fails, &Finding::status);
  Finding partition = broken == findings.end() ? Finding() : *broken;
  partition.property = "partition";
  findings.insert(findings.begin(), std::move(partition));
  findings.push_back(first_fault("proportional", instance, [&](std::size_t i) {
    return table[i][i] >= dues[i] ? ""
                                  : fmt::format(" gets {}, short of {} by {}", readable_share(table[i][i]),
                                                dues[i].str(), detail::readable(dues[i] - table[i][i]));
  }));
  findings.push_back(first_fault("envy-free", instance, [&](std::size_t i) {
    for (std::size_t j = 0; j < dues.size(); ++j) {
      if (table[i][j] * dues[i] > table[i][i] * dues[j])
        return fmt::format(" values her plot at {}, and that of {} at {}", readable_share(table[i][i]),
                           instance.names[j], readable_share(table[i][j]));
    }
    return std::string();
  }));
  return findings;
}

// A cut that is irrational moves by less than 1e-12 of the cake.
Allocation rational_pieces(const BasicAllocation<Algebraic>& pieces, const Interval& cake, bool& is_exact) {
  Rational unit = 1;
  while (unit * 1'000'000'000'000 > cake.length()) unit /= 10;
  const auto rational = [&](const Algebraic& x) {
    is_exact = is_exact && x.to_rational();
    return x.to_rational().value_or(std::clamp(floor(x / unit) * unit, cake.left, cake.right));
  };
  return detail::column_of(pieces, [&](const AlgebraicPiece& piece) {
    return Piece(detail::column_of(piece.intervals(), [&](const auto& part) {
      return Interval{rational(part.left), rational(part.right)};
    }));
  });
}

// Returns whether the plots are exactly the strips.
bool divide_into_strips(Division& division, const Instance& instance, const DivideRequest& request,
                        Direction direction) {
  if (!request.slot.empty() || request.split == SplitRule::symmetric)
    throw InputError("land has no equal cells, so it takes neither --slot nor --split symmetric");
  const CakeInstance cake{.names = instance.names,
                          .agents = strip_densities(instance, direction, request.control),
                          .weights = instance.weights};
  const auto result = result_as<Divided<Algebraic>>(equicut::divide(cake, request));
  bool is_exact = true;
  division.plots =
      strips_of(instance, rational_pieces(result.division.pieces, common_cake(cake.agents), is_exact),
                direction, request.control);
  division.strips.emplace(direction, result.division);
  division.guarantees = fmt::format(
      "The cake is made of strips across the direction ({}, {}). {}{}", direction.east, direction.north,
      detail::trimmed(std::string_view(
          detail::cake_guarantees(result.findings, instance.names.size(), !instance.weights.empty()))),
      is_exact
          ? ""
          : " Some cuts are irrational, so the plots round them; --format json also has the exact strips.");
  if (const auto& bound = result.division.bound)
    division.guarantees += " No strips without envy have a total share that is more than " +
                           detail::readable(bound->missed) + " greater.";
  return is_exact;
}

}  // namespace

Division divide(const Instance& instance, const DivideRequest& request,
                const std::optional<Rational>& degrees) {
  std::vector<std::string> known{"plots"};
  for (const auto& mechanism : all_cake_mechanisms()) {
    const bool leaves_land_over = std::ranges::count(mechanism.guarantees, "partition") == 0;
    if ((!mechanism.takes.flat && !leaves_land_over) || mechanism.name == "nash")
      known.push_back(mechanism.name);
  }
  Division division{
      known[request.mechanism.empty() ? 0 : index_of(request.mechanism, known, "mechanism for land")],
      {},
      {}};
  const bool is_market = division.mechanism == "nash";
  const bool weighted = !instance.weights.empty();
  bool is_exact = true;
  if (is_market || division.mechanism == "plots") {
    if (degrees || request.split || request.trace || request.seed || request.cells || request.raw ||
        request.within || !request.slot.empty())
      throw InputError(
          division.mechanism +
          " takes no options on land; --direction and the others are for mechanisms that cut strips");
    division.plots = (is_market ? market_plots : plots)(instance, request.control);
    division.guarantees = fmt::format(
        "Checked exactly: the plots cover the land without a gap or an overlap, and every share is at least "
        "{}.{}",
        weighted ? "its weight's part" : Rational(1, instance.names.size()).str(),
        !is_market ? ""
        : weighted ? " The division is Pareto efficient, and envy-free by weight."
                   : " The division is Pareto efficient and envy-free.");
  } else {
    is_exact = divide_into_strips(division, instance, request, Direction::of_degrees(degrees.value_or(0)));
  }
  const Survey found = survey(instance, division.plots, request.control);
  std::vector<Finding> findings = land_findings(instance, found);
  std::erase_if(findings, [&](const Finding& finding) {
    return (finding.property == "envy-free" && !is_market) ||
           (finding.property == "proportional" && !is_exact);
  });
  detail::require_all_hold(findings);
  for (const std::vector<Rational>& row : found.table) division.shares.push_back(row[division.shares.size()]);
  return division;
}

Judged check(const Instance& instance, const StatedPlots& stated, const std::vector<std::string>& require,
             const Control& control) {
  const Survey found = survey(instance, stated.plots, control);
  Judged judged{.findings = land_findings(instance, found), .agents = instance.names, .lots = instance.names};
  if (std::ranges::any_of(stated.shares, [](const auto& share) { return share.has_value(); })) {
    judged.findings.push_back(first_fault("stated-shares", instance, [&](std::size_t i) {
      const Rational claimed = stated.shares.at(i).value_or(found.table[i][i]);
      return claimed == found.table[i][i]
                 ? ""
                 : fmt::format(" gets {}, but the file says {}", detail::readable_share(found.table[i][i]),
                               detail::readable_share(claimed));
    }));
  }
  const auto names = detail::column_of(judged.findings, &Finding::property);
  for (const std::string& name : require) {
    if (judged.findings[index_of(name, names, "property of land")].status == Status::fails)
      judged.required = Status::fails;
  }
  if (found.overlap)
    judged.remark = "The plots overlap, and the shares count that ground for each of its holders.";
  constexpr std::size_t most_tabled = 8;
  for (std::size_t i = 0; i < found.table.size() && found.table.size() <= most_tabled; ++i)
    judged.table.emplace_back(found.table[i].begin(), found.table[i].end());
  return judged;
}

Written write_as(const Instance& instance, const Division& division, std::string_view format,
                 const Control& control) {
  if (division.plots.size() != instance.names.size() || division.shares.size() != instance.names.size())
    throw InputError("the division needs a plot and a share for each agent");
  switch (index_of(format, {"text", "json", "geojson", "svg", "html"}, "format for land")) {
    case 0:
      return {land_text(instance, division)};
    case 1:
      return {land_json(instance, division)};
    case 2:
      return land_geojson(instance, division, control);
    case 3:
      return {land_svg(instance, division)};
    default:
      return {land_html(instance, division, control)};
  }
}

}  // namespace equicut::land
