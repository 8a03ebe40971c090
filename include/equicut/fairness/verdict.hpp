#pragma once

/// \file
/// What a checker returns.

#include <optional>

#include "equicut/io/finding.hpp"

namespace equicut {

/// Whether a property holds, with the evidence. It converts to true only if the property was shown to hold.
template <class Witness>
struct Verdict {
  Status status = Status::holds;
  /// Present whenever the property fails.
  std::optional<Witness> witness{};

  explicit operator bool() const noexcept { return status == Status::holds; }
  static Verdict failure(Witness witness) { return {Status::fails, std::move(witness)}; }
};

}  // namespace equicut
