#include <algorithm>

#include <fmt/format.h>

#include "equicut/messages.hpp"
#include "formats/text/unicode.hpp"
#include "formats/write/palette.hpp"
#include "formats/write/pictures/parts.hpp"
#include "lib/number/enclosure.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut::detail {
namespace {

constexpr double plot_width = 640;
constexpr double letter_width = 7.6;
constexpr double title_height = 30;
constexpr const char* density_grey = "#e4e4e4";
constexpr double bar_height = 4;  // Shows a piece where the density is zero.

// A density in the units of its row: x from 0 to `plot_width`, and y upwards from 0.
template <class Number>
class Outline {
 public:
  Outline(const Ruler<Number>& ruler, const BasicDensity<Number>& density, double height) {
    const auto points = density.points();
    const Number& tallest = std::ranges::max_element(points, {}, &BasicPoint<Number>::height)->height;
    const long shift = binary_exponent(tallest);
    const double scale = height / enclose(tallest, shift).high;
    for (const auto& [x, y] : points) {
      corners_.emplace_back(ruler.fraction(x) * plot_width, enclose(y, shift).high * scale);
    }
  }

  // The area under it between two values of x, as path data.
  [[nodiscard]] std::string area(double from, double to) const {
    auto next = std::ranges::upper_bound(corners_.begin() + 1, corners_.end() - 1, from, {}, &Corner::first);
    const auto towards_next = [&](double x) {
      const auto [x0, y0] = *(next - 1);
      return fmt::format("L{:.2f} {:.1f}", x,
                         -(next->first > x0 ? y0 + (next->second - y0) * (x - x0) / (next->first - x0) : y0));
    };
    std::string path = fmt::format("M{:.2f} 0", from) + towards_next(from);
    for (; next + 1 != corners_.end() && next->first < to; ++next) {
      path += fmt::format("L{:.2f} {:.1f}", next->first, -next->second);
    }
    return path + towards_next(to) + "V0Z";
  }

 private:
  using Corner = std::pair<double, double>;
  std::vector<Corner> corners_;
};

template <class Number>
std::string row_svg(const Ruler<Number>& ruler, const ChartRow<Number>& row, double height) {
  const Outline<Number> outline(ruler, row.density, height);
  std::string svg = fmt::format(R"(<path d="{}" fill="{}" stroke="#777" stroke-width="0.6"/>)",
                                outline.area(0, plot_width), density_grey);
  for (const auto& [piece, colour] : row.shades) {
    std::string path;
    for (const auto& [left, right] : piece) {
      const double from = ruler.fraction(left) * plot_width;
      const double to = ruler.fraction(right) * plot_width;
      path += outline.area(from, to) + fmt::format("M{:.2f} 1.5v{}H{:.2f}V1.5Z", from, bar_height, to);
    }
    // The hairline keeps slivers visible.
    if (!path.empty()) {
      svg += fmt::format("\n<path d=\"{0}\" fill=\"{1}\" stroke=\"{1}\" stroke-width=\"0.3\"/>", path,
                         colour_of(colour).hex);
    }
  }
  const double middle = 4 - height / 2;
  return svg +
         fmt::format(
             "\n<text x=\"-10\" y=\"{0}\" text-anchor=\"end\">{1}</text><text x=\"{2}\" y=\"{0}\">{3}</text>",
             middle, escaped(shortened(row.name, 24)), plot_width + 10, escaped(row.note));
}

// Draws the entries in lines from the height `y`, which ends below the last.
std::string legend_svg(const std::vector<std::string>& legend, double left, double& y) {
  std::string svg;
  double x = 0;
  const auto add = [&](const char* colour, const std::string& label) {
    const double width = letter_width * static_cast<double>(text_width(label)) + 26;
    if (x + width > plot_width) {
      x = 0;
      y += 18;
    }
    svg += fmt::format(
        R"(<rect x="{:.1f}" y="{}" width="11" height="11" fill="{}"/><text x="{:.1f}" y="{}">{}</text>)"
        "\n",
        left + x, y - 10, colour, left + x + 15, y, escaped(label));
    x += width;
  };
  add(density_grey, "height: value to that agent");
  for (std::size_t i = 0; i < legend.size(); ++i) add(colour_of(i).hex, shortened(legend[i], 32));
  y += 12;
  return svg;
}

}  // namespace

std::string escaped(std::string_view text) {
  std::string result;
  for (const char c : printable(text)) {
    const bool special = std::string_view("<>&\"'").find(c) != std::string_view::npos;
    result += special ? fmt::format("&#{};", static_cast<int>(c)) : std::string(1, c);
  }
  return result;
}

template <class Number>
std::string chart(const Ruler<Number>& ruler, const std::vector<ChartRow<Number>>& rows,
                  const ChartCaption& caption) {
  const double height = rows.size() <= 6 ? 56 : rows.size() <= 16 ? 34 : 18;
  const double pitch = height + bar_height + (rows.size() <= 16 ? 12 : 6);
  std::size_t name_width = 4;
  std::size_t note_width = 4;
  for (const auto& row : rows) {
    name_width = std::max(name_width, text_width(shortened(row.name, 24)));
    note_width = std::max(note_width, text_width(row.note));
  }
  const double left = letter_width * static_cast<double>(name_width) + 20;
  const double bottom = title_height + pitch * static_cast<double>(rows.size()) + 8;
  double end = bottom + 42;
  const std::string legend = legend_svg(caption.legend, left, end);
  std::string svg = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" viewBox="0 0 {0:.0f} {1:.0f}" role="img" )"
      R"(font-family="Helvetica, Arial, sans-serif" font-size="12" fill="#111">)"
      "\n<title>{2}</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
      "<text x=\"{3:.1f}\" y=\"20\" font-size=\"15\" font-weight=\"bold\">{2}</text>\n",
      left + plot_width + letter_width * static_cast<double>(note_width) + 20, end,
      escaped(shortened(caption.title, 80)), left);
  double free_from = 0;
  for (const auto& [at, label] : ruler.ticks(8)) {
    const double x = left + at * plot_width;
    const std::string text = shortened(label, 16);
    const double half = letter_width * static_cast<double>(text_width(text)) / 2;
    if (x - half < free_from) continue;
    free_from = x + half;
    svg += fmt::format(
        R"(<path d="M{0:.1f} {4}V{1}" stroke="#ddd"/><text x="{0:.1f}" y="{2}" text-anchor="middle">{3}</text>)"
        "\n",
        x, bottom + 3, bottom + 17, escaped(text), title_height + 6);
  }
  for (std::size_t i = 0; i < rows.size(); ++i) {
    svg += fmt::format("<g transform=\"translate({:.1f} {})\">{}</g>\n", left,
                       title_height + 10 + height + pitch * static_cast<double>(i),
                       row_svg(ruler, rows[i], height));
  }
  return svg + legend + "</svg>\n";
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(chart);

}  // namespace equicut::detail
