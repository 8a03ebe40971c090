#include "bench/measure.hpp"
#include "tests/reference/plain_ia.hpp"

namespace equicut::bench {
namespace {

struct Workload {
  std::string name;
  Shape shape;
  std::size_t agents;
  std::size_t cells;

  [[nodiscard]] std::string label(const std::string& path) const {
    return "ia/" + name + "/" + std::to_string(agents) + "x" + std::to_string(cells) + "/" + path;
  }
  [[nodiscard]] std::vector<Density> make() const { return Random(1).agents(shape, agents, cells); }
};

void add_tuned(const Workload& workload) {
  for (const unsigned threads : {1U, 0U}) {
    add(workload.label(threads == 1 ? "one_thread" : "all_threads"), [=](benchmark::State& state) {
      const auto agents = workload.make();
      count_pieces(state, measure(state, [&] {
                     return incremental_accommodation(agents, {.control = {.threads = threads}});
                   }));
    });
  }
}

const bool accommodation_added = [] {
  add_tuned({"flat", Shape::flat, 100, 24});
  add_tuned({"sloped", Shape::sloped, 30, 10});
  return true;
}();

}  // namespace
}  // namespace equicut::bench
