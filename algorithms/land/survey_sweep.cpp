// A line moves from left to right, and stops at every corner and crossing, as in Bentley and Ottmann's sweep.
// Stops with the same x are taken from the bottom up, as if the line leant a little, so a vertical edge is
// like any other.
//
// Between two stops on an edge, the ground on each side of it is of one kind. The trapezoid between that
// piece and the x-axis is added to the kind below, and taken from the kind above. What remains is their
// areas:
//
//        ______ a
//       | kind |        area of the kind = trapezoid under a - trapezoid under b
//       |______| b
//       :      :
//     --+------+-- x
//
// Edges that share only a part of their length stay apart, with ground of no area between them.

#include "algorithms/land/survey_sweep.hpp"

#include <algorithm>
#include <memory>
#include <set>

namespace equicut::land::surveying {
namespace {

// Coinciding edges that the line meets.
struct Strand {
  std::span<const Edge> edges;
  const Site* from;
  const Site* to;
  Point start{};         // The last stop on it.
  std::size_t stop = 0;  // The number of that stop.
  std::size_t rank = 0;  // Its place from the bottom among the strands that left that stop.
  Cover* below = nullptr;
  Cover* above = nullptr;
  mutable Rational
      since{};  // The x from which it has had the same upper neighbour, if flawed ground is above.
};

struct Crossing {
  std::unique_ptr<Point> point;
  Site site;
  std::array<const Edge*, 2> edges;  // They are known to pass through it, which spares two exact tests.

  friend bool operator<(const Crossing& a, const Crossing& b) { return compare(a.site, b.site) < 0; }
};

// Where the line is.
struct Stop {
  const Site* site = nullptr;
  std::size_t number = 0;
  std::array<const Edge*, 2> edges{};

  // 1 if the stop is above the strand, -1 if it is below, and 0 if it is on it.
  [[nodiscard]] int side_of(const Strand& strand) const {
    if (strand.edges.data() == edges[0] || strand.edges.data() == edges[1]) return 0;
    return turn(*strand.from, *strand.to, *site);
  }
};

// The order along the line. Of two strands that are compared, at least one leaves the present stop.
struct Lower {
  using is_transparent = void;
  const Stop* stop;

  bool operator()(const Strand& a, const Stop& b) const { return b.side_of(a) > 0; }
  bool operator()(const Strand& a, const Strand& b) const {
    if (a.stop != stop->number) return stop->side_of(a) > 0;
    if (b.stop != stop->number) return stop->side_of(b) < 0;
    return a.rank < b.rank;
  }
};

Rational height_at(const Strand& strand, const Rational& x) {
  const Point& a = *strand.from->point;
  const Point& b = *strand.to->point;
  return a.y + (b.y - a.y) * (x - a.x) / (b.x - a.x);
}

// The strands are not parallel.
Point meeting_point(const Strand& first, const Strand& second) {
  const Point& a = *first.from->point;
  const Point& b = *second.from->point;
  const Point u{first.to->point->x - a.x, first.to->point->y - a.y};
  const Point v{second.to->point->x - b.x, second.to->point->y - b.y};
  const Rational along = ((b.x - a.x) * v.y - (b.y - a.y) * v.x) / (u.x * v.y - u.y * v.x);
  return {a.x + along * u.x, a.y + along * u.y};
}

class Sweep {
 public:
  Sweep(const Drawing& drawing, Covers& covers) : drawing_(drawing), covers_(covers) {}

  Witnesses run(const detail::Job& job) {
    constexpr std::size_t stops_between_reports = 64;
    job.begin("corners", drawing_.corners.size());
    std::size_t reported = 0;
    for (std::size_t corner = 0; corner < drawing_.corners.size();) {
      const int order = crossings_.empty() ? 1 : compare(crossings_.begin()->site, drawing_.corners[corner]);
      if (order < 0) {
        const auto crossing = crossings_.extract(crossings_.begin());
        visit(crossing.value().site, crossing.value().edges);
      } else {
        if (order == 0) crossings_.erase(crossings_.begin());
        start_edges(corner);
        visit(drawing_.corners[corner++], {});
      }
      if (stop_.number % stops_between_reports == 0) job.advance(corner - std::exchange(reported, corner));
    }
    job.advance(drawing_.corners.size() - reported);
    return witnesses_;
  }

 private:
  using Line = std::set<Strand, Lower>;

  void start_edges(std::size_t corner) {
    const std::span edges(drawing_.edges);
    while (next_edge_ < edges.size() && edges[next_edge_].from == corner) {
      const std::size_t first = next_edge_;
      const Index to = edges[first].to;
      while (next_edge_ < edges.size() && edges[next_edge_].from == corner && edges[next_edge_].to == to)
        ++next_edge_;
      leaving_.push_back(
          {edges.subspan(first, next_edge_ - first), &drawing_.corners[corner], &drawing_.corners[to]});
    }
  }

  void visit(const Site& site, std::array<const Edge*, 2> known_edges) {
    stop_ = {&site, stop_.number + 1, known_edges};
    auto upper = line_.lower_bound(stop_);
    const Strand* lower = upper == line_.begin() ? nullptr : &*std::prev(upper);
    if (lower != nullptr && upper != line_.end()) end_trapezoid(*lower, *upper);

    while (upper != line_.end() && stop_.side_of(*upper) == 0) {
      const auto arriving = line_.extract(upper++);
      Strand& strand = arriving.value();
      if (upper != line_.end()) end_trapezoid(strand, *upper);
      end_piece(strand);
      if (strand.to != &site) leaving_.push_back(std::move(strand));
    }

    std::ranges::sort(leaving_, [&](const Strand& a, const Strand& b) {
      const int order = turn(site, *a.to, *b.to);
      return order != 0 ? order > 0 : a.edges.data() < b.edges.data();
    });
    for (std::size_t rank = 0; rank < leaving_.size(); ++rank) {
      Strand& strand = leaving_[rank];
      strand.start = *site.point;
      strand.stop = stop_.number;
      strand.rank = rank;
      strand.below = lower == nullptr ? &covers_.beyond() : lower->above;
      strand.above = &covers_.across(*strand.below, strand.edges);
      if (strand.above->is_flawed()) strand.since = site.point->x;
      const Strand& placed = *line_.insert(upper, std::move(strand));
      if (rank == 0 && lower != nullptr) look_for_crossing(*lower, placed);
      lower = &placed;
    }
    leaving_.clear();
    if (lower != nullptr && upper != line_.end()) look_for_crossing(*lower, *upper);
  }

  // Neighbours cross if they have changed places by the time that the first of them ends.
  void look_for_crossing(const Strand& lower, const Strand& upper) {
    const bool cross = lower.to < upper.to ? turn(*upper.from, *upper.to, *lower.to) > 0
                                           : turn(*lower.from, *lower.to, *upper.to) < 0;
    if (!cross) return;
    auto point = std::make_unique<Point>(meeting_point(lower, upper));
    const Site site(*point);
    crossings_.insert({std::move(point), site, {lower.edges.data(), upper.edges.data()}});
  }

  void end_piece(const Strand& strand) const {
    const Point& end = *stop_.site->point;
    if (strand.below == strand.above || strand.start.x == end.x) return;
    const Rational twice_area = (end.x - strand.start.x) * (end.y + strand.start.y);
    if (!strand.below->is_empty()) strand.below->twice_area.add(twice_area);
    if (!strand.above->is_empty()) strand.above->twice_area.add(-twice_area);
  }

  // No edge enters the ground between two neighbours, so its middle is a place to show for a flaw.
  void end_trapezoid(const Strand& lower, const Strand& upper) {
    const Cover& cover = *lower.above;
    const Rational& x = stop_.site->point->x;
    if (!cover.is_flawed() || lower.since == x) return;
    const Rational since = std::exchange(lower.since, x);
    const Rational middle = (since + x) / 2;
    const Rational bottom = height_at(lower, middle);
    const Rational top = height_at(upper, middle);
    const Rational size = (x - since) * (top - bottom);
    for (const Flaw flaw : all_flaws) {
      if (cover.has(flaw) && size > witnesses_[flaw].area)
        witnesses_[flaw] = {size, {middle, (bottom + top) / 2}, &cover};
    }
  }

  const Drawing& drawing_;
  Covers& covers_;
  std::size_t next_edge_ = 0;
  Stop stop_;
  Line line_{Lower{&stop_}};
  std::set<Crossing> crossings_;  // Those that are known to lie ahead.
  std::vector<Strand> leaving_;
  Witnesses witnesses_;
};

}  // namespace

Witnesses sweep(const Drawing& drawing, Covers& covers, const detail::Job& job) {
  return Sweep(drawing, covers).run(job);
}

}  // namespace equicut::land::surveying
