#include "equicut/number/algebraic.hpp"
#include "fuzz/target.hpp"

void equicut::fuzz::try_input(std::string_view text) {
  if (const auto x = unless_rejected([&] { return Rational::parse(text); })) {
    require(Rational::parse(x->str()) == *x);
  }
  const auto same = unless_rejected([&] {
    const Algebraic x = Algebraic::parse(text.substr(0, 80));
    return Algebraic::parse(x.str()) == x;
  });
  require(same.value_or(true));
}
