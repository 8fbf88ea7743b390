// Spiral Path, by Ray Dillinger: light spreads from cell to cell through a queue, as ranges of directions.
//
// Directions are integer vectors to corners, at twice the map's scale. No cell spans more than a quarter turn, so
// cross products order the directions within it, and there is no seam at 0°.
#include "definition.hpp"
#include "fast.hpp"

namespace fov::detail {
namespace {

constexpr Direction turned_left(Direction step) {
    return {step.y, -step.x};
}

/// The sides of a cell that face away from the origin, counter-clockwise: three on an axis, two elsewhere.
struct Exits {
    Direction first;
    int count;
};

constexpr Exits exits_of(Cell offset) {
    const int count = offset.x == 0 || offset.y == 0 ? 3 : 2;
    if (offset.x >= 0 && offset.y < 0) {
        return {{1, 0}, count};
    }
    if (offset.x < 0 && offset.y <= 0) {
        return {{0, -1}, count};
    }
    return {offset.x <= 0 && offset.y > 0 ? Direction{-1, 0} : Direction{0, 1}, count};
}

/// The directions that leave a cell through one side.
constexpr Beam side_of(Cell offset, Direction exit) {
    const Direction middle{2 * offset.x + exit.x, 2 * offset.y + exit.y};
    const Direction left = turned_left(exit);
    return {{middle.x - left.x, middle.y - left.y}, {middle.x + left.x, middle.y + left.y}};
}

constexpr Direction earlier(Direction a, Direction b) {
    return cross(a, b) >= 0 ? a : b;
}

constexpr Direction later(Direction a, Direction b) {
    return cross(a, b) >= 0 ? b : a;
}

constexpr bool touch(Beam a, Beam b) {
    return cross(a.from, b.to) >= 0 && cross(b.from, a.to) >= 0;
}

constexpr Cell beyond(Cell offset, Direction exit) {
    return {offset.x + exit.x, offset.y + exit.y};
}

struct QueuedCell {
    Cell offset;
    std::array<Beam, 2> beams; // the second only where both ends of a wide arc enter the cell
    int beam_count = 0;
};

/// The queue is kept as two rings of cells round the origin: `head` is being taken out, and `tail` is being added.
struct SpiralQueue {
    std::vector<QueuedCell> head;
    std::vector<QueuedCell> tail;
};

template <class Sink> class Spiral {
public:
    Spiral(Scan& scan, Sink sink) : scan_(scan), sink_(sink), tail_(scan.workspace.get<SpiralQueue>().tail) {}

    void run() {
        tail_.clear();
        Direction exit{1, 0};
        for (int side = 0; side < 4; ++side, exit = turned_left(exit)) {
            light_neighbour(exit);
        }
        std::vector<QueuedCell>& head = scan_.workspace.get<SpiralQueue>().head;
        while (!tail_.empty() && !sink_.stopped()) {
            head.assign(tail_.begin(), tail_.end());
            tail_.clear();
            for (const QueuedCell& queued : head) {
                take(queued);
            }
        }
    }

private:
    void light_neighbour(Direction exit) {
        const Beam side = side_of({}, exit);
        const Cone& cone = scan_.cone;
        const auto within = [side](Direction end) { return cross(side.from, end) >= 0 && cross(end, side.to) >= 0; };
        const bool starts = !cone.full() && within(cone.from());
        const bool ends = !cone.full() && within(cone.to());
        if (starts && ends && cross(cone.from(), cone.to()) < 0) {
            pass({}, exit, {side.from, cone.to()});
            pass({}, exit, {cone.from(), side.to});
        } else if (starts || ends || cone.contains(exit)) {
            pass({}, exit, {starts ? cone.from() : side.from, ends ? cone.to() : side.to});
        }
    }

    void take(const QueuedCell& queued) {
        const Cell cell = scan_.origin + queued.offset;
        sink_(event::Dequeue{cell});
        if (!scan_.range.contains(queued.offset)) {
            sink_(event::OutOfRange{cell});
            return;
        }
        scan_.reveal(cell, sink_);
        if (!scan_.grid.opaque(cell)) {
            pass_to_children(queued);
            return;
        }
        sink_(event::Blocked{cell});
        if (scan_.options.corner_touchup) {
            touch_up(queued);
        }
    }

    void pass_to_children(const QueuedCell& parent) {
        const Exits exits = exits_of(parent.offset);
        Direction exit = exits.first;
        for (int child = 0; child < exits.count; ++child, exit = turned_left(exit)) {
            const Beam side = side_of(parent.offset, exit);
            for (const Beam beam : beams_of(parent)) {
                if (touch(beam, side)) {
                    pass(parent.offset, exit, {later(beam.from, side.from), earlier(beam.to, side.to)});
                }
            }
        }
    }

    void touch_up(const QueuedCell& wall) {
        const Direction exit = exits_of(wall.offset).first;
        const Direction corner = side_of(wall.offset, exit).from;
        const Cell child = beyond(wall.offset, exit);
        for (const Beam beam : beams_of(wall)) {
            if (cross(beam.from, corner) == 0 && scan_.grid.contains(scan_.origin + child)) {
                sink_(event::TouchUp{scan_.origin + child, scan_.origin + wall.offset, corner});
                receive(child, {corner, corner});
            }
        }
    }

    void pass(Cell parent, Direction exit, Beam beam) {
        const Cell child = beyond(parent, exit);
        if (scan_.grid.contains(scan_.origin + child)) {
            sink_(event::LightPassed{scan_.origin + child, scan_.origin + parent, beam});
            receive(child, beam);
        }
    }

    // A ring joins the queue in circular order, so a cell that is already queued is the ring's last or its first. The
    // article's table of queued cells is therefore not needed.
    void receive(Cell offset, Beam beam) {
        if (!tail_.empty() && tail_.back().offset == offset) {
            merge(tail_.back(), beam);
        } else if (!tail_.empty() && tail_.front().offset == offset) {
            merge(tail_.front(), beam);
        } else {
            tail_.push_back({offset, {beam, {}}, 1});
            sink_(event::Enqueue{scan_.origin + offset, beam});
        }
    }

    // A wall's shadow is always wider than a cell behind it, so two beams in one cell stay apart only across the gap of
    // an arc.
    void merge(QueuedCell& queued, Beam beam) {
        const Cell cell = scan_.origin + queued.offset;
        const bool joins_first = touch(queued.beams[0], beam);
        if (!joins_first && queued.beam_count == 1) {
            queued.beams[1] = beam;
            queued.beam_count = 2;
            sink_(event::LightMerged{cell, beam, true});
            return;
        }
        Beam& held = queued.beams[joins_first ? 0 : 1];
        held = {earlier(held.from, beam.from), later(held.to, beam.to)};
        sink_(event::LightMerged{cell, held, false});
    }

    static std::span<const Beam> beams_of(const QueuedCell& queued) {
        return {queued.beams.data(), static_cast<std::size_t>(queued.beam_count)};
    }

    Scan& scan_;
    Sink sink_;
    std::vector<QueuedCell>& tail_;
};

constexpr std::array spiral_settings{toggle(&Options::corner_touchup, "corner_touchup", "Corner touch-up",
                                            "Light slips between two walls that touch at a corner.")};

} // namespace

extern constexpr Definition spiral{{.algorithm = Algorithm::spiral,
                                    .name = "spiral",
                                    .title = "Spiral Path",
                                    .author = "Ray Dillinger",
                                    .max_reach = no_reach_limit,
                                    .settings = spiral_settings},
                                   [](Scan& scan) { can_sweep(scan) ? fast_spiral(scan) : untraced_run<Spiral>(scan); },
                                   traced_run<Spiral>};

} // namespace fov::detail
