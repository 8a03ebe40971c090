#include "cli/cake_input.hpp"
#include "cli/goods_input.hpp"
#include "equicut/render/text.hpp"

namespace equicut::cli {

Command convert_command() {
  return {"convert",
          "Print what was read, as a JSON instance",
          "convert examples/data/machine_time.csv",
          with_input_options({goods_option()}),
          {"json", "text"},
          [](Context& context) {
            const auto print = [&](const auto& instance) {
              context.print(context.format == "json" ? to_json(instance).dump() : to_text(instance));
              return Exit::done;
            };
            return is_about_goods(context) ? print(goods_input(context)) : with_cake(context, print);
          }};
}

}  // namespace equicut::cli
