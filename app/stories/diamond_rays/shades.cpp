#include "stories/diamond_rays/shades.hpp"

#include "stories/common/phrases.hpp"

namespace fovscope::diamond_rays {

Shades::Shades(const Timeline& timeline) : origin_(timeline.scene().query.origin) {
    using namespace fov::event;
    for (const Step step : timeline.all<WallRemembered>()) {
        const Cell wall = timeline.get<WallRemembered>(step).cell;
        by_row_and_column_[{wall.y, wall.x}] = {step, wall, wall};
    }
    for (const Step step : timeline.all<DriftTest>()) {
        const auto& test = timeline.get<DriftTest>(step);
        Shade shade{step, test.wall, {}, test.drift, test.shaded};
        for (const Step at : timeline.steps<WallOffer>(step, timeline.latest<CellReached>(step).step)) {
            if (const auto& offer = timeline.get<WallOffer>(at); offer.offered && offer.wall == test.wall) {
                shade.parent = offer.parent;
                break;
            }
        }
        by_row_and_column_[{test.cell.y, test.cell.x}] = shade;
    }
}

std::optional<Shade> Shades::of(Cell cell, Step step) const {
    const auto found = by_row_and_column_.find({cell.y, cell.x});
    return found == by_row_and_column_.end() || found->second.step > step ? std::nullopt : std::optional(found->second);
}

Cell Shades::folded(Cell cell) const {
    return {std::abs(cell.x - origin_.x), std::abs(cell.y - origin_.y)};
}

std::vector<Cell> Shades::parents(Cell cell) const {
    std::vector<Cell> found;
    if (cell.x != origin_.x) {
        found.push_back(cell + Cell{cell.x < origin_.x ? 1 : -1, 0});
    }
    if (cell.y != origin_.y) {
        found.push_back(cell + Cell{0, cell.y < origin_.y ? 1 : -1});
    }
    return found;
}

std::string Shades::band_phrase(Cell wall) const {
    return fmt::format("strictly between {} and {}", signed_text(-folded(wall).x), folded(wall).y);
}

// The drifts −a and b are those of the wall's own two parents, so the band's edges run through their centres.
// A wall on an axis is offered to no cell that light reaches, and has no band.
void Shades::draw_band(Cell wall, Drawing& drawing) const {
    static constexpr Style band{
        .meaning = "the wall's band", .glyph = Glyph::area, .fill = 0.16, .stroke = 0.6, .dashed = true};
    static constexpr Style line{.meaning = "the wall's line", .stroke = 0.75, .width = 1.2};
    static constexpr Style remembered{.meaning = "the wall in mind", .glyph = Glyph::cross, .width = 3, .size = 0.6};
    const Point eye = centre_of(origin_);
    const Point beyond = glm::normalize(centre_of(wall) - eye) * glm::length(drawing.map().size());
    if (const std::vector<Cell> edges = parents(wall); edges.size() == 2) {
        const Point first = centre_of(edges[0]);
        const Point second = centre_of(edges[1]);
        drawing.area(band, {first, first + beyond, second + beyond, second});
    }
    drawing.line(line, eye, eye + beyond);
    drawing.mark(remembered, centre_of(wall));
}

template <class Visit> void Shades::for_each_floor(Step step, const Drawing& drawing, Visit visit) const {
    const TileStates& tiles = drawing.tiles();
    for (int y = tiles.first.y; y < tiles.first.y + tiles.rows; ++y) {
        const auto end = by_row_and_column_.lower_bound({y, tiles.first.x + tiles.columns});
        for (auto entry = by_row_and_column_.lower_bound({y, tiles.first.x}); entry != end; ++entry) {
            if (const Cell cell{entry->first.second, y}; entry->second.step <= step && entry->second.wall != cell) {
                visit(cell, entry->second);
            }
        }
    }
}

void Shades::draw_drifts(Step step, Drawing& drawing) const {
    static constexpr Style shaded{
        .meaning = "shaded", .glyph = Glyph::box, .role = ColourRole::dim_text, .stroke = 0.8, .size = 0.74};
    if (!drawing.detailed()) {
        return;
    }
    for_each_floor(step, drawing, [&drawing](Cell cell, const Shade& shade) {
        if (shade.shaded) {
            drawing.mark(shaded, centre_of(cell));
        }
        drawing.label(cell, signed_text(shade.drift), "drift");
    });
}

void Shades::draw_handed_on(Step step, Drawing& drawing) const {
    static constexpr Style handed{
        .meaning = "wall handed on", .glyph = Glyph::arrow, .role = ColourRole::dim_text, .width = 1.2};
    if (drawing.fits_label(3)) {
        for_each_floor(step, drawing,
                       [&drawing](Cell cell, const Shade& shade) { draw_arrow(handed, shade.parent, cell, drawing); });
    }
}

void Shades::draw_arrow(const Style& style, Cell parent, Cell child, Drawing& drawing) {
    const Point from = centre_of(parent);
    const Point step = centre_of(child) - from;
    drawing.arrow(style, from + step * 0.3, from + step * 0.72);
}

} // namespace fovscope::diamond_rays
