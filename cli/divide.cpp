#include "cli/cake_input.hpp"
#include "equicut/fairness/cake.hpp"
#include "equicut/fairness/judge.hpp"
#include "equicut/mechanisms/incremental_accommodation.hpp"
#include "equicut/render/html.hpp"

namespace equicut::cli {
namespace {

// Up to these numbers of agents, a page steps through the offers and has the table of envy.
constexpr std::size_t most_stepped = 8;
constexpr std::size_t most_tabled = 50;

template <class Number>
BasicDivision<Number> accommodate_all(const Context& context,
                                      const std::vector<BasicDensity<Number>>& agents) {
  const SplitRule rule = split_rule_named(context.arguments.text("--split", "window"));
  const bool stepped =
      context.format == "html" && agents.size() <= (rule == SplitRule::window ? most_stepped : 4);
  const bool traced = stepped || context.arguments.has("--trace");
  BasicAccommodation<Number> mechanism({.split = rule, .trace = traced, .control = context.control()});
  try {
    mechanism.add_all(agents);
  } catch (const LimitError& error) {
    throw LimitError(error.limit(),
                     std::string(error.what()) + "; --first N or --agents NAME,... takes fewer agents");
  }
  BasicDivision<Number> division{"ia", std::string(name_of(rule)), mechanism.allocation()};
  if (traced) division.trace = mechanism.trace();
  return division;
}

template <class Number>
std::string rendered(const Context& context, const BasicCakeInstance<Number>& instance,
                     const BasicDivision<Number>& division) {
  const Control& control = context.control();
  if (context.format == "json") return to_json(instance, division, control).dump();
  if (context.format == "svg") return to_svg(instance, division);
  if (context.format == "csv") return to_csv(instance, division);
  if (context.format == "html") {
    const auto findings = judge(instance, {.pieces = division.pieces},
                                {{"partition", "proportional", "envy-free", "equitable"}, control});
    if (instance.agents.size() > most_tabled) return to_html(instance, division, findings);
    return to_html(instance, division, findings, share_table(instance.agents, division.pieces, control));
  }
  return to_text(instance, division, context.text_options()) +
         "Checked exactly: the pieces partition the cake, and the division is proportional (every share is "
         "at least " +
         Rational(1, instance.agents.size()).str() + ").\n";
}

template <class Number>
Exit divide_instance(Context& context, const BasicCakeInstance<Number>& instance) {
  detail::index_of(context.arguments.text("--mechanism", "ia"), {"ia"}, "mechanism");
  BasicDivision<Number> division = accommodate_all(context, instance.agents);
  division.shares = shares(instance.agents, division.pieces, context.control());
  if (!check_partition(common_cake(instance.agents), division.pieces) || !check_proportional(division.shares))
    return context.own_fault();
  context.print(rendered(context, instance, division));
  return Exit::done;
}

}  // namespace

Command divide_command() {
  return {"divide",
          "Divide a cake, and check the result exactly",
          "divide examples/data/machine_time.csv",
          with_input_options(
              {{"--mechanism", "NAME", "ia (the default)"},
               split_option(),
               {"--trace", "", "Also give every offer and pick"},
               {"--budget", "N", "The most steps that the job may be forecast to take (default 5e10)"},
               full_option()}),
          {"text", "json", "svg", "html", "csv"},
          [](Context& context) {
            return with_cake(context,
                             [&](const auto& instance) { return divide_instance(context, instance); });
          }};
}

}  // namespace equicut::cli
