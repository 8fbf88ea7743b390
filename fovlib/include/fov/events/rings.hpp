// The steps of rings. A place on a ring is a fraction of one turn, clockwise on the screen from the centre of the
// ring's cell 0. The shadow is a set of arcs between 0 and 1. Only cell 0's own arc starts below 0.
#pragma once

#include <fov/events/fields.hpp>

namespace fov::event {

/// The ring that is scanned next, with its number of cells, those off the map included.
struct Ring {
    static constexpr std::string_view kind = "ring";
    int ring = 0;
    int cells = 0;
    void fields(auto&& f) const { f("ring", ring), f("cells", cells); }
};

/// The cell is lit: the part of its arc from `from` to `to` lies outside the shadow.
struct ArcOpen {
    static constexpr std::string_view kind = "arc_open";
    Cell cell;
    int index = 0; ///< the cell's arc is from (2·index − 1)/(2·cells) to (2·index + 1)/(2·cells)
    int cells = 0;
    Slope from;
    Slope to;
    void fields(auto&& f) const {
        f("cell", cell), f("index", index), f("cells", cells), f("from", from), f("to", to), f("share", share());
    }

    /// How much of the arc that is: above 0 and at most 1. rot.js reports it as `visibility`.
    [[nodiscard]] double share() const {
        const std::int64_t length = std::int64_t{to.rise} * from.run - std::int64_t{from.rise} * to.run;
        return static_cast<double>(length * cells) / static_cast<double>(std::int64_t{to.run} * from.run);
    }
};

/// The cell is dark: the shadow covers all of its arc.
struct ArcCovered {
    static constexpr std::string_view kind = "arc_covered";
    Cell cell;
    int index = 0;
    int cells = 0;
    void fields(auto&& f) const { f("cell", cell), f("index", index), f("cells", cells); }
};

/// The lit wall's arc joins the shadow. With the arcs that it touches, it makes one from `from` to `to`.
/// Cell 0 has one of these steps for each side of 0 that was not yet covered.
struct ArcAdded {
    static constexpr std::string_view kind = "arc_added";
    Cell cell;
    Slope from;
    Slope to;
    void fields(auto&& f) const { f("cell", cell), f("from", from), f("to", to); }
};

/// Like ArcAdded, for the ring's cells `first` to `last`, which are off the map and so count as walls.
struct ArcOffMap {
    static constexpr std::string_view kind = "arc_off_map";
    int first = 0;
    int last = 0;
    Slope from;
    Slope to;
    void fields(auto&& f) const { f("first", first), f("last", last), f("from", from), f("to", to); }
};

/// The scan stops. `Ending::wall` means that the shadow is the whole turn.
struct RingsEnded {
    static constexpr std::string_view kind = "rings_ended";
    Ending ending{};
    void fields(auto&& f) const { f("ending", ending); }
};

/// The origin, `cell`, is a wall, so no ring is scanned.
struct BlindInWall {
    static constexpr std::string_view kind = "blind_in_wall";
    static constexpr std::string_view fault = "blind_in_wall";
    Cell cell;
    void fields(auto&& f) const { f("cell", cell); }
};

using RingsKinds = Kinds<Ring, ArcOpen, ArcCovered, ArcAdded, ArcOffMap, RingsEnded, BlindInWall>;

} // namespace fov::event
