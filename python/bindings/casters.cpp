#include "python/bindings/casters.hpp"

#include <gmpxx.h>

namespace equicut::python {
namespace {

// Python refuses long decimal text, so long integers pass as hexadecimal.
Rational integer_of(nb::handle object) {
  int overflow = 0;
  const std::int64_t small = PyLong_AsLongLongAndOverflow(object.ptr(), &overflow);
  if (small == -1 && PyErr_Occurred() != nullptr) throw nb::python_error();
  if (overflow == 0) return small;
  const auto hex = nb::cast<std::string>(python_api(PyNumber_ToBase, object.ptr(), 16));
  return Rational::from_gmp(mpq_class(hex, 0).get_mpq_t());
}

nb::object from_integer(const Rational& integer) {
  if (integer.bits() < 63) return nb::int_(integer.to_integer());
  mpq_class large;
  integer.to_gmp(large.get_mpq_t());
  return python_api(PyLong_FromString, large.get_str(16).c_str(), nullptr, 16);
}

// Nothing unless it has a numerator and a denominator. Those of a Fraction are Python code.
std::optional<Rational> quotient_in(nb::handle object) {
  const auto part = [&](const char* name) {
    return python_api([&] {
      PyObject* found = PyObject_GetAttrString(object.ptr(), name);
      if (found != nullptr || PyErr_ExceptionMatches(PyExc_AttributeError) == 0) return found;
      PyErr_Clear();
      return Py_NewRef(Py_None);
    });
  };
  const nb::object denominator = part("denominator");
  if (denominator.is_none()) return std::nullopt;
  return integer_of(part("numerator")) / integer_of(denominator);
}

}  // namespace

std::optional<Algebraic> number_in(nb::handle object) {
  if (PyLong_Check(object.ptr()) != 0) return integer_of(object);
  if (nb::isinstance<nb::str>(object)) return Algebraic::parse(nb::cast<std::string_view>(object));
  if (nb::isinstance<Irrational>(object)) return nb::cast<const Irrational&>(object).value;
  if (auto quotient = PyFloat_Check(object.ptr()) == 0 ? quotient_in(object) : std::nullopt)
    return std::move(*quotient);
  // Floats of every width, and Decimals, print their shortest exact spelling.
  if (!nb::hasattr(object, "as_integer_ratio")) {
    const bool is_truth = nb::hasattr(object, "dtype") &&
                          nb::str(nb::handle(object.attr("dtype"))).equal(nb::str("bool")) &&
                          !nb::hasattr(object, "__len__");
    return is_truth ? std::optional<Algebraic>(PyObject_IsTrue(object.ptr())) : std::nullopt;
  }
  const std::string text = nb::cast<std::string>(python_api(PyObject_Str, object.ptr()));
  if (text.find_first_of("nN") != std::string::npos)
    throw InputError((text.find("nf") == std::string::npos ? "NaN" : text) + " is not a number");
  return Rational::parse(text);
}

Algebraic number_of(nb::handle object) {
  if (auto number = number_in(object)) return std::move(*number);
  throw InputError(std::string(nb::repr(object).c_str()).substr(0, 40) + " is not a number");
}

Rational rational_of(nb::handle object) {
  if (PyLong_Check(object.ptr()) != 0) return integer_of(object);
  if (auto rational = number_of(object).to_rational()) return std::move(*rational);
  throw IrrationalError("this takes rational numbers only");
}

nb::object to_python(const Algebraic& number) {
  const auto rational = number.to_rational();
  if (!rational) return nb::cast(Irrational{number});
  return construct("fractions", "Fraction", from_integer(rational->numerator()),
                   from_integer(rational->denominator()));
}

nb::object to_python(const Valuation& valuation) { return nb::tuple(nb::cast(valuation.values())); }

// The library keeps a witness as a tree, in which the only numerals are counts and indices.
nb::object to_python(const Json& tree) {
  if (const auto* truth = tree.get_if<bool>()) return nb::cast(*truth);
  if (const auto* numeral = tree.get_if<Json::Numeral>()) return nb::int_(nb::cast(numeral->text));
  if (const auto* text = tree.get_if<std::string>()) return nb::cast(*text);
  if (const auto* items = tree.get_if<Json::Array>()) return nb::cast(*items);
  if (tree.is_null()) return nb::none();
  nb::dict dict;
  for (const auto& [key, value] : *tree.get_if<Json::Object>()) dict[nb::cast(key)] = value;
  return dict;
}

}  // namespace equicut::python
