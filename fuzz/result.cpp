#include "equicut/findings/judge.hpp"
#include "equicut/read/file.hpp"
#include "fuzz/target.hpp"

void equicut::fuzz::try_input(std::string_view text) {
  static const CakeInstance cake = read_cake(R"({"A": [1, 2], "B": [2, 1]})");
  static const GoodsInstance goods = read_goods("who,x,y\nA,1,2\nB,2,1");
  const auto json = unless_rejected([&] { return Json::parse(text); });
  if (!json) return;
  require(Json::parse(json->dump()) == *json);
  if (const auto pieces = unless_rejected([&] { return read_pieces(*json, cake); })) {
    judge(cake, *pieces, {.control = {.threads = 1}});
  }
  if (const auto bundles = unless_rejected([&] { return read_bundles(*json, goods); })) {
    judge(goods, *bundles);
  }
}
