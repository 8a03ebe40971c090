// `schedule`, and what `check` does if its result is a schedule.

#include "cli/context.hpp"
#include "equicut/schedule/tasks.hpp"

namespace equicut::cli {
namespace {

schedule::Terms terms_in(const Arguments& arguments) {
  for (const char* flag : {"--seats", "--at-most", "--slot", "--week-of", "--prefer"}) {
    if (arguments.has(flag) && arguments.text(flag).empty())
      throw InputError(std::string(flag) + " is empty");
  }
  return {arguments.text("--seats"), arguments.text("--at-most"), arguments.text("--slot"),
          arguments.text("--week-of")};
}

schedule::Poll poll_in(Context& context, const schedule::Terms& terms) {
  const ReadOptions options = read_options(context.arguments);
  schedule::Poll poll = context.read(
      "FILE", [&](std::string_view bytes) { return schedule::read_poll(bytes, terms, options); });
  context.notice(context.file_name("FILE") + ": read " + poll.summary);
  return poll;
}

std::string run_schedule(Context& context) {
  const schedule::Prefer prefer = schedule::prefer_named(context.arguments.text("--prefer", "total"));
  const schedule::Poll poll = poll_in(context, terms_in(context.arguments));
  return write_as(poll, schedule_checked(poll, prefer, context.control()), context.format);
}

}  // namespace

std::vector<Option> schedule_options(const std::string& group) {
  return {{"--seats", "K", "The seats of each slot (default 1), or the row or column that gives them", group},
          {"--at-most", "K", "The most slots for one person, or the row or column that gives that", group},
          {"--prefer", "AIM", "Among the most even schedules: total (the default) or worst-off", group}};
}

Command schedule_command() {
  std::vector<Option> options = schedule_options("Options");
  options.push_back({"--slot", "WIDTH", "Cut the times into slots of this width, such as 30min"});
  options.push_back({"--week-of", "DATE", "Give slots on weekdays the dates of this week"});
  return {.name = "schedule",
          .summary = "Give the people of a poll seats in slots that they accept",
          .example = "schedule examples/data/front_desk.csv --seats 2",
          .options = with_input_options(options),
          .gives = {},
          .run = {},
          .own_formats = schedule::format_names(),
          .run_to_text = run_schedule};
}

Result check_schedule(Context& context, const Json& result) {
  const Arguments& arguments = context.arguments;
  for (const char* flag : {"--weights", "--table", "--coq"}) {
    if (arguments.has(flag)) throw InputError(std::string(flag) + " does not apply to a schedule");
  }
  const auto in_result = [&] { return context.file_name("RESULT"); };
  const schedule::StatedTerms stated = at_place(in_result, [&] {
    return schedule::terms_for(result, terms_in(arguments), arguments.text("--prefer"));
  });
  const schedule::Poll poll = poll_in(context, stated.terms);
  context.notice(stated.notice);
  return schedule::check(poll, at_place(in_result, [&] { return read_seating(result, poll); }), stated.prefer,
                         arguments.list("--require"), context.control());
}

}  // namespace equicut::cli
