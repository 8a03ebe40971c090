#pragma once

// Parts of messages.

#include <string>
#include <string_view>
#include <vector>

#include "equicut/error.hpp"

namespace equicut::detail {

std::string joined(const std::vector<std::string>& parts, std::string_view separator);

/// "a, b and c", or "a, b and 7 more" past `most` of them.
std::string listed(const std::vector<std::string>& parts, std::size_t most = 8);

/// "1 agent", "2 agents".
std::string counted(std::size_t count, std::string_view noun);

/// Printable, in quotes and cut short: for a user's text in a message.
std::string in_quotes(std::string_view text);

/// "agent 1" for index 0, and so on.
std::string default_name(std::string_view kind, std::size_t index);
std::vector<std::string> default_names(std::string_view kind, std::size_t count);

/// The name of an enumerator. Throws `InputError` for a value that is none.
template <class Enumeration>
const std::string& name_among(const std::vector<std::string>& names, Enumeration value) {
  const auto index = static_cast<std::size_t>(value);
  if (index >= names.size()) throw InputError("the value is none of " + listed(names));
  return names[index];
}

}  // namespace equicut::detail
