#include "equicut/number/number.hpp"

#include "equicut/number/algebraic.hpp"
#include "equicut/number/rational.hpp"

namespace equicut::test {

static_assert(Number<Rational>);
static_assert(Number<Algebraic>);
static_assert(!Number<double>);

}  // namespace equicut::test
