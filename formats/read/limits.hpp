#pragma once

// The limits on what a reader takes in. docs/formats.md lists them.

#include <cstdint>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "lib/job.hpp"

namespace equicut::detail {

constexpr std::size_t max_instance_bytes = 200'000'000;
constexpr std::size_t max_agents = 100'000;
constexpr std::size_t max_cells = 2'000'000;    // Or items, for one agent.
constexpr std::size_t max_values = 20'000'000;  // For all agents together.

inline void require_at_most(std::uint64_t count, std::uint64_t limit, std::string_view what) {
  if (count > limit) {
    throw LimitError(Limit::fixed, fmt::format("that is more than the limit of {} {}", limit, what));
  }
}

inline void require_instance_size(std::uint64_t agents, std::uint64_t cells) {
  require_at_most(agents, max_agents, "agents");
  require_at_most(cells, max_cells, "cells or items");
  require_at_most(times(agents, cells), max_values, "values");
}

}  // namespace equicut::detail
