#include "figures/figure.hpp"

#include "support/problem.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace fovscope {
namespace {

constexpr double page_margin = 14;
constexpr double column_gap = 18;
constexpr double caption_text = 15;
constexpr double caption_line = 21;

/// Large enough for labels on a small map, and a picture of about a screen's size on a large one.
double suitable_cell_size(const Rect& area, std::size_t panes) {
    const double room = panes == 1 ? 1500 : (panes == 2 ? 800 : 380);
    const double size = room / std::max(area.size().x, area.size().y);
    const double largest = std::max(area.size().x, area.size().y) <= 12 ? 44 : 32;
    return std::clamp(std::floor(size), 1.0, largest);
}

} // namespace

Figure::Figure(PreparedView prepared, FigureOptions options, std::span<const Step> steps, const Progress& progress)
    : prepared_(std::move(prepared)), options_(std::move(options)) {
    if (options_.caption == Caption::own && options_.own_caption.size() > max_caption_bytes) {
        refuse("the caption is {} bytes long: the limit is {}", options_.own_caption.size(), max_caption_bytes);
    }
    assert(options_.scale > 0);
    lay_out_panes();
    check_size();
    std::size_t lines = 0;
    std::vector<Style> marks; // kept apart, because the legend lists all tiles first
    for (const Step step : steps) {
        progress.check();
        lines = std::max(lines, caption_lines(step).size());
        for (std::size_t pane = 0; options_.legend && pane < projections_.size(); ++pane) {
            const Viewport viewport{projections_[pane].in_view(), cell_pixels_, options_.scale};
            const Drawing drawing = draw_pane(prepared_at(step), pane, viewport);
            for (const Style& style : drawing.legend()) {
                add_to_legend(style.glyph == Glyph::tile ? legend_ : marks, style);
            }
        }
    }
    for (const Style& style : marks) {
        add_to_legend(legend_, style);
    }
    const double space = std::ceil(8 * options_.scale);
    legend_top_ = size_.y + space;
    size_.y += legend_.empty() ? 0 : space + legend_height(legend_, text_width_, options_.scale);
    caption_top_ = size_.y + space;
    size_.y += lines == 0 ? 0 : space + static_cast<double>(lines) * caption_line * options_.scale;
    if (options_.procedure) {
        const Point corner = glm::ceil(Point{size_.x + column_gap * options_.scale, page_margin * options_.scale});
        column_.emplace(prepared_, steps, corner, size_.y - corner.y, options_.scale, progress);
        size_ = glm::max(size_, column_->frame().max);
    }
    // Even sides, which video encoders ask for.
    size_ = 2.0 * glm::ceil((size_ + page_margin * options_.scale) / 2.0);
    check_size();
}

void Figure::lay_out_panes() {
    const Rect map = prepared_.scene->map.bounds();
    const Rect asked = options_.area.value_or(map).within(map);
    const Rect area = asked.empty() ? map : Rect{glm::floor(asked.min), glm::ceil(asked.max)};
    const double scale = options_.scale;
    const std::size_t panes = pane_count(prepared_);
    cell_pixels_ = std::max(1.0, std::round(options_.cell_size.value_or(suitable_cell_size(area, panes)) * scale));

    const PaneGrid grid = PaneGrid::of(prepared_, area, Point{1900, 1000} * scale, options_.rulers, scale);
    const Point map_size = area.size() * cell_pixels_;
    const Point room = glm::max(map_size, {panes > 1 ? std::ceil(190 * scale) : 0, 0});
    const Point space = grid.space_for(room);
    const bool has_text = options_.legend || options_.caption != Caption::none;
    const double margin = std::ceil(page_margin * scale);
    const double width = std::max(space.x, has_text ? std::ceil(400 * scale) : 0);
    const Point corner{margin + std::floor((width - space.x) / 2), margin};
    for (std::size_t pane = 0; pane < panes; ++pane) {
        const Point start = grid.frame(pane, corner, room).min;
        projections_.push_back({{start, start + map_size}, start - area.min * cell_pixels_, cell_pixels_});
    }
    size_ = Point{width, space.y} + margin;
    text_left_ = margin + (width > space.x ? 0 : grid.margin.x);
    text_width_ = size_.x - text_left_;
}

void Figure::check_size() const {
    if (std::max(size_.x, size_.y) > max_figure_side || size_.x * size_.y > max_figure_pixels) {
        refuse(
            "the figure would be {}x{} pixels: the limit is {} a side and {} million in all. Use a smaller cell size "
            "or scale, or crop it",
            size_.x, size_.y, max_figure_side, max_figure_pixels / 1e6);
    }
}

PreparedView Figure::prepared_at(Step step) const {
    PreparedView prepared = prepared_;
    prepared.view_state.step = step < prepared.last() ? std::optional(step) : std::nullopt;
    return prepared;
}

Document Figure::document_at(Step step) const {
    return {*prepared_.scene, prepared_at(step).view_state};
}

std::vector<std::string> Figure::caption_lines(Step step) const {
    if (options_.caption == Caption::none) {
        return {};
    }
    const std::string text = options_.caption == Caption::own ? options_.own_caption : caption_of(prepared_at(step));
    return text.empty() ? std::vector<std::string>{}
                        : wrapped(text, Font::sans, caption_text * options_.scale, text_width_);
}

Picture Figure::at(Step step) const {
    const double scale = options_.scale;
    Picture picture{width(), height(), options_.theme, options_.transparent};
    add_panes(picture, prepared_at(step), projections_, {scale, options_.rulers});
    Pen pen(picture.layers.back(), *options_.theme, scale);
    draw_legend(pen, legend_, {text_left_, legend_top_}, text_width_);
    Point position{text_left_, caption_top_ + caption_line * scale / 2};
    for (std::string& line : caption_lines(step)) {
        pen.text(position, std::move(line), Font::sans, caption_text * scale, (*options_.theme)[ColourRole::text]);
        position.y += caption_line * scale;
    }
    if (column_) {
        column_->draw(picture.layers.back(), *options_.theme, step);
    }
    return picture;
}

} // namespace fovscope
