#pragma once

// Numbers, pieces and types as they stand in every JSON file.

#include "equicut/incentives/neutrality.hpp"
#include "equicut/text/json.hpp"
#include "equicut/write/json.hpp"

namespace equicut::detail {

/// The start of every result: an object with the format's version.
Json new_document();

template <class Number>
Json numbers_json(const std::vector<Number>& numbers) {
  return Json::array(numbers, [](const Number& x) { return x.str(); });
}

template <class Number>
Json interval_json(const Number& left, const Number& right) {
  Json::Array ends;
  ends.reserve(2);
  ends.emplace_back(left.str());
  ends.emplace_back(right.str());
  return ends;
}

template <class Number>
Json piece_json(const BasicPiece<Number>& piece) {
  return Json::array(piece,
                     [](const auto& interval) { return interval_json(interval.left, interval.right); });
}

/// Adds a type's keys to `object`. A density takes the shortest of its three spellings.
template <class Number>
void write_type(const BasicDensity<Number>& density, Json& object);
void write_type(const Valuation& valuation, Json& object);

template <class Type>
Json type_json(const Type& type) {
  Json object;
  write_type(type, object);
  return object;
}

/// JSON on one line, for a sentence.
std::string one_line(const Json& json);

template <class Number>
Json bias_json(const BiasWitness<Number>& bias) {
  return Json::object({{"crumbs", Json::array(bias.crumbs, piece_json<Number>)},
                       {"probabilities", numbers_json(bias.probabilities)}});
}

}  // namespace equicut::detail
