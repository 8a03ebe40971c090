#pragma once

#include <fstream>
#include <string>

#include <benchmark/benchmark.h>
#include <malloc.h>

#include "equicut/equicut.hpp"
#include "tests/support/random.hpp"

namespace equicut::bench {

using test::Random;
using test::Shape;

/// Times `work`, records the process's peak memory meanwhile (on Linux), and returns the last result.
template <class Work>
auto measure(benchmark::State& state, const Work& work) {
  ::malloc_trim(0);
  std::ofstream("/proc/self/clear_refs") << "5";
  std::optional<decltype(work())> result;
  while (state.KeepRunning()) {
    result.reset();
    result = work();
  }
  std::ifstream status("/proc/self/status");
  for (std::string word; status >> word;) {
    if (double kilobytes = 0; word == "VmHWM:" && status >> kilobytes) {
      state.counters["peak_MB"] = kilobytes / 1024;
    }
  }
  return std::move(*result);
}

template <class Number>
void count_pieces(benchmark::State& state, const std::vector<BasicPiece<Number>>& pieces) {
  std::size_t intervals = 0;
  std::size_t bits = 0;
  for (const auto& piece : pieces) {
    intervals += piece.size();
    for (const auto& [left, right] : piece) bits = std::max({bits, left.bits(), right.bits()});
  }
  state.counters["intervals"] = static_cast<double>(intervals);
  state.counters["bits"] = static_cast<double>(bits);
}

inline void add(const std::string& name, const std::function<void(benchmark::State&)>& body) {
  // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the registry owns it.
  benchmark::RegisterBenchmark(name.c_str(), body)->Unit(benchmark::kMillisecond)->UseRealTime();
}

}  // namespace equicut::bench
