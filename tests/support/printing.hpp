#pragma once

// Lets BOOST_CHECK_EQUAL show JSON, enumerations, optionals and vectors when it fails.

#include <optional>
#include <sstream>
#include <string>
#include <type_traits>
#include <vector>

#include <boost/test/unit_test.hpp>

#include "equicut/stream.hpp"
#include "equicut/text/json.hpp"

namespace boost::test_tools::tt_detail {

template <>
struct print_log_value<equicut::Json> {
  void operator()(std::ostream& stream, const equicut::Json& json) const { stream << json.dump(); }
};

template <class Enum>
requires std::is_enum_v<Enum>
struct print_log_value<Enum> {
  void operator()(std::ostream& stream, Enum value) const {
    if constexpr (requires { name_of(value); }) {
      stream << name_of(value);
    } else {
      stream << static_cast<int>(value);
    }
  }
};

template <class Value>
struct print_log_value<std::optional<Value>> {
  void operator()(std::ostream& stream, const std::optional<Value>& value) const {
    if (value) {
      print_log_value<Value>()(stream, *value);
    } else {
      stream << "nothing";
    }
  }
};

template <class Value>
struct print_log_value<std::vector<Value>> {
  void operator()(std::ostream& stream, const std::vector<Value>& values) const {
    stream << '{';
    for (std::size_t i = 0; i < values.size(); ++i)
      print_log_value<Value>()(stream << (i == 0 ? "" : ", "), values[i]);
    stream << '}';
  }
};

}  // namespace boost::test_tools::tt_detail

namespace equicut::test {

template <class Value>
std::string printed(const Value& value) {
  std::ostringstream stream;
  boost::test_tools::tt_detail::print_log_value<Value>()(stream, value);
  return stream.str();
}

}  // namespace equicut::test
