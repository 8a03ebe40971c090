#pragma once

// What the words in a table's headings and labels mean. Lists of words are in lower case, and apart by
// spaces.

#include <optional>
#include <string_view>

namespace equicut::detail {

/// Whether the heading is one of `words`. A unit in brackets may follow.
bool is_among(std::string_view heading, std::string_view words);
/// Whether any word of the heading is one of `words`: "start_km" mentions "start".
bool mentions(std::string_view heading, std::string_view words);

constexpr std::string_view start_words = "from start begin von left";
constexpr std::string_view end_words = "to end until till bis ende right stop";
constexpr std::string_view item_words = "item items good goods object objects";
constexpr std::string_view quantity_words = "quantity qty copies capacity";

/// "name" or "player".
bool names_agents(std::string_view heading);
/// "Your name" or "Who is filling this in?".
bool mentions_agents(std::string_view heading);
/// "No." or "student_id".
bool numbers_rows(std::string_view heading);
/// Those, and "Student number" or "Phone".
bool names_ids(std::string_view heading);
/// Agents, row numbers, or a word such as "time" that stands over an axis.
bool names_rows(std::string_view heading);
/// "Total" or "Average". At the end of a table, "Total points" is one too.
bool is_total(std::string_view name, bool at_end);
/// "Mon" or "January".
bool is_day_or_month(std::string_view label);

/// "Timestamp" or "Completion time".
bool names_stamps(std::string_view heading);
/// "Comments" or "note".
bool names_remarks(std::string_view heading);
/// "Age", and "weekday" for cake or "quantity" for goods.
bool names_details(std::string_view heading, bool goods);
/// Any of the things that a form asks or records besides the values.
bool names_clutter(std::string_view heading);
/// "Count" or "Votes".
bool names_counts(std::string_view heading);
/// "Second choice" or "Rank the plots".
bool names_ranks(std::string_view heading);
/// "Monday", "2025-03-03" or "When? [Monday]".
bool names_a_day(std::string_view heading);
/// "Pond" for "Rank the plots [Pond]". Without brackets at its end, the heading itself.
std::string_view in_brackets(std::string_view heading);

/// What stands before those brackets, or nothing.
std::string_view question_in(std::string_view heading);

/// Such as "09:00", "2025-05-05 early", "Mo 9:00" or "3 March".
bool holds_time(std::string_view text);
bool is_address(std::string_view cell);
/// 1 for yes or a tick, and 0 for no or a cross.
std::optional<int> mark_in(std::string_view cell);
/// 2 for "2", "2nd" or "Second choice".
std::optional<std::size_t> rank_in(std::string_view cell);
/// A mark, a rank in words, or the like of "maybe".
bool is_usual_answer(std::string_view cell);

/// Empty, or a usual mark for no value.
bool is_gap(std::string_view cell);

/// 0 for Monday, and so on, if the label's first word is a weekday.
std::optional<std::size_t> weekday_in(std::string_view label);

}  // namespace equicut::detail
