#include "stories/passes/marks.hpp"

#include "stories/common/phrases.hpp"

namespace fovscope {
namespace {

/// The middle of a face, or the corner.
Point middle_of_face(Cell wall, const fov::Faces& faces) {
    Point outwards{0};
    for (const fov::Direction face : faces) {
        outwards += point_of(face);
    }
    return centre_of(wall) + outwards / 2.0;
}

/// A line along each face, or a hook round the corner, just outside the box that marks a cell.
void draw_faces(const Style& style, Cell wall, const fov::Faces& faces, Drawing& drawing) {
    for (const fov::Direction face : faces) {
        const Point out = point_of(face);
        const Point middle = centre_of(wall) + out * 0.58;
        if (face.x != 0 && face.y != 0) {
            drawing.path(style, {middle - Point{out.x * 0.3, 0}, middle, middle - Point{0, out.y * 0.3}});
        } else {
            const Point along = Point{out.y, out.x} * 0.4;
            drawing.line(style, middle - along, middle + along);
        }
    }
}

} // namespace

// Each light has its own place around the cell's edge too, so that colour alone need not tell them apart.
// Where there are more lights than places, the latest shows.
void draw_light_marks(const Timeline& timeline, Step step, Drawing& drawing) {
    static constexpr Style glow{.meaning = "", .glyph = Glyph::box, .fill = 0.13, .stroke = 0};
    static constexpr Style light_dot{
        .meaning = "marked by that light", .glyph = Glyph::disc, .fill = 1, .stroke = 0, .size = 0.24};
    constexpr std::array<Point, 8> places{{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}, {0, -1}, {1, 0}, {0, 1}, {-1, 0}}};
    const auto& lights = timeline.scene().query.lights;
    const std::size_t in_use = lights.size() <= 4 * places.size() ? places.size() : 4;
    const TileStates& tiles = drawing.tiles();
    std::vector<std::uint8_t> taken(tiles.roles.size()); // a bit for each place
    const auto marks = timeline.steps<fov::event::LightMark>(step);
    for (std::size_t left = marks.size(); left > 0; --left) {
        const auto& mark = timeline.get<fov::event::LightMark>(marks[left - 1]);
        const ColourRole tile = drawing.tile(mark.cell);
        if (!drawing.shows(mark.cell) || is_remembered_role(tile)) {
            continue;
        }
        const auto light = static_cast<std::size_t>(mark.light);
        std::uint8_t& held = taken[drawing.index_of(mark.cell)];
        // A tint on a cell that is not seen would pass for sight.
        if (held == 0 && (tile == ColourRole::lit || tile == ColourRole::seen_wall)) {
            drawing.mark(glow.coloured(lights.at(light).colour), centre_of(mark.cell));
        }
        if (const auto bit = static_cast<std::uint8_t>(1U << light % in_use); (held & bit) == 0) {
            held |= bit;
            drawing.mark(light_dot.coloured(lights.at(light).colour),
                         centre_of(mark.cell) + places.at(light % in_use) * 0.31);
        }
    }
}

void draw_sealed_gap(const SealedGap& gap, Drawing& drawing) {
    static constexpr Style bar{.meaning = "sealed gap", .role = ColourRole::loss, .width = 3.5};
    static constexpr Style sealed_cell{.meaning = "plug, read as a wall",
                                       .glyph = Glyph::box,
                                       .role = ColourRole::loss,
                                       .fill = 1,
                                       .stroke = 0,
                                       .size = 0.4};
    if (drawing.detailed()) {
        const Point first = centre_of(gap.walls.row_wall);
        const Point second = centre_of(gap.walls.column_wall);
        drawing.line(bar, glm::mix(first, second, 0.2), glm::mix(first, second, 0.8));
        drawing.mark(sealed_cell, centre_of(gap.sealed_cell));
    }
}

void draw_light_on(const Timeline& timeline, Cell cell, Drawing& drawing) {
    static constexpr Style from_light{.meaning = "from the light", .width = 1.5, .dashed = true};
    static constexpr Style lit_face{.meaning = "face turned to the light", .width = 4};
    static constexpr Style seen_face{
        .meaning = "face turned to the viewer", .glyph = Glyph::arrow, .role = ColourRole::text, .width = 2};
    const Scene& scene = timeline.scene();
    const std::vector<std::size_t> lights = lights_on(timeline, cell);
    if (lights.empty()) {
        return;
    }
    const fov::Light& light = scene.query.lights[light_that_shows(timeline, cell).value_or(lights.front())];
    const fov::Faces lit = scene.map.opaque(cell) ? fov::faces(scene.map.grid(), cell, light.cell) : fov::Faces{};
    if (light.cell != cell) {
        drawing.line(from_light.coloured(light.colour), centre_of(light.cell), middle_of_face(cell, lit));
    }
    if (lit.count > 0) {
        draw_faces(lit_face.coloured(light.colour), cell, lit, drawing);
        for (const fov::Direction face : fov::faces(scene.map.grid(), cell, scene.query.origin)) {
            drawing.arrow(seen_face, centre_of(cell) + point_of(face) * 1.2, centre_of(cell) + point_of(face) * 0.6);
        }
    }
}

} // namespace fovscope
