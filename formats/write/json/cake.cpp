#include <algorithm>

#include "equicut/read/file.hpp"
#include "formats/axis_kinds.hpp"
#include "formats/text/calendar.hpp"
#include "formats/write/consistency.hpp"
#include "formats/write/json/values.hpp"
#include "lib/job.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"

namespace equicut {
namespace {

template <class Number>
Json offer_json(const BasicOffer<Number>& offer) {
  Json json = Json::object({{"cutter", offer.cutter}, {"chooser", offer.chooser}});
  json.add("crumbs", Json::array(offer.crumbs, detail::piece_json<Number>)).add("pick", offer.pick);
  if (!offer.picks.empty())
    json.add("picks", Json::array(offer.picks)).add("taken", detail::piece_json(offer.portion));
  return json;
}

}  // namespace

template <class Number>
Json to_json(const BasicCakeInstance<Number>& instance) {
  detail::require_consistent(instance);
  const auto cake = common_cake(instance.agents);
  Json document = detail::new_document();
  document.add("cake", detail::interval_json(cake.left, cake.right));
  // Equal neighbours are joined, and the values then no longer show the grid.
  if (instance.cells != 0 &&
      std::ranges::any_of(instance.agents, [&](const auto& f) { return f.cells().size() != instance.cells; }))
    document.add("cells", instance.cells);
  if (const Axis& axis = instance.axis; axis.kind != Axis::Kind::number) {
    Json spec = Json::object({{"kind", detail::name_among(detail::axis_kinds(), axis.kind)}});
    if (axis.kind == Axis::Kind::labels) spec.add("labels", Json::array(axis.labels));
    if (detail::has_origin(axis)) spec.add("origin", detail::iso_date(axis.origin));
    if (!axis.timezone.empty())
      spec.add("timezone", axis.timezone).add("offset", std::to_string(axis.offset));
    document.add("axis", std::move(spec));
  }
  Json::Array agents;
  for (std::size_t i = 0; i < instance.agents.size(); ++i) {
    agents.push_back(Json::object({{"name", instance.names.at(i)}}));
    if (!instance.weights.empty()) agents.back().add("weight", instance.weights.at(i).str());
    detail::write_type(instance.agents[i], agents.back());
  }
  document.add("agents", std::move(agents));
  return document;
}

template <class Number>
Json to_json(const BasicCakeInstance<Number>& instance, const BasicDivision<Number>& division,
             const Control& control) {
  detail::require_consistent(instance, division);
  const detail::Job job(control);
  Json::Array agents(division.pieces.size());
  job.for_each(agents.size(), [&](std::size_t i) {
    agents[i].add("name", instance.names.at(i)).add("piece", detail::piece_json(division.pieces[i]));
    agents[i].add("share", division.shares.at(i).str());
  });
  Json document = detail::new_document();
  document.add("mechanism", division.mechanism);
  if (!division.split.empty()) document.add("split", division.split);
  if (division.cells != 0) document.add("cells", division.cells);
  if (division.slots != 0) document.add("slots", division.slots);
  if (!instance.weights.empty())
    document.add("weights",
                 Json::array(instance.weights, [](const Rational& weight) { return Json(weight.str()); }));
  if (division.queries) document.add("queries", *division.queries);
  if (division.seed) document.add("seed", *division.seed);
  document.add("agents", std::move(agents));
  if (division.prices) {
    document.add(
        "prices", Json::array(division.prices->cells(), [](const Cell& cell) {
          return Json::object({{"interval", detail::interval_json(cell.left, cell.right)},
                               {"price", (cell.height_at(cell.left) * (cell.right - cell.left)).str()}});
        }));
  }
  if (division.bound) {
    const auto row_json = [](const std::vector<Rational>& row) {
      return Json::array(row, [](const Rational& multiplier) { return Json(multiplier.str()); });
    };
    document.add("bound",
                 Json::object({{"missed", division.bound->missed.str()},
                               {"multipliers", Json::array(division.bound->multipliers, row_json)}}));
  }
  if (division.trace) {
    Json::Array offers(division.trace->size());
    job.for_each(offers.size(), [&](std::size_t i) { offers[i] = offer_json((*division.trace)[i]); });
    document.add("trace", std::move(offers));
  }
  return document;
}

template <class Number>
Json to_json(const std::vector<BasicPiece<Number>>& parts) {
  Json document = detail::new_document();
  document.add("parts", Json::array(parts, detail::piece_json<Number>));
  return document;
}

#define INSTANTIATE(N)                                                                         \
  template Json to_json(const BasicCakeInstance<N>&);                                          \
  template Json to_json(const BasicCakeInstance<N>&, const BasicDivision<N>&, const Control&); \
  template Json to_json(const std::vector<BasicPiece<N>>&);
EQUICUT_FOR_EACH_NUMBER(INSTANTIATE)
#undef INSTANTIATE

}  // namespace equicut
