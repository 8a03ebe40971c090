#include "bench/measure.hpp"
#include "equicut/schedule/tasks.hpp"

namespace equicut::bench {
namespace {

// Earlier slots are more popular. bench/schedule.py draws its polls in the same way.
schedule::Poll drawn_poll(std::size_t people, std::size_t slots, std::size_t accepted, std::size_t seats,
                          std::int64_t top) {
  Random random(26);
  schedule::Poll poll{std::vector<schedule::Slot>(slots, {"slot", seats}),
                      std::vector<schedule::Person>(people)};
  for (schedule::Person& person : poll.people) {
    std::set<std::size_t> chosen;
    while (chosen.size() < accepted) chosen.insert(random.below(slots) * (1 + random.below(slots)) / slots);
    for (const std::size_t slot : chosen) person.answers.push_back({slot, random.between(1, top)});
  }
  return poll;
}

const bool schedules_added = [] {
  for (const auto& size :
       {std::array<std::size_t, 4>{200, 15, 5, 14}, {5000, 500, 20, 25}, {50'000, 5000, 20, 25}}) {
    for (const std::string kind : {"yes-no", "total", "worst-off"}) {
      add("schedule/" + kind + "/" + std::to_string(size[0]) + "x" + std::to_string(size[1]),
          [=](benchmark::State& state) {
            const schedule::Poll poll =
                drawn_poll(size[0], size[1], size[2], size[3], kind == "yes-no" ? 1 : 5);
            measure(state, [&] {
              return schedule_checked(
                  poll, kind == "worst-off" ? schedule::Prefer::worst_off : schedule::Prefer::total);
            });
          });
    }
  }
  return true;
}();

}  // namespace
}  // namespace equicut::bench
