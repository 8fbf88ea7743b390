#include "figures/page.hpp"

#include "figures/annotations.hpp"

#include <cassert>
#include <cmath>

namespace fovscope {
namespace {

/// Sizes at scale 1.
struct TitleSizes {
    double name;
    double detail;
    double room; ///< for both lines
    double gutter;
};

/// A contact sheet has small titles, to leave room for its many maps.
TitleSizes title_sizes(std::size_t panes) {
    return panes > 2 ? TitleSizes{12.5, 11.5, 31, 9} : TitleSizes{14, 12.5, 40, 16};
}

constexpr double least_title_width = 150;

/// The height at which the widest of the texts fits, so that all can be set alike.
double fitted_height(std::span<const PaneTitle> titles, std::string PaneTitle::* text, Font font, double height,
                     double width) {
    double widest = width;
    for (const PaneTitle& title : titles) {
        widest = std::max(widest, width_of(title.*text, font, height));
    }
    return std::max(std::floor(2 * height * width / widest) / 2, 1.0);
}

void draw_titles(Pen& pen, const PreparedView& prepared, std::span<const Projection> projections, double ruler_height) {
    const double scale = pen.scale();
    const TitleSizes sizes = title_sizes(projections.size());
    std::vector<PaneTitle> titles;
    titles.reserve(projections.size());
    for (std::size_t pane = 0; pane < projections.size(); ++pane) {
        titles.push_back(pane_title(prepared, pane));
    }
    const double width = std::max(projections.front().frame.size().x - 6 * scale, 1.0); // clear of the next title
    const double name = fitted_height(titles, &PaneTitle::name, Font::bold, sizes.name * scale, width);
    const double detail = fitted_height(titles, &PaneTitle::detail, Font::sans, sizes.detail * scale, width);
    double needed = 0; // the width of the widest title, so that the titles of a column line up
    for (const PaneTitle& title : titles) {
        needed = std::max({needed, width_of(title.name, Font::bold, name), width_of(title.detail, Font::sans, detail)});
    }
    for (std::size_t pane = 0; pane < projections.size(); ++pane) {
        const Rect& frame = projections[pane].frame;
        const PaneTitle& title = titles[pane];
        const Point edge = glm::clamp(projections[pane].map_corner, frame.min, frame.max);
        const double left = std::max(frame.min.x, std::min(edge.x, frame.min.x + width - needed));
        const double above = edge.y - ruler_height;
        const bool current =
            prepared.is_sheet() && fov::algorithms()[pane].algorithm == prepared.scene->query.algorithm;
        pen.text({left, above - 0.75 * sizes.room * scale}, title.name, Font::bold, name,
                 pen.theme()[current ? ColourRole::light : ColourRole::text]);
        pen.text({left, above - 0.3 * sizes.room * scale}, title.detail, Font::sans, detail,
                 pen.theme()[ColourRole::dim_text]);
    }
}

} // namespace

PaneGrid PaneGrid::of(const PreparedView& prepared, const Rect& shown, Point space, bool rulers, double scale) {
    PaneGrid grid{pane_count(prepared), 1, rulers ? ruler_room(prepared.scene->map.geometry(), scale) : Point(0),
                  std::ceil(title_sizes(pane_count(prepared)).gutter * scale)};
    grid.margin.y += grid.count > 1 ? std::ceil(title_sizes(grid.count).room * scale) : 0;
    PaneGrid best = grid;
    double largest = 0;
    for (; grid.columns <= grid.count; ++grid.columns) {
        if (grid.columns > 2 && grid.frame_size(space).x < least_title_width * scale) {
            break;
        }
        const Point ratio = grid.frame_size(space) / shown.size();
        // Side by side is easier to compare, so more columns win a near tie.
        if (const double size = std::min(ratio.x, ratio.y); size * 1.12 >= largest) {
            largest = std::max(size, largest);
            best = grid;
        }
    }
    return best;
}

Point PaneGrid::dimensions() const {
    const std::size_t rows = (count + columns - 1) / columns;
    return {static_cast<double>(columns), static_cast<double>(rows)};
}

Point PaneGrid::frame_size(Point space) const {
    return glm::max(glm::floor((space + gutter) / dimensions() - margin - gutter), 1.0);
}

Point PaneGrid::space_for(Point frame_size) const {
    return (frame_size + margin + gutter) * dimensions() - gutter;
}

Rect PaneGrid::frame(std::size_t pane, Point corner, Point frame_size) const {
    const std::size_t row = pane / columns;
    const Point place{static_cast<double>(pane % columns), static_cast<double>(row)};
    const Point start = corner + place * (frame_size + margin + gutter) + margin;
    return {start, start + frame_size};
}

std::vector<Style> add_panes(Picture& picture, const PreparedView& prepared, std::span<const Projection> projections,
                             const PaneStyle& style) {
    assert(projections.size() == pane_count(prepared));
    const MapGeometry map = prepared.scene->map.geometry();
    Layer furniture{{{0, 0}, {picture.width, picture.height}}};
    Pen pen(furniture, *picture.theme, style.scale);
    std::vector<Style> legend;
    for (std::size_t pane = 0; pane < projections.size(); ++pane) {
        const Projection& projection = projections[pane];
        Drawing drawing = draw_pane(prepared, pane, {projection.in_view(), projection.cell_pixels, style.scale});
        if (style.extras) {
            style.extras(pane, drawing);
        }
        for (const Style& used : drawing.legend()) {
            add_to_legend(legend, used);
        }
        picture.layers.push_back(projected(drawing, projection, *picture.theme));
        draw_annotations(picture.layers.back(), *picture.theme, prepared.view_state.annotations,
                         {projection, map, style.scale, prepared.scene->query.origin},
                         pane == 0 && !prepared.is_sheet());
        if (style.rulers) {
            draw_rulers(pen, map, projection, style.ruler_mark);
        }
    }
    if (projections.size() > 1) {
        draw_titles(pen, prepared, projections, style.rulers ? ruler_room(map, style.scale).y : 0);
    }
    picture.layers.push_back(std::move(furniture));
    return legend;
}

} // namespace fovscope
