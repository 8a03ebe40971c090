#include "equicut/proofs/formula.hpp"

#include "lib/number/integer.hpp"

namespace equicut::detail {

LinearForm LinearForm::of_unknown(std::size_t unknown) {
  LinearForm form;
  form.terms.push_back({unknown, 1});
  return form;
}

std::size_t LinearForm::hash() const {
  std::size_t result = constant.hash();
  for (const auto& [unknown, factor] : terms) result = mix_hashes(result + unknown, factor.hash());
  return result;
}

Rational LinearForm::at(const std::vector<Rational>& unknowns) const {
  Rational sum = constant;
  for (const auto& [unknown, factor] : terms) sum += factor * unknowns.at(unknown);
  return sum;
}

LinearForm operator+(const LinearForm& a, const LinearForm& b) {
  LinearForm sum(a.constant + b.constant);
  sum.terms.reserve(a.terms.size() + b.terms.size());
  auto next = b.terms.begin();
  for (auto [unknown, factor] : a.terms) {
    while (next != b.terms.end() && next->unknown < unknown) sum.terms.push_back(*next++);
    if (next != b.terms.end() && next->unknown == unknown) factor += next++->factor;
    if (factor != 0) sum.terms.push_back({unknown, factor});
  }
  sum.terms.insert(sum.terms.end(), next, b.terms.end());
  return sum;
}

LinearForm operator*(LinearForm form, const Rational& factor) {
  if (factor == 0) return {};
  form.constant *= factor;
  for (LinearForm::Term& term : form.terms) term.factor *= factor;
  return form;
}

bool Formula::holds_at(const std::vector<Rational>& unknowns) const {
  return holds_by([&](const LinearForm& linear) { return linear.at(unknowns).sign(); });
}

std::size_t Formula::hash() const {
  std::size_t result = mix_hashes(static_cast<std::size_t>(kind), form.hash());
  for (const Formula& part : parts) result = mix_hashes(result, part.hash());
  return result;
}

}  // namespace equicut::detail
