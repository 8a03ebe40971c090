#pragma once

// The system's time zones. Moments are seconds since 1970, and offsets seconds ahead of UTC.

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

namespace equicut::detail {

class TimeZone {
 public:
  /// Throws `InputError` for an unknown name.
  explicit TimeZone(std::string_view name);

  struct Rule {
    std::int64_t offset;
    std::string abbreviation;
  };
  [[nodiscard]] Rule at(std::int64_t utc) const;

  /// The two differ only at a clock change: `later` is less if the time comes twice, and more if it is
  /// skipped.
  struct Offsets {
    std::int64_t earlier;
    std::int64_t later;
  };
  [[nodiscard]] Offsets of_local(std::int64_t local) const;

 private:
  struct Rules;
  std::shared_ptr<const Rules> rules_;
};

}  // namespace equicut::detail
