// The reasons in words.

#include <fmt/format.h>

#include "formats/schedule/writers.hpp"
#include "lib/phrases.hpp"

namespace equicut::schedule {
namespace {

using detail::counted;

template <class Named>
std::string some_of(const std::vector<Named>& all, const std::vector<std::size_t>& chosen) {
  return detail::listed(detail::names_at(all, chosen), 6);
}

std::size_t seats_of(const Poll& poll, const std::vector<std::size_t>& slots) {
  std::size_t seats = 0;
  for (const std::size_t s : slots) seats += poll.slots.at(s).seats;
  return seats;
}

std::string why_empty(const Poll& poll, const Reason& reason) {
  const std::size_t seats = seats_of(poll, reason.slots);
  const std::string start =
      fmt::format("{} {} {}, because", some_of(poll.slots, reason.about),
                  reason.about.size() == 1 ? "has" : "have", counted(seats - reason.most, "empty seat"));
  if (reason.people.empty())
    return reason.most == 0 ? start + " nobody accepts it."
                            : fmt::format("{} only {} it.", start,
                                          reason.most == 1 ? "1 person accepts"
                                                           : fmt::format("{} people accept", reason.most));
  std::size_t limited = 0;
  for (const std::size_t p : reason.people) limited += poll.people.at(p).at_most.value_or(0);
  return fmt::format(
      "{} {} may take only {}{}, and {}.", start, some_of(poll.people, reason.people),
      counted(limited, "seat"), reason.people.size() == 1 ? "" : " between them",
      limited == reason.most
          ? "nobody else accepts " +
                std::string(reason.slots.size() == 1 ? "it" : "any of " + some_of(poll.slots, reason.slots))
          : fmt::format("everyone else can fill only {} of the {} in {}", reason.most - limited,
                        counted(seats, "seat"), some_of(poll.slots, reason.slots)));
}

std::string why_few(const Poll& poll, std::size_t load, const Reason& reason) {
  const bool is_one = reason.about.size() == 1;
  const std::string start =
      fmt::format("{} {} {}{}, because", some_of(poll.people, reason.about), is_one ? "has" : "have",
                  load == 0 ? "no slot" : counted(load, "slot"), is_one || load == 0 ? "" : " each");
  if (reason.kind == Reason::Kind::own_limit) return fmt::format("{} that is the limit that was set.", start);
  if (reason.slots.empty())
    return fmt::format("{} {} accepts {}.", start, some_of(poll.people, reason.people),
                       load == 0 ? "none" : "no other");
  const std::size_t seats = seats_of(poll, reason.slots);
  const bool is_alone = reason.people.size() == 1;
  return fmt::format("{} {} {} the {} of {}, and {}.", start, some_of(poll.people, reason.people),
                     is_alone ? "needs" : "share", counted(seats, "seat"), some_of(poll.slots, reason.slots),
                     seats == reason.most
                         ? fmt::format("{} nothing else", is_alone ? "accepts" : "accept")
                         : fmt::format("can take only {} elsewhere", counted(reason.most - seats, "seat")));
}

}  // namespace

std::string explain(const Poll& poll, const Schedule& schedule, const Reason& reason) {
  if (reason.about.empty()) throw InputError("the reason is about nothing");
  return printable(reason.kind == Reason::Kind::empty_seats
                       ? why_empty(poll, reason)
                       : why_few(poll, schedule.seating.at(reason.about[0]).size(), reason));
}

}  // namespace equicut::schedule
