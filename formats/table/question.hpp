#pragma once

// A refusal that flags may answer. `read_table` tries each answer before the user sees it.

#include <string>
#include <vector>

#include "equicut/error.hpp"

namespace equicut::detail {

struct Flag {
  std::string name;
  std::string value{};
  friend bool operator==(const Flag&, const Flag&) = default;
};

struct Advice {
  std::vector<Flag> flags;
  /// What they lead to, as the rest of a sentence. It is empty where the flags say it all.
  std::string outcome{};
};

struct Question : InputError {
  Question(const std::string& cause, std::vector<Advice> answers)
      : InputError(cause), advice(std::move(answers)) {}
  std::vector<Advice> advice;
};

}  // namespace equicut::detail
