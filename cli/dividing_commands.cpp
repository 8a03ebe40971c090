// The commands that read an instance.

#include <algorithm>
#include <cctype>
#include <filesystem>

#include <fmt/format.h>

#include "cli/command.hpp"
#include "cli/context.hpp"
#include "equicut/findings/judge.hpp"
#include "equicut/schedule/tasks.hpp"

namespace equicut::cli {
namespace {

Option mechanism_option() { return {"--mechanism", "NAME", "One of those below; the first is the default"}; }
Option full_option() { return {"--full", "", "List every interval or item in the text"}; }
Option goods_option() {
  return {"--goods", "", "FILE holds indivisible goods, where its form does not show that"};
}

Option slot_option() {
  return {"--slot", "WIDTH", "Whole slots: 15min, 1h, 1d, or a number in the cake's units"};
}
Option weights_option() { return {"--weights", "W,...", "The agents' entitlements, such as 2,1,1"}; }

Instance weighted_instance(Context& context, Expect kind) {
  Instance instance = context.instance(kind);
  return at_place([] { return "--weights"; },
                  [&] {
                    std::vector<Rational> weights;
                    for (const std::string& weight : context.arguments.list("--weights"))
                      weights.push_back(Rational::parse(weight));
                    return with_weights(std::move(instance), weights);
                  });
}

Result as_result(Instance instance) {
  return std::visit([](auto& known) { return Result(std::move(known)); }, instance);
}

std::optional<Rational> within_in(const Arguments& arguments) {
  if (!arguments.has("--within")) return std::nullopt;
  return at_place([] { return "--within"; }, [&] { return Rational::parse(arguments.text("--within")); });
}

Command divide_command() {
  return {.name = "divide",
          .summary = "Divide a cake, and check the result exactly",
          .example = "divide examples/data/machine_time.csv",
          .options = with_input_options(
              {mechanism_option(),
               slot_option(),
               weights_option(),
               {"--seed", "N", "For perfect-lottery; by default random, and given in the result"},
               {"--within", "EPS",
                "For optimal-envy-free on slopes: the most total share to miss (default 1e-6)"},
               split_option(),
               cells_option(),
               {"--trace", "", "Also give every offer and pick"},
               {"--budget", "N", "The most steps, in the mechanism's own unit (for ia, 5e10 by default)"},
               full_option()}),
          .gives = Divided<Rational>(),
          .run =
              [](Context& context) {
                Result result = divide(weighted_instance(context, Expect::cake), divide_request(context));
                context.notice(schedule::hint_for(result));
                return result;
              },
          .notes = described("Mechanisms", all_cake_mechanisms()) +
                   described("Mechanisms with --slot", slot_mechanisms()) +
                   "Mechanisms for GeoJSON, which also has --format geojson:\n  plots                compact "
                   "plots, each worth at least 1/n\n  nash                 the market equilibrium: no envy, "
                   "no waste, and few features split\n  the others           as parallel strips, if they "
                   "take sloped densities\n\n",
          .run_on_land = divide_land};
}

Command allocate_command() {
  return {
      .name = "allocate",
      .summary = "Allocate indivisible goods, and check the result exactly",
      .example = "allocate examples/data/heirlooms.csv",
      .options = with_input_options(
          {mechanism_option(),
           {"--raw", "", "Maximise the values as given, and not each agent's share of her total"},
           {"--budget", "N", "The most steps of a search (default 1e8)"},
           full_option()}),
      .gives = Divided<Goods>(),
      .run =
          [](Context& context) { return divide(context.instance(Expect::goods), divide_request(context)); },
      .notes = described("Mechanisms", goods_mechanisms())};
}

void write_certificate(Context& context, const Certificate& certificate, const Judged& judged) {
  const std::string path = context.arguments.text("--coq");
  const std::string name = std::filesystem::path(path).stem().string();
  const auto is_in_a_word = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_'; };
  if (!path.ends_with(".v") || std::isalpha(static_cast<unsigned char>(name[0])) == 0 ||
      !std::ranges::all_of(name, is_in_a_word))
    throw InputError(
        "--coq: Coq takes only a file whose name is a letter, then letters, digits or _, and then .v");
  write_file(path, certificate.text);
  const bool is_wrong = std::ranges::any_of(judged.findings, [&](const Finding& finding) {
    const std::string& property = finding.property;
    return finding.status == Status::fails && (property == "partition" || property == "proportional" ||
                                               (property == "envy-free" && certificate.claims_no_envy));
  });
  context.notice(fmt::format("{0} claims a proportional partition{1}. {2}, run: coqc -R formal Equicut {0}",
                             path, certificate.claims_no_envy ? " without envy" : "",
                             is_wrong ? "That is false here. To see Coq reject it" : "To check that"));
}

Result run_check(Context& context) {
  const Arguments& arguments = context.arguments;
  const Json allocation = context.read("RESULT", read_json);
  if (schedule::holds_schedule(allocation)) return check_schedule(context, allocation);
  for (const Option& option : schedule_options("")) {
    if (arguments.has(option.name))
      throw InputError(option.name + " applies to a schedule only, and the result is not one");
  }
  const Instance instance = weighted_instance(context, instance_for(allocation));
  const CheckRequest request{.require = arguments.list("--require"),
                             .table = arguments.has("--table"),
                             .source = context.file_name("RESULT"),
                             .control = context.control(),
                             .slot = arguments.text("--slot")};
  Judged judged = check(instance, allocation, request);
  if (arguments.has("--coq"))
    write_certificate(context, coq_certificate(instance, allocation, request), judged);
  return judged;
}

Command check_command() {
  Command command{
      .name = "check",
      .summary = "Judge any allocation, whoever made it",
      .example =
          "divide examples/data/machine_time.csv --format json |\n    equicut check "
          "examples/data/machine_time.csv - --require proportional",
      .options = with_input_options(
          {{"RESULT", "", "The allocation, as JSON"},
           {"--require", "PROPERTY,...", "Exit with 1 if one of these fails, or 3 if one is undecided"},
           slot_option(),
           weights_option(),
           {"--budget", "N", "The most steps of the search for pareto (default 2e7)"},
           {"--coq", "FILE.v", "Write a certificate that Coq accepts only if the division is right"},
           {"--table", "", "Give each agent's value for each lot, also for more than 8 agents"}}),
      .gives = Judged(),
      .run = run_check,
      .notes = described("Properties of cake", cake_properties()) +
               described("Properties of goods", goods_properties()),
      .run_on_land = check_land};
  std::ranges::move(schedule_options("For a schedule"), std::back_inserter(command.options));
  command.notes +=
      "Properties of a schedule:\n  accepted, within-limits, most-seats, even-loads, optimal and efx\n\n";
  return command;
}

Result run_compare(Context& context) {
  const Instance instance = weighted_instance(context, Expect::either);
  context.notice(notice_of(as_result(instance)));
  if (!context.arguments.has("--slot")) return compare(instance, context.control());
  return compare_on_slots(instance, context.arguments.text("--slot"), context.control());
}

Command compare_command() {
  return {.name = "compare",
          .summary = "Run every mechanism that applies, side by side",
          .example = "compare examples/data/machine_time.csv",
          .options =
              with_input_options({goods_option(),
                                  slot_option(),
                                  weights_option(),
                                  {"--budget", "N", "The most steps for each mechanism, in its own unit"}}),
          .gives = Comparison(),
          .run = run_compare};
}

Result run_split(Context& context) {
  const Arguments& arguments = context.arguments;
  return split_cake(context.instance(Expect::cake),
                    {arguments.required_count("--parts"),
                     arguments.text("--agent"),
                     {split_rule(arguments).value_or(SplitRule::window), context.control(),
                      arguments.count("--cells").value_or(0)}});
}

Command split_command() {
  return {
      .name = "split",
      .summary = "Cut the cake into parts of equal length that one agent values equally",
      .example = "split examples/data/machine_time.csv --parts 3 --agent Ben",
      .options = with_input_options({{"--parts", "K", "The number of parts (required)"},
                                     {"--agent", "NAME", "Whose values count; by default the first agent's"},
                                     split_option(),
                                     cells_option(),
                                     {"--budget", "N", "The most steps (default 1e6)"},
                                     full_option()}),
      .gives = Parts<Rational>(),
      .run = run_split};
}

Result run_perfect(Context& context) {
  return perfect_parts(
      context.instance(Expect::cake),
      {context.arguments.count("--parts"), context.arguments.has("--fewest-cuts"), context.control()});
}

Command perfect_command() {
  return {.name = "perfect",
          .summary = "Cut the cake into parts that every agent values alike",
          .example = "perfect examples/data/machine_time.csv --parts 2 --fewest-cuts",
          .options = with_input_options({{"--parts", "K", "The number of parts; by default, of agents"},
                                         {"--fewest-cuts", "",
                                          "At most n(K-1) cuts, Alon's bound; not always the minimum. Leave "
                                          "it out for the plain partition"},
                                         {"--budget", "N", "The most steps of that search (default 5e6)"},
                                         full_option()}),
          .gives = Parts<Rational>(),
          .run = run_perfect};
}

Command convert_command() {
  return {.name = "convert",
          .summary = "Print what was read: as a JSON instance, or with --format text as a table",
          .example = "convert examples/data/machine_time.csv",
          .options = with_input_options({goods_option(), full_option()}),
          .gives = CakeInstance(),
          .run = [](Context& context) { return as_result(context.instance(Expect::either)); },
          .format = "json"};
}

}  // namespace

DivideRequest divide_request(const Context& context) {
  const Arguments& arguments = context.arguments;
  return {.mechanism = arguments.text("--mechanism"),
          .split = split_rule(arguments),
          .trace = arguments.has("--trace"),
          .short_trace = context.format == "html",
          .seed = arguments.count("--seed", 0),
          .raw = arguments.has("--raw"),
          .cells = arguments.count("--cells"),
          .control = context.control(),
          .slot = arguments.text("--slot"),
          .within = within_in(arguments)};
}

std::vector<Command> dividing_commands() {
  return {divide_command(),  allocate_command(), schedule_command(), check_command(),
          compare_command(), split_command(),    perfect_command(),  convert_command()};
}

}  // namespace equicut::cli
