#pragma once

// A parser may reject its input with an `Error`. Anything else, or a value that does not read back, is a
// fault.

#include <cstdlib>
#include <optional>

#include "equicut/error.hpp"
#include "equicut/read/options.hpp"

namespace equicut::fuzz {

/// Each target defines it.
void try_input(std::string_view text);

inline void require(bool condition) {
  if (!condition) std::abort();
}

template <class Read>
auto unless_rejected(const Read& read) -> std::optional<decltype(read())> {
  try {
    return read();
  } catch (const Error&) {
    return std::nullopt;
  }
}

/// A last byte of 128 or more chooses options, and is removed.
inline ReadOptions take_options(std::string_view& text) {
  ReadOptions options;
  const auto bits = text.empty() ? 0U : static_cast<unsigned char>(text.back());
  if (bits < 128) return options;
  text.remove_suffix(1);
  options.polyline = (bits & 1U) != 0;
  options.drop_zero = (bits & 2U) != 0;
  if ((bits & 4U) != 0) options.fill = 1;
  if ((bits & 8U) != 0) options.agents_in = static_cast<ReadOptions::Layout>(text.size() % 2);
  if ((bits & 16U) != 0) options.rows = {2, 3};
  if ((bits & 32U) != 0) options.header_rows = text.size() % 4;
  if ((bits & 64U) != 0) options.axis = static_cast<ReadOptions::AxisColumn>(text.size() % 3);
  return options;
}

}  // namespace equicut::fuzz

// Each program includes this once.
// NOLINTNEXTLINE(readability-identifier-naming, misc-definitions-in-headers)
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  equicut::fuzz::try_input({data, size});
  return 0;
}
