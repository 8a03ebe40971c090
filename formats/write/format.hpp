#pragma once

#include "equicut/error.hpp"
#include "equicut/write/result.hpp"

namespace equicut::detail {

/// A format takes the kinds of result for which its `Writer` has a call operator.
template <class Writer>
NamedFormat format_of(std::string name, std::string description) {
  const auto takes = [](const Result& any) {
    return std::visit([]<class Kind>(const Kind&) { return std::invocable<const Writer&, const Kind&>; },
                      any);
  };
  const auto write = [](const Result& any, const WriteOptions& options) {
    return std::visit(
        [&]<class Kind>(const Kind& result) -> std::string {
          if constexpr (std::invocable<const Writer&, const Kind&>) return Writer{options}(result);
          throw InputError("this format is not for this kind of result");
        },
        any);
  };
  return {std::move(name), std::move(description), takes, write};
}

}  // namespace equicut::detail
