#pragma once

/// \file
/// Verdicts as they are reported: by name, in words and as JSON.

#include <string>
#include <vector>

#include "equicut/text/json.hpp"

namespace equicut {

/// `undecided` means that a search ran out of budget. It never stands for "holds".
enum class Status { holds, fails, undecided };

std::string_view name_of(Status status);

struct Finding {
  std::string property;  ///< As `check --require` spells it.
  Status status = Status::holds;
  std::string explanation{};  ///< The witness in a sentence, or nothing.
  Json witness{};             ///< Null where there is none.
};

/// The result of `check`.
Json to_json(const std::vector<Finding>& findings);

}  // namespace equicut
