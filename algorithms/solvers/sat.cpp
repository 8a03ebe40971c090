// The one file that sees CaDiCaL.

#include "algorithms/solvers/sat.hpp"

#include <algorithm>
#include <charconv>
#include <cstdio>
#include <cstdlib>

#include <cadical.hpp>

#include "equicut/error.hpp"
#include "lib/job.hpp"

namespace equicut::detail {
namespace {

// An exception must not pass through the solver.
class SatWatch : public CaDiCaL::Terminator {
 public:
  explicit SatWatch(const Job& job) : job_(job) {}

  bool terminate() override {
    try {
      if (!failure) job_.advance(0);
    } catch (...) {
      failure = std::current_exception();
    }
    return failure != nullptr;
  }

  std::exception_ptr failure;

 private:
  const Job& job_;
};

// A FILE in memory, for the proof that the solver writes: a clause to a line, after "d" if it is dropped.
class LemmaLog {
 public:
  LemmaLog() : file_(::open_memstream(&text_, &size_)) {
    if (file_ == nullptr) throw std::bad_alloc();
  }
  LemmaLog(const LemmaLog&) = delete;
  LemmaLog& operator=(const LemmaLog&) = delete;
  ~LemmaLog() {
    static_cast<void>(std::fclose(file_));
    std::free(text_);
  }

  [[nodiscard]] std::FILE* file() const { return file_; }
  [[nodiscard]] std::vector<int> literals() const {
    static_cast<void>(std::fflush(file_));
    std::vector<int> result;
    for (const char *at = text_, *end = text_ + size_; at < end; ++at) {
      at = *at == 'd' ? std::find(at, end, '\n') : std::from_chars(at, end, result.emplace_back()).ptr;
    }
    return result;
  }

 private:
  char* text_ = nullptr;
  std::size_t size_ = 0;
  std::FILE* file_;
};

bool is_model(const Clauses& formula, const std::vector<bool>& values) {
  bool satisfied = false;
  for (const int literal : formula.literals) {
    if (literal == 0 && !satisfied) return false;
    satisfied =
        literal != 0 && (satisfied || values[static_cast<std::size_t>(std::abs(literal))] == (literal > 0));
  }
  return true;
}

}  // namespace

std::optional<std::vector<bool>> satisfy(const Clauses& formula, const Job& job) {
  const LemmaLog log;
  SatWatch watch(job);
  CaDiCaL::Solver solver;
  solver.set("quiet", 1);
  solver.set("binary", 0);
  // Newer versions would bring in variables of their own, whose clauses do not follow by unit propagation.
  solver.set("factor", 0);
  solver.trace_proof(log.file(), "lemmas");
  solver.connect_terminator(&watch);
  for (const int literal : formula.literals) solver.add(literal);
  const int answer = solver.solve();
  if (watch.failure) std::rethrow_exception(watch.failure);
  constexpr int satisfiable = 10;
  constexpr int unsatisfiable = 20;
  if (answer == unsatisfiable && is_refutation(formula, log.literals(), job)) return std::nullopt;
  std::vector<bool> values(1);
  for (int variable = 1; answer == satisfiable && variable <= formula.variables; ++variable)
    values.push_back(variable <= solver.vars() && solver.val(variable) > 0);
  if (answer != satisfiable || !is_model(formula, values))
    throw SelfCheckError("the SAT solver's answer failed its check");
  return values;
}

}  // namespace equicut::detail
