#include <utility>

#include "cli/command.hpp"

namespace equicut::cli {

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
           {"--ranks", "", "The cells are rank numbers, and 1 is best"},
           {"--scores", "", "The numbers are values, even if they look like ranks"},
           {"--ticks", "", "Each cell lists what an agent accepts"},
           {"--names", "COLUMN", "The column with the agents' names"},
           {"--ignore", "COLUMN,...", "Leave these columns out"},
           {"--keep", "COLUMN,...", "These columns hold values, even if they look like a total or an id"},
           {"--missing", "TEXT,...", "Cells that stand for no value, such as -1; see --fill"},
           {"--timezone", "ZONE", "Timestamps are local time there, such as Europe/Berlin"},
           {"--sheet", "NAME", "The sheet of a workbook; by default the first"},
           {"--hidden", "", "Also read the hidden rows and columns of a workbook"},
           {"--polyline", "", "Join the values by lines, instead of reading them as steps"},
           {"--fill", "VALUE", "The value of a cell that is empty or no number"},
           {"--axis", "KIND", "Read the first column as labels, or as values with none"},
           {"--dates", "ORDER", "day-first or month-first"},
           {"--days", "SPAN", "A date stands for a single day, or runs until-next"},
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

land::ReadOptions land_read_options(const Arguments& arguments) {
  land::ReadOptions options{.equal = arguments.count("--equal")};
  if (arguments.has("--agents")) options.agents = arguments.given.at("--agents");
  if (arguments.has("--values"))
    options.values = static_cast<land::ReadOptions::Values>(
        index_of(arguments.text("--values"), {"rates", "totals"}, "--values value"));
  if (arguments.has("--coordinates"))
    options.coordinates = static_cast<land::ReadOptions::Coordinates>(
        index_of(arguments.text("--coordinates"), {"planar", "lonlat"}, "--coordinates value"));
  options.fill = read_options(arguments).fill;
  return options;
}

ReadOptions read_options(const Arguments& arguments) {
  ReadOptions options;
  for (const Option& option : with_input_options({})) {
    if (!option.name.starts_with('-') || !arguments.has(option.name)) continue;
    for (const std::string& value : arguments.given.at(option.name))
      set_read_option(options, option.name, value);
  }
  return options;
}

}  // namespace equicut::cli
