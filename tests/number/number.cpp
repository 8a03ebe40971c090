#include "tests/support/check.hpp"

namespace equicut::test {

static_assert(Number<Rational> && Number<Algebraic> && !Number<double>);

}  // namespace equicut::test
