// The steps of bevelled. A view is the light between two slopes, about to cross one column of an octant; "above" is
// towards the octant's diagonal. Views wait in a queue: each BevelView is taken by one BevelColumn, in the same order.
#pragma once

#include <fov/events/fields.hpp>

namespace fov::event {

/// A view joins the queue: an octant's first, or the light that passes a run of floors.
struct BevelView {
    static constexpr std::string_view kind = "bevel_view";
    int column = 0;
    Slope bottom;
    Slope top;
    void fields(auto&& f) const { f("column", column), f("bottom", bottom), f("top", top); }
};

/// The oldest view is taken from the queue.
struct BevelColumn {
    static constexpr std::string_view kind = "bevel_column";
    int column = 0;
    Slope bottom;
    Slope top;
    void fields(auto&& f) const { f("column", column), f("bottom", bottom), f("top", top); }
};

/// The view's top edge enters the column at `cell`. `tip` is that cell's upper tip if it is a wall, and otherwise the
/// lower tip that a wall above it would have. `raised` is true if the edge gets past the tip: the scan then starts one
/// cell higher.
struct TopEnters {
    static constexpr std::string_view kind = "top_enters";
    Cell cell;
    bool wall = false;
    Slope tip;
    bool raised = false;
    void fields(auto&& f) const { f("cell", cell), f("wall", wall), f("tip", tip), f("raised", raised); }
};

/// The view's bottom edge enters the column at `cell`. `raised` is true if that cell is a wall and the edge is at or
/// above `tip`, its upper tip: the scan then ends one cell higher. For a floor, `tip` is 0 and has no meaning.
struct BottomEnters {
    static constexpr std::string_view kind = "bottom_enters";
    Cell cell;
    bool wall = false;
    Slope tip;
    bool raised = false;
    void fields(auto&& f) const { f("cell", cell), f("wall", wall), f("tip", tip), f("raised", raised); }
};

/// The view reaches past the map or the range, so its first cell is `cell`, the highest that is within both.
struct ColumnCut {
    static constexpr std::string_view kind = "column_cut";
    Cell cell;
    Ending ending{};
    void fields(auto&& f) const { f("cell", cell), f("ending", ending); }
};

/// A floor is tested. Its inner square spans `low` to `high`; with `symmetric_floors`, both are its centre's slope.
struct InnerSquare {
    static constexpr std::string_view kind = "inner_square";
    Cell cell;
    Slope low;
    Slope high;
    bool lit = false;
    void fields(auto&& f) const { f("cell", cell), f("low", low), f("high", high), f("lit", lit); }
};

/// A wall is visited, and so is lit.
struct BevelWall {
    static constexpr std::string_view kind = "bevel_wall";
    Cell cell;
    void fields(auto&& f) const { f("cell", cell); }
};

/// The wall above a run of floors sets the top edge of the run's light. If its corner is `cut` off, the tip is in the
/// middle of its lower side.
struct LowerTip {
    static constexpr std::string_view kind = "lower_tip";
    Cell cell;
    Slope tip;
    bool cut = false;
    void fields(auto&& f) const { f("cell", cell), f("tip", tip), f("cut", cut); }
};

/// The wall below a run of floors sets the bottom edge of the run's light. Its tip is in the middle of its upper side.
struct UpperTip {
    static constexpr std::string_view kind = "upper_tip";
    Cell cell;
    Slope tip;
    void fields(auto&& f) const { f("cell", cell), f("tip", tip); }
};

/// No light passes the run that ends at `cell`, as its bottom is not below its top.
struct RunDropped {
    static constexpr std::string_view kind = "run_dropped";
    Cell cell;
    Slope bottom;
    Slope top;
    void fields(auto&& f) const { f("cell", cell), f("bottom", bottom), f("top", top); }
};

/// The view ends: none of its light goes on to the next column.
struct BevelEnd {
    static constexpr std::string_view kind = "bevel_end";
    Ending ending{};
    void fields(auto&& f) const { f("ending", ending); }
};

using BevelledKinds = Kinds<BevelView, BevelColumn, TopEnters, BottomEnters, ColumnCut, InnerSquare, BevelWall,
                            LowerTip, UpperTip, RunDropped, BevelEnd>;

} // namespace fov::event
