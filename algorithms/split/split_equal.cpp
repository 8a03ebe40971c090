#include "equicut/split/split_equal.hpp"

#include <fmt/format.h>

#include "algorithms/split/offer.hpp"
#include "algorithms/split/rings.hpp"
#include "equicut/error.hpp"
#include "equicut/messages.hpp"
#include "lib/job.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/phrases.hpp"

namespace equicut {
namespace {

const std::vector<std::string>& split_rule_names() {
  static const std::vector<std::string> names{"window", "literal", "algebraic", "symmetric"};
  return names;
}

}  // namespace

std::string_view name_of(SplitRule rule) { return detail::name_among(split_rule_names(), rule); }

SplitRule split_rule_named(std::string_view name) {
  return static_cast<SplitRule>(index_of(name, split_rule_names(), "split rule"));
}

template <class Number>
std::vector<BasicPiece<Number>> split_equal(const BasicPiece<Number>& piece,
                                            const BasicDensity<Number>& density, std::size_t parts,
                                            const SplitOptions& options) {
  if (parts == 0) throw InputError("a piece cannot be split into 0 parts");
  if (const auto cake = density.cake(); !(piece - BasicPiece<Number>{cake}).empty()) {
    throw InputError(fmt::format("the piece leaves the cake [{}, {}]", cake.left.str(), cake.right.str()));
  }
  const std::uint64_t each = options.split == SplitRule::literal     ? piece.size() + density.cells().size()
                             : options.split == SplitRule::symmetric ? options.cells
                                                                     : 4;
  const std::string what = fmt::format("a split into {} parts", parts);
  detail::require_memory(options.control,
                         detail::times(parts, detail::times(each, detail::bytes_per_interval)), what);
  detail::require_budget(options.control.budget.value_or(1'000'000),
                         detail::times(parts, density.is_flat() ? 1 : 5), what, "steps");
  if (options.split == SplitRule::symmetric) {
    if constexpr (std::same_as<Number, Rational>) {
      return detail::symmetric_crumbs(detail::equal_cells(density.cake(), options.cells, options.control),
                                      piece, density, parts);
    }
    detail::refuse_irrational_grid();
  }
  const detail::Job job(options.control);
  job.begin("crumbs", parts);
  detail::LazyOffer<Number> offer(detail::ScaledPiece<Number>(piece), density, parts, options.split);
  std::vector<BasicPiece<Number>> crumbs;
  for (std::size_t r = 0; r < parts; ++r) {
    crumbs.push_back(offer.crumb(r).unscaled());
    job.advance();
  }
  return crumbs;
}

EQUICUT_FUNCTION_FOR_EACH_NUMBER(split_equal);

}  // namespace equicut
