#pragma once

#include "equicut/error.hpp"
#include "equicut/findings/finding.hpp"

namespace equicut::detail {

inline void require_all_hold(const std::vector<Finding>& findings) {
  for (const Finding& finding : findings) {
    if (finding.status != Status::holds) {
      throw SelfCheckError("the result failed its own check of " + finding.property + ": " +
                           finding.explanation);
    }
  }
}

}  // namespace equicut::detail
