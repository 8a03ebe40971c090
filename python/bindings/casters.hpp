#pragma once

// Numbers, pieces and types on their way between the two languages.

#include <nanobind/nanobind.h>
#include <nanobind/stl/map.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include "equicut/cake/density.hpp"
#include "equicut/error.hpp"
#include "equicut/goods/valuation.hpp"
#include "equicut/text/json.hpp"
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

/// Makes an object of a class that is written in Python.
template <class... Arguments>
nb::object construct(const char* module, const char* name, const Arguments&... arguments) {
  return call_python(python_api(PyImport_ImportModule, module).attr(name), arguments...);
}

template <class Range, class Convert>
nb::list list_of(const Range& range, const Convert& convert) {
  nb::list list;
  for (const auto& item : range) list.append(convert(item));
  return list;
}

/// The dict from each name to the value at its index.
nb::dict by_name(const std::vector<std::string>& names, const auto& values) {
  nb::dict dict;
  for (std::size_t i = 0; i < names.size(); ++i)
    dict[nb::cast(names[i])] = nb::cast(values[i], nb::rv_policy::copy);
  return dict;
}

nb::object to_python(const Json& tree);
nb::object to_python(const Algebraic& number);
inline nb::object to_python(const Density& density) { return nb::cast(to_algebraic(density)); }
nb::object to_python(const Valuation& valuation);

// The intervals are merged already, so this passes by the constructor of `Piece`.
template <class Number>
nb::object to_python(const BasicPiece<Number>& piece) {
  return call_python(nb::handle(&PyTuple_Type).attr("__new__"),
                     python_api(PyImport_ImportModule, "equicut.values").attr("Piece"),
                     list_of(piece, [](const auto& part) {
                       return std::pair(to_python(part.left), to_python(part.right));
                     }));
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
void bind_instances(nb::module_& module);
void bind_results(nb::module_& module);
void bind_tasks(nb::module_& module);
void bind_audits(nb::module_& module);
void bind_proofs(nb::module_& module);
void bind_cutting(nb::module_& module);
void bind_land(nb::module_& module);
void bind_schedules(nb::module_& module);

template <class Value>
concept Converted = Number<Value> || std::same_as<Value, Piece> || std::same_as<Value, AlgebraicPiece> ||
    std::same_as<Value, Density> || std::same_as<Value, Valuation> || std::same_as<Value, Json>;

}  // namespace equicut::python

/// With this, nanobind returns our values, also inside containers, and names their types in the stub. It is
/// for the way out only, since a caster cannot say why it refuses an argument.
template <equicut::python::Converted Value>
struct nanobind::detail::type_caster<Value> {
  static constexpr auto Name = const_name<equicut::Number<Value>>(
      const_name("fractions.Fraction | ") + const_name<equicut::python::Irrational>(),
      const_name<std::same_as<Value, equicut::AlgebraicPiece>>("equicut.values.Piece", "typing.Any"));

  static handle from_cpp(const Value& value, rv_policy /*policy*/, cleanup_list* /*cleanup*/) noexcept {
    try {
      return equicut::python::to_python(value).release();
    } catch (python_error& error) {
      error.restore();
    } catch (const std::exception& error) {
      PyErr_SetString(PyExc_RuntimeError, error.what());
    }
    return {};
  }
};
