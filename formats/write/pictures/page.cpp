
#include <fmt/format.h>

#include "formats/write/pictures/parts.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut::detail {
namespace {

constexpr std::string_view style = R"css(
body { font: 15px/1.45 system-ui, sans-serif; color: #111; background: #fff; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.5rem; margin-bottom: 0; } h2 { font-size: 1.1rem; margin: 2rem 0 .4rem; }
svg { max-width: 100%; height: auto; } .note { color: #555; margin: .3rem 0; } .scroll { overflow: auto; max-height: 85vh; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .25rem .7rem; border-bottom: 1px solid #ddd; text-align: left; vertical-align: top; }
th { white-space: nowrap; background: #fff; position: sticky; top: 0; left: 0; }
summary { cursor: pointer; } td > details > summary { list-style: none; text-decoration: underline dotted; }
code { display: block; min-width: 14rem; max-height: 14rem; overflow: auto; overflow-wrap: anywhere; font-size: .85em; }
.own { background: #cfe6f5; font-weight: bold; } .envied { background: #fbe3b8; font-style: italic; }
.holds { color: #00654a; font-weight: bold; } .fails { color: #a84400; font-weight: bold; }
button { font: inherit; padding: .2rem .9rem; }
)css";

constexpr std::string_view stepper_script = R"js(
const steps = [...document.querySelectorAll('.step')];
const [back, next, count] = ['back', 'next', 'count'].map(id => document.getElementById(id));
let current = 0;
function show(index) {
  current = Math.max(0, Math.min(steps.length - 1, index));
  steps.forEach((step, i) => { step.hidden = i !== current; });
  back.disabled = current === 0;
  next.disabled = current === steps.length - 1;
  count.textContent = `Offer ${current + 1} of ${steps.length}`;
}
back.onclick = () => show(current - 1);
next.onclick = () => show(current + 1);
document.getElementById('controls').hidden = false;
show(0);
)js";

}  // namespace

std::string html_page(std::string_view title, const std::string& summary, const std::string& body) {
  return fmt::format(R"html(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>{0}</title>
<style>{1}</style>
</head>
<body>
<h1>{0}</h1>
<p class="note">{2}≈ marks a rounded number: click it for the exact value.</p>
{3}</body>
</html>
)html",
                     escaped(title), style, summary.empty() ? "" : "Read " + escaped(summary) + ". ", body);
}

std::string html_number(const std::string& shown, const std::string& exact) {
  if (!shown.starts_with("≈")) return escaped(shown);
  return fmt::format("<details><summary>{}</summary><code>{}</code></details>", escaped(shown),
                     escaped(exact));
}

std::string html_row(std::string_view heading, const std::string& cells) {
  return fmt::format("<tr><th scope=\"row\">{}</th>{}</tr>\n", escaped(heading), cells);
}

std::string html_table(const std::vector<std::string>& headings, const std::string& rows) {
  std::string head;
  for (const std::string& heading : headings) head += "<th scope=\"col\">" + escaped(heading) + "</th>";
  return fmt::format("<div class=\"scroll\"><table>\n<tr>{}</tr>\n{}</table></div>\n", head, rows);
}

std::string html_findings(const std::vector<Finding>& findings, const std::string& in_words) {
  std::string rows;
  for (const Finding& finding : findings) {
    rows += html_row(finding.property, fmt::format("<td class=\"{0}\">{0}</td><td>{1}</td>",
                                                   name_of(finding.status), escaped(finding.explanation)));
  }
  return findings.empty() ? ""
                          : "<h2>Checks</h2>\n<p>" + escaped(in_words.substr(0, in_words.find('\n'))) +
                                "</p>\n" + html_table({"property", "verdict", "witness"}, rows);
}

template <class Number>
std::string html_envy_table(const std::vector<std::string>& names,
                            const std::vector<std::vector<Number>>& table,
                            const std::vector<Rational>& weights) {
  const auto per_weight = [&](std::size_t i, std::size_t j) {
    return weights.empty() ? table[i].at(j) : table[i].at(j) / weights.at(j);
  };
  std::string rows;
  const auto shown = readable_table(table);
  for (std::size_t i = 0; i < table.size(); ++i) {
    std::string cells;
    for (std::size_t j = 0; j < table[i].size(); ++j) {
      const char* mark = i == j                                ? " class=\"own\""
                         : per_weight(i, j) > per_weight(i, i) ? " class=\"envied\""
                                                               : "";
      cells += fmt::format("<td{}>{}</td>", mark, html_number(shown[i][j], table[i][j].str()));
    }
    rows += html_row(names.at(i), cells);
  }
  std::vector<std::string> headings{""};
  headings.insert(headings.end(), names.begin(), names.end());
  return table.empty() ? ""
                       : "<h2>Who envies whom</h2>\n<p class=\"note\">A row gives one agent's value for what "
                         "each agent gets: "
                         "<span class=\"own\">her own</span>, and <span class=\"envied\">those that she "
                         "envies</span>" +
                             std::string(weights.empty() ? "" : ", for each unit of weight") + ".</p>\n" +
                             html_table(headings, rows);
}

std::string html_stepper(const std::vector<std::string>& steps) {
  if (steps.empty()) return "";
  std::string html =
      "<h2>Step by step</h2>\n<p id=\"controls\" hidden><button id=\"back\">Back</button> <button "
      "id=\"next\">Next</button> "
      "<span id=\"count\" aria-live=\"polite\"></span></p>\n";
  for (const std::string& step : steps) html += "<section class=\"step\">\n" + step + "</section>\n";
  return fmt::format("{}<script>{}</script>\n", html, stepper_script);
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(html_envy_table);

}  // namespace equicut::detail
