// The steps of permissive. Views are numbered from 1 in each quadrant.
#pragma once

#include <fov/events/fields.hpp>

namespace fov::event {

/// The lines of view 1.
struct FirstView {
    static constexpr std::string_view kind = "first_view";
    Line shallow;
    Line steep;
    void fields(auto&& f) const { f("shallow", shallow), f("steep", steep); }
};

/// The cells this many steps from the origin come next.
struct Diagonal {
    static constexpr std::string_view kind = "diagonal";
    int distance = 0;
    void fields(auto&& f) const { f("distance", distance); }
};

/// The cell is about to be compared with the views.
struct Visit {
    static constexpr std::string_view kind = "visit";
    Cell cell;
    void fields(auto&& f) const { f("cell", cell); }
};

/// How the cell meets one view.
struct Case {
    static constexpr std::string_view kind = "case";
    Cell cell;
    int view = 0;
    Intrusion intrusion = Intrusion::outside;
    void fields(auto&& f) const { f("cell", cell), f("view", view), f("intrusion", intrusion); }
};

/// `new_view` starts as a copy of `view` and becomes the part on the wall's steep side.
struct Split {
    static constexpr std::string_view kind = "split";
    Cell cell;
    int view = 0;
    int new_view = 0;
    void fields(auto&& f) const { f("cell", cell), f("view", view), f("new_view", new_view); }
};

/// `line` is the shallow line with its far point on the wall.
struct ShallowBump {
    static constexpr std::string_view kind = "shallow_bump";
    Cell cell;
    int view = 0;
    Line line;
    void fields(auto&& f) const { f("cell", cell), f("view", view), f("line", line); }
};

/// `line` is the steep line with its far point on the wall.
struct SteepBump {
    static constexpr std::string_view kind = "steep_bump";
    Cell cell;
    int view = 0;
    Line line;
    void fields(auto&& f) const { f("cell", cell), f("view", view), f("line", line); }
};

/// The line just bumped cut through `cell`, an earlier bump of the other line, and now starts there.
struct NearPointMoved {
    static constexpr std::string_view kind = "near_point_moved";
    Cell cell;
    int view = 0;
    Line line;
    void fields(auto&& f) const { f("cell", cell), f("view", view), f("line", line); }
};

/// The view is gone.
struct ViewEnded {
    static constexpr std::string_view kind = "view_ended";
    int view = 0;
    Ending ending{};
    void fields(auto&& f) const { f("view", view), f("ending", ending); }
};

/// Comes first when `permissiveness` is below 8. The eye is a square in the middle of `cell`, that many eighths wide.
/// Its corners lie off the grid, so every Line of this scan has `units` steps to a cell, instead of 1.
struct SmallEye {
    static constexpr std::string_view kind = "small_eye";
    Cell cell;
    int permissiveness = 0;
    int units = 16;
    void fields(auto&& f) const { f("cell", cell), f("permissiveness", permissiveness), f("units", units); }
};

using SmallEyeKinds = Kinds<SmallEye>;

} // namespace fov::event
