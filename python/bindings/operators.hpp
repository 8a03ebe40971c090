#pragma once

#include <functional>

#include "python/bindings/casters.hpp"

namespace equicut::python {

/// Gives a class arithmetic and order. `apply(operation, self, other)` works one out.
/// The stub says that arithmetic gives a `Sum`.
template <class Sum, class Self, class Apply>
void bind_operators(nb::class_<Self>& type, Apply apply) {
  const auto bind = [&](const char* name, auto operation) {
    using Answer = std::conditional_t<std::same_as<decltype(operation(1, 1)), bool>, bool, Sum>;
    type.def(
        name,
        [=](const Self& self, nb::handle other) -> nb::typed<nb::object, Answer> {
          return apply(operation, self, other);
        },
        nb::arg("other").none());
  };
  const auto turned = [](auto operation) {
    return [=](const auto& a, const auto& b) { return operation(b, a); };
  };
  bind("__add__", std::plus());
  bind("__radd__", std::plus());
  bind("__sub__", std::minus());
  bind("__rsub__", turned(std::minus()));
  bind("__mul__", std::multiplies());
  bind("__rmul__", std::multiplies());
  bind("__truediv__", std::divides());
  bind("__rtruediv__", turned(std::divides()));
  bind("__eq__", std::equal_to());
  bind("__ne__", std::not_equal_to());
  bind("__lt__", std::less());
  bind("__le__", std::less_equal());
  bind("__gt__", std::greater());
  bind("__ge__", std::greater_equal());
  const auto unary = [&](const char* name, auto operation) {
    using Answer = std::conditional_t<std::same_as<decltype(operation), std::not_equal_to<>>, bool, Sum>;
    type.def(name, [=](const Self& self) -> nb::typed<nb::object, Answer> {
      return apply(operation, self, nb::int_(0));
    });
  };
  unary("__neg__", turned(std::minus()));
  unary("__abs__", [](const auto& x, const auto& /*zero*/) { return abs(x); });
  unary("__bool__", std::not_equal_to());
}

}  // namespace equicut::python
