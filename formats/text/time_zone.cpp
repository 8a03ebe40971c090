// The one file that sees Abseil. It follows the rule that ends a zone file, so slim files work, and so do
// the years after a file's last listed change.

#include "formats/text/time_zone.hpp"

#include <algorithm>

#include <absl/time/time.h>

#include "equicut/error.hpp"
#include "lib/phrases.hpp"

namespace equicut::detail {
namespace {

// Abseil also takes paths and "localtime". A name in a user's file must mean the same on every machine.
bool is_zone_name(std::string_view name) {
  const auto is_capital = [](char c) { return c >= 'A' && c <= 'Z'; };
  return !name.empty() && is_capital(name[0]) && std::ranges::all_of(name, [&](char c) {
    return is_capital(c) || (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '/' || c == '_' ||
           c == '-' || c == '+';
  });
}

}  // namespace

struct TimeZone::Rules {
  absl::TimeZone zone;
};

TimeZone::TimeZone(std::string_view name) {
  absl::TimeZone zone;
  // A system with no zone files of its own has those of the environment that Equicut was built in.
  if (!is_zone_name(name) || !(absl::LoadTimeZone(std::string(name), &zone) ||
                               absl::LoadTimeZone(EQUICUT_ZONE_FOLDER "/" + std::string(name), &zone))) {
    throw InputError("the system knows no time zone " + in_quotes(name) +
                     "; they have names such as Europe/Berlin and UTC");
  }
  rules_ = std::make_shared<Rules>(Rules{zone});
}

TimeZone::Rule TimeZone::at(std::int64_t utc) const {
  const absl::TimeZone::CivilInfo info = rules_->zone.At(absl::FromUnixSeconds(utc));
  return {info.cs - absl::CivilSecond() - utc, info.zone_abbr};
}

TimeZone::Offsets TimeZone::of_local(std::int64_t local) const {
  const absl::TimeZone::TimeInfo info = rules_->zone.At(absl::CivilSecond() + local);
  return {local - absl::ToUnixSeconds(info.pre), local - absl::ToUnixSeconds(info.post)};
}

}  // namespace equicut::detail
