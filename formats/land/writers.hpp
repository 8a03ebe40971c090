#pragma once

#include "equicut/land/tasks.hpp"

namespace equicut::land {

std::string land_text(const Instance& instance, const Division& division);
std::string land_json(const Instance& instance, const Division& division);
Written land_geojson(const Instance& instance, const Division& division, const Control& control);
std::string land_svg(const Instance& instance, const Division& division);
std::string land_html(const Instance& instance, const Division& division, const Control& control);

/// A decimal stays as it is. Another number gets the 15 digits that any reader keeps apart.
Rational as_decimal(const Rational& x);
/// The point in the file's coordinates, as decimals.
Point in_file(const Instance& instance, const Point& point);
/// All the digits of such a decimal.
std::string decimal_of(const Rational& x);

}  // namespace equicut::land
