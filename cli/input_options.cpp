#include <utility>

#include "cli/command.hpp"

namespace equicut::cli {
namespace {

// The index of the flag's value among `choices`, if the flag is given.
template <class Result>
std::optional<Result> choice(const Arguments& arguments, const std::string& flag,
                             const std::vector<std::string>& choices) {
  if (!arguments.has(flag)) return std::nullopt;
  return static_cast<Result>(index_of(arguments.text(flag), choices, flag + " value"));
}

// A mark, given as itself or by its name.
std::optional<char> mark(const Arguments& arguments, const std::string& flag, std::string_view marks,
                         const std::vector<std::string>& names) {
  if (const std::string given = arguments.text(flag);
      given.size() == 1 && marks.find(given[0]) != std::string_view::npos)
    return given[0];
  const auto index = choice<std::size_t>(arguments, flag, names);
  return index ? std::optional(marks[*index]) : std::nullopt;
}

ReadOptions::Range row_range(const std::string& text) {
  const std::size_t colon = text.find(text.find(':') == std::string::npos ? '-' : ':');
  if (colon == std::string::npos) throw InputError("expected FIRST:LAST, such as 1:96");
  const auto end = [](const std::string& number, std::size_t otherwise) {
    return number.empty() ? otherwise : static_cast<std::size_t>(Rational::parse(number).to_integer());
  };
  return {end(text.substr(0, colon), 1), end(text.substr(colon + 1), SIZE_MAX)};
}

// A word may have commas in it, so an entry runs up to its number.
std::vector<std::pair<std::string, Rational>> scale_of(const std::vector<std::string>& entries) {
  std::vector<std::pair<std::string, Rational>> scale;
  std::string word;
  for (const std::string& entry : entries) {
    const std::size_t equals = entry.rfind('=');
    word += entry.substr(0, equals) + (equals == std::string::npos ? ", " : "");
    if (equals != std::string::npos)
      scale.emplace_back(std::exchange(word, ""), Rational::parse(entry.substr(equals + 1)));
  }
  if (!word.empty()) throw InputError("expected WORD=NUMBER,..., such as yes=2,maybe=1,no=0");
  return scale;
}

}  // namespace

std::vector<Option> with_input_options(const std::vector<Option>& own) {
  std::vector<Option> options{{"FILE", "", "A table (CSV or .xlsx) or JSON; - is standard input"}};
  options.insert(options.end(), own.begin(), own.end());
  for (Option option : std::vector<Option>{
           {"--agents", "NAME,...", "Only these agents, in this order"},
           {"--exclude", "NAME,...", "Leave these agents out"},
           {"--first", "N", "Only the first N agents"},
           {"--drop-zero", "", "Leave out agents who value nothing"},
           {"--rows", "FIRST:LAST", "Only these rows of values, counted from 1"},
           {"--agents-in", "WHERE", "rows or columns; by default columns for cake and rows for goods"},
           {"--long", "AGENT,WHAT,VALUE",
            "A row for each value, in these columns: headings, or numbers from 1"},
           {"--scale", "WORD=N,...", "The values of words, such as yes=2,maybe=1,no=0"},
           {"--ranked", "", "Each row lists an agent's choices, best first"},
           {"--names", "COLUMN", "The column with the agents' names"},
           {"--ignore", "COLUMN,...", "Leave these columns out"},
           {"--missing", "TEXT,...", "Cells that stand for no value, such as -1; see --fill"},
           {"--timezone", "ZONE", "Timestamps are local time there, such as Europe/Berlin"},
           {"--sheet", "NAME", "The sheet of a workbook; by default the first"},
           {"--polyline", "", "Join the values by lines, instead of reading them as steps"},
           {"--fill", "VALUE", "The value of a cell that is empty or no number"},
           {"--axis", "KIND", "Read the first column as labels, or as values with none"},
           {"--dates", "ORDER", "day-first or month-first"},
           {"--decimal", "MARK", "point or comma"},
           {"--separator", "MARK", "comma, semicolon, tab, bar or space"},
           {"--header-rows", "N", "How many rows come before the values"},
           {"--categories", "ORDER", "For PrefLib: best-first or worst-first"},
           {"--encoding", "NAME", "By default UTF-8, UTF-16 or Windows-1252"}}) {
    option.group = "Reading FILE";
    options.push_back(std::move(option));
  }
  return options;
}

ReadOptions read_options(const Arguments& arguments) {
  ReadOptions options;
  if (arguments.has("--agents")) options.agents = arguments.given.at("--agents");
  if (arguments.has("--exclude")) options.exclude = arguments.given.at("--exclude");
  options.first = arguments.count("--first");
  options.drop_zero = arguments.has("--drop-zero");
  options.encoding = arguments.text("--encoding");
  options.separator = mark(arguments, "--separator", ",;\t| ", {"comma", "semicolon", "tab", "bar", "space"});
  options.decimal = mark(arguments, "--decimal", ".,", {"point", "comma"});
  options.header_rows = arguments.count("--header-rows", 0);
  options.agents_in = choice<ReadOptions::Layout>(arguments, "--agents-in", {"columns", "rows"});
  options.axis = choice<ReadOptions::AxisColumn>(arguments, "--axis", {"detect", "labels", "none"})
                     .value_or(options.axis);
  options.dates = choice<ReadOptions::DateOrder>(arguments, "--dates", {"day-first", "month-first"});
  options.categories =
      choice<ReadOptions::CategoryOrder>(arguments, "--categories", {"best-first", "worst-first"});
  options.polyline = arguments.has("--polyline");
  if (arguments.has("--rows")) {
    options.rows = at_place([] { return "--rows"; }, [&] { return row_range(arguments.text("--rows")); });
  }
  if (arguments.has("--fill")) {
    options.fill =
        at_place([] { return "--fill"; }, [&] { return Rational::parse(arguments.text("--fill")); });
  }
  options.long_columns = arguments.list("--long");
  options.scale = at_place([] { return "--scale"; }, [&] { return scale_of(arguments.list("--scale")); });
  options.ranked = arguments.has("--ranked");
  options.names = arguments.text("--names");
  options.ignore = arguments.list("--ignore");
  options.missing = arguments.list("--missing");
  options.timezone = arguments.text("--timezone");
  options.sheet = arguments.text("--sheet");
  return options;
}

}  // namespace equicut::cli
