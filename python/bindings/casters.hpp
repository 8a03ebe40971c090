#pragma once

// Numbers and pieces on their way between the two languages.

#include <nanobind/nanobind.h>
#include <nanobind/stl/map.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include "equicut/cake/piece.hpp"
#include "equicut/error.hpp"
#include "python/bindings/shutdown.hpp"

namespace equicut::python {

/// An algebraic number that is not rational. All others are Fractions.
struct Irrational {
  Algebraic value;
};

/// A float is its shortest decimal. Nothing for an object of another kind, and `InputError` for NaN or bad
/// text.
std::optional<Algebraic> number_in(nb::handle object);
/// Throws `InputError` for an object of another kind too.
Algebraic number_of(nb::handle object);
Rational rational_of(nb::handle object);
nb::object to_python(const Algebraic& number);

template <class Number>
nb::list to_python(const BasicPiece<Number>& piece) {
  nb::list pairs;
  for (const auto& [left, right] : piece) pairs.append(nb::make_tuple(to_python(left), to_python(right)));
  return pairs;
}

template <class Range, class Convert>
nb::list list_of(const Range& range, const Convert& convert) {
  nb::list list;
  for (const auto& item : range) list.append(convert(item));
  return list;
}

template <class Range>
nb::list list_of(const Range& range) {
  return list_of(range, [](const auto& item) { return to_python(item); });
}

inline nb::object items_of(nb::handle iterable) { return python_api(PySequence_Tuple, iterable.ptr()); }

template <class Read>
auto vector_of(nb::handle items, const Read& read) {
  std::vector<decltype(read(items))> vector;
  for (const nb::handle item : items_of(items)) vector.push_back(read(item));
  return vector;
}

/// From pairs of ends, each read by `end_of`.
template <class Number, class Read>
BasicPiece<Number> piece_of(nb::handle pairs, const Read& end_of) {
  return BasicPiece<Number>(vector_of(pairs, [&](nb::handle pair) {
    if (!nb::isinstance<nb::sequence>(pair) || nb::len(pair) != 2)
      throw InputError("a piece is a list of pairs (left, right)");
    return BasicInterval<Number>{end_of(pair[0]), end_of(pair[1])};
  }));
}

void bind_values(nb::module_& module);
void bind_tasks(nb::module_& module);
void bind_audits(nb::module_& module);
void bind_proofs(nb::module_& module);

}  // namespace equicut::python
