#pragma once

/// \file
/// The checkers for schedules. They share no code with the solver. Link `equicut::schedule`.

#include "equicut/fairness/verdict.hpp"
#include "equicut/schedule/schedule.hpp"

namespace equicut::schedule {

struct Seat {
  std::size_t person = 0;
  std::size_t slot = 0;
};

/// Nobody has a slot that she refuses.
Verdict<Seat> check_accepted(const Poll& poll, const Seating& seating);

/// The witness has a person who is over her limit, a slot that is too full, or both if she has it twice.
struct Excess {
  std::optional<std::size_t> person{};
  std::optional<std::size_t> slot{};
};
Verdict<Excess> check_limits(const Poll& poll, const Seating& seating);

struct Envy {
  std::size_t person = 0;
  std::size_t other = 0;
};
/// Envy-freeness up to any slot, for a seating that passes the two checks above. A person counts the slots
/// that she accepts, up to her limit, whatever their values.
Verdict<Envy> check_efx(const Poll& poll, const Seating& seating);

/// Whether the schedule passes the first two checks, and its potentials prove that none is better. It takes
/// one pass over the answers.
bool is_certified(const Poll& poll, const Schedule& schedule);

/// Whether each reason's bound is right and is reached, and the reasons cover all that they should.
bool has_sound_reasons(const Poll& poll, const Schedule& schedule);

}  // namespace equicut::schedule
