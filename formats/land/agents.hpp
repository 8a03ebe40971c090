#pragma once

// The agents of a land file, and their values.

#include "equicut/land/read.hpp"
#include "formats/land/geojson.hpp"

namespace equicut::detail::geojson {

/// The agents' names. Throws `InputError` with a question if the options do not settle who they are, or what
/// their values mean.
std::vector<std::string> choose_agents(const std::vector<WrittenFeature>& features,
                                       const land::ReadOptions& options);

/// Reads the agents' properties, one feature at a time. Its arguments must outlive it.
class PropertyValues {
 public:
  PropertyValues(const std::vector<std::string>& names, const std::optional<Rational>& fill)
      : names_(names), fill_(fill) {}

  /// A value for each agent. An error names the feature and the corner `place`.
  std::vector<Rational> of(const WrittenFeature& feature, const land::Point& place);
  /// What was filled in, for the summary.
  [[nodiscard]] std::string remark() const;

 private:
  Rational read(JsonSpan value);

  const std::vector<std::string>& names_;
  const std::optional<Rational>& fill_;
  std::size_t filled_ = 0;
};

}  // namespace equicut::detail::geojson
