// The steps of shadowcast and symmetric, which keep a stack of views. Each view is a range of slopes.
#pragma once

#include <fov/events/fields.hpp>

namespace fov::event {

/// The top view meets the cells `first` to `last` across, at this depth.
struct ScanRow {
    static constexpr std::string_view kind = "scan_row";
    int depth = 0;
    int first = 0;
    int last = 0;
    Slope low;
    Slope high;
    void fields(auto&& f) const {
        f("depth", depth), f("first", first), f("last", last), f("low", low), f("high", high);
    }
};

/// The cell spans `low` to `high`; `lit` is the algorithm's verdict on it.
struct ScanCell {
    static constexpr std::string_view kind = "scan_cell";
    Cell cell;
    Slope low;
    Slope high;
    bool lit = false;
    void fields(auto&& f) const { f("cell", cell), f("low", low), f("high", high), f("lit", lit); }
};

/// The light before the wall at `cell` goes on the stack as a new view.
struct Recurse {
    static constexpr std::string_view kind = "recurse";
    Cell cell;
    int depth = 0;
    Slope low;
    Slope high;
    void fields(auto&& f) const { f("cell", cell), f("depth", depth), f("low", low), f("high", high); }
};

/// The top view now starts at the far side of the wall at `cell`.
struct Narrow {
    static constexpr std::string_view kind = "narrow";
    Cell cell;
    Slope low;
    void fields(auto&& f) const { f("cell", cell), f("low", low); }
};

/// The top view leaves the stack.
struct Return {
    static constexpr std::string_view kind = "return";
    Ending ending{};
    void fields(auto&& f) const { f("ending", ending); }
};

/// With `lopsided`: the next cell to be scanned touches the light only at `slope`, and that counts as meeting it.
struct PointOfLight {
    static constexpr std::string_view kind = "point_of_light";
    static constexpr std::string_view fault = "lopsided";
    Cell cell;
    Slope slope;
    void fields(auto&& f) const { f("cell", cell), f("slope", slope); }
};

/// With `singles`: depth × `edge` comes to `product` in 32-bit floats, which is on the wrong side of the centre of the
/// floor that is scanned next. `lit` is the verdict that follows; exact fractions give the other.
struct RoundedEdge {
    static constexpr std::string_view kind = "rounded_edge";
    static constexpr std::string_view fault = "singles";
    Cell cell;
    Slope edge;
    float product = 0;
    bool lit = false;
    void fields(auto&& f) const { f("cell", cell), f("edge", edge), f("product", product), f("lit", lit); }
};

/// With `inverted_beams`: the wall at `cell` leaves no light before it, as `low` is above `high`. A Recurse follows.
struct InvertedBeam {
    static constexpr std::string_view kind = "inverted_beam";
    static constexpr std::string_view fault = "inverted_beams";
    Cell cell;
    Slope low;
    Slope high;
    void fields(auto&& f) const { f("cell", cell), f("low", low), f("high", high); }
};

/// With `inverted_beams`: the cell that is scanned next spans such a beam, and is lit by it.
struct InvertedLight {
    static constexpr std::string_view kind = "inverted_light";
    static constexpr std::string_view fault = "inverted_beams";
    Cell cell;
    void fields(auto&& f) const { f("cell", cell); }
};

using ShadowFaultKinds = Kinds<PointOfLight, RoundedEdge, InvertedBeam, InvertedLight>;

} // namespace fov::event
