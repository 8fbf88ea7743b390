#include "stories/perimeter/touch_up_pass.hpp"

#include "stories/common/phrases.hpp"
#include "support/overloaded.hpp"
#include "timeline/event_text.hpp"

namespace fovscope {
namespace touch_up_pass {
namespace {

constexpr Style earlier{.meaning = "touch-up", .glyph = Glyph::arrow, .role = ColourRole::pending, .width = 1.5};
constexpr Style latest{.meaning = "this touch-up", .glyph = Glyph::arrow, .width = 2.4};
constexpr Style quarter_edge{.meaning = "this quarter", .role = ColourRole::pending, .width = 1.6, .dashed = true};
constexpr Style past_range{
    .meaning = "lit past the range", .glyph = Glyph::up, .role = ColourRole::loss, .fill = 1, .size = 0.42};
constexpr Style missed{
    .meaning = "touch-up left out", .glyph = Glyph::down, .role = ColourRole::loss, .fill = 1, .size = 0.42};

void draw_arrow(const Style& style, const fov::event::WallTouchedUp& touch, Drawing& drawing) {
    const Point from = centre_of(touch.from);
    const Point step = centre_of(touch.cell) - from;
    drawing.arrow(style, from + step * 0.28, from + step * 0.8);
}

} // namespace
} // namespace touch_up_pass

std::vector<Section> TouchUpPass::sections() const {
    std::vector<Section> quarters;
    for (const Step step : timeline_.all<fov::event::TouchUpQuarter>()) {
        const fov::Direction outward = timeline_.get<fov::event::TouchUpQuarter>(step).outward;
        quarters.push_back({step, "touch-up, " + compass_name(point_of(outward)), quarters.empty()});
    }
    return quarters;
}

int TouchUpPass::line_of(Step step) const {
    if (timeline_.is<fov::event::TouchUpQuarter>(step)) {
        return 0;
    }
    return timeline_.is<fov::event::Reveal, fov::event::Withhold>(step) ? 2 : 1;
}

std::string TouchUpPass::source_phrase(Cell from) const {
    return from == timeline_.scene().query.origin ? "the origin" : fmt::format("the lit floor {}", from);
}

std::string TouchUpPass::tell(Step step) const {
    using namespace fov::event;
    return std::visit(
        Overloaded{[](const TouchUpQuarter& e) {
                       const Point outward = point_of(e.outward);
                       return fmt::format("The touch-up takes the {0} quarter. Each lit floor there lights any dark "
                                          "wall one step {1}, {2} or {0} of it.",
                                          compass_name(outward), compass_name({0, outward.y}),
                                          compass_name({outward.x, 0}));
                   },
                   [&](const WallTouchedUp& e) {
                       return fmt::format("The dark wall at {} is one step {} of {}, so it is touched up. No line to "
                                          "it is tested.",
                                          e.cell, compass_name(centre_of(e.cell) - centre_of(e.from)),
                                          source_phrase(e.from));
                   },
                   [&](const TouchUpPastRange& e) {
                       return fmt::format("Here libtcod tests only the box, and keeps the touched-up wall at {} lit "
                                          "though {}.",
                                          e.cell, rule_phrase(timeline_.scene().query, e.cell, fov::Rule::range));
                   },
                   [](const NoTouchUpFromWall& e) {
                       return fmt::format("Here libtcod takes no touch-up from the origin, because it is a wall. No "
                                          "lit floor touches up the wall at {} either, so it stays dark.",
                                          e.cell);
                   },
                   [](const auto&) { return std::string(); }},
        timeline_.at(step));
}

SideTable TouchUpPass::table(Step step) const {
    using fov::event::WallTouchedUp;
    const auto touches = timeline_.steps<WallTouchedUp>(step);
    const auto row = [touches, this](std::size_t index) -> std::vector<std::string> {
        const auto& touch = timeline_.get<WallTouchedUp>(touches[index]);
        return {fmt::format("{}", touch.cell), fmt::format("{}", touch.from),
                fov::in_range(timeline_.scene().query, touch.cell) ? "yes" : "no"};
    };
    const auto point_at = [touches, this](std::size_t index, Drawing& drawing) {
        const auto& touch = timeline_.get<WallTouchedUp>(touches[index]);
        drawing.mark(styles::pointed_cell, centre_of(touch.cell));
        drawing.line(styles::pointed_line, centre_of(touch.from), centre_of(touch.cell));
    };
    const bool is_current = step < timeline_.last() && !touches.empty() &&
                            cell_of(timeline_.at(step)) == timeline_.get<WallTouchedUp>(touches.back()).cell;
    return {"Touched up · " + counted(touches.size(), "wall"),
            {"wall", "from", "in range"},
            touches.size(),
            row,
            point_at,
            is_current ? std::optional(touches.size() - 1) : std::nullopt};
}

void TouchUpPass::draw(Step step, bool with_earlier, Drawing& drawing) const {
    using namespace fov::event;
    const bool running = step < timeline_.last();
    const std::optional<Cell> cell = running ? cell_of(timeline_.at(step)) : std::nullopt;
    if (running && !timeline_.latest<NoTouchUpFromWall>(step)) {
        const Cell corner = timeline_.latest<TouchUpQuarter>(step)->corner;
        const Rect centres = bounds_of({centre_of(timeline_.scene().query.origin), centre_of(corner)});
        Points outline = centres.grown(0.46).corners();
        outline.push_back(outline.front());
        drawing.path(touch_up_pass::quarter_edge, outline);
    }
    const bool all = with_earlier && drawing.fits_label(1);
    for (const Step at : timeline_.steps<WallTouchedUp>(step)) {
        if (const auto& touch = timeline_.get<WallTouchedUp>(at); touch.cell == cell) {
            touch_up_pass::draw_arrow(touch_up_pass::latest, touch, drawing);
        } else if (all) {
            touch_up_pass::draw_arrow(touch_up_pass::earlier, touch, drawing);
        }
    }
    if (drawing.detailed()) {
        draw_faults(step, drawing);
    }
    if (cell) {
        drawing.mark(styles::this_cell, centre_of(*cell));
    }
}

void TouchUpPass::draw_faults(Step step, Drawing& drawing) const {
    using namespace fov::event;
    for (const Step at : timeline_.steps<TouchUpPastRange>(step)) {
        drawing.mark(touch_up_pass::past_range, centre_of(timeline_.get<TouchUpPastRange>(at).cell));
    }
    for (const Step at : timeline_.steps<NoTouchUpFromWall>(step)) {
        drawing.mark(touch_up_pass::missed, centre_of(timeline_.get<NoTouchUpFromWall>(at).cell));
    }
}

std::string TouchUpPass::proof(Step reveal) const {
    return "the touch-up lights it, as a wall one step outward from " + source_phrase(source(reveal));
}

void TouchUpPass::draw_proof(Step reveal, Drawing& drawing) const {
    const auto touch = timeline_.latest<fov::event::WallTouchedUp>(reveal);
    drawing.mark(styles::pending_cell.named("gives the touch-up"), centre_of(touch->from));
    touch_up_pass::draw_arrow(touch_up_pass::latest.named("touch-up"), *touch, drawing);
}

} // namespace fovscope
