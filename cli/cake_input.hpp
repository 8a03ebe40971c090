#pragma once

// What the commands that read a cake have in common.

#include "cli/context.hpp"
#include "equicut/io/cake.hpp"

namespace equicut::cli {

/// FILE, then the command's own options.
std::vector<Option> with_input_options(const std::vector<Option>& own);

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
  return with_least_number([&]<class Number>() {
    const auto instance = context.about("FILE", [&] { return read_cake<Number>(text); });
    context.notice(context.file_name("FILE") + ": read " + instance.summary);
    return work(instance);
  });
}

}  // namespace equicut::cli
