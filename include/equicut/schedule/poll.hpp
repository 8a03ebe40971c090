#pragma once

/// \file
/// A poll: slots that have seats, and people who say which slots they accept. Link `equicut::schedule`.

#include "equicut/cake/instance.hpp"

namespace equicut::schedule {

struct Slot {
  std::string name;
  std::size_t seats = 1;
  /// Where it lies on the poll's axis, if it has a place or a time.
  std::optional<Interval> span{};
};

/// A slot that someone accepts, by its index from 0, and its value to her, which is positive.
struct Answer {
  std::size_t slot = 0;
  Rational value = 1;
};

struct Person {
  std::string name;
  /// By increasing slot. She refuses all the others.
  std::vector<Answer> answers{};
  /// The most seats that she takes in all.
  std::optional<std::size_t> at_most{};

  /// Her value for the slot, or 0 if she refuses it. O(log answers).
  [[nodiscard]] Rational value(std::size_t slot) const;
};

/// What the command's flags say of a poll, as they are typed. An empty one leaves the poll as it is.
struct Terms {
  std::string seats{};    ///< `--seats`: a number, or the name of a row or a column.
  std::string at_most{};  ///< `--at-most`: the same.
  std::string slot{};     ///< `--slot`: a width, such as "30min", to cut the slots to.
  std::string week_of{};  ///< `--week-of`: a date. Slots on weekdays get the dates of its week.
};

struct Poll {
  std::vector<Slot> slots;
  std::vector<Person> people;
  Axis axis{};
  /// How many seconds the axis is ahead of UTC, if that is known.
  std::optional<std::int64_t> utc_offset{};
  /// One line on what a reader took from its file and what it left out.
  std::string summary{};
  /// One for each column, if it was read from a table.
  std::vector<ColumnRole> roles{};
  /// Those that it was read with.
  Terms terms{};
};

/// For each person, the slots in which she has a seat.
using Seating = std::vector<std::vector<std::size_t>>;

/// Throws `InputError` if there are no people or no slots, or if an answer is not as `Person` says.
void require_valid(const Poll& poll);

/// Whether all the answers have one value, so that people have only said yes or no.
bool is_yes_no(const Poll& poll);

/// For each slot, the people who have a seat in it. Throws `InputError` unless `seating` has a list for each
/// person, of slots that exist.
Seating people_by_slot(const Poll& poll, const Seating& seating);

}  // namespace equicut::schedule
