#include "formats/table/headings.hpp"

#include <algorithm>
#include <array>

#include "formats/table/moment.hpp"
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
      text, [](char c) { return std::string_view("_.:,?()[]").find(c) != std::string_view::npos; }, ' ');
  return std::ranges::any_of(split(text, ' '), [&](std::string_view word) { return is_among(word, words); });
}

bool names_agents(std::string_view heading) {
  return is_among(heading,
                  "agent agents name names person player who student voter user heir employee member "
                  "participant participants respondent");
}

bool mentions_agents(std::string_view heading) {
  return names_agents(heading) || (mentions(heading, "name surname who wer vorname nachname nom nombre") &&
                                   !mentions(heading, item_words) && !mentions(heading, "slot shift"));
}

bool names_ids(std::string_view heading) {
  return numbers_rows(heading) || is_among(heading, "postcode matrikelnummer") ||
         (mentions(heading, "number no nr num # id") &&
          mentions(heading,
                   "student staff employee member phone response respondent badge card matriculation"));
}

bool names_stamps(std::string_view heading) {
  return mentions(heading,
                  "timestamp zeitstempel horodateur submitted submission responded completion completed "
                  "modified created updated");
}

bool names_remarks(std::string_view heading) {
  return mentions(heading,
                  "comment comments note notes remark remarks anything feedback description event label "
                  "status kommentar bemerkung");
}

bool names_details(std::string_view heading, bool goods) {
  return is_among(heading, "age alter âge edad età leeftijd semester") || mentions(heading, "birth") ||
         heading.starts_with("How old") || heading.starts_with("Points - ") ||
         is_among(heading, goods ? quantity_words
                                 : "weekday dayofweek day_of_week dow wochentag week month year quarter hour "
                                   "minute dayofyear duration");
}

bool names_clutter(std::string_view heading) {
  return mentions_agents(heading) || names_ids(heading) || names_stamps(heading) || names_remarks(heading) ||
         mentions(heading, "email e-mail username");
}

bool names_counts(std::string_view heading) {
  return mentions(heading, "count counts headcount tally votes score points many available yes anzahl n # Σ");
}

bool names_ranks(std::string_view heading) {
  return mentions(heading,
                  "rank ranks ranking order choice choices preference priority wish wahl wunsch first second "
                  "third 1st 2nd 3rd");
}

std::string_view in_brackets(std::string_view heading) {
  const std::size_t open = heading.rfind('[');
  return open == std::string_view::npos || !heading.ends_with(']')
             ? heading
             : trimmed(heading.substr(open + 1, heading.size() - open - 2));
}

std::string_view question_in(std::string_view heading) {
  return in_brackets(heading).size() == heading.size() ? "" : heading.substr(0, heading.rfind('[') + 1);
}

bool names_a_day(std::string_view heading) {
  heading = in_brackets(heading);
  heading = heading.substr(0, heading.find_last_not_of(",:") + 1);
  const auto span = parse_span(heading, '.');
  return span ? span->from.date && !span->from.hours : weekday_in(heading).has_value();
}

bool holds_time(std::string_view text) {
  text = in_brackets(text);
  const std::vector<std::string_view> words = split(text.substr(0, longest_heading), ' ');
  const bool has_day = words.size() > 1 &&
                       (weekday_in(text) ||
                        (std::ranges::any_of(words, is_day_or_month) && std::ranges::any_of(text, is_digit)));
  return has_day || is_temporal(text) || std::ranges::any_of(words, is_temporal);
}

bool is_address(std::string_view cell) {
  return cell.find('.', std::min(cell.find('@'), cell.size())) != std::string_view::npos &&
         cell.find(' ') == std::string_view::npos;
}

std::optional<int> mark_in(std::string_view cell) {
  if (cell.find_first_of("([") != std::string_view::npos) return std::nullopt;
  if (is_among(cell, "yes y ok true x ✓ ✔ ✔️ ☑ ✅")) return 1;
  return is_among(cell, "no n false ✗ ✘ ☐ ❌") ? std::optional(0) : std::nullopt;
}

std::optional<std::size_t> rank_in(std::string_view cell) {
  static const std::vector<std::string_view> ordinals =
      split("first second third fourth fifth sixth seventh eighth ninth tenth", ' ');
  const std::string text = lower_case(cell.substr(0, longest_heading));
  std::string_view rest = text;
  const std::string_view digits = take_digits(rest);
  std::size_t rank = digits.empty() || digits.size() > 6 ? 0 : whole_number(digits);
  for (std::size_t k = 0; k < ordinals.size() && digits.empty(); ++k)
    rank = consume(rest, ordinals[k]) ? k + 1 : rank;
  consume_any(rest, {"st", "nd", "rd", "th", ".0", "."});
  consume_any(rest, {" choice", " preference"});
  return rank > 0 && rest.empty() ? std::optional(rank) : std::nullopt;
}

bool is_usual_answer(std::string_view cell) {
  return mark_in(cell) || is_among(cell, "maybe ifneedbe ja nein oui non ❔") ||
         lower_case(cell) == "if need be" || (rank_in(cell) && !is_digit(cell.back()));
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
  constexpr std::string_view words =
      "total totals subtotal sum summe gesamt somme suma totale totaal razem average mean mittelwert moyenne";
  return is_among(name, words) || (mentions(name, "total") && mentions(name, "points score")) ||
         (at_end && (mentions(name, words) || name == "All"));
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
