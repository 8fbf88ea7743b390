// Moving, turning and cropping a map or a part of it, with all that stands on it.
#pragma once

#include "scene/cells.hpp"
#include "scene/document.hpp"

namespace fovscope {

enum class Turn : std::uint8_t { mirror_left_right, mirror_top_bottom, clockwise, anticlockwise };

/// Where each cell goes, on a map of a new size.
struct Rearrangement {
    Cell size;
    Cell offset{};
    Cell x_step{1, 0};
    Cell y_step{0, 1};

    /// The map becomes that box of it, which may reach past any side.
    static Rearrangement framing(CellBox box) { return {box.size(), Cell{} - box.first}; }
    static Rearrangement turning(Turn turn, Cell size);

    [[nodiscard]] Cell operator()(Cell cell) const {
        return offset + Cell{x_step.x * cell.x + y_step.x * cell.y, x_step.y * cell.x + y_step.y * cell.y};
    }
};

/// New cells are floor. What falls off the map is lost, but for the origin, which is moved back onto it.
/// Throws Problem for a size past the limit.
Scene rearranged(const Scene& scene, const Rearrangement& to);

/// The same for breakpoints, the cell asked about and a pasted result, which loses its steps.
ViewState rearranged(ViewState view, const Rearrangement& to);

/// Part of a map, with its symbols, monsters and lights.
struct Region {
    Scene contents;
    bool has_origin = false;
    Annotations annotations{}; ///< these are no part of a Scene, so the caller takes them and adds them
};

Region region_of(const Scene& scene, CellBox box);
Region turned(Region region, Turn turn);

/// Leaves bare floor there. The origin stays.
void clear_region(Scene& scene, CellBox box);

/// In place of what is there, with its top left at `at`. Returns the part of the map that it covers, if any.
std::optional<CellBox> put_region(Scene& scene, const Region& region, Cell at);

} // namespace fovscope
