#include "python/bindings/shutdown.hpp"

#include <atomic>
#include <chrono>
#include <exception>

#include <pthread.h>

#include "equicut/error.hpp"

namespace equicut::python {
namespace {

// A job that does not notice its cancellation holds up the exit for no longer than this.
constexpr std::chrono::seconds patience{5};

std::atomic<int> jobs_in_library = 0;
std::atomic<bool> exiting = false;
std::thread::id exiting_thread;
bool exit_handlers_ran = false;
std::terminate_handler earlier_handler = nullptr;

// pthread_exit ends up here if it meets a noexcept function, such as one that takes the GIL back.
void sleep_or_terminate() {
  if (Py_IsInitialized() == 0 && is_left_behind()) sleep_for_ever();
  earlier_handler();
}

void stop_jobs() noexcept {
  if (!exit_handlers_ran || exiting) return;
  exiting_thread = std::this_thread::get_id();
  exiting = true;
  earlier_handler = std::set_terminate(sleep_or_terminate);
  const nb::gil_scoped_release released;
  const auto deadline = std::chrono::steady_clock::now() + patience;
  while (jobs_in_library > 0 && std::chrono::steady_clock::now() < deadline)
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
}

PyGILState_STATE take_gil() {
  if (exiting) throw Cancelled();
  return PyGILState_Ensure();
}

}  // namespace

void watch_for_exit() {
  // One of the user's exit handlers may still wait for a thread's result, so the jobs must outlive them all.
  // Python drops a handler's arguments after the last handler has run, and that is when this capsule acts.
  const nb::capsule after_all_handlers(&exiting, [](void* /*unused*/) noexcept { stop_jobs(); });
  const auto handler = nb::cpp_function([](nb::handle /*capsule*/) { exit_handlers_ran = true; });
  nb::module_::import_("atexit").attr("register")(handler, after_all_handlers);
  // A forked child has none of its parent's jobs.
  pthread_atfork(nullptr, nullptr, [] { jobs_in_library = 0; });
}

bool is_left_behind(std::thread::id thread) { return exiting && thread != exiting_thread; }

void sleep_for_ever() {
  for (;;) std::this_thread::sleep_for(std::chrono::hours(1));
}

RunningJob::RunningJob() { ++jobs_in_library; }
RunningJob::~RunningJob() { --jobs_in_library; }

Callback::Callback() : state_(take_gil()) { --jobs_in_library; }

Callback::~Callback() {
  if (exiting) {
    if (Py_IsInitialized() != 0) PyEval_SaveThread();
    sleep_for_ever();
  }
  ++jobs_in_library;
  PyGILState_Release(state_);
}

}  // namespace equicut::python
