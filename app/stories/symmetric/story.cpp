#include "stories/common/phrases.hpp"
#include "stories/common/shadow_story.hpp"

#include <cmath>
#include <set>

namespace fovscope {
namespace symmetric {
namespace {

constexpr std::array<std::string_view, 9> procedure{
    "reveal the origin",
    "for each quadrant: push −1 to 1",
    "  take the top view's next row",
    "  for each cell that its light meets:",
    "    reveal a wall, or a lit centre",
    "    if it is a wall:",
    "      recurse on the light before it",
    "      narrow to the light after it",
    "  with no light or row left: return",
};

/// Dims the wall's four corners, which light passes through.
void draw_diamond(Cell wall, Drawing& drawing) {
    static constexpr Style corner{.meaning = "a wall's corners do not block",
                                  .glyph = Glyph::area,
                                  .role = ColourRole::gap,
                                  .fill = 0.62,
                                  .stroke = 0};
    const Point centre = centre_of(wall);
    for (const Point point : box_of(wall).corners()) {
        drawing.area(corner, {point, {point.x, centre.y}, {centre.x, point.y}});
    }
}

class SymmetricStory : public ShadowStory {
public:
    explicit SymmetricStory(Timeline run) : ShadowStory(std::move(run), WallShape::diamond) {
        std::set<std::pair<int, int>> met;
        for (const std::uint32_t step : timeline().all<fov::event::ScanCell>()) {
            const Cell cell = timeline().get<fov::event::ScanCell>(step).cell;
            if (is_wall(cell) && met.emplace(cell.x, cell.y).second) {
                const bool touched = timeline().is<fov::event::PointOfLight>(step - 1);
                walls_met_.emplace_back(touched ? step - 1 : step, cell);
            }
        }
    }

    [[nodiscard]] std::string why_shaded(Cell cell) const override {
        for (const Step step : timeline().all<fov::event::RoundedEdge>()) {
            if (timeline().get<fov::event::RoundedEdge>(step).cell == cell) {
                return "its centre is in the light, at the very edge of the shadow, and rounding puts it outside";
            }
        }
        return ShadowStory::why_shaded(cell);
    }

    void draw_wall_shapes(Drawing& drawing) const override { draw_diamonds(timeline().last(), drawing); }

private:
    [[nodiscard]] std::string verdict(const fov::event::ScanCell& scanned, const View& view) const override {
        if (is_wall(scanned.cell)) {
            const bool touches = std::max(scanned.low, view.low) == std::min(scanned.high, view.high);
            return fmt::format("its diamond spans the slopes {} to {}, which {} {}", scanned.low, scanned.high,
                               touches ? "touch" : "overlap", view.light());
        }
        const fov::Slope centre{scanned.low.rise + 1, scanned.low.run};
        const bool inside = view.low <= centre && centre <= view.high;
        const std::string place =
            fmt::format("its centre, at slope {}, lies {} {}", centre, inside ? "in" : "outside", view.light());
        if (scanned.lit != inside) {
            return place + ", but 32-bit floats say otherwise";
        }
        return inside ? place : place + ", so this view leaves it dark. That rule is what makes sight symmetric";
    }

    void draw_verdict(const fov::event::ScanCell& scanned, const Sector& sector, Drawing& drawing) const override {
        static constexpr Style lit{
            .meaning = "its centre is lit", .glyph = Glyph::disc, .role = ColourRole::gain, .fill = 1, .size = 0.26};
        static constexpr Style dark{.meaning = "its centre is not lit",
                                    .glyph = Glyph::cross,
                                    .role = ColourRole::loss,
                                    .width = 2.4,
                                    .size = 0.4};
        if (is_wall(scanned.cell)) {
            draw_span(scanned, sector, drawing);
        } else {
            drawing.mark(scanned.lit ? lit : dark, centre_of(scanned.cell));
        }
    }

    [[nodiscard]] std::string tell_fault(Step step) const override {
        const View view = top_view(step);
        const Cell cell = timeline().next<fov::event::ScanCell>(step)->cell;
        const auto column = static_cast<float>(glm::dot(centre_of(cell) - eye(), sector_at(timeline(), step).across));
        if (const auto* rounded = timeline().get_if<fov::event::RoundedEdge>(step)) {
            return fmt::format("Here libtcod works out {} × {} in 32-bit floats, and gets {}. So the centre of {}, "
                               "which is {} across, seems to be {} the light, though it is not.",
                               view.depth, rounded->edge, signed_text(rounded->product), cell, signed_text(column),
                               rounded->lit ? "in" : "outside");
        }
        const fov::Slope slope = timeline().get<fov::event::PointOfLight>(step).slope;
        if (const auto& row = timeline().get<fov::event::ScanRow>(view.row); row.low == row.high) {
            return fmt::format("Only {} reaches {}. The exact scan drops such light, but north-east and south-west of "
                               "the origin libtcod keeps it.",
                               view.light(), cell);
        }
        const auto half = static_cast<float>(1.0 * view.depth * slope.rise / slope.run);
        return fmt::format("{} only touches the light, at slope {}. Here libtcod rounds {} × {} = {} to {}, and so "
                           "scans it. To the north-west or south-east it would round the other way.",
                           named(scene(), cell), slope, view.depth, slope, signed_text(half), signed_text(column));
    }

    void draw_fault(Step step, Drawing& drawing) const override {
        if (const auto* point = timeline().get_if<fov::event::PointOfLight>(step)) {
            const Point direction = sector_at(timeline(), step).direction(point->slope);
            drawing.mark(fault_point.named("the one point of light"), eye() + direction * (1.0 * top_view(step).depth));
        } else {
            drawing.mark(fault_point.named("the centre that is misjudged"),
                         centre_of(timeline().get<fov::event::RoundedEdge>(step).cell));
        }
    }

    void draw_state(Step step, const OverlayChoices& choices, Drawing& drawing) const override {
        if (shadows.shown(choices)) {
            draw_diamonds(step, drawing);
        }
        ShadowStory::draw_state(step, choices, drawing);
    }

    /// Draws the diamonds of the walls that the scan has met by that step.
    void draw_diamonds(Step step, Drawing& drawing) const {
        for (const auto& [met_at, wall] : walls_met_) {
            if (met_at > step || !drawing.detailed()) {
                break;
            }
            if (drawing.shows(wall)) {
                draw_diamond(wall, drawing);
            }
        }
    }

    std::vector<std::pair<Step, Cell>> walls_met_; // each once, with its first step
};

} // namespace
} // namespace symmetric

extern const StoryInfo symmetric_story{
    .procedure = symmetric::procedure,
    .reveal_line = ShadowStory::reveal_line,
    .overlays = ShadowStory::overlays,
    .reached = "light from the origin's centre reaches it: a floor's centre, or part of a wall",
    .shaded =
        "the shadow covers what has to be lit, which for a floor is its centre and for a wall any part of its diamond",
    .make = make_story<symmetric::SymmetricStory>};

} // namespace fovscope
