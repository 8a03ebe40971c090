#include "equicut/incentives/interim.hpp"

#include "cli/context.hpp"
#include "equicut/render/text.hpp"
#include "lib/io/names.hpp"

namespace equicut::cli {
namespace {

Exit run_interim(Context& context) {
  const auto table = positional_interim(context.arguments.required_count("--agents"),
                                        context.arguments.required_count("--items"), context.control());
  if (context.format == "json") {
    context.print(
        detail::new_document().add("positional", Json::array(table, detail::numbers_json<Rational>)).dump());
  } else {
    context.print(
        "The probability that rr-pass gives an agent her item of each rank, when the others' orders are "
        "random.\n\n" +
        to_text(detail::default_names("agent", table.size()), detail::default_names("rank", table[0].size()),
                table));
  }
  return Exit::done;
}

}  // namespace

Command interim_command() {
  return {"interim",
          "The positional interim allocations of Round-Robin with passes",
          "interim --agents 3 --items 5",
          {{"--agents", "N", "The number of agents (required)"},
           {"--items", "M", "The number of items (required)"},
           {"--budget", "N", "The most steps (default 2e7)"}},
          {"text", "json"},
          run_interim};
}

}  // namespace equicut::cli
