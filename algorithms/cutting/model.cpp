#include "algorithms/cutting/model.hpp"

#include "lib/indices.hpp"
#include "lib/number/integer.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {

Model::Index Model::add_rest(Index longer, Index shorter) {
  Worths rest = worths[longer];
  for (std::size_t m = 0; m < rest.size(); ++m) rest[m] = rest[m] - worths[shorter][m];
  worths.push_back(std::move(rest));
  place_rest(longer, shorter);
  return worths.size() - 1;
}

Model::Index Model::add_union(const std::vector<Index>& parts) {
  Worths sum = worths[nothing];
  for (const Index part : parts) sum = sum_of(std::move(sum), worths[part]);
  worths.push_back(std::move(sum));
  place_union(parts);
  return worths.size() - 1;
}

void Model::require_running() const {
  if (over_) throw InputError("a cake, a slice or a value cannot be used after its run has ended");
  if (ending_) std::rethrow_exception(ending_);
}

void Model::run(const std::shared_ptr<Model>& model, const std::function<void(cutting::Cake&)>& work) {
  std::exception_ptr thrown;
  try {
    cutting::Cake cake(model);
    work(cake);
  } catch (...) {
    thrown = std::current_exception();
  }
  model->over_ = true;
  if (model->ending_ || thrown) std::rethrow_exception(model->ending_ ? model->ending_ : thrown);
}

cutting::Slices Model::allocate(const cutting::Protocol& protocol, cutting::Cake& cake) {
  if (!protocol) throw InputError("the protocol has no function");
  cutting::Slices slices = protocol(cake);
  if (slices.size() != cake.agents()) throw InputError("the protocol must return one slice for each agent");
  Model& model = cake.model();
  const std::vector<Index> given = cake.indices_of(slices);
  for (std::size_t i = 0; i < given.size(); ++i)
    model.tell([&] { return default_name("agent", i) + " gets " + model.spelt(given[i]); });
  if (!model.fits(given, whole, Fit::within, false))
    model.end_with(cutting::BrokenRequirement("the agents' pieces overlap"));
  return slices;
}

void Model::try_lemma(const LemmaUse& use, cutting::Cake& cake) {
  cutting::State before{cake.any_start(use.slices + 1), use.labels};
  before.slices.pop_back();
  if (const auto& precondition = use.lemma.text().precondition) {
    cutting::Cake granting = cake.for_part("precondition", use.lemma, true);
    precondition(granting, before);
  }
  cake.run_code(use.lemma, before);
}

void require_one_run(const std::shared_ptr<Model>& a, const std::shared_ptr<Model>& b) {
  if (a && b && a != b) throw InputError("the protocol has kept a value from an earlier run");
}

Worths sum_of(Worths a, const Worths& b) {
  for (std::size_t m = 0; m < a.size(); ++m) a[m] = a[m] + b[m];
  return a;
}

std::size_t fingerprint_of(const std::vector<LinearForm>& forms) {
  std::size_t hash = forms.size();
  for (const LinearForm& form : forms) hash = mix_hashes(hash, form.hash());
  return hash;
}

}  // namespace equicut::detail
