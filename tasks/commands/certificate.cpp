#include <algorithm>

#include "equicut/error.hpp"
#include "equicut/messages.hpp"
#include "equicut/optimisers/catalogue.hpp"
#include "equicut/read/file.hpp"
#include "equicut/tasks.hpp"
#include "formats/write/coq.hpp"

namespace equicut {
namespace {

// On slots, a mechanism of the same name guarantees less.
bool names_an_envy_free_mechanism(const Json& allocation) {
  const Json* name = allocation.find("mechanism");
  return name != nullptr && allocation.find("slots") == nullptr &&
         std::ranges::any_of(all_cake_mechanisms(), [&](const auto& mechanism) {
           return *name == mechanism.name && std::ranges::count(mechanism.guarantees, "envy-free") > 0;
         });
}

}  // namespace

Certificate coq_certificate(const Instance& instance, const Json& allocation, const CheckRequest& request) {
  const auto* cake = std::get_if<CakeInstance>(&instance);
  if (cake == nullptr || !std::ranges::all_of(cake->agents, &Density::is_flat))
    throw InputError("a certificate for Coq needs a cake with flat densities and rational numbers");
  StatedPieces<Rational> stated;
  try {
    stated = at_place([&] { return request.source; },
                      [&] { return read_pieces(allocation, *cake, request.control); });
  } catch (const IrrationalError&) {
    throw IrrationalError(
        request.source +
        ": a certificate for Coq needs rational numbers, and these pieces have a square root");
  }
  if (stated.parts)
    throw InputError(request.source +
                     ": a certificate for Coq needs the agents' pieces, and these parts belong to nobody");
  const bool claims_no_envy =
      std::ranges::count(request.require, "envy-free") > 0 || names_an_envy_free_mechanism(allocation);
  return {detail::coq_file(*cake, stated.pieces, claims_no_envy), claims_no_envy};
}

}  // namespace equicut
