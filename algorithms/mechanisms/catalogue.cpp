#include "equicut/mechanisms/catalogue.hpp"

#include <algorithm>

#include "algorithms/mechanisms/flat_only.hpp"
#include "equicut/cake/terms.hpp"
#include "equicut/error.hpp"
#include "equicut/fairness/cake.hpp"
#include "equicut/goods/mechanisms.hpp"
#include "equicut/market/eating.hpp"
#include "equicut/market/market.hpp"
#include "equicut/messages.hpp"
#include "equicut/protocols/protocols.hpp"
#include "equicut/slots/slots.hpp"
#include "equicut/split/perfect_lottery.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut {
namespace {

template <class Number>
BasicDivision<Number> accommodated(const std::vector<BasicDensity<Number>>& agents,
                                   const DivideOptions& options) {
  AccommodationOptions rules{options.split, options.trace, options.control, options.cells};
  BasicDivision<Number> division{.split = std::string(name_of(options.split))};
  if (options.split == SplitRule::symmetric) division.cells = options.cells;
  if (dues_of(options.weights, agents.size()) != dues_of({}, agents.size())) rules.weights = options.weights;
  BasicAccommodation<Number> mechanism(rules);
  mechanism.add_all(agents);
  division.pieces = mechanism.allocation();
  if (options.trace) division.trace = mechanism.trace();
  return division;
}

template <class Number>
auto by_queries(BasicAllocation<Number> (*protocol)(Queries<Number>&)) {
  return [protocol](const std::vector<BasicDensity<Number>>& agents, const DivideOptions& options) {
    Queries<Number> queries(agents, options.control);
    BasicDivision<Number> division{.pieces = protocol(queries)};
    division.queries = queries.count();
    return division;
  };
}

template <class Number>
BasicDivision<Number> drawn(const std::vector<BasicDensity<Number>>& agents, const DivideOptions& options) {
  return {.pieces = draw_perfect_lottery(agents, options.seed, options.control), .seed = options.seed};
}

Division eaten(const std::vector<Density>& agents, const DivideOptions& options) {
  return {.pieces = eating(agents, {options.cells, options.control, options.weights}),
          .cells = options.cells};
}

Division bought(const std::vector<Density>& agents, const DivideOptions& options) {
  auto [pieces, prices] = market_equilibrium(agents, options.weights, options.control);
  return {.pieces = std::move(pieces), .prices = std::move(prices)};
}

Division bought_in_slots(const std::vector<Density>& agents, const DivideOptions& options) {
  return {.pieces = market_on_slots(agents, options.slots, options.weights, options.control),
          .slots = options.slots};
}

auto by_slots(Allocation (*rule)(const std::vector<Density>&, std::size_t, const Control&)) {
  return [rule](const std::vector<Density>& agents, const DivideOptions& options) {
    return Division{.pieces = rule(agents, options.slots, options.control), .slots = options.slots};
  };
}

auto by_rule(GoodsAllocation (*rule)(const std::vector<Valuation>&)) {
  return [rule](const std::vector<Valuation>& agents, const DivideOptions&) {
    return GoodsDivision{"", rule(agents)};
  };
}

auto by_welfare(Welfare welfare) {
  return [welfare](const std::vector<Valuation>& agents, const DivideOptions& options) {
    const auto maximise = options.raw ? maximise_raw_welfare : maximise_welfare;
    return GoodsDivision{"", maximise(agents, welfare, options.control), options.raw};
  };
}

template <class Number>
std::shared_ptr<const NamedMechanism<Number>> slot_form(std::string_view name) {
  if constexpr (std::same_as<Number, Rational>)
    return std::make_shared<NamedMechanism<Number>>(entry_named(slot_mechanisms(), name));
  return nullptr;
}

std::vector<std::string> unused_options(const Takes& takes, const DivideOptions& options) {
  const bool has_grid = !takes.option("split") || options.split == SplitRule::symmetric;
  std::vector<std::string> unused;
  for (const auto& [set, option] : {std::pair{options.split != SplitRule::window, "split"},
                                    {options.trace, "trace"},
                                    {options.seed != 0, "seed"},
                                    {options.raw, "raw"},
                                    {options.within.has_value(), "within"}}) {
    if (set && !takes.option(option)) unused.emplace_back(option);
  }
  if (options.cells != 0 && !(takes.option("cells") && has_grid)) unused.emplace_back("cells");
  return unused;
}

}  // namespace

template <class Number>
std::vector<NamedMechanism<Number>> cake_mechanisms() {
  const std::vector<std::string> proportional{"partition", "proportional"};
  const std::vector<std::string> connected{"partition", "proportional", "connected"};
  const std::vector<std::string> envy_free{"partition", "proportional", "envy-free"};
  return {
      {.name = "ia",
       .guarantees = proportional,
       .run = accommodated<Number>,
       .description = "IncrementalAccommodation: truthful in expectation under neutral priors",
       .takes = {.options = {"split", "trace", "cells", "weights"}}},
      {.name = "cut-and-choose",
       .guarantees = envy_free,
       .run = by_queries(cut_and_choose<Number>),
       .description = "one of two agents halves the cake, and the other chooses",
       .takes = {.least_agents = 2, .most_agents = 2}},
      {.name = "last-diminisher",
       .guarantees = connected,
       .run = by_queries(last_diminisher<Number>),
       .description = "a slice goes round, and the last to trim it takes it",
       .on_slots = slot_form<Number>("last-diminisher")},
      {.name = "even-paz",
       .guarantees = connected,
       .run = by_queries(even_paz<Number>),
       .description = "one interval each, by halving the group again and again"},
      {.name = "selfridge-conway",
       .guarantees = envy_free,
       .run = by_queries(selfridge_conway<Number>),
       .description = "three agents without envy, in at most five cuts",
       .takes = {.least_agents = 3, .most_agents = 3}},
      {.name = "fink",
       .guarantees = proportional,
       .run = by_queries(fink<Number>),
       .description = "each newcomer takes an equal part of everyone's piece"},
      {.name = "perfect-lottery",
       .guarantees = envy_free,
       .run = drawn<Number>,
       .lottery = [](const auto& agents) { return perfect_lottery(agents); },
       .description = "exactly 1/n each, at random: truthful under any prior",
       .takes = {.options = {"seed"}}},
      detail::flat_only<Number>(
          {.name = "eating",
           .guarantees = envy_free,
           .run = eaten,
           .description =
               "all eat their best cell: no envy, and truthful under exchangeable priors without ties",
           .takes = {.options = {"cells", "weights"}, .ranking = true}}),
      detail::flat_only<Number>(
          {.name = "nash",
           .guarantees = {"partition", "proportional", "envy-free", "pareto"},
           .run = bought,
           .description = "the market equilibrium: no envy, no waste, and few intervals",
           .takes = {.options = {"weights"}},
           .on_slots = slot_form<Rational>("nash")}),
  };
}

std::vector<NamedMechanism<Rational>> slot_mechanisms() {
  const auto and_also = [](const char* property) {
    return std::vector<std::string>{"partition", "whole-slots", "up-to-a-slot", property};
  };
  return {
      {.name = "rr-pass",
       .guarantees = and_also("slot-ef1"),
       .run = by_slots(round_robin_on_slots),
       .description = "take turns: no envy, up to one slot",
       .takes = {.options = {"slots"}}},
      {.name = "nash",
       .guarantees = and_also("slot-fpo"),
       .run = bought_in_slots,
       .description = "the market equilibrium, rounded: no waste",
       .takes = {.options = {"slots", "weights"}}},
      {.name = "last-diminisher",
       .guarantees = and_also("connected"),
       .run = by_slots(last_diminisher_on_slots),
       .description = "one block each",
       .takes = {.options = {"slots"}}},
  };
}

std::vector<NamedMechanism<Goods>> goods_mechanisms() {
  const std::vector<std::string> efficient{"partition", "sd-plus-efficient"};
  const std::vector<std::string> fair_and_efficient{"partition", "ef1", "sd-plus-efficient"};
  const Takes raw{.options = {"raw"}};
  return {
      {.name = "rr-pass",
       .guarantees = fair_and_efficient,
       .run = by_rule(round_robin_pass),
       .description = "take turns, and pass on what is worthless: truthful under neutral priors",
       .takes = {.ranking = true}},
      {.name = "round-robin",
       .guarantees = {"partition", "ef1"},
       .run = by_rule(round_robin),
       .description = "take turns until nothing is left",
       .takes = {.ranking = true}},
      {.name = "serial-dictatorship",
       .guarantees = efficient,
       .run = by_rule(serial_dictatorship),
       .description = "each in turn takes all that she values: truthful",
       .takes = {.ranking = true}},
      {.name = "proposition-1",
       .guarantees = {"partition", "sd-efficient"},
       .run = by_rule(all_but_worst),
       .description = "the first of two agents gives up her worst item: truthful",
       .takes = {.least_agents = 2, .most_agents = 2, .ranking = true}},
      {.name = "proposition-2",
       .guarantees = efficient,
       .run = by_rule(bivalued_priority),
       .description = "truthful where values and lies keep to the same two numbers",
       .takes = {.least_agents = 2, .most_values = 2}},
      {.name = "utilitarian",
       .guarantees = efficient,
       .run = by_welfare(Welfare::utilitarian),
       .description = "the greatest sum of shares",
       .takes = raw},
      {.name = "nash",
       .guarantees = fair_and_efficient,
       .run = by_welfare(Welfare::nash),
       .description = "the greatest product of shares",
       .takes = raw},
      {.name = "egalitarian",
       .guarantees = {"partition"},
       .run = by_welfare(Welfare::egalitarian),
       .description = "the greatest least share",
       .takes = raw},
      {.name = "leximin",
       .guarantees = efficient,
       .run = by_welfare(Welfare::leximin),
       .description = "the greatest least share, then the next, and so on",
       .takes = raw},
  };
}

bool Takes::option(std::string_view name) const { return std::ranges::count(options, name) > 0; }

const std::vector<std::string>& goods_mechanism_names() {
  static const std::vector<std::string> names = names_in(goods_mechanisms());
  return names;
}

GoodsAllocation allocate(const std::vector<Valuation>& agents, std::string_view mechanism,
                         const Control& control) {
  static const std::vector<NamedMechanism<Goods>> catalogue = goods_mechanisms();
  return catalogue[index_of(mechanism, goods_mechanism_names(), "mechanism")]
      .run(agents, {.control = control})
      .bundles;
}

template <class Kind>
const NamedMechanism<Kind>& NamedMechanism<Kind>::form_for(const DivideOptions& options) const {
  if (options.slots != 0 && on_slots) return on_slots->form_for(options);
  if (options.slots != 0 && !takes.option("slots") && std::ranges::count(guarantees, "whole-slots") == 0)
    throw InputError(name + " does not take slots" +
                     (std::same_as<Kind, Algebraic> ? " on algebraic numbers" : ""));
  if (!options.weights.empty() && !takes.option("weights")) throw InputError(name + " does not take weights");
  return *this;
}

template <class Kind>
auto NamedMechanism<Kind>::divide(const Agents& agents, const DivideOptions& options) const -> Division {
  const NamedMechanism& form = form_for(options);
  if (!form.run) throw InputError("the mechanism has no function");
  Division division = form.run(agents, options);
  division.unused = unused_options(form.takes, options);
  division.mechanism = name;
  if constexpr (!std::same_as<Kind, Goods>)
    division.shares = shares(agents, division.pieces, options.control);
  return division;
}

template <class Kind>
auto NamedMechanism<Kind>::mechanism(DivideOptions options) const -> Mechanism<Agent> {
  options.control = {.threads = 1};
  const NamedMechanism& form = form_for(options);
  if (form.lottery) return form.lottery;
  return [run = form.run, options](const Agents& agents) {
    if constexpr (std::same_as<Kind, Goods>) {
      return run(agents, options).bundles;
    } else {
      return run(agents, options).pieces;
    }
  };
}

template struct NamedMechanism<Goods>;
EQUICUT_CLASS_FOR_EACH_NUMBER(struct NamedMechanism);
EQUICUT_FUNCTION_FOR_EACH_NUMBER(cake_mechanisms);

}  // namespace equicut
