#include "cli/cake_input.hpp"
#include "equicut/render/text.hpp"

namespace equicut::cli {

Command convert_command() {
  return {"convert",
          "Print what was read, as a JSON instance",
          "convert examples/data/machine_time.csv",
          with_input_options({}),
          {"json", "text"},
          [](Context& context) {
            return with_cake(context, [&](const auto& instance) {
              context.print(context.format == "json" ? to_json(instance).dump() : to_text(instance));
              return Exit::done;
            });
          }};
}

}  // namespace equicut::cli
