#include "cli/context.hpp"

#include <algorithm>
#include <iostream>

#include <fmt/format.h>
#include <unistd.h>

#include "cli/command.hpp"
#include "equicut/land/read.hpp"

namespace equicut::cli {

using namespace std::chrono_literals;

Context::Context(Invocation invocation)
    : arguments(std::move(invocation.arguments)),
      format(arguments.text("--format", invocation.command->format)),
      next_update_(std::chrono::steady_clock::now() + 1s) {
  control_.threads =
      static_cast<unsigned>(std::min<std::uint64_t>(arguments.count("--threads", 0).value_or(0), 4096));
  if (const auto megabytes = arguments.count("--max-memory")) {
    control_.memory = std::min(*megabytes, UINT64_MAX >> 20U) << 20U;
  }
  control_.budget = arguments.count("--budget");
  if (::isatty(STDERR_FILENO) != 0) {
    control_.progress = [this](const Progress& progress) {
      show(progress);
      return true;
    };
  }
}

Context::~Context() { clear_progress(); }

// With colour if the text goes to a terminal, and NO_COLOR is not set.
TextOptions Context::text_options() const {
  const auto setting = [](const char* name) {
    const char* value = std::getenv(name);
    return std::string_view(value == nullptr ? "" : value);
  };
  const bool terminal = arguments.text("--output", "-") == "-" && ::isatty(STDOUT_FILENO) != 0;
  return {arguments.has("--full"), terminal && setting("NO_COLOR").empty() && setting("TERM") != "dumb"};
}

std::string Context::file_name(const std::string& name) const {
  const std::string path = arguments.text(name);
  return path == "-" ? "standard input" : path;
}

std::string_view Context::bytes(const std::string& name) {
  if (!files_.contains(name)) files_[name] = read_file(arguments.text(name));
  return files_[name];
}

Exit Context::run(const Command& command) {
  if (arguments.has("FILE") &&
      at_place([&] { return file_name("FILE"); }, [&] { return land::holds_land(bytes("FILE")); })) {
    if (!command.run_on_land)
      throw InputError(file_name("FILE") + " is GeoJSON, which only divide and check take");
    return command.run_on_land(*this);
  }
  for (const Option& option : command.run_on_land ? land_options() : std::vector<Option>()) {
    if (arguments.has(option.name))
      throw InputError(option.name + " applies to GeoJSON only, and this file is not that");
  }
  index_of(format, command.formats(), "format");
  if (!command.run_to_text) return finish(command.run(*this));
  const std::string text = command.run_to_text(*this);
  clear_progress();
  write_file(arguments.text("--output", "-"), text);
  return Exit::done;
}

Instance Context::instance(Expect kind) {
  const ReadOptions options = read_options(arguments);
  Instance result = read("FILE", [&](std::string_view bytes) {
    return read_instance(bytes, arguments.has("--goods") ? Expect::goods : kind, options);
  });
  notice(file_name("FILE") + ": read " + std::visit([](const auto& known) { return known.summary; }, result));
  return result;
}

void Context::notice(const std::string& text) {
  if (text.empty()) return;
  clear_progress();
  std::cerr << printable(text) << '\n';
}

Exit Context::finish(const Result& result) {
  const std::string text = write_as(result, format, {text_options(), control_});
  notice(notice_of(result));
  clear_progress();
  write_file(arguments.text("--output", "-"), text);
  const Status outcome = outcome_of(result);
  return outcome == Status::holds ? Exit::done : outcome == Status::fails ? Exit::fails : Exit::over_limit;
}

void Context::show(const Progress& progress) {
  const auto now = std::chrono::steady_clock::now();
  if (now < next_update_) return;
  next_update_ = now + 200ms;
  progress_shown_ = true;
  std::cerr << fmt::format("\r{}{} {}\x1b[K", progress.done,
                           progress.total == 0 ? "" : fmt::format(" of {}", progress.total), progress.task);
}

void Context::clear_progress() {
  if (std::exchange(progress_shown_, false)) std::cerr << "\r\x1b[K";
}

}  // namespace equicut::cli
