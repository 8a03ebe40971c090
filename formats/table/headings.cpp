#include "formats/table/headings.hpp"

#include <algorithm>
#include <array>

#include "lib/scan.hpp"

namespace equicut::detail {
namespace {

constexpr std::size_t longest_heading = 100;

}  // namespace

bool is_among(std::string_view heading, std::string_view words) {
  if (heading.size() > longest_heading) return false;
  const std::string word =
      lower_case(trimmed(heading.substr(0, std::min(heading.find('('), heading.find('[')))));
  return words.find(word) != std::string_view::npos && std::ranges::count(split(words, ' '), word) > 0;
}

bool mentions(std::string_view heading, std::string_view words) {
  std::string text(heading.substr(0, longest_heading));
  std::ranges::replace_if(
      text, [](char c) { return c == '_' || c == '.' || c == ':'; }, ' ');
  return std::ranges::any_of(split(text, ' '), [&](std::string_view word) { return is_among(word, words); });
}

bool names_agents(std::string_view heading) {
  return is_among(heading,
                  "agent agents name names person player who student voter user heir employee member");
}

bool numbers_rows(std::string_view heading) {
  const std::string text = lower_case(heading);
  return is_among(text, "# id no no. nr nr. index row") || text.ends_with("_id") || text.ends_with(" id");
}

bool names_rows(std::string_view heading) {
  return names_agents(heading) || numbers_rows(heading) ||
         is_among(
             heading,
             "item items label cell slot shift x position time date hour day month year period from start");
}

bool is_total(std::string_view name, bool at_end) {
  constexpr std::string_view words = "total totals subtotal sum summe gesamt average mean";
  return is_among(name, words) || (at_end && (mentions(name, words) || name == "All"));
}

bool is_gap(std::string_view cell) {
  return cell.empty() || is_among(cell, "- – — ? na n/a nan null none #n/a");
}

std::optional<std::size_t> weekday_in(std::string_view label) {
  static const std::array<std::string_view, 7> days{
      "mon monday", "tue tues tuesday", "wed wednesday", "thu thur thurs thursday",
      "fri friday", "sat saturday",     "sun sunday"};
  const std::string_view word = label.substr(0, label.find_first_of(" ,."));
  const auto day = std::ranges::find_if(days, [&](std::string_view names) { return is_among(word, names); });
  return day == days.end() ? std::nullopt : std::optional(static_cast<std::size_t>(day - days.begin()));
}

bool is_day_or_month(std::string_view label) {
  return is_among(
      label,
      "mon tue wed thu fri sat sun monday tuesday wednesday thursday friday saturday sunday "
      "jan feb mar apr may jun jul aug sep oct nov dec january february march april june july august "
      "september october november december");
}

}  // namespace equicut::detail
