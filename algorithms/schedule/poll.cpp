#include "equicut/schedule/poll.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "equicut/error.hpp"
#include "lib/phrases.hpp"

namespace equicut::schedule {

Rational Person::value(std::size_t slot) const {
  const auto found = std::ranges::lower_bound(answers, slot, {}, &Answer::slot);
  return found != answers.end() && found->slot == slot ? found->value : 0;
}

void require_valid(const Poll& poll) {
  if (poll.people.empty()) throw InputError("there are no people");
  if (poll.slots.empty()) throw InputError("there are no slots");
  for (const Person& person : poll.people) {
    const auto refuse = [&](std::string_view cause) {
      throw InputError(fmt::format("the answers of {} {}", detail::in_quotes(person.name), cause));
    };
    std::size_t next = 0;
    for (const auto& [slot, value] : person.answers) {
      if (slot >= poll.slots.size()) refuse(fmt::format("name slot {}, which does not exist", slot));
      if (slot < next) refuse("must go by increasing slot");
      if (value <= 0) refuse("must be positive; leave out the slots that she refuses");
      next = slot + 1;
    }
  }
}

bool is_yes_no(const Poll& poll) {
  const Rational* first = nullptr;
  for (const Person& person : poll.people) {
    for (const Answer& answer : person.answers) {
      if (first == nullptr) first = &answer.value;
      if (answer.value != *first) return false;
    }
  }
  return true;
}

Seating people_by_slot(const Poll& poll, const Seating& seating) {
  if (seating.size() != poll.people.size()) throw InputError("a schedule needs a list for each person");
  Seating people(poll.slots.size());
  for (std::size_t p = 0; p < seating.size(); ++p) {
    for (const std::size_t slot : seating[p]) {
      if (slot >= people.size()) throw InputError(fmt::format("there is no slot {}", slot));
      people[slot].push_back(p);
    }
  }
  return people;
}

}  // namespace equicut::schedule
