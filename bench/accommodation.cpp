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

// The same algorithm without any tuning: on GMP's rationals, and on doubles, which is not exact.
template <class T>
void add_plain(const Workload& workload, const std::string& path) {
  add(workload.label(path), [=](benchmark::State& state) {
    const auto agents = reference::plain<T>(workload.make());
    const auto pieces = measure(state, [&] { return reference::incremental_accommodation(agents); });
    if constexpr (std::same_as<T, mpq_class>) count_pieces(state, reference::pieces(pieces));
  });
}

void add_check(const Workload& workload) {
  add(workload.label("check_proportional"), [=](benchmark::State& state) {
    const auto agents = workload.make();
    const Allocation pieces = incremental_accommodation(agents);
    measure(state, [&] { return check_partition({0, 1}, pieces) && check_proportional(agents, pieces); });
  });
}

const bool accommodation_added = [] {
  for (const Workload& workload : {Workload{"flat", Shape::flat, 50, 24},
                                   {"own_breaks", Shape::own_breaks, 50, 24},
                                   {"sloped", Shape::sloped, 30, 10},
                                   {"mixed", Shape::mixed, 30, 10},
                                   {"identical", Shape::identical, 50, 24},
                                   {"nearly_equal", Shape::nearly_equal, 30, 24},
                                   {"mostly_zero", Shape::mostly_zero, 50, 24},
                                   {"long_heights", Shape::long_heights, 30, 24},
                                   {"large/flat", Shape::flat, 100, 24}}) {
    add_tuned(workload);
    add_plain<mpq_class>(workload, "plain_gmp");
    add_plain<double>(workload, "doubles");
  }
  add_check({"large/flat", Shape::flat, 100, 24});
  // The plain reference would take from minutes to hours.
  for (const Workload& workload : {Workload{"large/flat", Shape::flat, 200, 24},
                                   {"large/flat", Shape::flat, 300, 24},
                                   {"large/sloped", Shape::sloped, 50, 10},
                                   {"large/long_heights", Shape::long_heights, 60, 24},
                                   {"cells", Shape::flat, 10, 10'000},
                                   {"cells", Shape::flat, 10, 100'000}}) {
    add_tuned(workload);
  }
  return true;
}();

}  // namespace
}  // namespace equicut::bench
