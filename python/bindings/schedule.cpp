#include "cli/command.hpp"
#include "equicut/schedule/tasks.hpp"
#include "python/bindings/call.hpp"

namespace equicut::python {
namespace {

struct HeldPoll {
  std::shared_ptr<const schedule::Poll> poll;
};

struct HeldSchedule {
  std::shared_ptr<const schedule::Poll> poll;
  schedule::Schedule best;
};

HeldPoll held_poll(schedule::Poll poll) { return {std::make_shared<schedule::Poll>(std::move(poll))}; }

schedule::Terms terms_in(const Options& o) {
  return {o.get<std::string>("seats"), o.get<std::string>("at_most"), o.get<std::string>("slot"),
          o.get<std::string>("week_of")};
}

// The goods have the answers, and the cake only lends its axis to the spans.
HeldPoll timed_poll(const HeldInstance& goods, const HeldInstance& cake, const nb::list& spans,
                    std::optional<std::int64_t> utc_offset) {
  const auto intervals = vector_of(spans, [](nb::handle span) {
    return Interval{rational_of(span[0]), rational_of(span[1])};
  });
  schedule::Poll poll =
      with_spans(schedule::poll_of(goods.instance), std::get<CakeInstance>(cake.instance).axis, intervals);
  poll.utc_offset = utc_offset;
  return held_poll(std::move(poll));
}

HeldPoll with_counts(const HeldPoll& held, const std::vector<std::size_t>& seats,
                     const std::vector<std::optional<std::size_t>>& limits, const nb::dict& given) {
  schedule::Poll poll = *held.poll;
  for (std::size_t s = 0; s < seats.size(); ++s) poll.slots.at(s).seats = seats[s];
  for (std::size_t p = 0; p < limits.size(); ++p) poll.people.at(p).at_most = limits[p];
  return held_poll(with_terms(std::move(poll), terms_in(Options(given))));
}

void bind_polls(nb::module_& module) {
  nb::class_<HeldPoll>(module, "Poll", "Slots with seats, and people with their answers.")
      .def_prop_ro("summary", [](const HeldPoll& held) { return held.poll->summary; })
      .def_prop_ro("people", [](const HeldPoll& held) { return names_in(held.poll->people); })
      .def_prop_ro("slots", [](const HeldPoll& held) { return names_in(held.poll->slots); })
      .def_prop_ro("seats",
                   [](const HeldPoll& held) {
                     std::vector<std::size_t> seats;
                     for (const schedule::Slot& slot : held.poll->slots) seats.push_back(slot.seats);
                     return seats;
                   })
      .def_prop_ro("_axis",
                   [](const HeldPoll& held) { return axis_fields(held.poll->axis, held.poll->utc_offset); })
      .def("_value", [](const HeldPoll& held, std::size_t p,
                        std::size_t s) { return held.poll->people.at(p).value(s); })
      .def("_span", [](const HeldPoll& held, std::size_t s) {
        const auto& span = held.poll->slots.at(s).span;
        return span ? std::optional(std::tuple(span->left, span->right)) : std::nullopt;
      });
  module.def("read_poll", [](const nb::bytes& bytes, std::map<std::string, std::vector<std::string>> flags,
                             const nb::dict& given) {
    const ReadOptions options = cli::read_options({std::move(flags)});
    const schedule::Terms terms = terms_in(Options(given));
    const std::string_view text(bytes.c_str(), bytes.size());
    return Options().result_of([&](const Control&) { return held_poll(read_poll(text, terms, options)); });
  });
  module.def("poll_of", [](const HeldInstance& held) { return held_poll(schedule::poll_of(held.instance)); });
  module.def("timed_poll", timed_poll, nb::arg(), nb::arg(), nb::arg(), nb::arg().none());
  module.def("with_counts", with_counts);
}

}  // namespace

void bind_schedules(nb::module_& module) {
  bind_polls(module);
  nb::class_<HeldSchedule>(module, "Schedule")
      .def_prop_ro("seating", [](const HeldSchedule& held) { return held.best.seating; })
      .def_prop_ro("reasons",
                   [](const HeldSchedule& held) {
                     std::vector<std::string> sentences;
                     for (const auto& reason : held.best.reasons)
                       sentences.push_back(explain(*held.poll, held.best, reason));
                     return sentences;
                   })
      .def("write", [](const HeldSchedule& held, const std::string& format) {
        return Options().result_of([&](const Control&) { return write_as(*held.poll, held.best, format); });
      });
  module.def("schedule", [](const HeldPoll& held, const std::string& prefer, const nb::dict& given) {
    return Options(given).result_of([&](const Control& control) {
      return HeldSchedule{held.poll, schedule_checked(*held.poll, schedule::prefer_named(prefer), control)};
    });
  });
  module.def("check_schedule", [](const HeldPoll& held, const std::string& text, const std::string& prefer,
                                  const nb::dict& given) {
    const Options o(given);
    return HeldResult{
        o.result_of([&, require = o.get<std::vector<std::string>>("require")](const Control& control) {
          return check(*held.poll, read_seating(read_json(text), *held.poll), schedule::prefer_named(prefer),
                       require, control);
        })};
  });
  module.def("schedule_hint", [](const HeldResult& held) { return schedule::hint_for(held.result); });
}

}  // namespace equicut::python
