#pragma once

#include "figures/page.hpp"
#include "ui/model/follower.hpp"
#include "ui/model/step_glide.hpp"

namespace fovscope::ui {

/// How a frame may move.
struct Motion {
    Pace pace{};
    bool follow = false; ///< the camera follows the step
    bool glide = false;  ///< what a step moved is seen on its way
    bool held = false;   ///< the user is dragging on the map, so it must not move under them
    Clock::time_point now{};
};

/// The middle of the window: the prepared view's panes through one camera, and their legend.
class MapView {
public:
    Follower follower;
    std::function<void(Drawing&)> pointed_at; ///< what a hovered row of a panel marks on the map, for this frame

    /// Call it each frame before the rest. `area` is in the window's pixels.
    void lay_out(const PreparedView& prepared, const Rect& area, double scale);

    /// Until the user pans or zooms, the view keeps fitting whatever the map and the window become.
    void fit(std::optional<Rect> part = std::nullopt);
    void pan(Point pixels);
    void zoom(double factor, std::optional<Point> pixel);

    /// Pans if the cell is out of view.
    void show(Cell cell);

    /// Marks a cell that a sentence names, for this frame.
    void mention(Cell cell) { mentioned_ = cell; }
    void point_at(Cell cell) {
        pointed_at = [cell](Drawing& drawing) { drawing.mark_cell(styles::pointed_cell, cell); };
    }
    [[nodiscard]] std::optional<Cell> mentioned() const { return mentioned_; }

    /// Whether another frame is due at once.
    [[nodiscard]] bool moving() const { return follower.moving() || glide_.moving() || pointer_changed_; }

    /// The next frame shows its step exactly, for a picture of the window.
    void hold_still() { still_ = true; }

    [[nodiscard]] const MapGeometry& map() const { return map_; }
    [[nodiscard]] const Rect& area() const { return area_; }
    [[nodiscard]] const std::vector<Projection>& panes() const { return panes_; }

    /// The pane whose frame holds the pixel.
    [[nodiscard]] std::optional<std::size_t> pane_at(Point pixel) const;

    /// Once a frame.
    [[nodiscard]] Picture picture(const PreparedView& prepared, const Theme& theme, Point window_size,
                                  const PaneStyle& style, const Motion& motion = {});

private:
    /// What the last frame showed.
    struct Shown {
        std::weak_ptr<const Story> story{};
        Step step = 0;
        Pace pace{};
    };

    void project();

    /// Returns whether the run has moved, or come to rest, since the last frame.
    bool move_on(const PreparedView& prepared, const Motion& motion);
    void add_legend(Picture& picture, std::span<const Style> legend, double scale) const;

    Camera camera_;
    bool fitting_ = true;
    bool newly_fitted_ = false; // so the part is of the map that is about to be laid out
    std::optional<Rect> part_;  // what to fit, if not the whole map
    MapGeometry map_;
    Rect area_;
    std::vector<Projection> panes_;
    Shown shown_;
    StepGlide glide_;
    std::optional<Cell> mentioned_;
    bool still_ = false;
    bool pointer_changed_ = false; // the arrow to the step is a widget, and so a frame behind
};

} // namespace fovscope::ui
