// A schedule for programs: as JSON and as CSV.

#include <array>

#include <fmt/format.h>

#include "formats/schedule/writers.hpp"
#include "formats/text/calendar.hpp"
#include "formats/write/format.hpp"
#include "formats/write/json/values.hpp"

namespace equicut::detail {
namespace {

// A moment in ISO 8601, to the second. The poll must have dates.
std::string moment_text(const schedule::Poll& poll, const Rational& position) {
  const Rational seconds = round(seconds_at(poll.axis, position));
  const Rational day = floor(seconds / 86400);
  const std::int64_t time = (seconds - day * 86400).to_integer();
  const std::int64_t ahead = poll.utc_offset.value_or(0) / 60;
  return fmt::format(
      "{}T{:02}:{:02}:{:02}{}", iso_date(day.to_integer()), time / 3600, time / 60 % 60, time % 60,
      poll.utc_offset
          ? fmt::format("{}{:02}:{:02}", ahead < 0 ? '-' : '+', std::abs(ahead) / 60, std::abs(ahead) % 60)
          : "");
}

Json terms_json(const schedule::Terms& terms, schedule::Prefer prefer) {
  Json json = Json::object({{"prefer", name_of(prefer)}});
  for (const auto& [key, term] : {std::pair{"seats", terms.seats},
                                  {"at_most", terms.at_most},
                                  {"slot", terms.slot},
                                  {"week_of", terms.week_of}}) {
    if (!term.empty()) json.add(key, term);
  }
  return json;
}

Json potentials_json(const std::vector<schedule::Potential>& potentials) {
  return Json::array(potentials, [](const auto& node) {
    return Json::Array{node.load.str(), node.value.str()};
  });
}

}  // namespace

Json seating_json(const schedule::Poll& poll, const schedule::Seating& seating) {
  Json::Array agents;
  for (const schedule::Person& person : poll.people) {
    Json agent = Json::object({{"name", person.name}, {"slots", Json::array(seating[agents.size()])}});
    if (person.at_most) agent.add("at_most", *person.at_most);
    agents.push_back(std::move(agent));
  }
  return agents;
}

std::string schedule_json(const schedule::Poll& poll, const schedule::Schedule& schedule) {
  const schedule::Seating holders = people_by_slot(poll, schedule.seating);
  const bool dated = has_dates(poll);
  const auto position_text = [&](const Rational& position) {
    return dated ? moment_text(poll, position) : position.str();
  };
  Json::Array slots;
  for (const auto& [name, seats, span] : poll.slots) {
    Json slot =
        Json::object({{"name", name}, {"seats", seats}, {"empty", seats - holders[slots.size()].size()}});
    if (span) slot.add("from", position_text(span->left)).add("to", position_text(span->right));
    slots.push_back(std::move(slot));
  }
  const auto reason_json = [&](const schedule::Reason& reason) {
    constexpr std::array kinds{"empty-seats", "scarce-seats", "own-limit"};
    return Json::object({{"kind", kinds.at(static_cast<std::size_t>(reason.kind))},
                         {"about", Json::array(reason.about)},
                         {"agents", Json::array(reason.people)},
                         {"slots", Json::array(reason.slots)},
                         {"most", reason.most},
                         {"text", explain(poll, schedule, reason)}});
  };
  return new_document()
      .add("terms", terms_json(poll.terms, schedule.prefer))
      .add("slots", std::move(slots))
      .add("agents", seating_json(poll, schedule.seating))
      .add("reasons", Json::array(schedule.reasons, reason_json))
      .add("potentials", Json::object({{"agents", potentials_json(schedule.certificate.people)},
                                       {"slots", potentials_json(schedule.certificate.slots)}}))
      .dump();
}

std::string schedule_csv(const schedule::Poll& poll, const schedule::Schedule& schedule) {
  const schedule::Seating holders = people_by_slot(poll, schedule.seating);
  const bool dated = has_dates(poll);
  std::string text = dated ? "agent,slot,from,to,value\n" : "agent,slot,value\n";
  for (std::size_t s = 0; s < holders.size(); ++s) {
    const schedule::Slot& slot = poll.slots[s];
    const std::string times =
        dated ? fmt::format(",{},{}", moment_text(poll, slot.span->left), moment_text(poll, slot.span->right))
              : "";
    for (const std::size_t p : holders[s])
      text += fmt::format("{},{}{},{}\n", text_cell(poll.people[p].name), text_cell(slot.name), times,
                          poll.people[p].value(s).str());
  }
  return text;
}

}  // namespace equicut::detail
