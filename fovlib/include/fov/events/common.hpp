// Events that are not tied to one algorithm.
#pragma once

#include <fov/events/fields.hpp>

namespace fov::event {

/// The cell joins the result. There is exactly one for each visible cell, and the origin's comes first.
struct Reveal {
    static constexpr std::string_view kind = "reveal";
    Cell cell;
    void fields(auto&& f) const { f("cell", cell); }
};

/// The algorithm reached the cell, but the range, the arc or `light_walls` keeps it out of the result.
struct Withhold {
    static constexpr std::string_view kind = "withhold";
    Cell cell;
    Rule rule{};
    void fields(auto&& f) const { f("cell", cell), f("rule", rule); }
};

/// A quadrant is scanned next. `along` and `across` are its unit steps on the map.
struct Quadrant {
    static constexpr std::string_view kind = "quadrant";
    int index = 0;
    Direction along;
    Direction across;
    void fields(auto&& f) const { f("index", index), f("along", along), f("across", across); }
};

/// An octant is scanned next. `along` and `across` are its unit steps on the map.
struct Octant {
    static constexpr std::string_view kind = "octant";
    int index = 0;
    Direction along;
    Direction across;
    void fields(auto&& f) const { f("index", index), f("along", along), f("across", across); }
};

} // namespace fov::event
