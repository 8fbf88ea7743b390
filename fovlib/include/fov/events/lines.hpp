// The steps of strict and of `line_of_sight`.
#pragma once

#include <fov/events/fields.hpp>

namespace fov::event {

/// A line starts. `cell` is its target.
struct LineStart {
    static constexpr std::string_view kind = "line_start";
    Cell cell;
    void fields(auto&& f) const { f("cell", cell); }
};

/// The line steps from `from` to `cell`. `x_error` and `y_error` belong to the two candidates, a step in x and a step
/// in y. Each is that candidate's distance from the true line, multiplied by the line's length.
struct LineStep {
    static constexpr std::string_view kind = "line_step";
    Cell cell;
    Cell from;
    int x_error = 0;
    int y_error = 0;
    void fields(auto&& f) const { f("cell", cell), f("from", from), f("x_error", x_error), f("y_error", y_error); }
};

/// The line ends on the wall at `cell`.
struct LineBlocked {
    static constexpr std::string_view kind = "line_blocked";
    Cell cell;
    Cell target;
    void fields(auto&& f) const { f("cell", cell), f("target", target); }
};

/// The line reached its target.
struct LineClear {
    static constexpr std::string_view kind = "line_clear";
    Cell cell;
    void fields(auto&& f) const { f("cell", cell); }
};

} // namespace fov::event
