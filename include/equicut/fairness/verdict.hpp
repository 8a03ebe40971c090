#pragma once

/// \file
/// What a checker returns.

#include <optional>
#include <string_view>

namespace equicut {

/// `undecided` means that a search ran out of budget, or had no case to check. It never stands for "holds".
enum class Status { holds, fails, undecided };

std::string_view name_of(Status status);

/// Whether a property holds, with the evidence. It converts to true only if the property was shown to hold.
template <class Witness>
struct Verdict {
  Status status = Status::holds;
  /// Present whenever the property fails.
  std::optional<Witness> witness{};

  explicit operator bool() const noexcept { return status == Status::holds; }
  static Verdict failure(Witness witness) { return {Status::fails, std::move(witness)}; }
};

/// `agent` gets `value`, which is less than her `due`: shares for cake, and utilities for goods.
template <class Number>
struct ShortfallWitness {
  std::size_t agent;
  Number value;
  Number due;
};

/// `agent` values her own lot at `own`, and that of `envied` at `other`, which is more.
template <class Number>
struct EnvyWitness {
  std::size_t agent;
  std::size_t envied;
  Number own;
  Number other;
};

}  // namespace equicut
