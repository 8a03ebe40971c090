#include "python/bindings/operators.hpp"

namespace equicut::python {
namespace {

AlgebraicPiece algebraic_piece(nb::handle pairs) { return piece_of<Algebraic>(pairs, number_of); }

// A loop over a dict or a DataFrame gives its labels, and those may well be numbers.
void refuse_table(nb::handle given, const std::string& name) {
  if (nb::isinstance<nb::dict>(given) || nb::hasattr(given.type(), "columns"))
    throw InputError(name + " must be a list, and not a dict or a DataFrame");
}

AlgebraicDensity steps_of(nb::handle heights, nb::handle cake, nb::handle breaks) {
  refuse_table(heights, "heights");
  refuse_table(breaks, "breaks");
  const auto ends = cake.is_none() ? std::vector<Algebraic>{0, 1} : vector_of(cake, number_of);
  if (ends.size() != 2) throw InputError("cake must be a pair (left, right)");
  const BasicInterval<Algebraic> whole{ends[0], ends[1]};
  if (breaks.is_none()) return AlgebraicDensity::steps(vector_of(heights, number_of), whole);
  auto density = AlgebraicDensity::steps_between(vector_of(breaks, number_of), vector_of(heights, number_of));
  if (!cake.is_none() && density.cake() != whole)
    throw InputError("the breaks run from " + density.cake().left.str() + " to " +
                     density.cake().right.str() + ", but the cake from " + whole.left.str() + " to " +
                     whole.right.str());
  return density;
}

AlgebraicDensity polyline_of(nb::handle points) {
  refuse_table(points, "points");
  return AlgebraicDensity::polyline(vector_of(points, [](nb::handle point) {
    return BasicPoint<Algebraic>{number_of(point[0]), number_of(point[1])};
  }));
}

auto points_of(const AlgebraicDensity& density) {
  std::vector<std::pair<Algebraic, Algebraic>> points;
  for (const auto& [x, height] : density.points()) points.emplace_back(x, height);
  return points;
}

void bind_irrational(nb::module_& module) {
  nb::class_<Irrational> type(module, "Algebraic",
                              "An exact number with square roots. A rational result is a Fraction instead.");
  bind_operators<Algebraic>(type, [](auto operation, const Irrational& self, nb::handle other) -> nb::object {
    const auto number = nb::isinstance<nb::str>(other) ? std::nullopt : number_in(other);
    if (!number) return nb::borrow(Py_NotImplemented);
    return nb::cast(operation(self.value, *number));
  });
  type.def("__float__", [](const Irrational& x) { return x.value.to_double(); })
      .def("__hash__", [](const Irrational& x) { return x.value.hash(); })
      .def("__str__", [](const Irrational& x) { return x.value.str(); })
      .def("__repr__", [](const Irrational& x) { return "number('" + x.value.str() + "')"; })
      .def("__getstate__", [](const Irrational& x) { return x.value.str(); })
      .def("__setstate__",
           [](Irrational& x, std::string_view text) { new (&x) Irrational{Algebraic::parse(text)}; })
      .def(
          "decimal", [](const Irrational& x, std::size_t places) { return x.value.decimal(places); },
          nb::arg("places"), "Rounded to these places.");
}

void bind_density(nb::module_& module) {
  using Self = const AlgebraicDensity&;
  nb::class_<AlgebraicDensity>(module, "Density", "An agent's piecewise-linear value density over the cake.")
      .def_static("steps", steps_of, nb::arg("heights"), nb::arg("cake") = nb::none(),
                  nb::arg("breaks") = nb::none(),
                  "Heights on equal cells, by default of [0, 1], or between the breaks.")
      .def_static("polyline", polyline_of, nb::arg("points"),
                  "Through the points (x, height). A repeated x is a jump.")
      .def_prop_ro("points", points_of, "Its corners.")
      .def_prop_ro(
          "cake", [](Self f) { return std::pair(f.cake().left, f.cake().right); }, "Its two ends.")
      .def_prop_ro(
          "total", [](Self f) { return f.total(); }, "The value of the whole cake.")
      .def(
          "value", [](Self f, nb::handle piece) { return f.value(algebraic_piece(piece)); }, nb::arg("piece"),
          "The integral over a list of intervals.")
      .def(
          "share", [](Self f, nb::handle piece) { return f.share(algebraic_piece(piece)); }, nb::arg("piece"),
          "That, as a part of the total.")
      .def(
          "cut",
          [](Self f, nb::handle start, nb::handle value) {
            return f.cut(number_of(start), number_of(value));
          },
          nb::arg("start"), nb::arg("value"),
          "The leftmost end of an interval from start that has this value.")
      .def(
          "__eq__", [](Self f, Self g) { return f == g; }, nb::is_operator())
      .def("__hash__", &AlgebraicDensity::hash)
      .def("__repr__", [](Self f) { return "<Density " + f.str() + ">"; })
      .def("__getstate__", points_of)
      .def("__setstate__",
           [](AlgebraicDensity& f, nb::handle points) { new (&f) AlgebraicDensity(polyline_of(points)); });
}

}  // namespace

void bind_values(nb::module_& module) {
  bind_irrational(module);
  bind_density(module);
  module.def(
      "number", number_of, nb::arg("x").none(),
      "The exact value of a number, or of text such as '1/3' or 'sqrt(2)'. A float is its shortest decimal.");
  module.def(
      "sqrt", [](nb::handle x) { return sqrt(number_of(x)); }, nb::arg("x"), "The exact square root.");
  module.def(
      "spell", [](nb::handle x) { return number_of(x).str(); }, nb::arg("x").none());
  module.def("merge", algebraic_piece);
  module.def("subtract", [](nb::handle a, nb::handle b) { return algebraic_piece(a) - algebraic_piece(b); });
}

}  // namespace equicut::python
