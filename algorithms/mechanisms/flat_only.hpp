#pragma once

#include "equicut/error.hpp"
#include "equicut/mechanisms/catalogue.hpp"

namespace equicut::detail {

/// The entry of a mechanism for flat, rational densities. On algebraic numbers it only refuses.
template <class Number>
NamedMechanism<Number> flat_only(NamedMechanism<Rational> entry) {
  entry.takes.flat = true;
  if constexpr (std::same_as<Number, Rational>) {
    return entry;
  } else {
    const auto refuse = [name = entry.name](const auto&, const auto&) -> BasicDivision<Number> {
      throw InputError(name + " needs flat densities with rational numbers");
    };
    return {entry.name, entry.guarantees, refuse, {}, entry.description, entry.takes};
  }
}

}  // namespace equicut::detail
