#include "equicut/read/options.hpp"

#include <functional>
#include <map>
#include <utility>

#include "equicut/messages.hpp"
#include "lib/phrases.hpp"
#include "lib/scan.hpp"

namespace equicut {
namespace {

using Text = std::string_view;

template <class Choice>
Choice choice(Text value, const std::vector<std::string>& choices) {
  return static_cast<Choice>(index_of(value, choices, "value"));
}

// A mark, given as itself or by its name.
char mark(Text value, Text marks, const std::vector<std::string>& names) {
  return value.size() == 1 && marks.find(value[0]) != Text::npos ? value[0]
                                                                 : marks[choice<std::size_t>(value, names)];
}

std::size_t count_in(Text value, int least) {
  const Rational count = Rational::parse(value);
  if (!count.is_integer() || count < least || count > INT64_MAX)
    throw InputError("it needs a whole number from " + std::to_string(least) + " to 9e18, not " +
                     detail::in_quotes(value));
  return static_cast<std::size_t>(count.to_integer());
}

ReadOptions::Range row_range(Text text) {
  const std::size_t colon = text.find(text.find(':') == Text::npos ? '-' : ':');
  if (colon == Text::npos) throw InputError("expected FIRST:LAST, such as 1:96");
  return {colon == 0 ? 1 : count_in(text.substr(0, colon), 0),
          colon + 1 == text.size() ? SIZE_MAX : count_in(text.substr(colon + 1), 0)};
}

void add_all(std::vector<std::string>& list, Text value) {
  for (const Text entry : detail::split(value, ',')) list.emplace_back(detail::trimmed(entry));
}

// A word may have commas in it, so an entry runs up to its number.
void add_to_scale(std::vector<std::pair<std::string, Rational>>& scale, Text value) {
  std::string word;
  for (Text entry : detail::split(value, ',')) {
    entry = detail::trimmed(entry);
    const std::size_t equals = entry.rfind('=');
    word.append(entry.substr(0, equals)).append(equals == Text::npos ? ", " : "");
    if (equals != Text::npos)
      scale.emplace_back(std::exchange(word, ""), Rational::parse(entry.substr(equals + 1)));
  }
  if (!word.empty()) throw InputError("expected WORD=NUMBER,..., such as yes=2,maybe=1,no=0");
}

}  // namespace

void set_read_option(ReadOptions& options, std::string_view flag, std::string_view value) {
  using Options = ReadOptions;
  const std::map<Text, std::function<void()>> setters{
      {"--agents", [&] { options.agents.emplace_back(value); }},
      {"--exclude", [&] { options.exclude.emplace_back(value); }},
      {"--first", [&] { options.first = count_in(value, 1); }},
      {"--drop-zero", [&] { options.drop_zero = true; }},
      {"--encoding", [&] { options.encoding = value; }},
      {"--separator",
       [&] {
         options.separator = mark(value, ",;\t| ", {"comma", "semicolon", "tab", "bar", "space"});
       }},
      {"--decimal",
       [&] {
         options.decimal = mark(value, ".,", {"point", "comma"});
       }},
      {"--header-rows", [&] { options.header_rows = count_in(value, 0); }},
      {"--agents-in",
       [&] {
         options.agents_in = choice<Options::Layout>(value, {"columns", "rows"});
       }},
      {"--rows", [&] { options.rows = row_range(value); }},
      {"--axis",
       [&] {
         options.axis = choice<Options::AxisColumn>(value, {"detect", "labels", "none"});
       }},
      {"--dates",
       [&] {
         options.dates = choice<Options::DateOrder>(value, {"day-first", "month-first"});
       }},
      {"--days",
       [&] {
         options.days = choice<Options::Days>(value, {"single", "until-next"});
       }},
      {"--fill", [&] { options.fill = Rational::parse(value); }},
      {"--polyline", [&] { options.polyline = true; }},
      {"--categories",
       [&] {
         options.categories = choice<Options::CategoryOrder>(value, {"best-first", "worst-first"});
       }},
      {"--long", [&] { add_all(options.long_columns, value); }},
      {"--scale", [&] { add_to_scale(options.scale, value); }},
      {"--ranked", [&] { options.ranked = true; }},
      {"--ranks", [&] { options.ranks = true; }},
      {"--scores", [&] { options.scores = true; }},
      {"--ticks", [&] { options.ticks = true; }},
      {"--names", [&] { options.names = value; }},
      {"--ignore", [&] { add_all(options.ignore, value); }},
      {"--keep", [&] { add_all(options.keep, value); }},
      {"--missing", [&] { add_all(options.missing, value); }},
      {"--timezone", [&] { options.timezone = value; }},
      {"--hidden", [&] { options.hidden = true; }},
      {"--sheet", [&] { options.sheet = value; }}};
  if (!setters.contains(flag)) throw InputError(detail::in_quotes(flag) + " is no flag for reading a file");
  at_place([&] { return std::string(flag); }, setters.at(flag));
}

}  // namespace equicut
