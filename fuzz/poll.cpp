#include "equicut/schedule/tasks.hpp"
#include "fuzz/target.hpp"

void equicut::fuzz::try_input(std::string_view text) {
  const ReadOptions options = take_options(text);
  const schedule::Terms terms{.seats = text.size() % 3 == 0 ? "a" : "",
                              .at_most = text.size() % 5 == 0 ? "b" : "",
                              .slot = text.size() % 7 == 0 ? "1h" : ""};
  const auto poll = unless_rejected([&] { return read_poll(text, terms, options); });
  if (!poll || poll->people.size() * poll->slots.size() > 1000) return;
  const schedule::Schedule best = schedule_checked(*poll);
  for (const std::string& format : schedule::format_names())
    unless_rejected([&] { return write_as(*poll, best, format); });
}
