#pragma once

/// \file
/// The errors that the library reports. What your own callback or mechanism throws passes through unchanged,
/// and so do the standard library's errors, such as `std::bad_alloc` and `std::out_of_range`.

#include <stdexcept>
#include <string>

namespace equicut {

/// The root of the hierarchy.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// An argument or a file is wrong. The message names the place and the cause.
class InputError : public Error {
 public:
  using Error::Error;

  /// Puts a place in front of the message, and keeps the exception's type.
  void locate(const std::string& place) { Error::operator=(Error(place + ": " + what())); }
};

/// An operation has no real result, such as a division by zero.
class ArithmeticError : public InputError {
 public:
  using InputError::InputError;
};

/// A density is zero everywhere, so no piece is a share of it.
class WorthlessError : public InputError {
 public:
  using InputError::InputError;
};

/// A number in the input or the result needs square roots. Make the same call with `Algebraic` for
/// `Rational`.
class IrrationalError : public InputError {
 public:
  using InputError::InputError;
};

/// The limit that a job ran into.
enum class Limit {
  memory,  ///< `Control::memory`
  budget,  ///< `Control::budget`
  fixed,   ///< One that no option lifts.
};

/// A job is too large. The message gives its size and the limit.
class LimitError : public Error {
 public:
  LimitError(Limit limit, const std::string& message) : Error(message), limit_(limit) {}
  [[nodiscard]] Limit limit() const noexcept { return limit_; }

 private:
  Limit limit_;
};

/// A result failed its own exact check. For our mechanisms, that is a fault in Equicut.
class SelfCheckError : public Error {
 public:
  using Error::Error;
};

/// `Control::progress` returned false.
class Cancelled : public Error {
 public:
  Cancelled() : Error("cancelled") {}
};

}  // namespace equicut
