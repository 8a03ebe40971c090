#include "equicut/read/file.hpp"
#include "equicut/write/json.hpp"
#include "fuzz/target.hpp"

void equicut::fuzz::try_input(std::string_view text) {
  const ReadOptions options = take_options(text);
  const auto instance = unless_rejected([&] { return read_goods(text, options); });
  if (!instance || instance->agents.size() * instance->items.size() > 1000) return;
  const GoodsInstance again = read_goods(to_json(*instance).dump());
  require(again.agents == instance->agents && again.names == instance->names &&
          again.items == instance->items);
}
