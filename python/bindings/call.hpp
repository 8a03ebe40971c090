#pragma once

#include <functional>

#include "equicut/proofs/prove.hpp"
#include "equicut/read/instance.hpp"
#include "equicut/write/result.hpp"
#include "python/bindings/casters.hpp"

namespace equicut::python {

struct HeldInstance {
  Instance instance;
};

struct HeldResult {
  Result result;
};

/// The keyword arguments of a call. One that is None or absent leaves the default.
class Options {
 public:
  explicit Options(nb::dict given = {}) : given_(std::move(given)) {}

  template <class Value>
  [[nodiscard]] std::optional<Value> find(const char* name) const {
    if (!given_.contains(name) || given_[name].is_none()) return std::nullopt;
    Value value;
    if (!nb::try_cast(given_[name], value))
      throw InputError(std::string(name) + " cannot be " + nb::repr(given_[name]).c_str());
    return value;
  }
  template <class Value>
  [[nodiscard]] Value get(const char* name, Value otherwise = {}) const {
    return find<Value>(name).value_or(std::move(otherwise));
  }

  /// Runs `work` without the GIL, on a thread of its own, so that this one can show progress and see Ctrl-C.
  void run(const std::function<void(const Control&)>& work) const;

  template <class Work>
  auto result_of(const Work& work) const {
    std::optional<decltype(work(Control()))> result;
    run([&](const Control& control) { result = work(control); });
    return std::move(*result);
  }

  /// Runs `task(request)`, with the limits and the progress of this call in the request.
  template <class Task, class Request>
  HeldResult submit(const Task& task, Request request) const {
    return {result_of([&](const Control& control) {
      request.control = control;
      return task(request);
    })};
  }

 private:
  nb::dict given_;
};

/// Runs `task(ProveOptions&)`, with the options of this call.
HeldResult submit_proof(const nb::dict& given, const std::function<Proof(ProveOptions&)>& task);

inline std::optional<SplitRule> split_in(const Options& options) {
  const auto name = options.find<std::string>("split");
  return name ? std::optional(split_rule_named(*name)) : std::nullopt;
}

/// The arguments of `Calendar` in times.py, if the axis has dates.
inline auto axis_fields(const Axis& axis, std::optional<std::int64_t> utc_offset) {
  const bool by_days = axis.kind == Axis::Kind::date;
  return by_days || axis.kind == Axis::Kind::timestamp
             ? std::optional(std::tuple(axis.origin, by_days, axis.timezone,
                                        axis.timezone.empty() ? utc_offset : axis.offset))
             : std::nullopt;
}

inline std::string written(const Result& result, const std::string& format) {
  return Options().result_of(
      [&](const Control& control) { return write_as(result, format, {.control = control}); });
}

}  // namespace equicut::python
