#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

#include <z3++.h>

#include "equicut/error.hpp"
#include "lib/job.hpp"

namespace equicut::detail {

/// Z3 calls nothing back while it works. So a second thread offers the job its chance to cancel, and
/// interrupts Z3.
class Z3Watch {
 public:
  Z3Watch(z3::context& context, const Job& job) {
    if (!job.can_be_cancelled()) return;
    thread_ = std::thread([this, &context, &job] {
      std::unique_lock lock(mutex_);
      while (!wake_.wait_for(lock, std::chrono::milliseconds(100), [this] { return ended_; })) {
        if (!checking_) continue;
        try {
          if (!failure_) job.advance(0);
        } catch (...) {
          failure_ = std::current_exception();
        }
        if (failure_) context.interrupt();
      }
    });
  }
  Z3Watch(const Z3Watch&) = delete;
  Z3Watch& operator=(const Z3Watch&) = delete;
  ~Z3Watch() {
    if (!thread_.joinable()) return;
    {
      const std::lock_guard lock(mutex_);
      ended_ = true;
    }
    wake_.notify_one();
    thread_.join();
  }

  z3::check_result check(z3::solver& solver) {
    set_checking(true);
    z3::check_result answer = z3::unknown;
    try {
      answer = solver.check();
    } catch (const z3::exception& error) {
      set_checking(false);
      throw Error(std::string("Z3 failed: ") + error.msg());
    }
    set_checking(false);
    return answer;
  }

 private:
  void set_checking(bool checking) {
    const std::lock_guard lock(mutex_);
    checking_ = checking;
    if (failure_) std::rethrow_exception(failure_);
  }

  std::mutex mutex_;
  std::condition_variable wake_;
  bool checking_ = false;
  bool ended_ = false;
  std::exception_ptr failure_;
  std::thread thread_;
};

}  // namespace equicut::detail
