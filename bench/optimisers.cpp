// The exact optimisers, each beside a floating-point solver. EQUICUT_BENCH_CAKE may name a file to add.

#include <cmath>
#include <cstdlib>
#include <filesystem>

#include <coin/ClpSimplex.hpp>
#include <fmt/format.h>
#include <unistd.h>

#include "bench/measure.hpp"
#include "equicut/optimisers/envy_free.hpp"
#include "equicut/tasks.hpp"
#include "lib/cake/grid.hpp"

namespace equicut::bench {
namespace {

double float_envy_free(const std::vector<Density>& agents) {
  const auto [cells, shares] = detail::shares_of_cells(agents, "", {});
  const std::size_t n = agents.size();
  const std::size_t m = cells.size();
  ClpSimplex model;
  model.setLogLevel(0);
  model.resize(static_cast<int>(m + n * n), 0);
  for (std::size_t r = 0; r < m + n * n; ++r)
    model.setRowBounds(static_cast<int>(r), r < m ? 1 : -COIN_DBL_MAX, r < m ? 1 : 0);
  std::vector<int> starts{0};
  std::vector<int> rows;
  std::vector<double> entries;
  std::vector<double> costs;
  for (std::size_t v = 0; v < n * m; ++v) {
    const std::size_t i = v / m;
    costs.push_back(-shares[i][v % m].to_double());
    rows.push_back(static_cast<int>(v % m));
    entries.push_back(1);
    for (std::size_t j = 0; j < n; ++j) {
      if (j == i) continue;
      rows.insert(rows.end(), {static_cast<int>(m + i * n + j), static_cast<int>(m + j * n + i)});
      entries.insert(entries.end(), {costs.back(), shares[j][v % m].to_double()});
    }
    starts.push_back(static_cast<int>(rows.size()));
  }
  model.addColumns(static_cast<int>(n * m), nullptr, nullptr, costs.data(), starts.data(), rows.data(),
                   entries.data());
  model.initialSolve();
  return -model.objectiveValue();
}

// The usual integer program: each logarithm is bounded by its chords between whole numbers.
std::string nash_program(const std::vector<Valuation>& agents) {
  std::string objective;
  std::string rows;
  std::string binaries;
  std::vector<std::string> owners(agents[0].size());
  for (std::size_t i = 0; i < agents.size(); ++i) {
    objective += fmt::format(" + w{}", i);
    for (std::size_t g = 0; g < owners.size(); ++g) {
      rows += fmt::format(" + {} x{}_{}", agents[i][g].str(), i, g);
      owners[g] += fmt::format(" + x{}_{}", i, g);
      binaries += fmt::format(" x{}_{}", i, g);
    }
    rows += fmt::format(" - u{} = 0\n", i);
    for (std::int64_t k = 1; k < agents[i].total(); k += 2) {
      const auto u = static_cast<double>(k);
      const double slope = std::log1p(1 / u);
      rows += fmt::format("w{} - {} u{} <= {}\n", i, slope, i, std::log(u) - u * slope);
    }
  }
  for (const std::string& row : owners) rows += row + " = 1\n";
  return fmt::format("Maximize\n{}\nSubject To\n{}Binaries\n{}\nEnd\n", objective, rows, binaries);
}

void add_envy_free(const std::string& name, const std::vector<Density>& agents) {
  add("optimal-envy-free/" + name + "/exact", [=](benchmark::State& state) {
    Rational total;
    for (const Rational& share : shares(agents, measure(state, [&] { return optimal_envy_free(agents); })))
      total += share;
    state.SetLabel(total.decimal(12));
  });
  add("optimal-envy-free/" + name + "/clp_doubles", [=](benchmark::State& state) {
    state.SetLabel(fmt::format("{:.12f}", measure(state, [&] { return float_envy_free(agents); })));
  });
}

void add_sloped_envy_free(std::size_t count, std::size_t cells, long digits) {
  const auto agents = Random(1).agents(Shape::sloped, count, cells);
  add(fmt::format("optimal-envy-free/sloped/{}x{}/1e-{}", count, cells, digits),
      [=](benchmark::State& state) {
        const Rational within = pow(Rational(10), -digits);
        state.SetLabel(
            measure(state, [&] { return optimal_envy_free_within(agents, within); }).bound.missed.str());
      });
}

void add_nash(std::size_t agents, std::size_t items, std::uint64_t seed) {
  const std::string name = fmt::format("goods/nash/{}x{}/seed{}/", agents, items, seed);
  const auto values = Random(seed).valuations(agents, items, 100);
  add(name + "exact",
      [=](benchmark::State& state) { measure(state, [&] { return allocate(values, "nash"); }); });
  if (seed > 3 || agents > 10) return;
  add(name + "cbc_doubles", [=](benchmark::State& state) {
    const auto file = std::filesystem::temp_directory_path() / fmt::format("equicut-{}.lp", ::getpid());
    std::ofstream(file) << nash_program(values);
    const std::string command =
        fmt::format("cbc '{}' solve | grep -q 'Optimal solution found'", file.string());
    if (measure(state, [&] { return std::system(command.c_str()); }) != 0) state.SkipWithError("cbc failed");
    std::filesystem::remove(file);
  });
}

const bool optimisers_added = [] {
  add_envy_free("36x96", Random(1).agents(Shape::flat, 36, 96));
  add_envy_free("nearly_equal/10x50", Random(1).agents(Shape::nearly_equal, 10, 50));
  add_sloped_envy_free(3, 999, 6);
  add_sloped_envy_free(5, 10, 6);
  add_sloped_envy_free(5, 10, 12);
  add_sloped_envy_free(10, 20, 6);
  add_sloped_envy_free(20, 10, 6);
  if (const char* file = std::getenv("EQUICUT_BENCH_CAKE"))
    add_envy_free("file", read_cake(read_file(file), {.drop_zero = true}).agents);
  for (std::uint64_t seed = 1; seed <= 10; ++seed) add_nash(10, 50, seed);
  add("neutralise/4", [](benchmark::State& state) {
    const auto scenario = read_scenario<Density>(
        read_json(read_file(EQUICUT_SOURCE_DIR "/examples/data/biased_scenario.json")));
    measure(state, [&] { return neutralise(scenario, {.agents = 4}); });
  });
  return true;
}();

}  // namespace
}  // namespace equicut::bench
