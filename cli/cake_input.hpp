#pragma once

// What the commands that read a cake have in common.

#include "cli/context.hpp"
#include "cli/input_options.hpp"
#include "equicut/io/cake.hpp"
#include "equicut/render/csv.hpp"
#include "equicut/render/svg.hpp"

namespace equicut::cli {

/// In the order of `all_cake_mechanisms`.
std::vector<std::string> cake_mechanism_names();

Option split_option();
Option full_option();

/// Runs `work` on rationals, and again on algebraic numbers if it turns out to need them.
template <class Work>
Exit with_least_number(const Work& work) {
  try {
    return work.template operator()<Rational>();
  } catch (const IrrationalError&) {
    return work.template operator()<Algebraic>();
  }
}

/// Says what was read from FILE, and hands the instance to `work`.
template <class Work>
Exit with_cake(Context& context, const Work& work) {
  const std::string& text = context.read("FILE");
  const ReadOptions options = read_options(context.arguments);
  return with_least_number([&]<class Number>() {
    const auto instance = context.about("FILE", [&] { return read_cake<Number>(text, options); });
    context.notice(context.file_name("FILE") + ": read " + instance.summary);
    return work(instance);
  });
}

/// Prints parts that belong to nobody. `before` and `after` go round the text.
template <class Number>
void print_parts(Context& context, const BasicCakeInstance<Number>& instance,
                 const std::vector<BasicPiece<Number>>& parts, const std::string& before,
                 const std::string& after) {
  context.print(context.format == "json"  ? to_json(parts).dump()
                : context.format == "svg" ? to_svg(instance, parts)
                : context.format == "csv"
                    ? to_csv(instance, parts)
                    : before + to_text(instance, parts, context.text_options()) + after);
}

}  // namespace equicut::cli
