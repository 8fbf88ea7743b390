// Points are in sixteenths of a cell from the origin's centre, along and across the quadrant.
#include "trace.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <map>

namespace event_checks::permissive {
namespace {

using fov::Intrusion;
using Point = Cell;

struct Edge {
    Point start;
    Point end;

    friend bool operator==(const Edge&, const Edge&) = default;
};

/// A side of a view. Its value is the sign of the cross product for points beyond that edge.
enum Side : std::int8_t { shallow = -1, steep = 1 };

/// Positive when the point is beyond the edge, seen from inside the view.
std::int64_t beyond(Edge edge, Side side, Point point) {
    const Point run = edge.end - edge.start;
    const Point offset = point - edge.start;
    return side * (std::int64_t{run.x} * offset.y - std::int64_t{run.y} * offset.x);
}

/// The corner by which a wall on that side of a view reaches into it.
Point inner_corner(Cell square, Side side) {
    return {16 * square.x + 8 * side, 16 * square.y - 8 * side};
}

int corners_where(Cell square, auto holds) {
    const int x = 16 * square.x;
    const int y = 16 * square.y;
    const std::array<Point, 4> corners{{{x - 8, y - 8}, {x + 8, y - 8}, {x - 8, y + 8}, {x + 8, y + 8}}};
    return static_cast<int>(std::count_if(corners.begin(), corners.end(), holds));
}

struct View {
    std::map<Side, Edge> edges;
    std::map<Side, Cells> bumps;

    [[nodiscard]] bool misses(Cell square, Side side) const {
        return corners_where(square, [&](Point point) { return beyond(edges.at(side), side, point) >= 0; }) == 4;
    }
    [[nodiscard]] bool cuts(Cell square, Side side) const {
        return corners_where(square, [&](Point point) { return beyond(edges.at(side), side, point) > 0; }) > 0;
    }
};

class Check {
public:
    Check(Trace& trace, const Frame& frame) : trace_(trace), frame_(frame) {}

    void run() {
        const auto first = trace_.take<event::FirstView>();
        View& view = views_[1];
        view.edges = {{shallow, edge_of(first.shallow)}, {steep, edge_of(first.steep)}};
        const int extent = 16 * std::max(trace_.grid.width(), trace_.grid.height()) - 8;
        const Point along = view.edges[shallow].end;
        const Point across = view.edges[steep].end;
        trace_.require(view.edges[shallow].start == eye_end(shallow) && view.edges[steep].start == eye_end(steep) &&
                           along.x >= extent && along.y == -8 && across == Point{along.y, along.x},
                       "the first view runs from the eye's ends to far along the quadrant's sides");
        for (int distance = 1; !views_.empty(); ++distance) {
            Cells squares;
            for (int y = 0; y <= distance; ++y) {
                squares.push_back({distance - y, y});
            }
            std::erase_if(squares, [&](Cell square) { return !trace_.grid.contains(frame_.cell(square)); });
            const Ending ending = squares.empty() ? Ending::map_edge : Ending::range;
            std::erase_if(squares, [&](Cell square) { return !trace_.in_range(frame_.cell(square)); });
            squares.empty() ? end_all(ending) : scan(distance, squares);
        }
    }

private:
    [[nodiscard]] int eye_size() const { return trace_.query.options.permissiveness; }
    [[nodiscard]] Point eye_end(Side side) const { return {eye_size() * side, -eye_size() * side}; }

    [[nodiscard]] Edge edge_of(fov::Line line) const {
        const auto point_of = [&](fov::Corner corner) {
            const int unit = eye_size() == 8 ? 16 : 1;
            return frame_.turned(
                {unit * corner.x - 16 * frame_.centre.x - 8, unit * corner.y - 16 * frame_.centre.y - 8});
        };
        return {point_of(line.near_point), point_of(line.far_point)};
    }

    void end_all(Ending ending) {
        while (!views_.empty()) {
            const auto ended = trace_.take<event::ViewEnded>();
            trace_.require(views_.erase(ended.view) == 1 && ended.ending == ending, "each view ends, for that cause");
        }
    }

    void scan(int distance, const Cells& squares) {
        trace_.expect(event::Diagonal{distance});
        for (const Cell square : squares) {
            bool met = false;
            if (trace_.next_is<event::Visit>()) {
                trace_.expect(event::Visit{frame_.cell(square)});
                do {
                    met = meet(square);
                } while (!met && trace_.next_is<event::Case>());
            }
            const auto misses = [&](const auto& entry) {
                return entry.second.misses(square, shallow) || entry.second.misses(square, steep);
            };
            trace_.require(met || std::all_of(views_.begin(), views_.end(), misses), "no cell in a view is passed by");
        }
    }

    bool meet(Cell square) {
        const Cell cell = frame_.cell(square);
        const auto meeting = trace_.take<event::Case>();
        trace_.require(meeting.cell == cell && views_.contains(meeting.view), "the visited cell meets a live view");
        const View& view = views_[meeting.view];
        const int cuts = (view.cuts(square, shallow) ? 1 : 0) + (view.cuts(square, steep) ? 1 : 0);
        const std::array of_wall{Intrusion::between, Intrusion::bumps, Intrusion::blocks};
        const Intrusion inside =
            trace_.grid.opaque(cell) ? of_wall.at(static_cast<std::size_t>(cuts)) : Intrusion::open;
        const bool outside = view.misses(square, shallow) || view.misses(square, steep);
        trace_.require(meeting.intrusion == (outside ? Intrusion::outside : inside),
                       "the case follows from the corners");
        if (outside) {
            return false;
        }
        trace_.reach(cell);
        if (inside == Intrusion::blocks) {
            end(meeting.view, Ending::wall);
        } else if (inside == Intrusion::bumps) {
            bump(meeting.view, square, view.cuts(square, shallow) ? shallow : steep);
        } else if (inside == Intrusion::between) {
            const int copy = ++view_count_;
            trace_.expect(event::Split{cell, meeting.view, copy});
            views_[copy] = view;
            bump(meeting.view, square, steep);
            bump(copy, square, shallow);
        }
        return true;
    }

    template <class Kind> Edge take_edge(int number, Cell square) {
        const auto step = trace_.take<Kind>();
        trace_.require(step.cell == frame_.cell(square) && step.view == number, "it names the wall and the view");
        return edge_of(step.line);
    }

    void bump(int number, Cell wall, Side side) {
        View& view = views_[number];
        Edge& edge = view.edges[side];
        edge.end = inner_corner(wall, side);
        view.bumps[side].insert(view.bumps[side].begin(), wall);
        const Edge bumped =
            side == steep ? take_edge<event::SteepBump>(number, wall) : take_edge<event::ShallowBump>(number, wall);
        trace_.require(bumped == edge, "the far point alone moves, to the wall's corner");

        const Side other = side == steep ? shallow : steep;
        for (const Cell earlier : view.bumps[other]) {
            if (beyond(edge, side, inner_corner(earlier, other)) > 0) {
                edge.start = inner_corner(earlier, other);
                trace_.require(take_edge<event::NearPointMoved>(number, earlier) == edge,
                               "the near point alone moves, to the corner of the wall that the line cut");
            }
        }
        const auto on_edge = [&](Point point) { return beyond(edge, side, point) == 0; };
        if (on_edge(view.edges[other].start) && on_edge(view.edges[other].end) &&
            (on_edge(eye_end(shallow)) || on_edge(eye_end(steep)))) {
            end(number, Ending::source_corner);
        }
    }

    void end(int number, Ending ending) {
        trace_.expect(event::ViewEnded{number, ending});
        views_.erase(number);
    }

    Trace& trace_;
    Frame frame_;
    std::map<int, View> views_;
    int view_count_ = 1;
};

void check(Trace& trace) {
    if (trace.query.options.permissiveness < 8) {
        trace.expect(event::SmallEye{trace.query.origin, trace.query.options.permissiveness, 16});
    }
    trace.frames<event::Quadrant>(4, trace.query.origin, [&](const Frame& frame) { Check(trace, frame).run(); });
}

const Registration registration{"permissive", check};

} // namespace
} // namespace event_checks::permissive
