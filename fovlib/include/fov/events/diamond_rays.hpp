// The steps of diamond_rays. It ends with a touch-up pass, whose events are in perimeter.hpp.
//
// With (i, j) = (|dx|, |dy|) from the origin, a cell's x-parent is (i − 1, j) and its y-parent is (i, j − 1).
// The *drift* of (i, j) from the line through a wall at (a, b) is a·j − b·i.
#pragma once

#include <fov/events/fields.hpp>

namespace fov::event {

/// The cells with i + j = `distance` are next, counter-clockwise from east.
struct NextDiamond {
    static constexpr std::string_view kind = "next_diamond";
    int distance = 0;
    void fields(auto&& f) const { f("distance", distance); }
};

/// Light comes to the cell, since one parent or both are clear.
struct CellReached {
    static constexpr std::string_view kind = "cell_reached";
    Cell cell;
    bool x_clear = false;
    bool y_clear = false;
    void fields(auto&& f) const { f("cell", cell), f("x_clear", x_clear), f("y_clear", y_clear); }
};

/// A parent is shaded and none is clear, so the cell stays dark. Cells deeper in the dark have no event.
struct CellUnreached {
    static constexpr std::string_view kind = "cell_unreached";
    Cell cell;
    void fields(auto&& f) const { f("cell", cell); }
};

/// The reached cell is a wall: it remembers itself, and is shaded.
struct WallRemembered {
    static constexpr std::string_view kind = "wall_remembered";
    Cell cell;
    void fields(auto&& f) const { f("cell", cell); }
};

/// A parent remembers a wall, and offers it to `cell` or not. `drift` is the parent's own.
struct WallOffer {
    static constexpr std::string_view kind = "wall_offer";
    Cell cell;
    Cell parent;
    Cell wall;
    int drift = 0;
    bool offered = false;
    void fields(auto&& f) const {
        f("cell", cell), f("parent", parent), f("wall", wall), f("drift", drift), f("offered", offered);
    }
};

/// The parents offered different walls, and the cell takes `wall`, from `parent`.
struct OfferTaken {
    static constexpr std::string_view kind = "offer_taken";
    Cell cell;
    Cell parent;
    Cell wall;
    void fields(auto&& f) const { f("cell", cell), f("parent", parent), f("wall", wall); }
};

/// The floor at `cell` remembers `wall`. It is shaded if its drift is 0 or lies strictly between −a and b.
struct DriftTest {
    static constexpr std::string_view kind = "drift_test";
    Cell cell;
    Cell wall;
    int drift = 0;
    bool shaded = false;
    void fields(auto&& f) const { f("cell", cell), f("wall", wall), f("drift", drift), f("shaded", shaded); }
};

using DiamondRaysKinds =
    Kinds<NextDiamond, CellReached, CellUnreached, WallRemembered, WallOffer, OfferTaken, DriftTest>;

} // namespace fov::event
