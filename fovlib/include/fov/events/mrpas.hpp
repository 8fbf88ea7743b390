// The steps of mrpas. Its "angles" are slopes in an octant, from 0 on the axis to 1 on the diagonal. A shadow is an
// interval of them, and `shadow` is its place in the octant's list, from 0.
#pragma once

#include <fov/events/fields.hpp>

namespace fov::event {

/// The cells `first` to `last` across are visited next. They are tested against the first `old_shadows` of the list.
struct AngleRow {
    static constexpr std::string_view kind = "angle_row";
    int along = 0;
    int first = 0;
    int last = 0;
    Slope edge; ///< cells that lie wholly between the axis and this slope are not visited
    int old_shadows = 0;
    void fields(auto&& f) const {
        f("along", along), f("first", first), f("last", last), f("edge", edge), f("old_shadows", old_shadows);
    }
};

/// The cell is visited. It is lit unless a NoLitParent or an InShadow follows.
struct ThreeAngles {
    static constexpr std::string_view kind = "three_angles";
    Cell cell;
    Slope low;
    Slope centre;
    Slope high;
    void fields(auto&& f) const { f("cell", cell), f("low", low), f("centre", centre), f("high", high); }
};

/// The cell is dark, as neither of the two cells before it is a lit floor.
struct NoLitParent {
    static constexpr std::string_view kind = "no_lit_parent";
    Cell cell;
    Cell straight;
    Cell diagonal;
    void fields(auto&& f) const { f("cell", cell), f("straight", straight), f("diagonal", diagonal); }
};

/// The cell is dark: the shadow from `low` to `high` holds a floor's centre, or the whole of a wall.
struct InShadow {
    static constexpr std::string_view kind = "in_shadow";
    Cell cell;
    int shadow = 0;
    Slope low;
    Slope high;
    void fields(auto&& f) const { f("cell", cell), f("shadow", shadow), f("low", low), f("high", high); }
};

/// The wall sticks out of a shadow that it meets, which now runs from `low` to `high`.
struct ShadowWidened {
    static constexpr std::string_view kind = "shadow_widened";
    Cell cell;
    int shadow = 0;
    Slope low;
    Slope high;
    void fields(auto&& f) const { f("cell", cell), f("shadow", shadow), f("low", low), f("high", high); }
};

/// The lit wall's angles join the list.
struct ShadowAdded {
    static constexpr std::string_view kind = "shadow_added";
    Cell cell;
    int shadow = 0;
    Slope low;
    Slope high;
    void fields(auto&& f) const { f("cell", cell), f("shadow", shadow), f("low", low), f("high", high); }
};

/// The lit wall reaches down to the edge, which moves to its high angle.
struct EdgeMoved {
    static constexpr std::string_view kind = "edge_moved";
    Cell cell;
    Slope edge;
    void fields(auto&& f) const { f("cell", cell), f("edge", edge); }
};

/// The octant has no more rows. `Ending::wall` means that the last row was all dark, or that the edge hides the next.
struct OctantEnded {
    static constexpr std::string_view kind = "octant_ended";
    Ending ending{};
    void fields(auto&& f) const { f("ending", ending); }
};

/// The next row starts one cell early, at `cell`: `sum` ÷ `unit` is a whole number, and `quotient` falls just short.
struct StartRounded {
    static constexpr std::string_view kind = "start_rounded";
    static constexpr std::string_view fault = "doubles";
    Cell cell;
    double sum = 0; ///< edge + half
    double unit = 0;
    double quotient = 0;
    void fields(auto&& f) const { f("cell", cell), f("sum", sum), f("unit", unit), f("quotient", quotient); }
};

/// One of the cell's angles and one end of a shadow both equal `tie` as fractions. As doubles they differ, and that
/// changes the outcome.
struct TieRounded {
    static constexpr std::string_view kind = "tie_rounded";
    static constexpr std::string_view fault = "doubles";
    static constexpr int the_edge = -1;
    Cell cell;
    int shadow = 0; ///< or `the_edge`
    Slope tie;
    double angle = 0; ///< the cell's angle, as a double
    double bound = 0; ///< the shadow's end, as a double
    void fields(auto&& f) const {
        f("cell", cell), f("shadow", shadow), f("tie", tie), f("angle", angle), f("bound", bound);
    }
};

/// The cell met the previous shadow in the list, so it is not tested against this one. If `hidden`, this shadow would
/// have hidden the cell; otherwise the cell would have widened it.
struct ShadowSkipped {
    static constexpr std::string_view kind = "shadow_skipped";
    static constexpr std::string_view fault = "skipped_shadow";
    Cell cell;
    int shadow = 0;
    Slope low;
    Slope high;
    bool hidden = false;
    void fields(auto&& f) const {
        f("cell", cell), f("shadow", shadow), f("low", low), f("high", high), f("hidden", hidden);
    }
};

using MrpasKinds = Kinds<AngleRow, ThreeAngles, NoLitParent, InShadow, ShadowWidened, ShadowAdded, EdgeMoved,
                         OctantEnded, StartRounded, TieRounded, ShadowSkipped>;

} // namespace fov::event
