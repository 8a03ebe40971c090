
#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "formats/write/readable.hpp"
#include "formats/write/text/parts.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut::detail {

template <class Number>
std::string heights_text(const BasicCakeInstance<Number>& instance, bool full) {
  const std::size_t agents =
      full ? instance.agents.size() : std::min<std::size_t>(instance.agents.size(), 12);
  const std::size_t most = full ? SIZE_MAX : 48;
  const BasicInterval<Number> cake = common_cake(instance.agents);
  std::set<Number> ends;
  for (std::size_t c = 0; c < instance.cells && c <= most; ++c)
    ends.insert(cake.left + cake.length() * (c + 1) / instance.cells);
  std::vector<std::vector<std::string>> rows{{"cell"}};
  for (std::size_t i = 0; i < agents; ++i) {
    rows[0].push_back(instance.names[i]);
    const auto& cells = instance.agents[i].cells();
    for (std::size_t c = 0; c < cells.size() && c <= most; ++c) ends.insert(cells[c].right);
  }
  const Ruler<Number> ruler(instance);
  Number left = cake.left;
  for (auto right = ends.begin(); right != ends.end() && rows.size() <= most; left = *right++) {
    rows.push_back({ruler.interval({left, *right})});
    for (std::size_t i = 0; i < agents; ++i) {
      const auto& cell = *std::ranges::partition_point(instance.agents[i].cells(),
                                                       [&](const auto& c) { return c.right <= left; });
      rows.back().push_back(readable(cell.height_at(left)) +
                            (cell.slope.sign() == 0 ? "" : " to " + readable(cell.height_at(*right))));
    }
  }
  return "\n" + columns(rows) +
         (left < cake.right || agents < instance.agents.size() ? "\n--full shows every cell and agent.\n"
                                                               : "");
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(heights_text);

}  // namespace equicut::detail
