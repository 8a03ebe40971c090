#include "lib/number/surd.hpp"

#include <algorithm>

#include "equicut/error.hpp"
#include "lib/job.hpp"
#include "lib/number/integer.hpp"

namespace equicut::detail {
namespace {

constexpr std::size_t max_height = 1000;
constexpr std::uint64_t max_terms = 1U << 14U;

int compare_structure(const Algebraic& x, const Algebraic& y) {
  const Surd* s = surd_of(x);
  const Surd* t = surd_of(y);
  if (s == nullptr && t == nullptr) return (rational_of(x) - rational_of(y)).sign();
  if (s == t) return 0;
  if (s == nullptr || t == nullptr) return s == nullptr ? -1 : 1;
  if (s->size.hash != t->size.hash) return s->size.hash < t->size.hash ? -1 : 1;
  if (const int order = compare_roots(*s->root, *t->root); order != 0) return order;
  const int order = compare_structure(s->a, t->a);
  return order != 0 ? order : compare_structure(s->b, t->b);
}

}  // namespace

SurdSize size_of(const Algebraic& x) {
  if (const Surd* surd = surd_of(x)) return surd->size;
  return {.bits = rational_of(x).bits(), .hash = rational_of(x).hash()};
}

Algebraic make_surd(Algebraic a, Algebraic b, std::shared_ptr<const Root> root) {
  if (surd_of(b) == nullptr && rational_of(b) == 0) return a;
  const SurdSize left = size_of(a);
  const SurdSize right = size_of(b);
  const SurdSize under = size_of(root->radicand);
  auto surd = std::make_shared<Surd>();
  surd->size = {left.terms + right.terms,
                plus(plus(left.written, right.written), under.written),
                std::max({left.height, right.height, under.height}) + 1,
                std::max({left.nesting, right.nesting + 1, under.nesting + 1}),
                std::max({left.bits, right.bits, under.bits}),
                mix_hashes(mix_hashes(left.hash, right.hash), under.hash)};
  if (surd->size.terms > max_terms || surd->size.height > max_height ||
      surd->size.nesting > Algebraic::max_nesting) {
    throw LimitError(Limit::fixed, outgrown_message);
  }
  surd->a = std::move(a);
  surd->b = std::move(b);
  surd->root = std::move(root);
  return AlgebraicAccess::from(std::move(surd));
}

int compare_roots(const Root& x, const Root& y) {
  if (&x == &y) return 0;
  if (x.depth != y.depth) return x.depth < y.depth ? -1 : 1;
  return compare_structure(x.radicand, y.radicand);
}

bool same_structure(const Algebraic& x, const Algebraic& y) { return compare_structure(x, y) == 0; }

Algebraic norm(const Surd& x) { return x.a * x.a - x.b * x.b * x.root->radicand; }

Rational content(const Algebraic& x) {
  const Surd* surd = surd_of(x);
  return surd == nullptr ? abs(rational_of(x)) : gcd(content(surd->a), content(surd->b));
}

}  // namespace equicut::detail
