#include "python/bindings/call.hpp"

#include <atomic>
#include <future>
#include <mutex>

namespace equicut::python {

void Options::run(const std::function<void(const Control&)>& work) const {
  const auto show = get<nb::object>("progress", nb::none());
  const std::thread::id caller = std::this_thread::get_id();
  std::atomic<bool> cancelled = false;
  std::mutex mutex;
  std::string task;
  std::pair<std::uint64_t, std::uint64_t> counts;
  Control control{.threads = get<unsigned>("threads"), .budget = find<std::uint64_t>("budget")};
  control.memory = get("memory", control.memory);
  control.progress = [&](const Progress& progress) {
    const std::lock_guard lock(mutex);
    task = progress.task;
    counts = {progress.done, progress.total};
    return !cancelled && !is_left_behind(caller);
  };
  std::future<void> done = std::async(std::launch::async, [&] {
    const RunningJob running;
    if (!is_left_behind(caller)) work(control);
  });
  const auto is_running = [&] {
    const nb::gil_scoped_release released;
    const std::future_status status = done.wait_for(std::chrono::milliseconds(50));
    if (is_left_behind()) sleep_for_ever();
    return status != std::future_status::ready;
  };
  try {
    while (is_running()) {
      if (PyErr_CheckSignals() != 0) throw nb::python_error();
      std::unique_lock lock(mutex);
      const auto now = std::pair(task, counts);
      lock.unlock();
      if (!show.is_none() && !now.first.empty())
        call_python(show, now.first, now.second.first, now.second.second);
    }
  } catch (...) {
    cancelled = true;
    const nb::gil_scoped_release released;
    done.wait();
    throw;
  }
  done.get();
}

}  // namespace equicut::python
