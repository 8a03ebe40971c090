#pragma once

// Python may exit while a daemon thread is inside a call.
//
// Before 3.14 it ends such a thread with pthread_exit, as soon as the thread asks for the GIL. That unwinds
// our frames without the GIL, which aborts the process. So we let the thread sleep for ever instead, as newer
// Pythons do. The thread's job is cancelled first, since it must not run while the library's statics are
// destroyed.

#include <thread>

#include <nanobind/nanobind.h>

namespace equicut::python {

namespace nb = nanobind;

/// Call this once, when the module is imported.
void watch_for_exit();

/// Whether Python is exiting and leaves this thread behind. The thread that exits can still make calls.
bool is_left_behind(std::thread::id thread = std::this_thread::get_id());

/// The caller must not hold the GIL.
[[noreturn]] void sleep_for_ever();

/// Calls a function of Python's C API that may run Python code, and so may ask for the GIL.
template <class Function, class... Arguments>
nb::object python_api(Function function, Arguments... arguments) {
  PyObject* result = nullptr;
  try {
    result = function(arguments...);
  } catch (...) {
    // C throws nothing, so this is pthread_exit.
    sleep_for_ever();
  }
  if (result == nullptr) throw nb::python_error();
  return nb::steal(result);
}

template <class... Arguments>
nb::object call_python(nb::handle function, Arguments&&... arguments) {
  const nb::tuple all = nb::make_tuple(std::forward<Arguments>(arguments)...);
  return python_api(PyObject_CallObject, function.ptr(), all.ptr());
}

/// Python's exit waits for a job while one of these exists, unless the job is in a `Callback`.
class RunningJob {
 public:
  RunningJob();
  RunningJob(const RunningJob&) = delete;
  RunningJob& operator=(const RunningJob&) = delete;
  ~RunningJob();
};

/// Holds the GIL while a job runs the user's code. That may take for ever, so the exit does not wait for it.
class Callback {
 public:
  Callback();
  Callback(const Callback&) = delete;
  Callback& operator=(const Callback&) = delete;
  ~Callback();

 private:
  PyGILState_STATE state_;
};

}  // namespace equicut::python
