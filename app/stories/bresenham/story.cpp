#include "stories/bresenham/rounded_line.hpp"
#include "stories/common/line_story.hpp"
#include "stories/common/phrases.hpp"
#include "support/overloaded.hpp"

#include <map>

namespace fovscope {
namespace bresenham {
namespace {

using namespace fov::event;

constexpr std::array<std::string_view, 8> procedure{
    "reveal the origin",
    "for each cell in range: aim a line",
    "  for each step on the longer axis:",
    "    round to the nearest cell",
    "      a half rounds to the start",
    "    on a wall: give up this line",
    "  if it gets there: it is clear",
    "  reveal its target",
};

constexpr Overlay wall_bars{"wall-bars", "Walls as bars", false, "Each wall as the bar that a true line must miss"};
constexpr Overlay line_back{"line-back", "The line back", true, "Where the line from the target takes other cells"};
constexpr std::array overlays{rounding_overlay, wall_bars, line_back};

constexpr Style wall_bar{.meaning = "what blocks: a bar", .role = ColourRole::dim_text, .width = 2.4};
constexpr Style way_back{
    .meaning = "on the line back", .glyph = Glyph::disc, .role = ColourRole::pending, .width = 1.8, .size = 0.56};

/// A wall, and the targets of the lines that it stops.
struct Blocker {
    Cell wall;
    std::vector<Cell> targets;
};

class BresenhamStory final : public LineStory {
public:
    explicit BresenhamStory(Timeline run) : LineStory(std::move(run)) {

        std::map<std::pair<int, int>, std::vector<Cell>> stopped;
        for (const Step step : timeline().all<LineBlocked>()) {
            const auto& blocked = timeline().get<LineBlocked>(step);
            stopped[{blocked.cell.y, blocked.cell.x}].push_back(blocked.target);
        }
        for (auto& [place, targets] : stopped) {
            blockers_.push_back({{place.second, place.first}, std::move(targets)});
        }
    }

    [[nodiscard]] SideTable table(Step step) const override {
        if (finished(step)) {
            return table_of_blockers();
        }
        if (!timeline().latest<LineStart>(step)) {
            return {"Line"};
        }
        const RoundedLine line(timeline(), step);
        const auto rows = static_cast<std::size_t>(line.steps_taken());
        const auto row = [line](std::size_t index) -> std::vector<std::string> {
            const int at = static_cast<int>(index) + 1;
            return {std::to_string(at), line.exact_text(at), std::to_string(line.rounded(at)),
                    fmt::format("{}", line.cell(at))};
        };
        const auto point_at = [line](std::size_t index, Drawing& drawing) {
            drawing.mark(styles::pointed_cell, centre_of(line.cell(static_cast<int>(index) + 1)));
        };
        return {fmt::format("Line to {}", line.target()),
                {"step", "aside", "rounded", "cell"},
                rows,
                row,
                point_at,
                rows == 0 ? std::nullopt : std::optional(rows - 1)};
    }

    [[nodiscard]] std::string proof(Step reveal) const override {
        const int between = RoundedLine(timeline(), reveal).length() - 1;
        if (between == 0) {
            return "it is next to the origin, with no cell between";
        }
        return fmt::format("Bresenham's line to it passes {} and no wall",
                           counted(static_cast<std::size_t>(between), "floor"));
    }

    void draw_proof(Step reveal, Drawing& drawing) const override {
        RoundedLine(timeline(), reveal).draw("the true line", true, drawing);
    }

    [[nodiscard]] std::string why_shaded(Cell cell) const override {
        const std::vector<Step> blocked = steps_against(cell);
        if (blocked.empty()) {
            return Story::why_shaded(cell);
        }
        const RoundedLine line(timeline(), blocked.front());
        return fmt::format("at step {} of {} the line to it is {}, and so it enters {}", line.steps_taken(),
                           line.length(), line.rounding_phrase(line.steps_taken()), line.cell(line.steps_taken()));
    }

    /// A bar lies across the longer axis of the lines that meet it. On a diagonal they come from both sides.
    void draw_wall_shapes(Drawing& drawing) const override {
        if (!drawing.fits_label(1)) {
            return;
        }
        drawing.for_each_tile([&](Cell cell, const ColourRole& role) {
            if (!is_wall_role(role) || cell == origin() || !fov::in_range(scene().query, cell)) {
                return;
            }
            const Point middle = centre_of(cell);
            const Point away = middle - eye();
            const Point end = glm::sign(away) * 0.5;
            if (std::abs(away.x) == std::abs(away.y)) {
                drawing.path(wall_bar, {middle - Point{end.x, 0}, middle, middle - Point{0, end.y}});
            } else {
                const Point half = std::abs(away.x) > std::abs(away.y) ? Point{0, 0.5} : Point{0.5, 0};
                drawing.line(wall_bar, middle - half, middle + half);
            }
        });
    }

private:
    [[nodiscard]] SideTable table_of_blockers() const {
        const auto row = [this](std::size_t index) -> std::vector<std::string> {
            return {fmt::format("{}", blockers_[index].wall), std::to_string(blockers_[index].targets.size())};
        };
        const auto point_at = [this](std::size_t index, Drawing& drawing) {
            static constexpr Style hidden{
                .meaning = "", .glyph = Glyph::disc, .role = ColourRole::text, .fill = 1, .stroke = 0, .size = 0.2};
            drawing.mark(styles::pointed_cell, centre_of(blockers_[index].wall));
            for (const Cell target : blockers_[index].targets) {
                drawing.flag(hidden, target);
            }
        };
        return {"Walls that stop lines", {"wall", "lines"}, blockers_.size(), row, point_at};
    }

    [[nodiscard]] int line_of(Step step) const override {
        return std::visit(
            Overloaded{[](const RoundedStep& e) { return 2 * (e.exact.rise % e.exact.run) == e.exact.run ? 4 : 3; },
                       [](const LineBlocked&) { return 5; }, [](const LineClear&) { return 6; },
                       [](const auto&) { return 1; }},
            timeline().at(step));
    }

    [[nodiscard]] std::string tell(Step step) const override {
        const RoundedLine line(timeline(), step);
        return std::visit(
            Overloaded{[&](const LineStart& e) {
                           return fmt::format("A new line, to {}. It has {}, one for each cell along its longer axis. "
                                              "It can light only its target.",
                                              e.cell, counted(static_cast<std::size_t>(line.length()), "step"));
                       },
                       [](const LineBlocked& e) {
                           return fmt::format("{} is a wall, so the line is given up and {} stays dark. It does not "
                                              "light the wall, which has a line of its own.",
                                              e.cell, e.target);
                       },
                       [](const LineClear& e) {
                           return fmt::format("The line has come to {} with no wall on the way.", e.cell);
                       },
                       [&](const auto&) { return line.tell_step(); }},
            timeline().at(step));
    }

    void draw_state(Step step, const OverlayChoices& choices, Drawing& drawing) const override {
        if (wall_bars.shown(choices)) {
            draw_wall_shapes(drawing);
        }
        if (finished(step) || !timeline().latest<LineStart>(step)) {
            return;
        }
        const RoundedLine line(timeline(), step);
        line.draw("the true line", rounding_overlay.shown(choices), drawing);
        for (int at = 1; line_back.shown(choices) && drawing.detailed() && at <= line.steps_taken(); ++at) {
            if (line.on_a_half(at)) {
                drawing.mark(way_back, centre_of(fov::BresenhamLine(line.target(), origin())[line.length() - at]));
            }
        }
        if (const auto* move = timeline().get_if<RoundedStep>(step)) {
            drawing.mark(styles::this_cell, centre_of(move->cell));
            if (rounding_overlay.shown(choices)) {
                line.draw_choice(move->step, drawing);
            }
        }
    }

    std::vector<Blocker> blockers_; // in reading order
};

} // namespace
} // namespace bresenham

extern const StoryInfo bresenham_story{.procedure = bresenham::procedure,
                                       .reveal_line = 7,
                                       .overlays = bresenham::overlays,
                                       .reached = "Bresenham's line to it passes no wall",
                                       .shaded = "Bresenham's line to it meets a wall first",
                                       .one_way =
                                           "a half rounds towards the line's start, so the line back takes other cells",
                                       .make = make_story<bresenham::BresenhamStory>};

} // namespace fovscope
