// The steps of spiral.
#pragma once

#include <fov/events/fields.hpp>

namespace fov::event {

/// The cell leaves the queue.
struct Dequeue {
    static constexpr std::string_view kind = "dequeue";
    Cell cell;
    void fields(auto&& f) const { f("cell", cell); }
};

/// The cell that left the queue is dropped.
struct OutOfRange {
    static constexpr std::string_view kind = "out_of_range";
    Cell cell;
    void fields(auto&& f) const { f("cell", cell); }
};

/// The cell that left the queue is a wall.
struct Blocked {
    static constexpr std::string_view kind = "blocked";
    Cell cell;
    void fields(auto&& f) const { f("cell", cell); }
};

/// `parent` passes light to `cell`. Followed by Enqueue or LightMerged.
struct LightPassed {
    static constexpr std::string_view kind = "light_passed";
    Cell cell;
    Cell parent;
    Beam beam;
    void fields(auto&& f) const { f("cell", cell), f("parent", parent), f("beam", beam); }
};

/// A wall passes a beam of no width through its first corner. Followed by Enqueue or LightMerged.
struct TouchUp {
    static constexpr std::string_view kind = "touch_up";
    Cell cell;
    Cell parent;
    Direction direction;
    void fields(auto&& f) const { f("cell", cell), f("parent", parent), f("direction", direction); }
};

/// The cell joins the queue, with the light that has reached it.
struct Enqueue {
    static constexpr std::string_view kind = "enqueue";
    Cell cell;
    Beam beam;
    void fields(auto&& f) const { f("cell", cell), f("beam", beam); }
};

/// More light reached a queued cell, and its beam grew to `beam`. If `apart`, the two beams do not touch, because they
/// are the two ends of a wide arc; `beam` is then the new one, and the cell keeps both.
struct LightMerged {
    static constexpr std::string_view kind = "light_merged";
    Cell cell;
    Beam beam;
    bool apart = false;
    void fields(auto&& f) const { f("cell", cell), f("beam", beam), f("apart", apart); }
};

} // namespace fov::event
