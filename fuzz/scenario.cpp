#include "equicut/read/scenario.hpp"

#include "fuzz/target.hpp"

void equicut::fuzz::try_input(std::string_view text) {
  unless_rejected([&] { return read_scenario<Density>(Json::parse(text)); });
  unless_rejected([&] { return read_scenario<Valuation>(Json::parse(text)); });
}
