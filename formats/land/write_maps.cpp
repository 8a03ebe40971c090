// Maps, as SVG and as a page. Only the drawing uses doubles.

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "algorithms/land/patch.hpp"
#include "equicut/land/check.hpp"
#include "formats/land/writers.hpp"
#include "formats/text/unicode.hpp"
#include "formats/write/palette.hpp"
#include "formats/write/pictures/parts.hpp"
#include "lib/phrases.hpp"

namespace equicut::land {
namespace {

class MapFrame {
 public:
  MapFrame(const Instance& instance, int size) {
    Patches all;
    for (const Feature& feature : instance.features)
      std::ranges::move(patches_of(feature.region, 0), std::back_inserter(all));
    if (all.empty()) throw InputError("there is no land to draw");
    box_ = box_of(all);
    scale_ = size / std::max(box_.high[0] - box_.low[0], box_.high[1] - box_.low[1]);
    std::tie(width, height) = place({box_.high[0], box_.low[1]});
  }

  double width = 0;
  double height = 0;

  [[nodiscard]] std::pair<double, double> place(const Point& point) const {
    return {((point.x - box_.low[0]) * scale_).to_double(), ((box_.high[1] - point.y) * scale_).to_double()};
  }

  /// Path data, without the corners that are too close to be seen.
  [[nodiscard]] std::string path(const Region& region) const {
    std::string data;
    for (const Ring& ring : rings_of(region)) {
      std::string last;
      for (const Point& corner : ring) {
        const auto [x, y] = place(corner);
        const std::string next = fmt::format("{:.1f} {:.1f}", x, y);
        if (next != last) data += (last.empty() ? 'M' : 'L') + next;
        last = next;
      }
      data += 'Z';
    }
    return data;
  }

 private:
  Box box_;
  Rational scale_;
};

std::string svg_of(double width, double height, const std::string& title, const std::string& body) {
  return fmt::format(
      R"svg(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" viewBox="0 0 {0:.0f} {1:.0f}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="12" fill="#111">
<title>{2}</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="10" y="20" font-size="15" font-weight="bold">{2}</text>
<g transform="translate(10 32)">
{3}</g>
</svg>
)svg",
      width + 20, height + 42, detail::escaped(title), body);
}

// One agent's rates as shades, with her plot in outline.
std::string value_map(const Instance& instance, const Division& division, std::size_t agent) {
  const MapFrame frame(instance, 280);
  const Rational most = std::ranges::max(instance.rates[agent]);
  std::string body;
  for (std::size_t f = 0; f < instance.features.size(); ++f) {
    body += fmt::format(R"(<path d="{}" fill="#222" fill-opacity="{:.2f}"/>)",
                        frame.path(instance.features[f].region),
                        0.05 + 0.75 * (instance.rates[agent][f] / most).to_double());
  }
  body += fmt::format(R"(<path d="{}" fill="none" stroke="{}" stroke-width="2"/>)",
                      frame.path(division.plots[agent]), detail::colour_of(agent).hex);
  return svg_of(280, frame.height, detail::shortened(instance.names[agent], 30), body);
}

}  // namespace

std::string land_svg(const Instance& instance, const Division& division) {
  const MapFrame frame(instance, 520);
  const auto shares = detail::share_column(division.shares);
  std::string body;
  std::string labels;
  for (std::size_t i = 0; i < shares.size(); ++i) {
    const Region& plot = division.plots[i];
    const char* colour = detail::colour_of(i).hex;
    body += fmt::format("<path d=\"{}\" fill=\"{}\" fill-opacity=\"0.75\" stroke=\"#111\"/>\n",
                        frame.path(plot), colour);
    // The colours repeat, so a number ties each plot to its line in the legend.
    labels += fmt::format(
        R"(<rect x="{0:.0f}" y="{1}" width="11" height="11" fill="{2}" fill-opacity="0.75"/><text x="{3:.0f}" y="{4}">{5}. {6}: {7}</text>)",
        frame.width + 16, 18 * i, colour, frame.width + 32, 18 * i + 10, i + 1,
        detail::escaped(detail::shortened(instance.names[i], 20)), shares[i]);
    if (plot.empty()) continue;
    const Box box =
        Patch(0,
              std::ranges::max_element(plot, {}, [](const Polygon& part) { return area(part.outer); })->outer)
            .box;
    const auto [x, y] = frame.place({(box.low[0] + box.high[0]) / 2, (box.low[1] + box.high[1]) / 2});
    labels +=
        fmt::format("<text x=\"{:.0f}\" y=\"{:.0f}\" text-anchor=\"middle\" font-weight=\"bold\">{}</text>\n",
                    x, y + 4, i + 1);
  }
  body += R"(<path fill="none" stroke="#fff" stroke-opacity="0.6" stroke-width="0.5" d=")";
  for (const Feature& feature : instance.features) body += frame.path(feature.region);
  return svg_of(frame.width + 290, std::max(frame.height, 18.0 * static_cast<double>(shares.size())),
                "Each agent's plot, and her share, by " + division.mechanism, body + "\"/>\n" + labels);
}

std::string land_html(const Instance& instance, const Division& division, const Control& control) {
  constexpr std::size_t most_shown = 12;
  std::string body = land_svg(instance, division) + "<p>" + detail::escaped(division.guarantees) + "</p>\n";
  if (!instance.rates.empty() && instance.names.size() <= most_shown) {
    body += detail::html_envy_table(instance.names, survey(instance, division.plots, control).table,
                                    instance.weights) +
            "<h2>What each agent values</h2>\n<p class=\"note\">Darker ground is worth more to her, and her "
            "plot has an outline.</p>\n";
    for (std::size_t i = 0; i < instance.names.size(); ++i) body += value_map(instance, division, i);
  }
  return detail::html_page("Land divided among " + detail::counted(instance.names.size(), "agent"),
                           instance.summary, body);
}

}  // namespace equicut::land
