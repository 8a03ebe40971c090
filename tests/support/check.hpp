#pragma once

#include <fstream>
#include <sstream>
#include <string>

#include <boost/test/unit_test.hpp>

#include "equicut/equicut.hpp"
#include "tests/support/printing.hpp"
#include "tests/support/random.hpp"

namespace equicut::test {

inline Rational q(std::string_view text) { return Rational::parse(text); }

/// The contents of a file in tests/cases.
inline std::string stored_case(const std::string& name) {
  std::ostringstream text;
  text << std::ifstream(EQUICUT_SOURCE_DIR "/tests/cases/" + name, std::ios::binary).rdbuf();
  return text.str();
}

/// Checks that `work` throws an `Exception` whose message holds every one of `words`.
template <class Exception = InputError, class Work>
void check_throws(const Work& work, std::initializer_list<std::string_view> words = {}) {
  try {
    work();
    BOOST_ERROR("nothing was thrown; expected: " << (words.size() == 0 ? "an error" : *words.begin()));
  } catch (const Exception& error) {
    const std::string message = error.what();
    for (const std::string_view word : words) {
      BOOST_CHECK_MESSAGE(message.find(word) != std::string::npos,
                          '"' << message << "\" lacks \"" << word << '"');
    }
  }
}

inline void check_has(const std::string& text, std::initializer_list<std::string_view> words) {
  for (const std::string_view word : words) {
    BOOST_CHECK_MESSAGE(text.find(word) != std::string::npos, '"' << text << "\" lacks \"" << word << '"');
  }
}

inline void check_lacks(const std::string& text, std::initializer_list<std::string_view> words) {
  for (const std::string_view word : words) {
    BOOST_CHECK_MESSAGE(text.find(word) == std::string::npos, '"' << text << "\" has \"" << word << '"');
  }
}

template <class Number>
void check_equal_split(const std::vector<BasicPiece<Number>>& crumbs, const BasicPiece<Number>& piece,
                       const BasicDensity<Number>& density) {
  BOOST_CHECK(unite(crumbs) == piece);
  for (const auto& crumb : crumbs) {
    BOOST_CHECK_EQUAL(crumb.length() * crumbs.size(), piece.length());
    BOOST_CHECK_EQUAL(density.value(crumb) * crumbs.size(), density.value(piece));
  }
}

template <class Number>
std::size_t count_intervals(const std::vector<BasicPiece<Number>>& pieces) {
  std::size_t count = 0;
  for (const auto& piece : pieces) count += piece.size();
  return count;
}

template <class Number>
void check_parts(const std::vector<BasicPiece<Number>>& parts, const BasicPiece<Number>& piece,
                 const std::vector<BasicDensity<Number>>& densities, std::size_t most_cuts) {
  BOOST_CHECK(check_perfect(densities, parts));
  BOOST_CHECK_EQUAL(unite(parts), piece);
  Number length;
  for (const auto& part : parts) length += part.length();
  BOOST_CHECK_EQUAL(length, piece.length());
  BOOST_CHECK_LE(count_intervals(parts), piece.size() + most_cuts);
}

}  // namespace equicut::test
