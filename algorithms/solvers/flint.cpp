// The one file that sees FLINT. It keeps to the calls that versions 2.9 and 3 both document.

// FLINT 3 declares its conversions from GMP only if GMP comes first.
// clang-format off
#include <gmp.h>
#include <flint/fmpq.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/nmod_mat.h>
#include <flint/ulong_extras.h>
// clang-format on

#include "algorithms/solvers/basis.hpp"
#include "lib/job.hpp"
#include "lib/number/gmp_view.hpp"
#include "lib/number/integer.hpp"

namespace equicut::detail {
namespace {

constexpr ulong first_prime = (ulong{1} << 50U) + 55;

// FLINT keeps caches for each thread, which are lost unless that thread frees them before it ends.
void free_caches_when_thread_ends() {
  struct Caches {
    ~Caches() { flint_cleanup(); }
  };
  thread_local const Caches caches;
}

ulong residue(const Rational& x, ulong prime) { return x == 0 ? 0 : mpz_fdiv_ui(GmpView(x).top(), prime); }

class ModularMatrix {
 public:
  ModularMatrix(const WholeMatrix& matrix, bool transposed, ulong prime) {
    const auto rows = std::ssize(matrix);
    const auto columns = matrix.empty() ? 0 : std::ssize(matrix[0]);
    nmod_mat_init(value, transposed ? columns : rows, transposed ? rows : columns, prime);
    for (slong r = 0; r < rows; ++r) {
      for (slong c = 0; c < columns; ++c)
        nmod_mat_set_entry(value, transposed ? c : r, transposed ? r : c, residue(matrix[r][c], prime));
    }
  }
  ModularMatrix(const ModularMatrix&) = delete;
  ModularMatrix& operator=(const ModularMatrix&) = delete;
  ~ModularMatrix() { nmod_mat_clear(value); }

  nmod_mat_t value;
};

// The denominator of the shortest fraction that is x modulo `modulus`, if there is one.
std::optional<Rational> denominator_of(const Rational& x, const Rational& modulus) {
  fmpq_t fraction;
  fmpq_init(fraction);
  fmpz from = 0;
  fmpz over = 0;
  fmpz_set_mpz(&from, GmpView(x).top());
  fmpz_set_mpz(&over, GmpView(modulus).top());
  const bool found = fmpq_reconstruct_fmpz(fraction, &from, &over) != 0;
  GmpResult result;
  fmpz_get_mpz(result.top(), fmpq_denref(fraction));
  fmpz_clear(&from);
  fmpz_clear(&over);
  fmpq_clear(fraction);
  return found ? std::optional(result.finish()) : std::nullopt;
}

std::optional<WholeVector> as_fractions(const std::vector<Rational>& digits, const Rational& modulus) {
  WholeVector result;
  const auto reduced = [&](const Rational& x) { return x - floor_quotient(x, modulus) * modulus; };
  for (const Rational& x : digits) {
    Rational top = reduced(x * result.denominator);
    if (std::min(top, modulus - top).bits() > modulus.bits() / 2) {
      const auto more = denominator_of(top, modulus);
      if (!more || (result.denominator *= *more).bits() > modulus.bits() / 2) return std::nullopt;
      for (Rational& earlier : result.numerators) earlier *= *more;
      top = reduced(top * *more);
    }
    result.numerators.push_back(2 * top > modulus ? top - modulus : top);
  }
  return result;
}

}  // namespace

// Dixon's lifting, on FLINT's inverse modulo a prime. FLINT's own loop cannot be cancelled, and treats the
// matrix as dense.
std::optional<WholeVector> solve_system(const WholeMatrix& matrix, const std::vector<Rational>& right,
                                        bool transposed, const Job& job) {
  const std::size_t size = right.size();
  if (size == 0) return WholeVector();
  free_caches_when_thread_ends();
  ulong prime = first_prime;
  std::optional<ModularMatrix> inverse;
  // A regular matrix is singular modulo the primes that divide its determinant.
  while (nmod_mat_inv(inverse.emplace(matrix, transposed, prime).value,
                      ModularMatrix(matrix, transposed, prime).value) == 0) {
    if (prime == first_prime && independent_columns(matrix, transposed).size() < size) return std::nullopt;
    prime = n_nextprime(prime, 1);
  }
  std::vector<std::vector<LinearTerm>> rows(size);
  for (std::size_t r = 0; r < size; ++r) {
    for (std::size_t c = 0; c < size; ++c) {
      if (const Rational& entry = transposed ? matrix[c][r] : matrix[r][c]; entry != 0)
        rows[r].push_back({c, entry});
    }
  }
  const auto times_row = [&](std::size_t r, const std::vector<Rational>& x) {
    Rational sum;
    for (const auto& [c, entry] : rows[r]) sum += entry * x[c];
    return sum;
  };

  std::vector<Rational> rest = right;
  std::vector<Rational> digits(size);
  std::vector<Rational> step(size);
  std::vector<ulong> residues(size);
  std::vector<ulong> product(size);
  Rational modulus = 1;
  for (std::size_t lifted = 1, next_try = 2;; ++lifted, job.advance(0)) {
    for (std::size_t r = 0; r < size; ++r) residues[r] = residue(rest[r], prime);
    nmod_mat_mul_nmod_vec(product.data(), inverse->value, residues.data(), std::ssize(residues));
    for (std::size_t r = 0; r < size; ++r) {
      step[r] = product[r];
      digits[r] += step[r] * modulus;
    }
    for (std::size_t r = 0; r < size; ++r) rest[r] = floor_quotient(rest[r] - times_row(r, step), prime);
    modulus *= prime;
    if (lifted < next_try) continue;
    next_try += 1 + next_try / 4;
    auto solution = as_fractions(digits, modulus);
    for (std::size_t r = 0; solution && r < size; ++r) {
      if (times_row(r, solution->numerators) != right[r] * solution->denominator) solution.reset();
    }
    if (solution) return solution;
  }
}

std::vector<std::size_t> independent_columns(const WholeMatrix& matrix, bool transposed) {
  if (matrix.empty() || matrix[0].empty()) return {};
  free_caches_when_thread_ends();
  fmpz_mat_t echelon;
  const slong rows = std::ssize(matrix);
  const slong columns = std::ssize(matrix[0]);
  fmpz_mat_init(echelon, transposed ? columns : rows, transposed ? rows : columns);
  for (slong r = 0; r < rows; ++r) {
    for (slong c = 0; c < columns; ++c)
      fmpz_set_mpz(fmpz_mat_entry(echelon, transposed ? c : r, transposed ? r : c),
                   GmpView(matrix[r][c]).top());
  }
  fmpz denominator = 0;
  const slong rank = fmpz_mat_rref(echelon, &denominator, echelon);
  std::vector<std::size_t> pivots;
  for (slong c = 0; std::ssize(pivots) < rank; ++c) {
    if (fmpz_is_zero(fmpz_mat_entry(echelon, std::ssize(pivots), c)) == 0) pivots.push_back(c);
  }
  fmpz_clear(&denominator);
  fmpz_mat_clear(echelon);
  return pivots;
}

}  // namespace equicut::detail
