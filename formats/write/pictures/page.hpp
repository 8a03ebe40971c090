#pragma once

// The parts that the HTML pages of cake and of goods share.

#include "equicut/findings/finding.hpp"

namespace equicut::detail {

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
