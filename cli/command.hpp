#pragma once

// What a command declares and what it is handed. Only command_line.cpp knows the argument parser.

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include <fmt/format.h>

#include "equicut/land/read.hpp"
#include "equicut/read/options.hpp"
#include "equicut/tasks.hpp"

namespace equicut::cli {

enum class Exit { done = 0, fails = 1, bad_input = 2, over_limit = 3 };

struct Option {
  std::string name;  // "--parts", or "FILE" for a positional argument.
  std::string
      value;  // "K", or nothing for a switch. A list ends in "...", and an optional positional in "]".
  std::string help;
  std::string group = "Options";
};

class Arguments {
 public:
  std::map<std::string, std::vector<std::string>> given;

  [[nodiscard]] bool has(const std::string& name) const { return given.contains(name); }
  [[nodiscard]] std::string text(const std::string& name, const std::string& otherwise = "") const;
  /// Every value, split at commas.
  [[nodiscard]] std::vector<std::string> list(const std::string& name) const;
  /// A whole number of at least `least`; "1e9" is one too.
  [[nodiscard]] std::optional<std::uint64_t> count(const std::string& name, std::uint64_t least = 1) const;
  /// Every value as a number.
  template <class Number>
  [[nodiscard]] std::vector<Number> numbers(const std::string& name) const {
    std::vector<Number> values;
    for (const std::string& item : list(name))
      values.push_back(at_place([&] { return name; }, [&] { return Number::parse(item); }));
    return values;
  }
  /// A count, for an option that must be there.
  [[nodiscard]] std::uint64_t required_count(const std::string& name) const;
};

class Context;

struct Command {
  std::string name;
  std::string summary;
  std::string example;
  std::vector<Option> options;
  Result gives;  // An empty result of its kind, which says what formats there are.
  std::function<Result(Context&)> run;
  std::string format = "text";                  // The default.
  std::string notes{};                          // At the end of its help.
  std::function<Exit(Context&)> run_on_land{};  // In place of `run`, if FILE is GeoJSON.
  // In place of `gives` and `run`, for a command whose result is no `Result`.
  std::vector<std::string> own_formats{};
  std::function<std::string(Context&)> run_to_text{};

  [[nodiscard]] std::vector<std::string> formats() const {
    return run_to_text ? own_formats : names_in(formats_for(gives));
  }
};

std::vector<Command> dividing_commands();
std::vector<Command> incentive_commands();

/// The flags for reading land, which a command has if it can run on land.
std::vector<Option> land_options();
land::ReadOptions land_read_options(const Arguments& arguments);
DivideRequest divide_request(const Context& context);
Exit divide_land(Context& context);
Exit check_land(Context& context);

Command schedule_command();
std::vector<Option> schedule_options(const std::string& group);
Result check_schedule(Context& context, const Json& result);

/// A line for each entry of a catalogue, under a heading.
template <class Entry>
std::string described(std::string_view heading, const std::vector<Entry>& catalogue) {
  std::string text = fmt::format("{}:\n", heading);
  for (const Entry& entry : catalogue) text += fmt::format("  {:<21}{}\n", entry.name, entry.description);
  return text + "\n";
}

struct Invocation {
  const Command* command;
  Arguments arguments;
};

/// Throws `InputError` for bad usage. Returns nothing once it has printed help or the version.
std::optional<Invocation> parse_command_line(const std::vector<Command>& commands, int count,
                                             const char* const* words);

/// FILE, then the command's own options, then those on how to read FILE.
std::vector<Option> with_input_options(const std::vector<Option>& own);

inline Option split_option() {
  return {"--split", "RULE", "window (the default), symmetric, literal or algebraic"};
}
inline Option cells_option() {
  return {"--cells", "M", "A public grid of M equal cells; by default the file's own"};
}

inline std::optional<SplitRule> split_rule(const Arguments& arguments) {
  return arguments.has("--split") ? std::optional(split_rule_named(arguments.text("--split"))) : std::nullopt;
}

ReadOptions read_options(const Arguments& arguments);

}  // namespace equicut::cli
