#include "algorithms/protocols/protocol_definitions.hpp"
#include "lib/number/instantiate.hpp"

namespace equicut {

#define DEFINE(PROTOCOL, N)                                                                         \
  template BasicAllocation<N> PROTOCOL(Queries<N>&);                                                \
  BasicAllocation<N> PROTOCOL(const std::vector<BasicDensity<N>>& agents, const Control& control) { \
    Queries<N> queries(agents, control);                                                            \
    return PROTOCOL(queries);                                                                       \
  }
#define INSTANTIATE(N)      \
  DEFINE(cut_and_choose, N) \
  DEFINE(last_diminisher, N) DEFINE(even_paz, N) DEFINE(selfridge_conway, N) DEFINE(fink, N)
EQUICUT_FOR_EACH_NUMBER(INSTANTIATE)
#undef INSTANTIATE
#undef DEFINE

}  // namespace equicut
