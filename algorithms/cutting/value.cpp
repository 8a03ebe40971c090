#include "algorithms/cutting/model.hpp"

namespace equicut::cutting {
namespace {

using SharedModel = std::shared_ptr<detail::Model>;

SharedModel common_model(const SharedModel& a, const SharedModel& b) {
  detail::require_one_run(a, b);
  return a ? a : b;
}

}  // namespace

Condition::operator bool() const {
  if (!model_) return formula_.holds_at({});
  model_->require_running();
  return model_->choose(formula_.hash(), [&] {
    return std::vector{formula_, detail::negation(formula_)};
  }) == 0;
}

Condition operator&&(const Condition& a, const Condition& b) {
  return {detail::all_of({a.formula_, b.formula_}), common_model(a.model_, b.model_)};
}

Condition operator||(const Condition& a, const Condition& b) {
  return {detail::any_of({a.formula_, b.formula_}), common_model(a.model_, b.model_)};
}

Value operator+(const Value& a, const Value& b) {
  return {a.form_ + b.form_, common_model(a.model_, b.model_)};
}

}  // namespace equicut::cutting
