#pragma once

#include <chrono>

#include "cli/command.hpp"
#include "cli/files.hpp"
#include "equicut/control.hpp"
#include "equicut/render/text.hpp"
#include "lib/text.hpp"

namespace equicut::cli {

/// One run of one command: its arguments, its progress line and its output.
class Context {
 public:
  explicit Context(Invocation invocation);
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;
  ~Context();

  const Arguments arguments;
  const std::string format;

  [[nodiscard]] const Control& control() const { return control_; }

  /// With colour if the text goes to a terminal, and NO_COLOR is not set.
  [[nodiscard]] TextOptions text_options() const;

  /// Runs `work`, and puts the name of the file in the argument `name` in front of its errors.
  template <class Work>
  [[nodiscard]] auto about(const std::string& name, const Work& work) const {
    return detail::at_place([&] { return file_name(name); }, work);
  }
  /// The contents of the file in the argument `name`. It is read once.
  const std::string& read(const std::string& name);
  Json read_json(const std::string& name);
  [[nodiscard]] std::string file_name(const std::string& name) const;

  /// A line on standard error, unless it repeats the last one.
  void notice(const std::string& text);
  /// Says that a result failed its own check.
  Exit own_fault();
  /// The result, on standard output or in the `-o` file.
  void print(std::string_view text);

 private:
  void show(const Progress& progress);
  void clear_progress();

  Control control_;
  std::chrono::steady_clock::time_point next_update_;
  std::map<std::string, std::string> files_;
  std::string last_notice_;
  bool progress_shown_ = false;
};

}  // namespace equicut::cli
