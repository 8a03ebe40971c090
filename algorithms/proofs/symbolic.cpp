#include <fmt/format.h>

#include "algorithms/proofs/marks.hpp"
#include "algorithms/protocols/protocol_definitions.hpp"
#include "equicut/error.hpp"
#include "lib/cake/piece_definitions.hpp"

namespace equicut {

Symbolic operator+(const Symbolic& a, const Symbolic& b) {
  Symbolic sum = a.path_ == nullptr ? b : a;
  sum.form_ = a.form_ + b.form_;
  return sum;
}

Symbolic operator*(const Symbolic& a, const Symbolic& b) {
  if (!a.form_.terms.empty() && !b.form_.terms.empty()) {
    throw UnprovableError(
        "the protocol multiplies two unknowns; a proof can follow only sums and constant multiples of the "
        "answers to queries");
  }
  Symbolic product = a.form_.terms.empty() ? b : a;
  product.form_ = product.form_ * (a.form_.terms.empty() ? a : b).form_.constant;
  return product;
}

Symbolic operator/(const Symbolic& a, const Symbolic& b) {
  if (!b.form_.terms.empty()) {
    throw UnprovableError(
        "the protocol divides by an unknown; a proof can follow only sums and constant multiples of the "
        "answers to queries");
  }
  return a * (1 / b.form_.constant);
}

bool operator==(const Symbolic& a, const Symbolic& b) {
  Symbolic gap = a - b;
  return gap.form_.terms.empty() ? gap.form_.constant == 0
                                 : gap.path_->branch({detail::Formula::Kind::zero, std::move(gap.form_)});
}

bool operator<(const Symbolic& a, const Symbolic& b) {
  Symbolic gap = a - b;
  return gap.form_.terms.empty() ? gap.form_.constant < 0
                                 : gap.path_->branch({detail::Formula::Kind::negative, std::move(gap.form_)});
}

std::size_t Queries<Symbolic>::agents() const noexcept { return marks_->agents(); }

void Queries<Symbolic>::ask(std::size_t agent) {
  if (agent >= agents()) throw InputError(fmt::format("there is no agent at index {}", agent));
  ++count_;
}

Symbolic Queries<Symbolic>::eval(std::size_t agent, const BasicInterval<Symbolic>& interval) {
  ask(agent);
  if (interval.right < interval.left) throw InputError("an interval is reversed");
  return {marks_->value(agent, interval), *marks_};
}

Symbolic Queries<Symbolic>::cut(std::size_t agent, const Symbolic& from, const Symbolic& share) {
  ask(agent);
  return {marks_->cut(agent, from, share), *marks_};
}

template class BasicPiece<Symbolic>;
template BasicPiece<Symbolic> unite(const BasicAllocation<Symbolic>&);
template std::optional<BasicInterval<Symbolic>> overlap(const BasicAllocation<Symbolic>&);
template BasicAllocation<Symbolic> cut_and_choose(Queries<Symbolic>&);
template BasicAllocation<Symbolic> last_diminisher(Queries<Symbolic>&);
template BasicAllocation<Symbolic> even_paz(Queries<Symbolic>&);
template BasicAllocation<Symbolic> selfridge_conway(Queries<Symbolic>&);
template BasicAllocation<Symbolic> fink(Queries<Symbolic>&);

}  // namespace equicut
