// The steps of a query that uses its lights or seals diagonals.
//
// With lights, a trace is the origin's Reveal, a pass for each light, and the viewer's pass. A pass holds the events
// that the algorithm sends for a scan from that cell, but in a light's pass each Reveal is a LightMark.
#pragma once

#include <fov/events/fields.hpp>

namespace fov::event {

/// The scan that follows starts at a light. The events that build bucket's table for a reach come only once: before the
/// first pass that uses the table, or within that pass if the query has `sealed` or `lighting`.
struct LightPass {
    static constexpr std::string_view kind = "light_pass";
    Cell cell;
    int light = 0;
    int reach = 0;
    void fields(auto&& f) const { f("cell", cell), f("light", light), f("reach", reach); }
};

/// The scan that follows starts at the origin.
struct SightPass {
    static constexpr std::string_view kind = "sight_pass";
    int reach = 0;
    void fields(auto&& f) const { f("reach", reach); }
};

/// The light reaches the cell. There is exactly one of these for each cell that the light reaches.
struct LightMark {
    static constexpr std::string_view kind = "light_mark";
    Cell cell;
    int light = 0;
    void fields(auto&& f) const { f("cell", cell), f("light", light); }
};

/// For bucket without `lighting`: a sight ray entered the cell from `before`, but the cell stays dark. Either no light
/// reaches it, or it is a wall that is lit only `from_behind`: no light reaches both it and `before`.
struct Unlit {
    static constexpr std::string_view kind = "unlit";
    Cell cell;
    Cell before;
    bool from_behind = false;
    void fields(auto&& f) const { f("cell", cell), f("before", before), f("from_behind", from_behind); }
};

/// With `sealed`: `cell` is a floor just behind two walls that touch at a corner (a plug, in <fov/sealing.hpp>). This
/// scan treats it as a wall and never reveals it. This event comes before the scan's first one that names the cell.
struct Seal {
    static constexpr std::string_view kind = "seal";
    Cell cell;
    Cell row_wall;
    Cell column_wall;
    void fields(auto&& f) const { f("cell", cell), f("row_wall", row_wall), f("column_wall", column_wall); }
};

/// With `lighting`, in place of a Reveal: the cell is in sight, but no light reaches it.
struct NoLight {
    static constexpr std::string_view kind = "no_light";
    Cell cell;
    void fields(auto&& f) const { f("cell", cell); }
};

/// With `lighting`: a wall is in sight and in a light's field. If `shown`, its Reveal follows, and `light` is the first
/// that shines on a `face` turned to the viewer; `face` is 0, 0 for a light in the wall itself. Otherwise the wall
/// stays dark, and `light` is the first that reaches it.
struct FaceTest {
    static constexpr std::string_view kind = "face_test";
    Cell cell;
    int light = 0;
    bool shown = false;
    Direction face;
    void fields(auto&& f) const { f("cell", cell), f("light", light), f("shown", shown), f("face", face); }
};

using PassKinds = Kinds<Seal, NoLight, FaceTest>;

} // namespace fov::event
