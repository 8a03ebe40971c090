#include "lib/number/gmp_view.hpp"

#include <array>

#include "lib/number/integer.hpp"

namespace equicut::detail {
namespace {

// A fresh node costs three allocations, more than the sum that it holds, so each thread keeps a few.
// The pool has no destructor: values with static lifetime may be dropped after `PoolCloser` has run.
struct NodePool {
  static constexpr int longest_kept = 256;  // limbs
  std::array<BigRational*, 2048> nodes;
  std::size_t size;
  bool closed;
};
thread_local constinit NodePool pool{};

void destroy(BigRational* big) {
  mpq_clear(big->value);
  delete big;
}

struct PoolCloser {
  ~PoolCloser() {
    pool.closed = true;
    while (pool.size > 0) destroy(pool.nodes[--pool.size]);
  }
};

BigRational* fresh_node() {
  if (pool.size == 0) {
    auto* big = new BigRational;
    mpq_init(big->value);
    return big;
  }
  BigRational* big = pool.nodes[--pool.size];
  big->owners.store(1, std::memory_order_relaxed);
  if (!is_one(mpq_denref(big->value))) mpz_set_ui(mpq_denref(big->value), 1);
  return big;
}

bool fits_63_bits(mpz_srcptr x) { return mpz_size(x) <= 1 && mpz_getlimbn(x, 0) <= INT64_MAX; }

}  // namespace

void recycle(BigRational* big) noexcept {
  const int limbs = mpq_numref(big->value)->_mp_alloc + mpq_denref(big->value)->_mp_alloc;
  if (pool.closed || pool.size == pool.nodes.size() || limbs > NodePool::longest_kept) return destroy(big);
  if (pool.size == 0) {
    thread_local const PoolCloser closer;
  }
  pool.nodes[pool.size++] = big;
}

GmpResult::GmpResult() : big_(fresh_node()) {}

GmpResult::GmpResult(Rational&& donor) {
  if (RationalAccess::is_big(donor) &&
      RationalAccess::big(donor)->owners.load(std::memory_order_acquire) == 1) {
    big_ = RationalAccess::big(donor);
    new (&donor) Rational();  // Forgets the node without releasing it.
  } else {
    big_ = fresh_node();
    donor.to_gmp(big_->value);
  }
}

GmpResult::~GmpResult() {
  if (big_ != nullptr) recycle(big_);
}

Rational GmpResult::finish() {
  if (fits_63_bits(top()) && fits_63_bits(bottom())) {
    return RationalAccess::small(mpz_get_si(top()), mpz_get_si(bottom()));
  }
  return RationalAccess::small(std::bit_cast<std::int64_t>(std::exchange(big_, nullptr)), 0);
}

}  // namespace equicut::detail
