// Lighting for any algorithm. Each light's scan decides which cells that light would show to the viewer. All other
// cells are then removed from the viewer's result and events.
#pragma once

#include "scan.hpp"

namespace fov::detail {

class Lighting {
public:
    /// `sight` is the viewer's result, which gives the area to cover. Each light must then be scanned, and passed to
    /// `add`.
    Lighting(const Grid& grid, const Query& query, Visibility& seen, const BitWindow& sight);
    void add(std::size_t light);

    /// Passes one of the viewer's events on to `sink`. A Reveal is passed on only if its cell is lit.
    void filter_event(const Event& event, EventSink sink) const;

    void drop_unlit(BitWindow& cells) const;

private:
    /// The face of a wall that both the light and the viewer see, if there is one. It is (0, 0) for a light inside the
    /// wall.
    [[nodiscard]] std::optional<Direction> lit_face(Cell wall, std::size_t light) const;

    /// The event that says whether the wall is shown. Returns nothing if no light reaches the wall.
    [[nodiscard]] std::optional<event::FaceTest> test_faces(Cell wall) const;

    const Grid& grid_;
    const Query& query_;
    Visibility& seen_;
    BitWindow& shown_; // the cells that are lit, and so are seen if they are in sight
};

} // namespace fov::detail
