#include "cli/cake_input.hpp"
#include "equicut/fairness/cake.hpp"
#include "equicut/mechanisms/incremental_accommodation.hpp"
#include "equicut/render/text.hpp"

namespace equicut::cli {
namespace {

template <class Number>
Exit divide_instance(Context& context, const BasicCakeInstance<Number>& instance) {
  const Arguments& arguments = context.arguments;
  detail::index_of(arguments.text("--mechanism", "ia"), {"ia"}, "mechanism");
  const SplitRule rule = split_rule_named(arguments.text("--split", "window"));
  BasicAccommodation<Number> mechanism(
      {.split = rule, .trace = arguments.has("--trace"), .control = context.control()});
  mechanism.add_all(instance.agents);
  BasicDivision<Number> division{"ia", std::string(name_of(rule)), mechanism.allocation()};
  if (arguments.has("--trace")) division.trace = mechanism.trace();

  division.shares = shares(instance.agents, division.pieces, context.control());
  if (!check_partition(common_cake(instance.agents), division.pieces) ||
      !check_proportional(division.shares)) {
    return context.own_fault();
  }
  if (context.format == "json") {
    context.print(to_json(instance, division, context.control()).dump());
  } else {
    context.print(to_text(instance, division, {.full = arguments.has("--full")}) +
                  "Checked exactly: the pieces partition the cake, and the division is proportional (every "
                  "share is at least " +
                  Rational(1, instance.agents.size()).str() + ").\n");
  }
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
          {"text", "json"},
          [](Context& context) {
            return with_cake(context,
                             [&](const auto& instance) { return divide_instance(context, instance); });
          }};
}

}  // namespace equicut::cli
