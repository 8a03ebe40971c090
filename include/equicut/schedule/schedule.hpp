#pragma once

/// \file
/// The best schedule for a poll, with its proof and its reasons. Link `equicut::schedule`.
///
/// A person has at most one seat of a slot, and her *load* is the number of her seats. The aims are, in
/// order:
///
/// 1. Nobody gets a slot that she refuses.
/// 2. As many seats as possible are filled.
/// 3. The loads are Lorenz-dominating: for every k, the k lowest have as great a sum as they can.
/// 4. The values of the seats are as good as they can be, in the sense of `Prefer`.

#include "equicut/control.hpp"
#include "equicut/schedule/poll.hpp"

namespace equicut::schedule {

enum class Prefer {
  total,      ///< The greatest sum of values.
  worst_off,  ///< As few seats as possible have the lowest value, then the next, and so on.
};

/// "total" or "worst-off".
std::string_view name_of(Prefer prefer);
Prefer prefer_named(std::string_view name);

/// A node's potentials for the aims 2 and 3 together, and for aim 4. docs/schedule.md says what they prove.
struct Potential {
  Rational load;
  Rational value;
};

struct Certificate {
  std::vector<Potential> people;
  std::vector<Potential> slots;
};

/// A group of people and slots that forces an empty seat or a low load.
struct Reason {
  enum class Kind {
    /// At most `most` seats of `slots` can be filled. That counts `people` at their limits, and everyone else
    /// in each of these slots that she accepts.
    empty_seats,
    /// `people` can have at most `most` seats together. That counts all the seats of `slots`, and one for
    /// each of their other answers.
    scarce_seats,
    /// Each of `people` takes at most `most` seats.
    own_limit,
  };
  Kind kind = Kind::empty_seats;
  /// The slots with empty seats, or the people with less than others, that it explains.
  std::vector<std::size_t> about{};
  std::vector<std::size_t> people{};
  std::vector<std::size_t> slots{};
  std::size_t most = 0;
};

struct Schedule {
  Prefer prefer = Prefer::total;
  /// Each list is increasing.
  Seating seating{};
  Certificate certificate{};
  /// They cover every slot with an empty seat, and everyone who has no seat or fewer than someone else.
  std::vector<Reason> reasons{};
};

/// A schedule that meets the four aims. On yes/no answers, a tie between loads goes to the earlier person.
/// The schedule is then envy-free up to any slot, and no other yes/no answers get a person more of the slots
/// that she accepts (Babaioff, Ezra and Feige, 2021). Nothing is claimed about lies on graded answers.
///
/// It takes two runs of the network simplex method, on at most two arcs for each answer. For `worst_off`, the
/// costs have about log(slots) bits for each different value.
Schedule best_schedule(const Poll& poll, Prefer prefer = Prefer::total, const Control& control = {});

/// Of the schedules that meet the four aims, one that keeps as many seats of `given` as any does.
Schedule nearest_best_schedule(const Poll& poll, const Seating& given, Prefer prefer = Prefer::total,
                               const Control& control = {});

}  // namespace equicut::schedule
