#include "stories/common/phrases.hpp"
#include "stories/common/shadow_story.hpp"

namespace fovscope {
namespace shadowcast {
namespace {

constexpr std::array<std::string_view, 9> procedure{
    "reveal the origin",
    "for each octant: push a view, 0 to 1",
    "  take the top view's next row",
    "  for each cell that its light meets:",
    "    reveal it",
    "    if it is a wall:",
    "      recurse on the light before it",
    "      narrow to the light after it",
    "  with no light or row left: return",
};

class ShadowcastStory : public ShadowStory {
public:
    explicit ShadowcastStory(Timeline run) : ShadowStory(std::move(run), WallShape::square) {}

private:
    [[nodiscard]] std::string verdict(const fov::event::ScanCell& scanned, const View& view) const override {
        const std::string span =
            fmt::format("from corner to corner it spans the slopes {} to {}", scanned.low, scanned.high);
        if (view.inverted) {
            return fmt::format("{}, which hold both edges of an inverted beam", span);
        }
        if (view.used_up()) {
            return fmt::format("{}, which hold the view's end at {}, and a wall shades nothing in its own row", span,
                               view.high);
        }
        const bool grazes = scanned.low == view.high || scanned.high == view.low;
        return fmt::format("{}, which {} {}", span, grazes ? "just touch" : "meet", view.light());
    }

    void draw_verdict(const fov::event::ScanCell& scanned, const Sector& sector, Drawing& drawing) const override {
        draw_span(scanned, sector, drawing);
    }

    [[nodiscard]] std::string tell_fault(Step step) const override {
        if (const auto* beam = timeline().get_if<fov::event::InvertedBeam>(step)) {
            return fmt::format("No light is left before the wall at {}: the view starts at {}, above the wall's corner "
                               "at {}. Here rot.js does not check, and keeps that as an inverted beam.",
                               beam->cell, beam->low, beam->high);
        }
        const View view = top_view(step);
        return fmt::format("No light reaches {} in this view, whose edges have crossed: {} is above {}. Here rot.js "
                           "tests each edge on its own, and the cell is wide enough to pass both tests.",
                           timeline().get<fov::event::InvertedLight>(step).cell, view.low, view.high);
    }

    void draw_fault(Step step, Drawing& drawing) const override {
        if (const auto* beam = timeline().get_if<fov::event::InvertedBeam>(step)) {
            const Sector sector = sector_at(timeline(), step);
            draw_view({.low = beam->low, .high = beam->high, .inverted = true}, {}, sector, drawing);
            drawing.mark(fault_point.named("the wall's corner"), casting_point(eye(), sector, beam->high));
            tag_slope(beam->high, top_view(step).depth + 2, -1, ColourRole::loss, sector, drawing);
        }
    }
};

} // namespace
} // namespace shadowcast

extern const StoryInfo shadowcast_story{
    .procedure = shadowcast::procedure,
    .reveal_line = ShadowStory::reveal_line,
    .overlays = ShadowStory::overlays,
    .reached = "light from the origin's centre touches some part of it",
    .shaded = "it lies in shadow from corner to corner, so no view ever meets it",
    .one_way = "light leaves only the viewer's centre, but counts wherever it touches the other cell",
    .make = make_story<shadowcast::ShadowcastStory>};

} // namespace fovscope
