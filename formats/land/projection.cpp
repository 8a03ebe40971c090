// Longitude and latitude become (longitude, sine of the authalic latitude), which keeps areas. Floating point
// is used once for each coordinate of the file, and a table remembers the outcome for the way back.

#include "formats/land/projection.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include <GeographicLib/Ellipsoid.hpp>

#include "equicut/error.hpp"
#include "formats/land/coordinates.hpp"
#include "lib/number/float_state.hpp"

namespace equicut::detail::geojson {
namespace {

constexpr long written_digits = 15;
constexpr std::int64_t steps_in_a_metre = 1'000'000;
constexpr double radians_in_a_degree = std::numbers::pi / 180;
// The stretch of the second axis grows without bound towards a pole.
constexpr double highest_true_parallel = 89.9;

// The different values that a file has on one axis, in order.
class WrittenAxis {
 public:
  WrittenAxis(const std::vector<WrittenFeature>& features, Rational land::Point::*axis) {
    for (const WrittenFeature& feature : features) {
      for_each_corner(feature.region, [&](const land::Point& corner) { values_.push_back(corner.*axis); });
    }
    std::sort(values_.begin(), values_.end());
    values_.erase(std::unique(values_.begin(), values_.end()), values_.end());
    values_.shrink_to_fit();
    scale_ =
        scale_for(std::max(abs(values_.front()), abs(values_.back())), pow(Rational(10), written_digits));
  }

  [[nodiscard]] const std::vector<Rational>& values() const { return values_; }
  [[nodiscard]] double middle() const { return ((values_.front() + values_.back()) / 2).to_double(); }
  /// All values get as many places as the file's largest may have, so that those near 0 stay short.
  [[nodiscard]] Rational rounded(const Rational& value) const {
    const Rational scale = scale_for(abs(value), scale_, false);
    return round(value * scale) / scale;
  }

 private:
  // A power of ten, near `scale`, that leaves `size` at most the written digits before the point.
  static Rational scale_for(const Rational& size, Rational scale, bool may_grow = true) {
    static const Rational limit = pow(Rational(10), written_digits);
    while (may_grow && size.sign() > 0 && size * scale < limit) scale *= 10;
    while (size * scale >= limit) scale /= 10;
    return scale;
  }

  std::vector<Rational> values_;
  Rational scale_;
};

// Maps `from[i]` to `to[i]`. Any other value gets its `estimate`, held between the images of its neighbours,
// so that rounding never takes it past a corner.
template <class Estimate>
Rational through_table(const std::vector<Rational>& from, const std::vector<Rational>& to,
                       const Rational& value, const Estimate& estimate) {
  const auto i = static_cast<std::size_t>(std::lower_bound(from.begin(), from.end(), value) - from.begin());
  if (i < from.size() && from[i] == value) return to[i];
  Rational image = estimate();
  if (i > 0 && image < to[i - 1]) return to[i - 1];
  if (i < to.size() && image > to[i]) return to[i];
  return image;
}

class PlanarProjection final : public land::Projection {
 public:
  PlanarProjection(WrittenAxis x, WrittenAxis y) : x_(std::move(x)), y_(std::move(y)) {}

  [[nodiscard]] land::Point to_plane(const land::Point& written) const override { return written; }
  [[nodiscard]] land::Point to_file(const land::Point& point) const override {
    return {back(x_, point.x), back(y_, point.y)};
  }

 private:
  static Rational back(const WrittenAxis& axis, const Rational& value) {
    return through_table(axis.values(), axis.values(), value, [&] { return axis.rounded(value); });
  }

  WrittenAxis x_;
  WrittenAxis y_;
};

// Degrees to metres from the middle of the land, as `metres * (bend(degrees) - bend(middle))`.
class MappedAxis {
 public:
  using Curve = double (*)(double);

  MappedAxis(WrittenAxis written, double metres, Curve bend, Curve unbend)
      : written_(std::move(written)),
        metres_(metres),
        origin_(bend(written_.middle())),
        bend_(bend),
        unbend_(unbend) {
    std::vector<std::int64_t> steps;
    steps.reserve(written_.values().size());
    for (const Rational& degrees : written_.values()) {
      const std::int64_t step = nearest_step(degrees);
      steps.push_back(steps.empty() ? step : std::max(step, steps.back()));
    }
    // Values that fall on one step are spread over it with further digits, so that they stay apart.
    plane_.reserve(steps.size());
    for (auto first = steps.begin(); first != steps.end();) {
      const auto last = std::find_if(first, steps.end(), [&](std::int64_t step) { return step != *first; });
      std::int64_t parts = 1;
      while (parts < last - first) parts *= 10;
      for (std::int64_t i = 0; i < last - first; ++i)
        plane_.push_back((*first + Rational(i, parts)) / steps_in_a_metre);
      first = last;
    }
  }

  [[nodiscard]] Rational to_plane(const Rational& degrees) const {
    return through_table(written_.values(), plane_, degrees, [&] {
      const OwnFloatState quiet(FE_TONEAREST);
      return Rational(nearest_step(degrees), steps_in_a_metre);
    });
  }
  [[nodiscard]] Rational to_file(const Rational& metres) const {
    return through_table(plane_, written_.values(), metres, [&] {
      const OwnFloatState quiet(FE_TONEAREST);
      return written_.rounded(Rational::from_double(unbend_(metres.to_double() / metres_ + origin_)));
    });
  }

 private:
  [[nodiscard]] std::int64_t nearest_step(const Rational& degrees) const {
    return std::llround((bend_(degrees.to_double()) - origin_) * metres_ *
                        static_cast<double>(steps_in_a_metre));
  }

  WrittenAxis written_;
  double metres_;
  double origin_;
  Curve bend_;
  Curve unbend_;
  std::vector<Rational> plane_;
};

double unbent_longitude(double degrees) { return degrees; }

double authalic_sine(double latitude) {
  const double authalic =
      GeographicLib::Ellipsoid::WGS84().AuthalicLatitude(std::clamp(latitude, -90.0, 90.0));
  return std::sin(authalic * radians_in_a_degree);
}

double latitude_of_authalic_sine(double sine) {
  const double authalic = std::asin(std::clamp(sine, -1.0, 1.0)) / radians_in_a_degree;
  return GeographicLib::Ellipsoid::WGS84().InverseAuthalicLatitude(std::clamp(authalic, -90.0, 90.0));
}

class EqualAreaProjection final : public land::Projection {
 public:
  EqualAreaProjection(MappedAxis x, MappedAxis y) : x_(std::move(x)), y_(std::move(y)) {}

  [[nodiscard]] land::Point to_plane(const land::Point& written) const override {
    if (!within_degrees(written, 360)) {
      throw InputError(place_text(written) + " is no longitude and latitude, but the land is given in those");
    }
    return {x_.to_plane(written.x), y_.to_plane(written.y)};
  }
  [[nodiscard]] land::Point to_file(const land::Point& point) const override {
    return {x_.to_file(point.x), y_.to_file(point.y)};
  }

 private:
  MappedAxis x_;
  MappedAxis y_;
};

}  // namespace

std::shared_ptr<const land::Projection> make_projection(const std::vector<WrittenFeature>& features,
                                                        bool is_lonlat) {
  WrittenAxis x(features, &land::Point::x);
  WrittenAxis y(features, &land::Point::y);
  if (!is_lonlat) return std::make_shared<PlanarProjection>(std::move(x), std::move(y));

  // The first axis is true to scale on the middle parallel. The second makes up the area, so it is true there
  // too.
  const OwnFloatState quiet(FE_TONEAREST);
  const auto& earth = GeographicLib::Ellipsoid::WGS84();
  const double radius =
      earth.CircleRadius(std::clamp(y.middle(), -highest_true_parallel, highest_true_parallel));
  const double height = earth.Area() / (4 * std::numbers::pi * radius);
  return std::make_shared<EqualAreaProjection>(
      MappedAxis(std::move(x), radius * radians_in_a_degree, unbent_longitude, unbent_longitude),
      MappedAxis(std::move(y), height, authalic_sine, latitude_of_authalic_sine));
}

}  // namespace equicut::detail::geojson
