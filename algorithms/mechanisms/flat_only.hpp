#pragma once

#include "equicut/error.hpp"
#include "equicut/mechanisms/catalogue.hpp"

namespace equicut::detail {

/// The entry of a mechanism for rational densities. On algebraic numbers it only refuses.
template <class Number>
NamedMechanism<Number> rational_only(NamedMechanism<Rational> entry) {
  entry.takes.rational = true;
  if constexpr (std::same_as<Number, Rational>) {
    return entry;
  } else {
    const std::string refusal = entry.name +
                                (entry.takes.flat ? " needs flat densities" : " needs densities") +
                                " with rational numbers";
    const auto refuse = [refusal](const auto&, const auto&) -> BasicDivision<Number> {
      throw InputError(refusal);
    };
    return {entry.name, entry.guarantees, refuse, {}, entry.description, entry.takes};
  }
}

/// The same, if they must also be flat.
template <class Number>
NamedMechanism<Number> flat_only(NamedMechanism<Rational> entry) {
  entry.takes.flat = true;
  return rational_only<Number>(std::move(entry));
}

}  // namespace equicut::detail
