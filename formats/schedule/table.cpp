// A table as a poll. If its slots are times, it is read as a cake would be, and otherwise as goods would be.

#include "formats/schedule/table.hpp"

#include <fmt/format.h>

#include "formats/read/names.hpp"
#include "formats/read/roster.hpp"
#include "formats/schedule/counts.hpp"
#include "formats/schedule/slots.hpp"
#include "formats/table/headings.hpp"
#include "formats/table/instances.hpp"
#include "formats/table/positions.hpp"
#include "formats/table/values.hpp"
#include "formats/write/readable.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

bool is_a_time(std::string_view text) {
  return holds_time(text) || weekday_in(text) || is_day_or_month(text);
}

bool are_times(const std::vector<std::string>& texts) {
  return 2 * std::ranges::count_if(texts, is_a_time) > std::ssize(texts);
}

bool has_times(const Keys& keys) {
  if (keys.form <= Keys::Form::labels)
    return are_times(column_of(keys.rows, [](const Row& row) { return std::string(row[0]); }));
  return !keys.span(0, '.').value_or(Span{{.number = 0}}).from.number;
}

class PollReader {
 public:
  PollReader(const Grid& grid, const std::string& seats, const std::string& limits)
      : seats_(grid, seats, true), limits_(grid, limits, false), grid_(&grid) {}

  schedule::Poll read(ReadOptions options) {
    Grid rest{.rows = {},
              .comments = grid_->comments,
              .last_comment = grid_->last_comment,
              .separator = grid_->separator,
              .store = {}};
    if (seats_.is_row() || limits_.is_row()) rest.rows = grid_->rows;
    seats_.set_apart(rest.rows, options);
    limits_.set_apart(rest.rows, options);
    const Grid& grid = seats_.is_row() || limits_.is_row() ? rest : *grid_;

    std::optional<Table> table(std::in_place, grid, options, false);
    std::optional<Reading> reading;
    std::exception_ptr objection;
    try {
      reading = surviving_reading(*table);
    } catch (const InputError&) {
      if (asks_for_times(options) || has_people_in_columns()) throw;
      objection = std::current_exception();
    }
    if (reading && is_cake(*reading, options)) return build(*table, *reading);
    reading.reset();
    reading = surviving_reading(table.emplace(grid, options, true));
    if (objection && (are_times(reading->matrix.agents) || has_times(reading->matrix.keys)))
      std::rethrow_exception(objection);
    return build(*table, *reading);
  }

 private:
  static bool asks_for_times(const ReadOptions& options) {
    return options.dates || options.days || !options.timezone.empty();
  }
  [[nodiscard]] bool has_people_in_columns() const { return limits_.is_row(); }

  [[nodiscard]] bool is_cake(const Reading& reading, const ReadOptions& options) const {
    const Keys& keys = reading.matrix.keys;
    const std::string_view corner = keys.headings.empty() ? "" : std::string_view(keys.headings[0]);
    const bool slots_go_down = !keys.across && !reading.matrix.columns.empty() &&
                               (has_people_in_columns() || seats_.is_column() ||
                                (names_rows(corner) && !names_agents(corner) && !names_ids(corner)));
    return asks_for_times(options) || has_times(keys) || slots_go_down;
  }

  // Gives the poll its slots, and returns the key of each.
  static std::vector<std::size_t> place_slots(schedule::Poll& poll, const Table& table, const Matrix& matrix,
                                              const std::vector<std::size_t>& keys, char decimal) {
    const auto label = [&](std::size_t key) {
      const std::string_view text = matrix.keys.form == Keys::Form::none ? "" : matrix.keys.rows[key][0];
      return text.empty() ? default_name("slot", poll.slots.size()) : std::string(text);
    };
    if (matrix.keys.form <= Keys::Form::labels && table.options.timezone.empty()) {
      for (const std::size_t key : keys) poll.slots.push_back({label(key)});
      require_distinct(column_of(poll.slots, &schedule::Slot::name), "slot");
      date_by_names(poll);
      return keys;
    }
    // A date in a poll is an appointment, and does not last until the next one.
    ReadOptions options = table.options;
    options.days = options.days.value_or(ReadOptions::Days::single);
    const Positions positions = place_keys(matrix, keys, options, decimal);
    std::vector<std::size_t> placed;
    for (std::size_t c = 0; c < positions.rows.size(); ++c) {
      if (!positions.rows[c]) continue;
      placed.push_back(*positions.rows[c]);
      poll.slots.push_back({label(placed.back()), 1, Interval{positions.breaks[c], positions.breaks[c + 1]}});
    }
    poll.axis = positions.axis;
    const Moment first = matrix.keys.span(keys[0], decimal)->from;
    if (first.has_zone) poll.utc_offset = round(first.zone * 3600).to_integer();
    if (!poll.axis.timezone.empty()) poll.utc_offset = poll.axis.offset;
    if (poll.axis.kind != Axis::Kind::number || matrix.keys.width > 1) name_by_spans(poll);
    const auto [least, most] =
        std::ranges::minmax(column_of(poll.slots, [](const auto& slot) { return slot.span->length(); }));
    poll.summary += fmt::format("; each slot is {}{} long",
                                least == most ? "" : readable_length(least, poll.axis.kind) + " to ",
                                readable_length(most, poll.axis.kind));
    return placed;
  }

  schedule::Poll build(const Table& table, const Reading& reading) {
    const Matrix& matrix = reading.matrix;
    question_last_row(table, reading);
    require_at_most(matrix.agents.size(), max_agents, "people");
    seats_.start_afresh();
    limits_.start_afresh();
    schedule::Poll poll{.slots = {}, .people = {}, .summary = table.remarks + matrix.remarks};
    std::vector<std::size_t> keys = indices(matrix.keys.rows.size());
    std::vector<std::size_t> agents = indices(matrix.agents.size());
    if (table.goods) agents = chosen_lines(agents.size(), matrix.spare_agents, table, matrix, poll.summary);
    if (!table.goods) keys = chosen_lines(keys.size(), {}, table, matrix, poll.summary);
    Values values(table, matrix, keys);
    const std::vector<std::size_t> placed = place_slots(poll, table, matrix, keys, values.decimal());
    std::vector<std::size_t> slot_of(matrix.keys.rows.size());
    for (std::size_t s = 0; s < placed.size(); ++s) slot_of[placed[s]] = s;

    Roster roster(column_of(agents, [&](std::size_t i) { return matrix.agents[i]; }), table.options);
    for (const std::size_t spare : table.goods ? std::set<std::size_t>() : matrix.spare_agents)
      roster.pass_over(spare);
    roster.read([&](std::size_t k) {
      const std::size_t agent = agents[k];
      schedule::Person person{matrix.agents[agent]};
      for (const std::size_t key : matrix.keys_of(agent, keys)) {
        const auto owner = [&] {
          return in_quotes(person.name) + " for " + in_quotes(poll.slots[slot_of[key]].name);
        };
        if (auto value = values.at<Rational>(agent, key, std::cref(owner)); value > 0)
          person.answers.push_back({slot_of[key], std::move(value)});
        seats_.note(key, matrix.entry(agent, key).line);
        limits_.note(agent, matrix.entry(agent, key).line);
      }
      if (person.answers.empty() && table.options.drop_zero) return false;
      std::ranges::sort(person.answers, {}, &schedule::Answer::slot);
      person.at_most = limits_.of(agent, table, matrix);
      poll.people.push_back(std::move(person));
      return true;
    });
    for (std::size_t s = 0; s < placed.size(); ++s)
      poll.slots[s].seats = seats_.of(placed[s], table, matrix).value_or(1);
    poll.summary += values.remarks() + account(table, reading, poll.roles) + roster.remarks();
    return poll;
  }

  // The columns of seats and limits were ignored, but they are not left out.
  std::string account(const Table& table, const Reading& reading, std::vector<ColumnRole>& roles) const {
    std::vector<ColumnRole> used;
    for (const Counts* counts : {&seats_, &limits_}) {
      if (counts->is_column())
        used.push_back({counts->column(table), "", counts == &seats_ ? "seats" : "limits"});
    }
    return account_for_columns(table, reading, roles, used);
  }

  Counts seats_;
  Counts limits_;
  const Grid* grid_;
};

}  // namespace

schedule::Poll poll_from_table(const Grid& grid, const ReadOptions& options, const std::string& seats,
                               const std::string& limits) {
  PollReader reader(grid, seats, limits);
  question_unnamed_counts(grid, options, {seats, limits});
  schedule::Poll poll;
  read_or_advise([&](const ReadOptions& tried) { poll = reader.read(tried); }, options);
  return poll;
}

}  // namespace equicut::detail
