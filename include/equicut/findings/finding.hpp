#pragma once

/// \file
/// Verdicts as they are reported: by name, in words and as JSON.

#include <string>
#include <vector>

#include "equicut/fairness/verdict.hpp"
#include "equicut/text/json.hpp"

namespace equicut {

struct Finding {
  std::string property;  ///< As `check --require` spells it.
  Status status = Status::holds;
  std::string explanation{};  ///< The witness in a sentence, or nothing.
  Json witness{};             ///< Null where there is none.
};

/// The result of `check`.
Json to_json(const std::vector<Finding>& findings);

}  // namespace equicut
