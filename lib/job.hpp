#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>

#include "equicut/control.hpp"

namespace equicut::detail {

/// Applies a `Control` to one call. Every method may be called from any thread.
class Job {
 public:
  explicit Job(Control control);
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;
  ~Job();

  /// Runs `work(0)` to `work(count - 1)` in any order, and rethrows the failure of the lowest index.
  void for_each(std::size_t count, const std::function<void(std::size_t)>& work) const;

  /// The same, but they are started in order, for tasks that earlier ones can make needless.
  void for_each_in_turn(std::size_t count, const std::function<void(std::size_t)>& work) const;

  /// Starts a new count of progress.
  void begin(std::string_view task, std::uint64_t total) const;
  void advance(std::uint64_t steps = 1) const;
  [[nodiscard]] bool can_be_cancelled() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// Products and sums of sizes, which stick at the largest value instead of wrapping round.
std::uint64_t times(std::uint64_t a, std::uint64_t b);
std::uint64_t plus(std::uint64_t a, std::uint64_t b);

/// Throws `LimitError` unless `bytes` fit. `job` is the subject of the message and `advice` its end.
void require_memory(const Control& control, std::uint64_t bytes, std::string_view job,
                    std::string_view advice = {});

/// Throws `LimitError` unless `steps`, counted in `unit`, are within the budget.
void require_budget(std::uint64_t budget, std::uint64_t steps, std::string_view job, std::string_view unit,
                    std::string_view advice = {});

}  // namespace equicut::detail
