#include "equicut/lp/compare.hpp"

#include "cli/cake_input.hpp"
#include "cli/goods_input.hpp"

namespace equicut::cli {

Command compare_command() {
  return {"compare",
          "Run every mechanism that applies, side by side",
          "compare examples/data/machine_time.csv",
          with_input_options(
              {goods_option(), {"--budget", "N", "The most steps for each mechanism, in its own unit"}}),
          {"text", "json"},
          [](Context& context) {
            const auto print = [&](const auto& instance) {
              const Comparison comparison = compare(instance.agents, context.control());
              context.print(context.format == "json" ? to_json(comparison).dump() : to_text(comparison));
              return Exit::done;
            };
            return is_about_goods(context) ? print(goods_input(context)) : with_cake(context, print);
          }};
}

}  // namespace equicut::cli
