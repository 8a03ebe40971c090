#include "algorithms/proofs/walk.hpp"

#include <algorithm>
#include <atomic>
#include <mutex>

#include "equicut/proofs/symbolic.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

// The first forks split the work into about this many parts, which the threads share.
constexpr std::size_t shared_width = 12;
constexpr std::uint64_t dead_ends_a_path = 20;

enum class RunEnd { finished, failed, stopped };

RunEnd run_once(const Script& script, const WalkOptions& options, Trail& trail, Walked& walked) {
  trail.begin_run();
  const std::shared_ptr<SymbolicModel> model = options.model(trail, options.agents);
  RunEnd end = RunEnd::finished;
  try {
    Model::run(model, script);
    trail.end_run();
  } catch (const Trail::Stop&) {
    end = RunEnd::stopped;
  } catch (const UnprovableError&) {
    throw;
  } catch (const InputError& error) {
    // A protocol that throws has failed, unless the hints show that it cannot get here.
    end = trail.has_failed() || !trail.require(truth(false)) ? RunEnd::failed : RunEnd::stopped;
    if (end == RunEnd::failed) walked.fault = error.what();
  }
  if (end == RunEnd::failed) walked.cells = model->cells_at(trail.example());
  for (const LemmaUse& use : model->uses) add_use(walked.uses, use);
  walked.has_assumed = walked.has_assumed || model->has_assumed;
  walked.start_count = std::max(walked.start_count, model->start_count);
  return end;
}

// Solvers remember their programs, so a thread takes one that an earlier part has left.
class SolverPool {
 public:
  std::shared_ptr<FactSolver> take() {
    const std::lock_guard lock(mutex_);
    const auto idle = std::ranges::find(solvers_, 1, &std::shared_ptr<FactSolver>::use_count);
    return idle == solvers_.end() ? solvers_.emplace_back(std::make_shared<FactSolver>()) : *idle;
  }
  void give_back(std::shared_ptr<FactSolver>& solver) {
    const std::lock_guard lock(mutex_);
    solver.reset();
  }

 private:
  std::mutex mutex_;
  std::vector<std::shared_ptr<FactSolver>> solvers_;
};

void add_part(Walked& all, Walked& part) {
  all.end = part.end;
  all.paths += part.paths;
  for (const LemmaUse& use : part.uses) add_use(all.uses, use);
  all.fault = std::move(part.fault);
  all.cells = std::move(part.cells);
  all.has_assumed = all.has_assumed || part.has_assumed;
  all.start_count = std::max(all.start_count, part.start_count);
  all.question += '\n' + std::exchange(part.question, {});
  all.unknowns = std::max(all.unknowns, part.unknowns);
}

}  // namespace

std::size_t add_use(std::vector<LemmaUse>& uses, const LemmaUse& use) {
  for (std::size_t k = 0; k < uses.size(); ++k) {
    const LemmaUse& known = uses[k];
    if (known.lemma.text().name != use.lemma.text().name) continue;
    if (&known.lemma.text() != &use.lemma.text())
      throw UnprovableError("two lemmas are called " + in_quotes(use.lemma.text().name) +
                            "; make each lemma once, outside the protocol");
    if (known.agents == use.agents && known.slices == use.slices && known.labels == use.labels) return k;
  }
  uses.push_back(use);
  return uses.size() - 1;
}

Walked walk_runs(const Script& script, const WalkOptions& options) {
  const Job job(options.control);
  job.begin("paths", options.budget);
  SolverPool pool;
  std::vector<std::vector<std::size_t>> prefixes;
  Walked all;
  {
    const std::shared_ptr<FactSolver> solver = pool.take();
    Trail top(*solver, job, {}, shared_width, options.spell);
    for (bool more = true; more;) {
      Walked seen;
      more = run_once(script, options, top, seen) != RunEnd::failed;
      prefixes.push_back(top.cases_taken());
      more = more && top.advance();
    }
    all.question = "(or " + top.question();
    all.unknowns = top.unknowns();
  }

  // A part stops once those before it show that it will not count.
  const std::uint64_t allowed = times(options.budget, dead_ends_a_path);
  std::vector<Walked> parts(prefixes.size(), {.end = Walked::End::over_budget});
  std::vector<std::atomic<std::uint64_t>> spent(prefixes.size());
  const auto spent_up_to = [&](std::size_t part) {
    std::uint64_t sum = 0;
    for (std::size_t p = 0; p <= part; ++p) sum = plus(sum, spent[p]);
    return sum;
  };
  std::vector<std::uint64_t> costs(prefixes.size());
  job.for_each_in_turn(prefixes.size(), [&](std::size_t p) {
    std::shared_ptr<FactSolver> solver = pool.take();
    Trail trail(*solver, job, prefixes[p], 0, options.spell);
    Walked& part = parts[p];
    while (part.end == Walked::End::over_budget && spent_up_to(p) < allowed) {
      const RunEnd end = run_once(script, options, trail, part);
      // What comes after the last fork has been run only once.
      if (end == RunEnd::finished && part.paths == 0) run_once(script, options, trail, part);
      part.paths += end == RunEnd::stopped ? 0 : 1;
      spent[p] = costs[p] += end == RunEnd::stopped ? 1 : dead_ends_a_path;
      job.advance(end == RunEnd::stopped ? 0 : 1);
      const bool is_last = end == RunEnd::failed || (options.one_run && end == RunEnd::finished);
      if (is_last) spent[p] = UINT64_MAX;
      if (is_last || !trail.advance())
        part.end = end == RunEnd::failed ? Walked::End::failed : Walked::End::complete;
    }
    part.question = trail.question();
    part.unknowns = trail.unknowns();
    pool.give_back(solver);
  });

  std::uint64_t cost = 0;
  for (std::size_t p = 0;
       p < parts.size() && all.end == Walked::End::complete && !(options.one_run && all.paths > 0); ++p) {
    if ((cost += costs[p]) > allowed || parts[p].end == Walked::End::over_budget)
      return {.end = Walked::End::over_budget, .paths = options.budget};
    add_part(all, parts[p]);
  }
  all.question = options.spell ? std::move(all.question) + ')' : "";
  return all;
}

}  // namespace equicut::detail
