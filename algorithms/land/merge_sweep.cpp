// Bentley and Ottmann's sweep, with winding numbers. It stops at each corner and each crossing, in ascending
// order of (x, y). That is a sweep by a line that leans a little, so a vertical edge is no special case.
//
// The line meets strands. A strand is all the edges that overlap there, with their weights added, and it
// knows the winding number above it. It is a side of the result if that number is positive on just one of
// its two sides. Every stop is alike: the strands through the point are taken out, and those that leave the
// point are put in.
//
// A strand lies on an edge of the input, so a crossing is never computed from other crossings.

#include <algorithm>
#include <numeric>
#include <set>

#include "algorithms/land/merge.hpp"
#include "algorithms/land/merge_turn.hpp"

namespace equicut::land::merging {
namespace {

struct Strand {
  Index edge;  // Of its edges, the one that reaches farthest.
  int weight;
  int above = 0;           // The winding number.
  Index side = no_index;   // Set if it bounds the result.
  Index floor = no_index;  // If there is ground just above it, a side of that ground's polygon.

  [[nodiscard]] bool is_boundary() const { return (above > 0) != (above - weight > 0); }
};

class OutlineSweep {
 public:
  OutlineSweep(Graph graph, Pace& pace)
      : points_(std::move(graph.points)),
        edges_(std::move(graph.edges)),
        by_end_(edges_.size()),
        strands_(Upwards{this}),
        pace_(pace) {
    sites_.reserve(points_.size());
    for (const Point& point : points_) sites_.emplace_back(point);
    std::iota(by_end_.begin(), by_end_.end(), Index{0});
    std::ranges::stable_sort(by_end_, [&](Index a, Index b) {
      pace_.step();
      return edges_[a].to < edges_[b].to;
    });
  }

  Outline run() && {
    for (Index corner = 0; corner < points_.size(); ++corner) {
      while (!crossings_.empty() && *crossings_.begin() <= points_[corner]) {
        const Point point = std::move(crossings_.extract(crossings_.begin()).value());
        if (point == points_[corner]) break;
        pace_.require_room(std::max(points_.size(), outline_.sides.size()) + crossings_.size());
        stop_at(Site(point), no_index);
      }
      stop_at(sites_[corner], corner);
    }
    return std::move(outline_);
  }

 private:
  // Strands are compared only with points. Among themselves they tie, and so stay where they are inserted.
  struct Upwards {
    using is_transparent = void;
    const OutlineSweep* sweep;
    bool operator()(const Strand&, const Strand&) const { return false; }
    bool operator()(const Strand& strand, const Site& site) const { return sweep->height(site, strand) > 0; }
  };
  using Strands = std::multiset<Strand, Upwards>;

  // A side at the present stop.
  struct Spoke {
    Index side;
    bool starts_here;
  };

  // 1 if the site is above the strand, -1 if it is below, and 0 if it is on it.
  [[nodiscard]] int height(const Site& site, const Strand& strand) const {
    const Site& from = sites_[edges_[strand.edge].from];
    const Site& to = sites_[end_of(strand)];
    return site.exact == to.exact ? 0 : turn(from, to, from, site);
  }

  // 1 if `b` is steeper than `a`, -1 if it is less steep, and 0 if they are parallel.
  [[nodiscard]] int steeper(const Strand& a, const Strand& b) const {
    if (a.edge == b.edge) return 0;
    return turn(sites_[edges_[a.edge].from], sites_[end_of(a)], sites_[edges_[b.edge].from],
                sites_[end_of(b)]);
  }

  [[nodiscard]] Index end_of(const Strand& strand) const { return edges_[strand.edge].to; }

  // `corner` is `no_index` at a crossing.
  void stop_at(const Site& site, Index corner) {
    pace_.step();
    arriving_.clear();
    auto over = strands_.lower_bound(site);
    while (over != strands_.end() && height(site, *over) == 0) {
      arriving_.push_back(*over);
      over = strands_.erase(over);
    }
    find_leaving(corner);
    if (arriving_.empty() && leaving_.empty()) return;

    const Strand* under = over == strands_.begin() ? nullptr : &*std::prev(over);
    int winding = under != nullptr ? under->above : 0;
    for (Strand& strand : leaving_) strand.above = winding += strand.weight;
    if (corner != no_index || !continue_straight()) add_corner(*site.exact);
    set_floors(under != nullptr ? under->floor : no_index);

    for (const Strand& strand : leaving_) strands_.insert(over, strand);
    if (!leaving_.empty()) {
      if (under != nullptr) look_for_crossing(*under, leaving_.front());
      under = &leaving_.back();
    }
    if (under != nullptr && over != strands_.end()) look_for_crossing(*under, *over);
  }

  // Fills `leaving_` from the bottom up, with one strand for each direction.
  void find_leaving(Index corner) {
    leaving_.clear();
    // An edge that ends here takes its weight out of its strand. Mostly every strand ends, and none is left.
    const bool goes_on = std::any_of(arriving_.begin(), arriving_.end(),
                                     [&](const Strand& strand) { return end_of(strand) != corner; });
    if (goes_on) {
      for (const Strand& strand : arriving_) leaving_.push_back({strand.edge, strand.weight});
    }
    for (; ended_ < edges_.size() && edges_[by_end_[ended_]].to == corner; ++ended_) {
      if (goes_on) leaving_.push_back({by_end_[ended_], -edges_[by_end_[ended_]].weight});
    }
    for (; started_ < edges_.size() && edges_[started_].from == corner; ++started_) {
      leaving_.push_back({started_, edges_[started_].weight});
    }
    std::sort(leaving_.begin(), leaving_.end(), [&](const Strand& a, const Strand& b) {
      pace_.step();
      return steeper(a, b) > 0;
    });
    std::size_t kept = 0;
    for (const Strand& strand : leaving_) {
      if (kept == 0 || steeper(leaving_[kept - 1], strand) != 0) {
        leaving_[kept++] = strand;
      } else {
        Strand& joint = leaving_[kept - 1];
        joint.weight += strand.weight;
        if (end_of(strand) > end_of(joint)) joint.edge = strand.edge;
      }
    }
    leaving_.resize(kept);
    std::erase_if(leaving_, [&](const Strand& strand) { return end_of(strand) == corner; });
  }

  // If a single side runs straight through this crossing, lets it go on without a corner and returns true.
  bool continue_straight() {
    const auto only_side = [](std::vector<Strand>& strands) -> Strand* {
      const auto bounds = [](const Strand& strand) { return strand.is_boundary(); };
      if (std::count_if(strands.begin(), strands.end(), bounds) != 1) return nullptr;
      return &*std::find_if(strands.begin(), strands.end(), bounds);
    };
    const Strand* before = only_side(arriving_);
    Strand* after = only_side(leaving_);
    if (before == nullptr || after == nullptr || before->edge != after->edge) return false;
    after->side = before->side;
    return true;
  }

  // Counterclockwise round a point, sides start and end by turns, and the ground lies between one that starts
  // and the next that ends. Joining those two keeps apart the pieces of ground that only touch here.
  void add_corner(const Point& point) {
    spokes_.clear();
    for (Strand& strand : leaving_) {
      if (!strand.is_boundary()) continue;
      strand.side = static_cast<Index>(outline_.sides.size());
      outline_.sides.emplace_back();
      spokes_.push_back({strand.side, strand.above > 0});
    }
    for (std::size_t k = arriving_.size(); k-- > 0;) {
      if (arriving_[k].is_boundary()) spokes_.push_back({arriving_[k].side, arriving_[k].above <= 0});
    }
    if (spokes_.empty()) return;
    for (std::size_t k = 0; k < spokes_.size(); ++k) {
      if (!spokes_[k].starts_here) continue;
      outline_.sides[spokes_[k].side].start = static_cast<Index>(outline_.corners.size());
      outline_.sides[spokes_[(k + 1) % spokes_.size()].side].next = spokes_[k].side;
    }
    outline_.corners.push_back(point);
  }

  // Passes a side of each polygon up through its ground, so that a hole learns which polygon it is in.
  void set_floors(Index floor) {
    for (Strand& strand : leaving_) {
      if (strand.is_boundary()) {
        if (strand.above > 0) {
          floor = strand.side;
        } else if (outline_.sides[strand.side].floor == no_index) {
          outline_.sides[strand.side].floor = floor;
        }
      }
      strand.floor = floor;
    }
  }

  // Two neighbours cross if they have changed places where the first of them ends.
  void look_for_crossing(const Strand& lower, const Strand& upper) {
    const Edge& a = edges_[lower.edge];
    const Edge& b = edges_[upper.edge];
    if (a.to <= b.to ? height(sites_[a.to], upper) > 0 : height(sites_[b.to], lower) < 0) {
      crossings_.insert(crossing(points_[a.from], points_[a.to], points_[b.from], points_[b.to]));
    }
  }

  std::vector<Point> points_;
  std::vector<Site> sites_;
  std::vector<Edge> edges_;
  std::vector<Index> by_end_;  // The edges, by their greater ends.
  Index started_ = 0;          // How many of `edges_` the line has reached.
  Index ended_ = 0;            // How many of `by_end_` it has left behind.
  Strands strands_;            // From the bottom up.
  std::set<Point> crossings_;  // Those known ahead of the line.
  std::vector<Strand> arriving_;
  std::vector<Strand> leaving_;
  std::vector<Spoke> spokes_;
  Outline outline_;
  Pace& pace_;
};

}  // namespace

Outline outline_of(Graph graph, Pace& pace) { return OutlineSweep(std::move(graph), pace).run(); }

}  // namespace equicut::land::merging
