#pragma once

/// \file
/// How a long call runs: threads, limits, progress and cancellation. They decide whether a call ends, and not
/// what it returns, except that a checker whose search runs out of budget says `undecided`.

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

namespace equicut {

/// How far a call has come.
struct Progress {
  std::string_view task;  ///< What is counted, such as "offers".
  std::uint64_t done = 0;
  std::uint64_t total = 0;  ///< For a search, its budget. 0 if it is not known.
};

/// A long call takes one as its last argument, or as a field of its options.
struct Control {
  /// 0 uses every core.
  unsigned threads = 0;
  /// A job that is expected to need more bytes than this throws `LimitError`.
  std::uint64_t memory = std::uint64_t{4} << 30U;
  /// The most steps that a call may take. A call that has a budget says what a step is, and gives its
  /// default. The others ignore it.
  std::optional<std::uint64_t> budget{};
  /// Called often, by one thread at a time. Return false to end the call with `Cancelled`.
  std::function<bool(const Progress&)> progress{};
};

}  // namespace equicut
