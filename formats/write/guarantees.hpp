#pragma once

// The line that tells people which guarantees hold. It is empty if none does.

#include "equicut/findings/finding.hpp"

namespace equicut::detail {

std::string cake_guarantees(const std::vector<Finding>& findings, std::size_t agents, bool weighted);
std::string goods_guarantees(const std::vector<Finding>& findings);

}  // namespace equicut::detail
