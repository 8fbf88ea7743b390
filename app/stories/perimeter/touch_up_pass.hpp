// The touch-up pass, as perimeter and diamond_rays both tell of it.
#pragma once

#include "stories/story.hpp"

namespace fovscope {

constexpr Overlay touch_up_overlay(bool on_by_default) {
    return {"touch-ups", "Touch-ups", on_by_default, "An arrow to each touched-up wall, from the floor that lit it"};
}

/// It must not outlive its timeline. Except for `begun` and `sections`, ask it only about steps at which it has begun.
class TouchUpPass {
public:
    explicit TouchUpPass(const Timeline& timeline) : timeline_(timeline) {}

    [[nodiscard]] bool begun(Step step) const { return !timeline_.steps<fov::event::TouchUpQuarter>(step).empty(); }
    [[nodiscard]] std::vector<Section> sections() const;

    /// Which of the pass's three lines of the procedure a step belongs to, from 0.
    [[nodiscard]] int line_of(Step step) const;
    [[nodiscard]] std::string tell(Step step) const;
    [[nodiscard]] SideTable table(Step step) const;
    void draw(Step step, bool with_earlier, Drawing& drawing) const;

    [[nodiscard]] std::string proof(Step reveal) const;
    void draw_proof(Step reveal, Drawing& drawing) const;

    /// The floor, or the origin, that gave the latest touch-up.
    [[nodiscard]] Cell source(Step step) const { return timeline_.latest<fov::event::WallTouchedUp>(step)->from; }

private:
    [[nodiscard]] std::string source_phrase(Cell from) const;
    void draw_faults(Step step, Drawing& drawing) const;

    const Timeline& timeline_;
};

} // namespace fovscope
