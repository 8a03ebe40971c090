// What `divide` and `check` do if their file is GeoJSON.

#include <algorithm>

#include "cli/context.hpp"
#include "equicut/cake/terms.hpp"
#include "equicut/land/tasks.hpp"

namespace equicut::cli {
namespace {

land::Instance land_instance(Context& context, std::vector<std::string> flags) {
  const Arguments& arguments = context.arguments;
  flags.insert(flags.end(), {"FILE", "--agents", "--fill", "--weights", "--format", "--output", "--threads",
                             "--max-memory", "--budget"});
  flags.insert(flags.end(), {"--values", "--equal", "--coordinates"});
  for (const auto& given : arguments.given) {
    if (std::ranges::count(flags, given.first) == 0)
      throw InputError(given.first + " does not apply to land");
  }
  land::ReadOptions options = land_read_options(arguments);
  options.control = context.control();
  land::Instance instance =
      context.read("FILE", [&](std::string_view bytes) { return land::read_land(bytes, options); });
  instance.weights = arguments.numbers<Rational>("--weights");
  at_place([] { return "--weights"; }, [&] { return dues_of(instance.weights, instance.names.size()); });
  context.notice(context.file_name("FILE") + ": read " + instance.summary);
  return instance;
}

}  // namespace

std::vector<Option> land_options() {
  return {
      {"--values", "KIND", "The properties in --agents are rates for a unit of area, or totals for a feature",
       "Reading GeoJSON"},
      {"--direction", "DEGREES", "For divide: turn the strips counterclockwise from north and south",
       "Reading GeoJSON"},
      {"--equal", "N", "N agents who value area alike", "Reading GeoJSON"},
      {"--coordinates", "KIND", "planar or lonlat; by default lonlat, unless the file has a projected crs",
       "Reading GeoJSON"}};
}

Exit divide_land(Context& context) {
  const land::Instance instance =
      land_instance(context, {"--mechanism", "--direction", "--seed", "--split", "--within"});
  const std::vector<Rational> degrees = context.arguments.numbers<Rational>("--direction");
  if (degrees.size() > 1) throw InputError("--direction takes one number, with a point as its decimal mark");
  DivideRequest request = divide_request(context);
  request.short_trace = false;
  const land::Division division =
      land::divide(instance, request, degrees.empty() ? std::nullopt : std::optional(degrees[0]));
  const auto [text, notice] = land::write_as(instance, division, context.format, context.control());
  context.notice(notice);
  write_file(context.arguments.text("--output", "-"), text);
  return Exit::done;
}

Exit check_land(Context& context) {
  const land::Instance instance = land_instance(context, {"RESULT", "--require"});
  const land::StatedPlots stated =
      context.read("RESULT", [&](std::string_view bytes) { return land::read_plots(bytes, instance); });
  return context.finish(
      land::check(instance, stated, context.arguments.list("--require"), context.control()));
}

}  // namespace equicut::cli
