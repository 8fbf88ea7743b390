#include "stories/story.hpp"
#include "stories/bresenham/rounded_line.hpp"
#include "stories/common/phrases.hpp"
#include "stories/perimeter/touch_up_pass.hpp"
#include "support/overloaded.hpp"

namespace fovscope {
namespace perimeter {
namespace {

using namespace fov::event;

constexpr std::array<std::string_view, 10> procedure{
    "reveal the origin",
    "take the box round the range",
    "for each cell of its edge: aim a ray",
    "  step on; out of range: stop",
    "  enter the nearest cell",
    "  reveal it",
    "  on a wall or the target: stop",
    "for each quarter: touch up, so that",
    "  a lit floor finds walls beyond it",
    "  reveal them",
};
constexpr int touch_up_line = 7;

constexpr Overlay box_edge{"box", "Box", true, "The edge of the box, and the cells on it that still need a ray"};
constexpr Overlay earlier_rays{"earlier-rays", "Earlier rays", true, "The rays so far, each as far as it came"};
constexpr Overlay ray_counts{"ray-counts", "Rays through each cell", false, "How many rays have entered each cell"};
constexpr Overlay touch_ups = touch_up_overlay(true);
constexpr std::array overlays{box_edge, earlier_rays, rounding_overlay, touch_ups, ray_counts};

constexpr Style box_line{.meaning = "edge of the box", .role = ColourRole::dim_text, .stroke = 0.75};
constexpr Style waiting{.meaning = "still needs a ray",
                        .glyph = Glyph::disc,
                        .role = ColourRole::pending,
                        .fill = 1,
                        .stroke = 0,
                        .size = 0.22};
constexpr Style too_far{
    .meaning = "out of range", .glyph = Glyph::cross, .role = ColourRole::dim_text, .width = 2, .size = 0.5};

enum class Side : std::uint8_t { top, right, bottom, left };

class PerimeterStory final : public Story {
public:
    explicit PerimeterStory(Timeline run)
        : Story(std::move(run)), rays_(timeline().all<LineStart>()), touch_up_(timeline()) {
        constexpr std::array<std::string_view, 4> side_names{"top", "right", "bottom", "left"};
        std::optional<Side> side;
        for (const Step step : rays_) {
            if (const Side next = side_of(timeline().get<LineStart>(step).cell); next != side) {
                side = next;
                add_section(step, fmt::format("rays to the {}", side_names.at(static_cast<std::size_t>(next))));
            }
        }
        for (const Section& section : touch_up_.sections()) {
            add_section(section.step, section.name, section.major);
        }
    }

    [[nodiscard]] SideTable table(Step step) const override {
        if (touch_up_.begun(step) && !finished(step)) {
            return touch_up_.table(step);
        }
        const std::size_t rows = rays_cast(step);
        const auto row = [=, this](std::size_t ray) -> std::vector<std::string> {
            const Step end = std::min(end_of(ray), step);
            const RoundedLine line(timeline(), end);
            return {std::to_string(ray + 1), fmt::format("{}", line.target()), std::to_string(line.steps_taken()),
                    std::to_string(timeline().steps<Reveal>(end, rays_[ray]).size()), ending_at(end)};
        };
        const auto point_at = [=, this](std::size_t ray, Drawing& drawing) {
            const RoundedLine line(timeline(), std::min(end_of(ray), step));
            drawing.line(styles::pointed_line, eye(), line.tip());
            drawing.mark(styles::pointed_cell, centre_of(line.target()));
        };
        return {fmt::format("Rays · {} of {}", rows, rays_.size()),
                {"#", "target", "cells", "new", "end"},
                rows,
                row,
                point_at,
                rows == 0 || finished(step) ? std::nullopt : std::optional(rows - 1)};
    }

    [[nodiscard]] std::string proof(Step reveal) const override {
        if (touch_up_.begun(reveal)) {
            return touch_up_.proof(reveal);
        }
        const RoundedLine line(timeline(), reveal);
        const Cell cell = line.cell(line.steps_taken());
        const std::string reached =
            fmt::format("ray {}, aimed at {}, enters it before any wall stops it", rays_cast(reveal), line.target());
        const auto wall = fov::BresenhamLine(origin(), cell).first_wall(scene().map.grid());
        return wall ? fmt::format("{}, though a line aimed straight at it would hit {}", reached, *wall) : reached;
    }

    void draw_proof(Step reveal, Drawing& drawing) const override {
        if (!touch_up_.begun(reveal)) {
            RoundedLine(timeline(), reveal).draw("the ray", true, drawing);
            return;
        }
        for (const Step step : timeline().steps<RoundedStep>(reveal)) {
            if (timeline().get<RoundedStep>(step).cell == touch_up_.source(reveal)) {
                RoundedLine(timeline(), step).draw("the ray", false, drawing);
                break;
            }
        }
        touch_up_.draw_proof(reveal, drawing);
    }

    [[nodiscard]] std::string why_shaded(Cell cell) const override {
        const std::vector<std::size_t> rays = rays_through(cell);
        std::string reason = Story::why_shaded(cell);
        if (rays.size() == 1) {
            reason = fmt::format("the only ray that would enter it, aimed at {}, meets a wall first",
                                 timeline().get<LineStart>(rays_[rays.front()]).cell);
        } else if (!rays.empty()) {
            reason = fmt::format("each of the {} rays that would enter it meets a wall first", rays.size());
        }
        return is_wall(cell) ? reason + ", and no lit floor touches it up" : reason;
    }

    [[nodiscard]] int line_at(Step step) const override {
        return touch_up_.begun(step) ? touch_up_line + touch_up_.line_of(step) : Story::line_at(step);
    }

private:
    [[nodiscard]] const RayBox& box() const { return *timeline().next<RayBox>(0); }
    [[nodiscard]] std::size_t rays_cast(Step step) const { return timeline().steps<LineStart>(step).size(); }

    /// The last step of a ray, by its number from 0.
    [[nodiscard]] Step end_of(std::size_t ray) const {
        return (ray + 1 < rays_.size() ? rays_[ray + 1] : timeline().next<TouchUpQuarter>(0).step) - 1;
    }

    [[nodiscard]] std::string ending_at(Step step) const {
        return std::visit(Overloaded{[](const LineBlocked&) { return "wall"; }, [](const LineClear&) { return "box"; },
                                     [](const LineOutOfRange&) { return "range"; }, [](const auto&) { return ""; }},
                          timeline().at(step));
    }

    [[nodiscard]] Side side_of(Cell target) const {
        if (target.y == box().first.y) {
            return Side::top;
        }
        if (target.x == box().last.x) {
            return Side::right;
        }
        return target.y == box().last.y ? Side::bottom : Side::left;
    }

    /// These are the ends of the rays to the cell and, for a wall, of those to the floors that would touch it up.
    [[nodiscard]] std::vector<Step> steps_against(Cell cell) const override {
        std::vector<Step> steps = timeline().steps_on<NoTouchUpFromWall>(cell);
        const Cell inward{std::clamp(origin().x - cell.x, -1, 1), std::clamp(origin().y - cell.y, -1, 1)};
        for (const Cell wanted : {cell, cell + Cell{inward.x, 0}, cell + Cell{0, inward.y}, cell + inward}) {
            if (wanted == cell || (is_wall(cell) && !is_wall(wanted) && wanted != origin())) {
                for (const std::size_t ray : rays_through(wanted)) {
                    steps.push_back(end_of(ray));
                }
            }
        }
        // A cell that lies between the rays is lost as soon as the box is chosen.
        return steps.empty() ? std::vector{timeline().next<RayBox>(0).step} : steps;
    }

    /// The numbers of the rays that would enter the cell on an open map, from 0.
    [[nodiscard]] std::vector<std::size_t> rays_through(Cell cell) const {
        const int depth = fov::BresenhamLine(origin(), cell).steps();
        std::vector<std::size_t> found;
        for (std::size_t ray = 0; ray < rays_.size(); ++ray) {
            if (const fov::BresenhamLine line(origin(), timeline().get<LineStart>(rays_[ray]).cell);
                line.steps() >= depth && line[depth] == cell) {
                found.push_back(ray);
            }
        }
        return found;
    }

    [[nodiscard]] int line_of(Step step) const override {

        return std::visit(Overloaded{[](const RayBox&) { return 1; }, [](const LineStart&) { return 2; },
                                     [](const LineOutOfRange&) { return 3; }, [](const RoundedStep&) { return 4; },
                                     [](const auto&) { return 6; }},
                          timeline().at(step));
    }

    [[nodiscard]] std::string tell(Step step) const override {
        if (touch_up_.begun(step)) {
            return touch_up_.tell(step);
        }
        const char* extent =
            std::isinf(scene().query.radius) ? "the whole map" : "the square round the range, cut to the map";
        return std::visit(
            Overloaded{[&](const RayBox& e) {
                           return fmt::format("The box is {}, from {} to {}. One ray will go to each cell of its "
                                              "edge: {} in all.",
                                              extent, e.first, e.last, counted(rays_.size(), "ray"));
                       },
                       [&](const LineStart& e) {
                           return fmt::format("Ray {} of {} is aimed at {}, on the edge of the box. It will light "
                                              "every cell that it enters.",
                                              rays_cast(step), rays_.size(), e.cell);
                       },
                       [&](const LineOutOfRange& e) {
                           return fmt::format("Ray {} ends without entering {}: {}.", rays_cast(step), e.cell,
                                              rule_phrase(scene().query, e.cell, fov::Rule::range));
                       },
                       [&](const LineBlocked& e) {
                           return fmt::format("Ray {} ends on the wall at {}, short of {}. {}", rays_cast(step), e.cell,
                                              e.target, tally(step));
                       },
                       [&](const LineClear& e) {
                           return fmt::format("Ray {} has come to its target, {}. {}", rays_cast(step), e.cell,
                                              tally(step));
                       },
                       [&](const auto&) { return RoundedLine(timeline(), step).tell_step(); }},
            timeline().at(step));
    }

    [[nodiscard]] std::string tally(Step step) const {
        const Step start = timeline().latest<LineStart>(step).step;
        return fmt::format("It entered {} and revealed {}.",
                           counted(timeline().steps<RoundedStep>(step, start).size(), "cell"),
                           timeline().steps<Reveal>(step, start).size());
    }

    void draw_state(Step step, const OverlayChoices& choices, Drawing& drawing) const override {
        if (!timeline().latest<RayBox>(step)) {
            return;
        }
        const std::size_t cast = rays_cast(step);
        const bool casting = cast > 0 && !touch_up_.begun(step);
        if (box_edge.shown(choices)) {
            draw_box(cast, drawing);
        }
        if (earlier_rays.shown(choices)) {
            draw_rays(casting ? cast - 1 : cast, drawing);
        }
        if (ray_counts.shown(choices) && drawing.fits_label(2)) {
            draw_counts(step, drawing);
        }
        if (casting) {
            draw_this_ray(step, rounding_overlay.shown(choices), drawing);
        } else if (touch_up_.begun(step)) {
            touch_up_.draw(step, touch_ups.shown(choices), drawing);
        }
    }

    void draw_box(std::size_t cast, Drawing& drawing) const {
        Points outline = Rect{centre_of(box().first), centre_of(box().last)}.corners();
        outline.push_back(outline.front());
        drawing.path(box_line, outline);
        for (const Step step : rays_.subspan(drawing.detailed() ? cast : rays_.size())) {
            drawing.mark(waiting, centre_of(timeline().get<LineStart>(step).cell));
        }
    }

    /// An even sample, if there are so many that they would hide the map.
    void draw_rays(std::size_t count, Drawing& drawing) const {
        constexpr std::size_t most_rays = 600;
        Style style = styles::earlier_line.named("earlier rays");
        style.stroke = rays_.size() > 100 ? 0.3 : 0.48; // below ½, so that they do not pile up
        for (std::size_t ray = 0; ray < count; ray += rays_.size() / most_rays + 1) {
            if (const RoundedLine line(timeline(), end_of(ray)); line.steps_taken() > 0) {
                drawing.line(style, eye(), line.tip());
            }
        }
    }

    void draw_counts(Step step, Drawing& drawing) const {
        std::vector<int> counts(drawing.tiles().roles.size());
        for (const Step at : timeline().steps<RoundedStep>(step)) {
            if (const Cell cell = timeline().get<RoundedStep>(at).cell; drawing.shows(cell)) {
                ++counts[drawing.index_of(cell)];
            }
        }
        drawing.for_each_tile([&](Cell cell, const ColourRole& /*role*/) {
            if (const int count = counts[drawing.index_of(cell)]; count > 0) {
                drawing.label(cell, std::to_string(count), "rays that entered");
            }
        });
    }

    void draw_this_ray(Step step, bool with_rounding, Drawing& drawing) const {
        const RoundedLine line(timeline(), step);
        line.draw("the ray", with_rounding, drawing);
        if (const auto* end = timeline().get_if<LineOutOfRange>(step)) {
            drawing.mark(too_far, centre_of(end->cell));
        } else if (line.steps_taken() > 0) {
            drawing.mark(styles::this_cell, centre_of(line.cell(line.steps_taken())));
        }
        if (with_rounding && timeline().is<RoundedStep>(step)) {
            line.draw_choice(line.steps_taken(), drawing);
        }
    }

    std::span<const std::uint32_t> rays_; // their LineStart events
    TouchUpPass touch_up_;
};

} // namespace
} // namespace perimeter

extern const StoryInfo perimeter_story{
    .procedure = perimeter::procedure,
    .reveal_line = 5,
    .overlays = perimeter::overlays,
    .reached = "a ray to the edge of the box enters it, or it is a wall that a lit floor touches up",
    .shaded = "each ray that would enter it meets a wall first",
    .one_way = "rays are aimed at the edge of the box, so each viewer has other rays",
    .make = make_story<perimeter::PerimeterStory>};

} // namespace fovscope
