#include "python/bindings/casters.hpp"

#include <gmp.h>

namespace equicut::python {
namespace {

// Python refuses long decimal text, so long integers pass as hexadecimal.
class Quotient {
 public:
  Quotient() { mpq_init(value_); }
  Quotient(const Quotient&) = delete;
  Quotient& operator=(const Quotient&) = delete;
  ~Quotient() { mpq_clear(value_); }

  Rational read(nb::handle integer) {
    const auto hex = nb::steal<nb::str>(PyNumber_ToBase(integer.ptr(), 16));
    if (!hex.is_valid()) throw nb::python_error();
    mpz_set_str(mpq_numref(value_), hex.c_str(), 0);
    return Rational::from_gmp(value_);
  }

  nb::object write(const Rational& integer) {
    integer.to_gmp(value_);
    std::string hex(mpz_sizeinbase(mpq_numref(value_), 16) + 2, '\0');
    return nb::steal(PyLong_FromString(mpz_get_str(hex.data(), 16, mpq_numref(value_)), nullptr, 16));
  }

 private:
  mpq_t value_{};
};

Rational integer_of(nb::handle object) {
  int overflow = 0;
  const std::int64_t small = PyLong_AsLongLongAndOverflow(object.ptr(), &overflow);
  if (small == -1 && PyErr_Occurred() != nullptr) throw nb::python_error();
  return overflow == 0 ? Rational(small) : Quotient().read(object);
}

nb::object from_integer(const Rational& integer) {
  return integer.bits() < 63 ? nb::int_(integer.to_integer()) : Quotient().write(integer);
}

nb::object class_named(const char* module, const char* name) {
  return python_api(PyImport_ImportModule, module).attr(name);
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
  return call_python(class_named("fractions", "Fraction"), from_integer(rational->numerator()),
                     from_integer(rational->denominator()));
}

}  // namespace equicut::python
