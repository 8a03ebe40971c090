#include "cli/goods_input.hpp"

#include "cli/input_options.hpp"

namespace equicut::cli {

Option goods_option() {
  return {"--goods", "", "FILE holds indivisible goods, where its form does not show that"};
}

bool is_about_goods(Context& context) {
  const ReadOptions options = read_options(context.arguments);
  const std::string& text = context.read("FILE");
  return context.arguments.has("--goods") ||
         context.about("FILE", [&] { return holds_goods(text, options); });
}

GoodsInstance goods_input(Context& context) {
  const ReadOptions options = read_options(context.arguments);
  const std::string& text = context.read("FILE");
  GoodsInstance instance = context.about("FILE", [&] { return read_goods(text, options); });
  context.notice(context.file_name("FILE") + ": read " + instance.summary);
  return instance;
}

}  // namespace equicut::cli
