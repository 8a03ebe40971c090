#pragma once

#include <chrono>
#include <string>
#include <string_view>

#include "cli/command.hpp"

namespace equicut::cli {

/// One run of one command: its arguments, its files, its progress line and its output.
class Context {
 public:
  explicit Context(Invocation invocation);
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;
  ~Context();

  const Arguments arguments;
  const std::string format;

  [[nodiscard]] const Control& control() const { return control_; }
  /// What messages call the file in the argument `name`.
  [[nodiscard]] std::string file_name(const std::string& name) const;
  /// Hands `parse` the bytes of the file in the argument `name`, and puts its name in front of any error.
  template <class Parse>
  [[nodiscard]] auto read(const std::string& name, const Parse& parse) {
    auto parsed = at_place([&] { return file_name(name); }, [&] { return parse(bytes(name)); });
    files_.erase(name);
    return parsed;
  }
  /// Reads FILE, and says what was read.
  Instance instance(Expect kind);

  /// A line on standard error.
  void notice(const std::string& text);
  /// Runs the command, on land if its file is that, and writes what it gives.
  Exit run(const Command& command);
  /// Writes the result to standard output or the `-o` file.
  Exit finish(const Result& result);

 private:
  /// Standard input can be read only once, so they are kept until they are parsed.
  std::string_view bytes(const std::string& name);
  [[nodiscard]] TextOptions text_options() const;
  void show(const Progress& progress);
  void clear_progress();

  Control control_;
  std::map<std::string, std::string> files_;
  std::chrono::steady_clock::time_point next_update_;
  bool progress_shown_ = false;
};

/// "-" is standard output. A regular file is replaced whole or not at all. Throws `InputError`.
void write_file(const std::string& path, std::string_view text);

}  // namespace equicut::cli
