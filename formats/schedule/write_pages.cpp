// A schedule for people: as text, and as a grid on a page.

#include <algorithm>

#include <fmt/format.h>

#include "formats/read/limits.hpp"
#include "formats/schedule/writers.hpp"
#include "formats/write/pictures/parts.hpp"
#include "formats/write/text/parts.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

using schedule::Poll;
using schedule::Schedule;
using schedule::Seating;

std::string headline(const Poll& poll, const Seating& holders) {
  std::size_t filled = 0;
  std::size_t seats = 0;
  for (std::size_t s = 0; s < holders.size(); ++s) {
    filled += holders[s].size();
    seats += poll.slots[s].seats;
  }
  return fmt::format("{} of {} filled", filled, counted(seats, "seat"));
}

// What is left over, and why.
std::vector<std::string> remarks_on(const Poll& poll, const Schedule& schedule, const Seating& holders) {
  std::vector<std::string> empty;
  std::vector<std::string> without;
  for (std::size_t s = 0; s < holders.size(); ++s) {
    if (const std::size_t left = poll.slots[s].seats - holders[s].size(); left > 0)
      empty.push_back(fmt::format("{} in {}", left, poll.slots[s].name));
  }
  for (std::size_t p = 0; p < poll.people.size(); ++p) {
    if (schedule.seating[p].empty()) without.push_back(poll.people[p].name);
  }
  std::vector<std::string> lines;
  if (!empty.empty()) lines.push_back("Empty seats: " + printable(joined(empty, ", ")) + ".");
  if (!without.empty()) lines.push_back("Without a slot: " + printable(joined(without, ", ")) + ".");
  for (const schedule::Reason& reason : schedule.reasons) lines.push_back(explain(poll, schedule, reason));
  return lines;
}

std::string what_was_checked(const Poll& poll, const Schedule& schedule) {
  const char* last = is_yes_no(poll)                              ? "there is no envy, up to any slot"
                     : schedule.prefer == schedule::Prefer::total ? "the values then have the greatest sum"
                                                                  : "the fewest seats then have low values";
  return fmt::format(
      "Checked exactly: nobody has a refused slot, the most seats are filled, the loads are as even as they "
      "can be, and {}.",
      last);
}

}  // namespace

std::string schedule_text(const Poll& poll, const Schedule& schedule) {
  const Seating holders = people_by_slot(poll, schedule.seating);
  std::vector<std::vector<std::string>> by_slot{{"slot", "filled", "people"}};
  for (std::size_t s = 0; s < holders.size(); ++s)
    by_slot.push_back({poll.slots[s].name, fmt::format("{} of {}", holders[s].size(), poll.slots[s].seats),
                       joined(names_at(poll.people, holders[s]), ", ")});
  std::vector<std::vector<std::string>> by_person{{"person", "load", "slots"}};
  for (std::size_t p = 0; p < poll.people.size(); ++p)
    by_person.push_back({poll.people[p].name, std::to_string(schedule.seating[p].size()),
                         joined(names_at(poll.slots, schedule.seating[p]), ", ")});
  std::string text =
      fmt::format("{}.\n\n{}\n{}\n", headline(poll, holders), columns(by_slot), columns(by_person));
  for (const std::string& line : remarks_on(poll, schedule, holders)) text += line + '\n';
  return text + (schedule.reasons.empty() ? "" : "\n") + what_was_checked(poll, schedule) + '\n';
}

std::string schedule_html(const Poll& poll, const Schedule& schedule) {
  require_at_most(times(poll.people.size(), poll.slots.size()), max_values, "cells in a grid");
  const Seating holders = people_by_slot(poll, schedule.seating);
  const bool yes_no = is_yes_no(poll);
  std::vector<std::string> headings{"", "load"};
  std::string filled = "<td></td>";
  for (std::size_t s = 0; s < holders.size(); ++s) {
    headings.push_back(poll.slots[s].name);
    filled +=
        fmt::format("<td{}>{} of {}</td>", holders[s].size() < poll.slots[s].seats ? " class=\"fails\"" : "",
                    holders[s].size(), poll.slots[s].seats);
  }
  std::string rows = html_row("filled", filled);
  for (std::size_t p = 0; p < poll.people.size(); ++p) {
    std::string cells = fmt::format("<td>{}</td>", schedule.seating[p].size());
    for (std::size_t s = 0; s < holders.size(); ++s) {
      const Rational value = poll.people[p].value(s);
      const std::string answer = value == 0 ? "" : yes_no ? "yes" : html_number(readable(value), value.str());
      cells += std::ranges::binary_search(holders[s], p) ? fmt::format("<td class=\"own\">✓ {}</td>", answer)
                                                         : fmt::format("<td>{}</td>", answer);
    }
    rows += html_row(poll.people[p].name, cells);
  }
  std::string body =
      "<p>A cell has the person's answer, and is blank if she refuses the slot. <span class=\"own\">✓</span> "
      "marks her seats.</p>\n" +
      html_table(headings, rows);
  for (const std::string& line : remarks_on(poll, schedule, holders))
    body += "<p>" + escaped(line) + "</p>\n";
  return html_page("Schedule: " + headline(poll, holders), poll.summary,
                   body + "<p class=\"note\">" + what_was_checked(poll, schedule) + "</p>\n");
}

}  // namespace equicut::detail
