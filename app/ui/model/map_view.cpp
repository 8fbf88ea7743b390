#include "ui/model/map_view.hpp"

#include "timeline/event_text.hpp"

#include <cmath>

namespace fovscope::ui {
namespace {

constexpr double view_padding = 10;
constexpr double legend_room = 48; // two rows, so that the map does not jump as the legend changes

/// A contact sheet has no rulers, to leave room for its many maps.
bool has_rulers(const PreparedView& prepared) {
    return pane_count(prepared) <= 2;
}

/// A step that marks no cell of its own may still be about one.
std::optional<Point> place_of_step(const PreparedView& prepared, const Drawing& drawing) {
    if (prepared.step() == 0 || prepared.step() == prepared.last()) {
        return std::nullopt;
    }
    std::optional<Point> place = drawing.step_place();
    if (const auto cell = cell_of(prepared.stepped()->timeline().at(prepared.step())); cell && !place) {
        place = drawing.geometry().centre(*cell);
    }
    return place && drawing.map().contains(*place) ? place : std::nullopt;
}

/// Two rings, to be found at a glance among a step's other marks.
void draw_mention(Cell cell, Drawing& drawing) {
    static constexpr Style halo{.meaning = "", .glyph = Glyph::disc, .role = ColourRole::text, .width = 2};
    Style ring = halo;
    ring.size = std::max(1.9, 30 * drawing.viewport().scale / drawing.viewport().cell_pixels);
    drawing.mark_cell(ring, cell);
    drawing.mark_cell(styles::pointed_cell, cell);
}

} // namespace

void MapView::lay_out(const PreparedView& prepared, const Rect& area, double scale) {
    const Rect map = prepared.scene->map.bounds();
    if (prepared.scene->map.geometry() != map_ && !newly_fitted_) {
        fit();
    }
    newly_fitted_ = false;
    fitting_ = fitting_ || pane_count(prepared) != panes_.size();
    map_ = prepared.scene->map.geometry();
    area_ = area;
    Rect space = area.grown(-std::round(view_padding * scale));
    space.max -= glm::round(Point{6, legend_room} * scale);
    const PaneGrid grid = PaneGrid::of(prepared, map, space.size(), has_rulers(prepared), scale);
    const Point frame_size = grid.frame_size(space.size());
    if (fitting_) {
        camera_ = Camera::fitting(part_.value_or(map), frame_size, 72 * scale);
    }
    panes_.clear();
    for (std::size_t pane = 0; pane < grid.count; ++pane) {
        panes_.push_back({grid.frame(pane, space.min, frame_size)});
    }
    project();
}

void MapView::project() {
    camera_.keep_on(map_.bounds());
    for (Projection& pane : panes_) {
        pane = camera_.projection(pane.frame);
    }
}

void MapView::fit(std::optional<Rect> part) {
    fitting_ = true;
    newly_fitted_ = true;
    part_ = part;
    follower = {};
}

void MapView::pan(Point pixels) {
    follower.yield_to_user(true, Clock::now());
    fitting_ = false;
    camera_.pan(pixels);
    project();
}

void MapView::zoom(double factor, std::optional<Point> pixel) {
    const std::optional<std::size_t> pane = pixel ? pane_at(*pixel) : std::nullopt;
    const Rect& frame = panes_.at(pane.value_or(0)).frame;
    // Zooming in before stepping asks for a closer look at the steps. In playback it asks for a look at that place.
    follower.yield_to_user(shown_.pace.strides_a_second > 0, Clock::now());
    fitting_ = false;
    camera_.zoom(factor, frame, pane ? *pixel : frame.centre());
    project();
}

void MapView::show(Cell cell) {
    if ((!fitting_ || part_) && !panes_.front().in_view().grown(-0.5).contains(map_.centre(cell))) {
        follower.yield_to_user(true, Clock::now());
        fitting_ = false;
        camera_.centre_on(map_.centre(cell));
        project();
    }
}

std::optional<std::size_t> MapView::pane_at(Point pixel) const {
    for (std::size_t pane = 0; pane < panes_.size(); ++pane) {
        if (panes_[pane].frame.contains(pixel)) {
            return pane;
        }
    }
    return std::nullopt;
}

bool MapView::move_on(const PreparedView& prepared, const Motion& motion) {
    const Shown before = std::exchange(shown_, {prepared.stepped(), prepared.step(), motion.pace});
    const bool same_run = before.story.lock() == prepared.stepped(); // after an edit, the user's eye is on the edit
    const bool stepped = same_run && before.step != shown_.step;
    const bool leapt = before.pace.leaps != motion.pace.leaps;
    if (leapt) {
        follower.resume();
    }
    if (!same_run || !motion.glide || std::exchange(still_, false) || (stepped && leapt)) {
        glide_.stop();
    } else if (stepped) {
        glide_.start(before.step, motion.pace, motion.now);
    }
    glide_.advance(motion.now);
    if (motion.held) {
        follower.yield_to_user(false, motion.now);
    }
    const double cell_pixels = panes_.front().cell_pixels;
    if (const Point drift = follower.drift(cell_pixels, motion.now); drift != Point(0)) {
        fitting_ = false;
        camera_.pan(-drift * cell_pixels);
        project();
    }
    return stepped || (same_run && (leapt || before.pace.strides_a_second > motion.pace.strides_a_second));
}

Picture MapView::picture(const PreparedView& prepared, const Theme& theme, Point window_size, const PaneStyle& style,
                         const Motion& motion) {
    const bool stepped = move_on(prepared, motion);
    Follower::Sight sight{panes_.front().in_view(), map_.bounds()};
    PaneStyle moving_style = style;
    moving_style.rulers = has_rulers(prepared);
    moving_style.ruler_mark = mentioned_ ? mentioned_ : style.ruler_mark;
    moving_style.extras = [&](std::size_t pane, Drawing& drawing) {
        if (pane == (prepared.steps_are_users() ? panes_.size() - 1 : 0)) {
            sight.step = place_of_step(prepared, drawing);
        }
        glide_.apply(prepared, pane, drawing);
        if (style.extras) {
            style.extras(pane, drawing);
        }
        if (mentioned_) {
            draw_mention(*mentioned_, drawing);
        }
    };
    Picture picture{static_cast<int>(window_size.x), static_cast<int>(window_size.y), &theme};
    add_legend(picture, add_panes(picture, prepared, panes_, moving_style), style.scale);
    mentioned_.reset();

    const std::optional<Point> pointed_to = follower.out_of_view();
    follower.watch(sight, stepped && motion.follow && !motion.held, motion.pace, motion.now);
    pointer_changed_ = pointed_to != follower.out_of_view();
    return picture;
}

// The legend starts under the left edge of the map. If it does not fit there, it takes the whole width, and then
// shrinks.
void MapView::add_legend(Picture& picture, std::span<const Style> legend, double scale) const {
    const Rect shown = panes_.back().to_pixels(map_.bounds()).within(panes_.back().frame);
    const double right = area_.max.x - view_padding * scale;
    const double top = std::min(shown.max.y, panes_.back().frame.max.y) + std::round(8 * scale);
    const double room = area_.max.y - top;
    double left = std::max(panes_.front().map_corner.x, panes_.front().frame.min.x);
    if (legend_height(legend, right - left, scale) > std::min(room, legend_room * scale)) {
        left = area_.min.x + view_padding * scale;
    }
    double fitted = scale;
    while (fitted > 0.7 * scale && legend_height(legend, right - left, fitted) > room) {
        fitted -= 0.08 * scale;
    }
    Pen pen(picture.layers.back(), *picture.theme, fitted);
    draw_legend(pen, legend, {left, top}, right - left);
}

} // namespace fovscope::ui
