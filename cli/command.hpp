#pragma once

// What a command declares and what it is handed. Only command_line.cpp knows the argument parser.

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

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
  /// The same, for an option that must be there.
  [[nodiscard]] std::uint64_t required_count(const std::string& name) const;
};

class Context;

struct Command {
  std::string name;
  std::string summary;
  std::string example;
  std::vector<Option> options;
  std::vector<std::string> formats;  // The first is the default.
  std::function<Exit(Context&)> run;
};

Command divide_command();
Command allocate_command();
Command check_command();
Command compare_command();
Command split_command();
Command perfect_command();
Command audit_command();
Command neutralise_command();
Command interim_command();
Command verify_command();
Command convert_command();

struct Invocation {
  const Command* command;
  Arguments arguments;
};

/// Throws `InputError` for bad usage. Returns nothing once it has printed help or the version.
std::optional<Invocation> parse_command_line(const std::vector<Command>& commands, int count,
                                             const char* const* words);

}  // namespace equicut::cli
