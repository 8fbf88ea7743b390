// Reads a trace from start to end, so that a check must account for every event and for what each one holds.
// Each algorithm has a file in this folder, which ends with a Registration. The checks take their figures from the
// map's geometry, and none from fovlib.
#pragma once

#include "fovlib/by_algorithm.hpp"
#include "fovlib/oracles/oracles.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace event_checks {

using fov::Cell;
using fov::Ending;
using fov::Slope;
using oracle::Cells;
namespace event = fov::event;

/// An octant or a quadrant: its square (x, y) is x steps along and y steps across from the centre.
struct Frame {
    Cell centre;
    fov::Direction along;
    fov::Direction across;

    [[nodiscard]] Cell cell(Cell square) const {
        return centre + Cell{square.x * along.x + square.y * across.x, square.x * along.y + square.y * across.y};
    }
    [[nodiscard]] Cell square(Cell cell) const { return turned(cell - centre); }
    [[nodiscard]] Cell turned(Cell offset) const {
        return {offset.x * along.x + offset.y * along.y, offset.x * across.x + offset.y * across.y};
    }
};

class Trace {
public:
    Trace(const fov::Grid& map, const fov::Query& question, std::vector<fov::Event> events)
        : grid(map), query(question), events_(std::move(events)), revealed_{question.origin} {}

    /// Throws std::runtime_error, which names the last event that was read, unless `holds`.
    void require(bool holds, std::string_view rule) const;

    [[nodiscard]] bool ended() const { return next_ == events_.size(); }

    template <class Kind> [[nodiscard]] bool next_is() const {
        return !ended() && std::holds_alternative<Kind>(events_[next_]);
    }

    template <class Kind> Kind take() {
        const bool found = next_is<Kind>();
        ++next_;
        if (!found) {
            require(false, "it should be " + std::string(Kind::kind));
        }
        return std::get<Kind>(events_[next_ - 1]);
    }

    /// Takes the next event, which must equal `wanted` in every field.
    template <class Kind> void expect(const Kind& wanted) {
        std::vector<const void*> members;
        wanted.fields([&](std::string_view /*name*/, const auto& value) { members.push_back(&value); });
        auto member = members.begin();
        take<Kind>().fields([&]<class Value>(std::string_view name, const Value& value) {
            if (!(value == *static_cast<const Value*>(*member++))) {
                require(false, "its field \"" + std::string(name) + "\" is wrong");
            }
        });
    }

    /// Takes `count` events that each start a different octant or quadrant, and calls `scan(frame)` after each.
    template <class Kind, class Scan> void frames(int count, Cell centre, Scan scan) {
        Cells begun;
        for (int index = 0; index < count; ++index) {
            const Kind start = take<Kind>();
            const Frame frame{centre, start.along, start.across};
            require(start.index == index, "frames are numbered in order");
            require(frame.square(frame.cell({2, 1})) == Cell{2, 1}, "the axes are unit steps at right angles");
            require(!oracle::holds(begun, frame.cell({2, 1})), "no frame comes twice");
            begun.push_back(frame.cell({2, 1}));
            scan(frame);
        }
    }

    /// The algorithm has reached the cell. Takes the Reveal or the Withhold that the range, the arc and `light_walls`
    /// call for.
    void reach(Cell cell);

    [[nodiscard]] bool revealed(Cell cell) const { return oracle::holds(revealed_, cell); }
    [[nodiscard]] bool in_range(Cell cell) const {
        return oracle::in_range(query.radius, query.shape, cell - query.origin);
    }

    const fov::Grid& grid;
    const fov::Query& query;

private:
    std::vector<fov::Event> events_;
    std::size_t next_ = 0;
    Cells revealed_;
};

/// Reads all of an algorithm's events.
using Registration = checks::ByAlgorithm<void (*)(Trace&)>;

} // namespace event_checks
