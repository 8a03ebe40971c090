#include "equicut/land/read.hpp"
#include "fuzz/target.hpp"

void equicut::fuzz::try_input(std::string_view text) {
  // A last byte of 128 or more chooses options, and is removed.
  const auto last = text.empty() ? 0U : static_cast<unsigned char>(text.back());
  const auto bits = last < 128 ? 0U : last;
  if (bits != 0) text.remove_suffix(1);
  land::ReadOptions options;
  if ((bits & 1U) != 0) {
    options.equal = 2;
  } else {
    options.agents = {"a,b"};
    options.values = static_cast<land::ReadOptions::Values>((bits >> 1U) & 1U);
    if ((bits & 4U) != 0) options.fill = 1;
  }
  if ((bits & 8U) != 0) options.coordinates = static_cast<land::ReadOptions::Coordinates>((bits >> 4U) & 1U);

  static_cast<void>(land::holds_land(text));
  const auto instance = unless_rejected([&] { return land::read_land(text, options); });
  const land::Instance bare{{"a", "b"}, {}};
  unless_rejected([&] { return land::read_plots(text, instance ? *instance : bare); });
  if (!instance) return;
  for (const auto& rates : instance->rates) require(rates.size() == instance->features.size());
  for (const land::Feature& feature : instance->features) {
    require(land::area(feature.region) > 0);
    // If the rings wind round all ground once or not at all, the overlay keeps their area.
    require(land::area(land::merged(land::rings_of(feature.region))) == land::area(feature.region));
  }
}
