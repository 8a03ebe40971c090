#include "equicut/read/file.hpp"
#include "equicut/write/json.hpp"
#include "equicut/write/text.hpp"
#include "fuzz/target.hpp"

void equicut::fuzz::try_input(std::string_view text) {
  const ReadOptions options = take_options(text);
  const auto instance = unless_rejected([&] { return read_cake(text, options); });
  if (!instance) return;
  const CakeInstance again = read_cake(to_json(*instance).dump());
  require(again.agents == instance->agents && again.names == instance->names && again.axis == instance->axis);
  require(!to_text(*instance, Allocation{{instance->agents[0].cake()}}).empty());
}
