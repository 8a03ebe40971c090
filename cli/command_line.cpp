#include <iostream>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <fmt/ranges.h>

#include "cli/command.hpp"

namespace equicut::cli {
namespace {

std::vector<Option> all_options(const Command& command) {
  std::vector<Option> options = command.options;
  if (command.run_on_land) std::ranges::move(land_options(), std::back_inserter(options));
  options.insert(options.end(),
                 {{"--format", "NAME",
                   fmt::format("{}; by default {}", fmt::join(command.formats(), ", "), command.format)},
                  {"--output", "FILE", "Write here, whole or not at all"},
                  {"--threads", "N", "Use at most N threads; the result is the same"},
                  {"--max-memory", "MB", "Refuse jobs that need more (default 4096)"}});
  return options;
}

void declare(CLI::App& app, const Option& option) {
  const std::string name = option.name == "--output" ? "-o,--output" : option.name;
  if (option.value.empty() && name.starts_with('-')) {
    app.add_flag(name)->description(option.help)->group(option.group);
    return;
  }
  CLI::Option* added = app.add_option(name)->description(option.help);
  const bool list = option.value.find("...") != std::string::npos;
  if (name.starts_with('-')) {
    added->type_name(option.value)->group(option.group);
    if (list) added->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  } else {
    added->required(!option.value.ends_with(']'));
    if (list) added->expected(1, -1)->allow_extra_args();
  }
}

// CLI11 would only say that a word was not expected.
void reject_unknown_words(const std::vector<Command>& commands, const std::vector<std::string>& words) {
  if (words.empty() || words[0] == "-h") return;
  if (words[0].starts_with('-')) {
    index_of(words[0], {"--help", "--version"}, "option before the command");
    return;
  }
  std::vector<std::string> known = names_in(commands);
  const Command& command = commands[index_of(words[0], known, "command")];
  known = {"--help"};
  for (const Option& option : all_options(command)) {
    if (option.name.starts_with('-')) known.push_back(option.name);
  }
  for (const std::string& word : words) {
    if (word == "--") return;
    if (word.starts_with("--")) index_of(word.substr(0, word.find('=')), known, "option");
  }
}

// Newer versions of CLI11 would reflow a footer, and so lose its columns.
std::string help_of(const CLI::App& app, const std::vector<Command>& commands) {
  std::string help = app.help();
  help.resize(help.find_last_not_of('\n') + 1);
  for (const Command& command : commands) {
    if (app.got_subcommand(command.name))
      return fmt::format("{}\n\n{}Example:\n  equicut {}\n", help, command.notes, command.example);
  }
  return help + "\n\nExample:\n  equicut " + commands.front().example +
         "\n\nExit status: 0 done; 1 a required property or a claim fails; 2 bad input; 3 over a limit.\n";
}

}  // namespace

std::optional<Invocation> parse_command_line(const std::vector<Command>& commands, int count,
                                             const char* const* words) {
  reject_unknown_words(commands, {words + 1, words + count});
  CLI::App app("Fair division in exact arithmetic.", "equicut");
  app.set_version_flag("--version", "equicut " EQUICUT_VERSION);
  app.require_subcommand(0, 1);
  for (const Command& command : commands) {
    CLI::App* sub = app.add_subcommand(command.name, command.summary);
    for (const Option& option : all_options(command)) declare(*sub, option);
  }
  try {
    app.parse(count, words);
  } catch (const CLI::CallForHelp&) {
    std::cout << help_of(app, commands);
    return std::nullopt;
  } catch (const CLI::Success& request) {
    app.exit(request);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw InputError(std::string(error.what()) + "; see --help");
  }
  for (const Command& command : commands) {
    const CLI::App* sub = app.get_subcommand(command.name);
    if (!sub->parsed()) continue;
    Invocation invocation{&command, {}};
    for (const Option& option : all_options(command)) {
      const auto& values = sub->get_option(option.name)->results();
      if (!values.empty()) invocation.arguments.given[option.name] = values;
    }
    return invocation;
  }
  std::cerr << help_of(app, commands);
  throw InputError("a command is required");
}

}  // namespace equicut::cli
