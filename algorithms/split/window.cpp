#include "algorithms/split/window.hpp"

#include <span>

#include "algorithms/split/window_geometry.hpp"
#include "lib/number/instantiate.hpp"
#include "lib/number/integer.hpp"

namespace equicut::detail {

Rational grid_of(const std::vector<Atom<Rational>>& atoms, const Rational& scale) {
  Rational grid = scale;
  for (const auto& atom : atoms) grid = gcd(gcd(grid, atom.left), atom.right);
  return grid;
}

template <class Number>
class WindowSplit<Number>::Sweep {
 public:
  using Geometry = WindowGeometry<Number>;

  struct Stretch {
    std::size_t crumb;
    std::size_t frame;
    PhaseId from;
    PhaseId to;
  };

  Geometry geometry;
  std::vector<Stretch> stretches;  // In the order of their crumbs.

  Sweep(Track<Number> track, const Number& scale, std::size_t parts) : geometry(std::move(track), parts) {
    if constexpr (std::same_as<Number, Rational>) {
      if (!geometry.track().flat) grid_ = grid_of(geometry.track().atoms, scale) / parts;
    }
    stretches.reserve(4 * parts);
    // The stack holds blocks whose excesses have one sign. `block` is the one in hand.
    int stack_sign = 0;
    std::size_t run = 0;
    Block block;
    for (std::size_t frame = 0; frame < parts; ++frame) {
      lay_block(frame, frame + 1 == parts, run, block);
      int sign = excess_sign(block);
      while (sign != 0 && !block_starts_.empty() && sign != stack_sign) {
        peel(std::span(stack_).subspan(block_starts_.back()), stack_sign, block);
        stack_.resize(block_starts_.back());
        block_starts_.pop_back();
        const bool all_that_is_left = frame + 1 == parts && block_starts_.empty();
        sign = all_that_is_left ? 0 : excess_sign(block);
      }
      if (sign == 0) {
        take(block, Geometry::zero);
        ++crumbs_;
      } else {
        stack_sign = sign;
        block_starts_.push_back(stack_.size());
        stack_.insert(stack_.end(), block.begin(), block.end());
      }
    }
  }

 private:
  using Block = std::vector<Segment>;
  using Segments = std::span<const Segment>;

  // Where a window stops: in which segment of each block, and between which phases.
  struct Stop {
    std::size_t left = 0;
    std::size_t right = 0;
    PhaseId from = Geometry::zero;
    PhaseId to = Geometry::zero;
    bool zero_at_end = false;
  };

  void lay_block(std::size_t frame, bool last, std::size_t& run, Block& block) {
    block.clear();
    const std::size_t last_run = geometry.track().runs.size() - 2;
    for (; run < last_run; ++run) {
      const PhaseId end = geometry.end_of_run(run, frame);
      const int order = last ? -1 : geometry.compare(end, Geometry::width);
      if (order > 0) break;
      if (order == 0) return block.push_back({run++, frame, Geometry::width});
      block.push_back({run, frame, end});
    }
    block.push_back({run, frame, Geometry::width});
  }

  int excess_sign(const Block& block) {
    const Segment& first = block.front();
    const Segment& last = block.back();
    // The next frame at phase zero is this one at its full width, with a crumb's value taken off.
    return geometry.excess_sign(first, Geometry::zero, {last.run, last.frame + 1, last.end}, Geometry::zero);
  }

  Stop slide(Segments left, int sign_before, Segments right) {
    for (Stop stop;; stop.from = stop.to) {
      const Segment& a = left[stop.left];
      const Segment& b = right[stop.right];
      const int order = geometry.compare(a.end, b.end);
      stop.to = order <= 0 ? a.end : b.end;
      const int sign =
          stop.to == Geometry::width ? -sign_before : geometry.excess_sign(a, stop.to, b, stop.to);
      stop.zero_at_end = sign == 0;
      if (sign != sign_before) return stop;
      if (order <= 0) ++stop.left;
      if (order >= 0) ++stop.right;
    }
  }

  // Takes one crumb from the end of `left` and the start of `right`, and leaves the rest in `right`.
  void peel(Segments left, int sign_before, Block& right) {
    const Stop stop = slide(left, sign_before, right);
    const Segment a = left[stop.left];
    const Segment b = right[stop.right];
    const auto& runs = geometry.track().runs;
    rest_.assign(left.begin(), left.begin() + static_cast<std::ptrdiff_t>(stop.left));
    if (stop.zero_at_end) {
      const bool a_ends = geometry.compare(a.end, stop.to) == 0;
      const bool b_ends = geometry.compare(b.end, stop.to) == 0;
      rest_.push_back({a.run, a.frame, stop.to});
      take(left.subspan(stop.left + (a_ends ? 1 : 0)), stop.to);
      take_up_to(right, stop, stop.to, stop.right + (b_ends ? 1 : 0));
    } else if (!runs[a.run].sloped && !runs[b.run].sloped) {
      cut_at(geometry.crossing(a, b, stop.from, stop.to), left, right, stop);
    } else if constexpr (std::same_as<Number, Rational>) {
      cut_with_sliver(left, sign_before, right, stop);
    } else {
      cut_at(geometry.known_phase(geometry.excess(a, b).root(sign_before)), left, right, stop);
    }
    right.swap(rest_);
    ++crumbs_;
  }

  void cut_at(PhaseId phase, Segments left, Segments right, const Stop& stop) {
    rest_.push_back({left[stop.left].run, left[stop.left].frame, phase});
    take(left.subspan(stop.left), phase);
    take_up_to(right, stop, phase, stop.right);
  }

  template <std::same_as<Rational> = Number>
  void cut_with_sliver(Segments left, int sign_before, Segments right, const Stop& stop) {
    const Segment a = left[stop.left];
    const Segment b = right[stop.right];
    const bool left_edge = geometry.track().runs[a.run].sloped;
    const Segments side = left_edge ? left : right;
    const std::size_t index = left_edge ? stop.left : stop.right;
    const auto [position, width, distance] =
        place_sliver({geometry.excess(a, b), sign_before, geometry.exact(stop.from), geometry.exact(stop.to),
                      left_edge, geometry.track().runs[side[index].run].half_slope * 2,
                      geometry.exact(index == 0 ? Geometry::zero : side[index - 1].end),
                      geometry.exact(side[index].end), grid_});
    const PhaseId phase = geometry.known_phase(position);
    if (width == 0) return cut_at(phase, left, right, stop);

    // The gap between the sliver and the rest of the crumb stays in the block, in a frame of its own.
    if (left_edge) {
      const Number outer = position - distance;
      const PhaseId sliver = geometry.known_phase(outer);
      rest_.push_back({a.run, a.frame, sliver});
      rest_.push_back({a.run, geometry.shifted_frame(a, width, outer), phase});
      stretches.push_back({crumbs_, a.frame, sliver, geometry.known_phase(outer + width)});
      take(left.subspan(stop.left), geometry.known_phase(position + width));
      take_up_to(right, stop, phase, stop.right);
    } else {
      const Number outer = position + distance;
      const PhaseId sliver = geometry.known_phase(outer);
      rest_.push_back({a.run, a.frame, phase});
      rest_.push_back({b.run, geometry.shifted_frame(b, -width, outer), sliver});
      take(left.subspan(stop.left), phase);
      take_up_to(right, stop, geometry.known_phase(position - width), stop.right);
      stretches.push_back({crumbs_, b.frame, geometry.known_phase(outer - width), sliver});
    }
  }

  // Adds segments to the current crumb, the first of them from phase `from` on.
  void take(Segments segments, PhaseId from) {
    for (const Segment& segment : segments) {
      if (!stretches.empty() && stretches.back().crumb == crumbs_ &&
          stretches.back().frame == segment.frame && stretches.back().to == from) {
        stretches.back().to = segment.end;
      } else {
        stretches.push_back({crumbs_, segment.frame, from, segment.end});
      }
      from = segment.end;
    }
  }

  // Adds `right` up to phase `to` to the current crumb, and its segments from `kept` on to the rest.
  void take_up_to(Segments right, const Stop& stop, PhaseId to, std::size_t kept) {
    take(right.first(stop.right + 1), Geometry::zero);
    stretches.back().to = to;
    rest_.insert(rest_.end(), right.begin() + static_cast<std::ptrdiff_t>(kept), right.end());
  }

  Rational grid_;
  std::size_t crumbs_ = 0;
  std::vector<Segment> stack_;
  std::vector<std::size_t> block_starts_;
  Block rest_;
};

template <class Number>
WindowSplit<Number>::WindowSplit(Track<Number> track, const Number& scale, std::size_t parts) {
  const UpwardRounding rounding;
  sweep_ = std::make_unique<Sweep>(std::move(track), scale, parts);
}

template <class Number>
WindowSplit<Number>::WindowSplit(WindowSplit&&) noexcept = default;
template <class Number>
WindowSplit<Number>& WindowSplit<Number>::operator=(WindowSplit&&) noexcept = default;
template <class Number>
WindowSplit<Number>::~WindowSplit() = default;

template <class Number>
const Track<Number>& WindowSplit<Number>::track() const {
  return sweep_->geometry.track();
}

template <class Number>
std::vector<StretchBounds> WindowSplit<Number>::stretches() const {
  const UpwardRounding rounding;
  std::vector<StretchBounds> result;
  result.reserve(sweep_->stretches.size());
  for (const auto& [crumb, frame, from, to] : sweep_->stretches) {
    result.push_back({crumb, enclosure(sweep_->geometry.position_bounds(frame, from)),
                      enclosure(sweep_->geometry.position_bounds(frame, to))});
  }
  return result;
}

template <class Number>
void WindowSplit<Number>::cut(std::size_t crumb, std::vector<BasicInterval<Number>>& intervals) {
  auto& geometry = sweep_->geometry;
  auto stretch = std::partition_point(sweep_->stretches.begin(), sweep_->stretches.end(),
                                      [&](const auto& s) { return s.crumb < crumb; });
  for (; stretch != sweep_->stretches.end() && stretch->crumb == crumb; ++stretch) {
    track().cut(geometry.position(stretch->frame, stretch->from),
                geometry.position(stretch->frame, stretch->to), intervals);
  }
}

EQUICUT_CLASS_FOR_EACH_NUMBER(class WindowSplit);

}  // namespace equicut::detail
