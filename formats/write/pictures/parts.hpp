#pragma once

// The parts that pictures and pages are put together from.

#include "equicut/findings/finding.hpp"
#include "formats/write/readable.hpp"

namespace equicut::detail {

/// Printable, with the characters that mean something in HTML and XML escaped.
std::string escaped(std::string_view text);

template <class Number>
struct ChartRow {
  struct Shade {
    BasicPiece<Number> piece;
    std::size_t colour;
  };
  std::string name;
  std::string note;  // To the right.
  BasicDensity<Number> density;
  std::vector<Shade> shades;
};

/// What stands above and below the rows.
struct ChartCaption {
  std::string title;
  /// The meaning of each colour, in the order of the palette.
  std::vector<std::string> legend;
};

/// An `svg` element with the densities one above the other, and pieces shaded. It uses no ids, so a page may
/// hold many.
template <class Number>
std::string chart(const Ruler<Number>& ruler, const std::vector<ChartRow<Number>>& rows,
                  const ChartCaption& caption);

std::string html_page(std::string_view title, const std::string& summary, const std::string& body);

/// `shown`, which opens to `exact` if it is rounded. Both are plain text.
std::string html_number(const std::string& shown, const std::string& exact);

/// `cells` are markup, each with its `td`.
std::string html_row(std::string_view heading, const std::string& cells);
std::string html_table(const std::vector<std::string>& headings, const std::string& rows);

std::string html_findings(const std::vector<Finding>& findings, const std::string& in_words = "");

/// Each agent's value for each lot, with her own and those that she envies marked. With `weights`, envy is
/// measured for each unit of weight.
template <class Number>
std::string html_envy_table(const std::vector<std::string>& names,
                            const std::vector<std::vector<Number>>& table,
                            const std::vector<Rational>& weights = {});

/// Shows one of `steps` at a time, with buttons. Without scripts, it shows all.
std::string html_stepper(const std::vector<std::string>& steps);

}  // namespace equicut::detail
