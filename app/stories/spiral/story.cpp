#include "stories/story.hpp"
#include "drawing/projecting.hpp"
#include "stories/common/phrases.hpp"
#include "stories/spiral/queue.hpp"
#include "support/overloaded.hpp"

#include <algorithm>

namespace fovscope {
namespace spiral {
namespace {

using namespace fov::event;

constexpr std::array<std::string_view, 11> procedure{
    "reveal the origin",
    "light and queue its 4 neighbours",
    "while the queue is not empty:",
    "  take the first cell",
    "  if it is out of range: drop it",
    "  reveal it",
    "  if open: pass light to each child",
    "    new to the queue: append it",
    "    already queued: merge the light",
    "  else it blocks the light, but if",
    "    its first corner is lit: touch up",
};

constexpr Overlay queue_order{"queue-order", "Queue order", true, "The order in which cells joined the queue"};
constexpr Overlay lit_angles{"lit-angles", "Lit angles", true, "The part of each cell that light really covers"};
constexpr Overlay touch_ups{"touch-up-beams", "Touch-up beams", false,
                            "The corners that a touch-up beam passed through"};
constexpr Overlay spiral_path{"spiral-path", "Spiral path", false,
                              "A line through the cells in the order of the queue"};
constexpr std::array overlays{queue_order, lit_angles, touch_ups, spiral_path};

constexpr Style unlit_part = styles::shadow.named("seen, in shadow");
constexpr Style lit_sliver{.meaning = "beam of no width", .role = ColourRole::light, .stroke = 0.7};
constexpr Style queued = styles::pending_cell.named("in the queue");
constexpr Style own_light = styles::this_area.named("the light at this step");
constexpr Style passed{.meaning = "light passed", .glyph = Glyph::arrow, .width = 2};
constexpr Style touch_up_beam{.meaning = "touch-up beam", .role = ColourRole::step, .width = 1.5, .dashed = true};
constexpr Style touched_corner{
    .meaning = "touched-up corner", .glyph = Glyph::diamond, .role = ColourRole::light, .fill = 1, .size = 0.3};
constexpr Style order_path{.meaning = "path of the queue", .role = ColourRole::pending, .stroke = 0.85, .width = 1.4};

bool has_width(fov::Beam beam) {
    return turn(point_of(beam.from), point_of(beam.to)) > 0;
}

/// What is left of convex pieces, again in convex pieces, once a beam is cut out of them.
std::vector<Points> outside(const std::vector<Points>& pieces, Point apex, fov::Beam beam) {
    std::vector<Points> left;
    for (const Points& piece : pieces) {
        left.push_back(left_of(piece, apex, -point_of(beam.from)));
        left.push_back(left_of(left_of(piece, apex, point_of(beam.from)), apex, point_of(beam.to)));
    }
    std::erase_if(left, [](const Points& piece) { return piece.size() < 3 || bounds_of(piece).empty(); });
    return left;
}

std::string beam_phrase(fov::Beam beam) {
    const std::string from = angle_text(point_of(beam.from));
    return has_width(beam) ? fmt::format("from {} to {}", from, angle_text(point_of(beam.to))) : "at exactly " + from;
}

std::string light_phrase(const SpiralQueue::Light& light) {
    return beam_phrase(light.held[0]) + (light.count > 1 ? " and " + beam_phrase(light.held[1]) : "");
}

class SpiralStory : public Story {
public:
    explicit SpiralStory(Timeline run) : Story(std::move(run)), queue_(timeline()) {
        const auto departures = timeline().all<Dequeue>();
        for (int ring = 1; queue_.before_ring(ring) < departures.size(); ++ring) {
            add_section(departures[queue_.before_ring(ring)], fmt::format("ring {}", ring));
        }
    }

    [[nodiscard]] SideTable table(Step step) const override {
        const std::size_t first = queue_.left(step);
        const std::size_t count = queue_.joined(step) - first;
        const auto row = [=, this](std::size_t index) -> std::vector<std::string> {
            const SpiralQueue::Light light = queue_.light(first + index, step);
            return {std::to_string(first + index + 1), fmt::format("{}", queue_.cell(first + index)),
                    angle_text(point_of(light.held[0].from)),
                    angle_text(point_of(light.held[0].to)) + (light.count > 1 ? " +1" : "")};
        };
        const auto point_at = [=, this](std::size_t index, Drawing& drawing) {
            draw_light(first + index, step, 0.5, styles::pointed_area, drawing);
            drawing.mark(styles::pointed_cell, centre_of(queue_.cell(first + index)));
        };
        return {"Queue · " + counted(count, "cell"), {"#", "cell", "from", "to"}, count, row, point_at};
    }

    [[nodiscard]] std::string proof(Step reveal) const override {
        const SpiralQueue::Light light = queue_.light(queue_.left(reveal) - 1, reveal);
        const bool grazes = light.count == 1 && !has_width(light.held[0]);
        return fmt::format("{} from the origin's centre reaches it {}", grazes ? "a beam of no width" : "light",
                           light_phrase(light));
    }

    void draw_proof(Step reveal, Drawing& drawing) const override {
        draw_light(queue_.left(reveal) - 1, reveal, 0.7, styles::this_area.named("the light that reaches it"), drawing);
    }

private:
    /// These are the walls that stop light which points at some part of the cell.
    [[nodiscard]] std::vector<Step> steps_against(Cell cell) const override {
        const Points corners = box_of(cell).corners();
        const auto points_at_cell = [&](fov::Beam beam) {
            const auto past_start = [&](Point corner) { return turn(point_of(beam.from), corner - eye()) >= 0; };
            const auto before_end = [&](Point corner) { return turn(corner - eye(), point_of(beam.to)) >= 0; };
            return std::any_of(corners.begin(), corners.end(), past_start) &&
                   std::any_of(corners.begin(), corners.end(), before_end);
        };
        std::vector<Step> steps;
        for (const Step step : timeline().all<Blocked>()) {
            if (lies_before(timeline().get<Blocked>(step).cell, cell)) {
                const SpiralQueue::Light light = queue_.light(queue_.left(step) - 1, step);
                if (std::any_of(light.beams().begin(), light.beams().end(), points_at_cell)) {
                    steps.push_back(step);
                }
            }
        }
        // If no wall does, the cone has left that direction out of the light which the origin passes on.
        if (const auto departure = timeline().next<Dequeue>(0); departure && steps.empty()) {
            steps.push_back(timeline().latest<LightPassed>(departure.step).step);
        }
        return steps;
    }

    [[nodiscard]] int line_of(Step step) const override {
        if (queue_.left(step) == 0) {
            return 1;
        }
        return std::visit(Overloaded{[](const OutOfRange&) { return 4; }, [](const LightPassed&) { return 6; },
                                     [](const Enqueue&) { return 7; }, [](const LightMerged&) { return 8; },
                                     [](const Blocked&) { return 9; }, [](const TouchUp&) { return 10; },
                                     [](const auto&) { return 3; }},
                          timeline().at(step));
    }

    [[nodiscard]] std::string tell(Step step) const override {
        return std::visit(
            Overloaded{
                [&](const Dequeue& e) { return tell_departure(e.cell, step); },
                [&](const OutOfRange& e) {
                    return fmt::format("{} is dropped, and its light with it: {}.", e.cell,
                                       rule_phrase(scene().query, e.cell, fov::Rule::range));
                },
                [](const Blocked& e) {
                    return fmt::format("{} is a wall, so the light that reached it goes no further.", e.cell);
                },
                [&](const LightPassed& e) {
                    return fmt::format(
                        "{} passes light to {}, {}: the part of its own that crosses the side they share.",
                        e.parent == origin() ? "The origin" : fmt::format("{}", e.parent), e.cell, beam_phrase(e.beam));
                },
                [](const TouchUp& e) {
                    return fmt::format("The first corner of the wall at {} is lit, so touch-up passes a beam of no "
                                       "width through it to {}, at {}. This is what lights the corners of a room.",
                                       e.parent, e.cell, angle_text(point_of(e.direction)));
                },
                [&](const Enqueue& e) {
                    return fmt::format(
                        "{} had no light until now, so it joins the end of the queue as number {}, lit {}.", e.cell,
                        queue_.joined(step), beam_phrase(e.beam));
                },
                [](const LightMerged& e) {
                    return e.apart ? fmt::format("The other end of the cone enters {} too, {}. Merging the two beams "
                                                 "would light the gap, so they are kept apart.",
                                                 e.cell, beam_phrase(e.beam))
                                   : fmt::format("{} is already in the queue, so the new light is merged with what "
                                                 "it had. It is now lit {}.",
                                                 e.cell, beam_phrase(e.beam));
                },
                [](const auto&) { return std::string(); }},
            timeline().at(step));
    }

    [[nodiscard]] std::string tell_departure(Cell cell, Step step) const {
        const std::string leaves =
            fmt::format("{} leaves the queue, lit {}.", cell, light_phrase(queue_.light(queue_.left(step) - 1, step)));
        if (timeline().is<OutOfRange>(step + 1)) {
            return leaves + " It is out of range.";
        }
        if (is_wall(cell)) {
            return leaves + " It is a wall, so it will stop that light.";
        }
        const auto following = timeline().next<Dequeue>(step);
        std::vector<Cell> children;
        for (const Step pass : timeline().steps<LightPassed>(following ? following.step : timeline().last(), step)) {
            if (const Cell child = timeline().get<LightPassed>(pass).cell;
                children.empty() || children.back() != child) {
                children.push_back(child);
            }
        }
        return children.empty()
                   ? leaves + " It is open, but its light leaves the map."
                   : fmt::format("{} It is open, so it will pass that light on to {}.", leaves, listed(children));
    }

    /// The entries of the rings that cross an area.
    [[nodiscard]] std::pair<std::size_t, std::size_t> entries_near(const Rect& area) const {
        const Point nearest = glm::abs(glm::clamp(eye(), area.min, area.max) - eye());
        const Point furthest = glm::max(glm::abs(area.min - eye()), glm::abs(area.max - eye()));
        return {queue_.before_ring(static_cast<int>(nearest.x + nearest.y) - 1),
                queue_.before_ring(static_cast<int>(furthest.x + furthest.y) + 2)};
    }

    void draw_state(Step step, const OverlayChoices& choices, Drawing& drawing) const override {
        const std::size_t left = queue_.left(step);
        const std::size_t joined = queue_.joined(step);
        const auto [first_in_view, end_of_view] = entries_near(drawing.viewport().area);
        if (lit_angles.shown(choices) && drawing.detailed()) {
            for (std::size_t entry = first_in_view; entry < std::min(left, end_of_view); ++entry) {
                draw_lit_part(entry, step, drawing);
            }
        }
        if (spiral_path.shown(choices) && drawing.detailed()) {
            Points path{eye()};
            for (std::size_t entry = 0; entry < joined; ++entry) {
                path.push_back(centre_of(queue_.cell(entry)));
            }
            drawing.path(order_path, path);
        }
        if (touch_ups.shown(choices) && drawing.detailed()) {
            for (const Step at : timeline().steps<TouchUp>(step)) {
                drawing.mark(touched_corner, eye() + point_of(timeline().get<TouchUp>(at).direction) / 2.0);
            }
        }
        for (std::size_t entry = left; entry < joined; ++entry) {
            drawing.flag(queued, queue_.cell(entry));
        }
        if (queue_order.shown(choices) && drawing.fits_label(std::to_string(std::min(joined, end_of_view)).size())) {
            for (std::size_t entry = first_in_view; entry < std::min(joined, end_of_view); ++entry) {
                // A cell that was dropped as out of range loses its number once the next one leaves.
                const bool is_waiting = !finished(step) && entry + 1 >= left;
                if (const Cell cell = queue_.cell(entry);
                    drawing.shows(cell) && (is_waiting || fov::in_range(scene().query, cell))) {
                    drawing.label(cell, std::to_string(entry + 1), "queue order");
                }
            }
        }
        if (!finished(step)) {
            draw_this_step(step, drawing);
        }
    }

    void draw_lit_part(std::size_t entry, Step step, Drawing& drawing) const {
        const Cell cell = queue_.cell(entry);
        if (drawing.tile(cell) != ColourRole::lit) {
            return;
        }
        const SpiralQueue::Light light = queue_.light(entry, step);
        const Point middle = centre_of(cell) - eye();
        // How far the middle is inside an edge of the beam, against how far a corner can stick out towards that edge.
        const auto clears = [](Point edge, double inside) { return 2 * inside >= std::abs(edge.x) + std::abs(edge.y); };
        const Point from = point_of(light.held[0].from);
        const Point to = point_of(light.held[0].to);
        if (clears(from, turn(from, middle)) && clears(to, turn(middle, to))) {
            return;
        }
        std::vector<Points> unlit{box_of(cell).corners()};
        for (const fov::Beam beam : light.beams()) {
            unlit = outside(unlit, eye(), beam);
            const Segment ray{eye(), eye() + glm::normalize(point_of(beam.from)) * 2.0 * glm::length(middle)};
            if (const auto part = has_width(beam) ? std::nullopt : clipped(ray, tile_face(cell, drawing.viewport()))) {
                drawing.line(lit_sliver, part->from, part->to);
            }
        }
        for (Points& piece : unlit) {
            drawing.area(unlit_part, std::move(piece));
        }
    }

    void draw_this_step(Step step, Drawing& drawing) const {
        const auto departure = timeline().latest<Dequeue>(step);
        const Step told = timeline().is<Enqueue, LightMerged>(step) ? step - 1 : step;
        if (const auto* pass = timeline().get_if<LightPassed>(told)) {
            const auto* merged = timeline().get_if<LightMerged>(step);
            draw_beam(merged != nullptr ? merged->beam : pass->beam, pass->cell, 2.5, own_light, drawing);
        } else if (const auto* touch = timeline().get_if<TouchUp>(told)) {
            draw_beam({touch->direction, touch->direction}, touch->cell, 1.5, touch_up_beam, drawing);
            drawing.mark(touched_corner, eye() + point_of(touch->direction) / 2.0);
        } else if (departure) {
            draw_light(queue_.left(step) - 1, step, is_wall(departure->cell) ? 0 : 4, own_light, drawing);
        }
        drawing.mark(styles::this_cell, departure ? centre_of(departure->cell) : eye());
        for (const Step at : timeline().steps<LightPassed>(step, departure.step)) {
            const auto& pass = timeline().get<LightPassed>(at);
            const Point from = centre_of(pass.parent);
            drawing.arrow(passed, glm::mix(from, centre_of(pass.cell), 0.4),
                          glm::mix(from, centre_of(pass.cell), 0.78));
        }
    }

    void draw_light(std::size_t entry, Step step, double overshoot, const Style& style, Drawing& drawing) const {
        const SpiralQueue::Light light = queue_.light(entry, step);
        for (const fov::Beam beam : light.beams()) {
            draw_beam(beam, queue_.cell(entry), overshoot, style, drawing);
        }
    }

    void draw_beam(fov::Beam beam, Cell cell, double overshoot, const Style& style, Drawing& drawing) const {
        const double length = glm::distance(eye(), centre_of(cell)) + overshoot;
        if (has_width(beam)) {
            drawing.area(style, between(circle(eye(), length), eye(), point_of(beam.from), point_of(beam.to)));
        } else {
            Style thin = style;
            thin.glyph = Glyph::line;
            thin.width = 1.8;
            drawing.line(thin, eye(), eye() + glm::normalize(point_of(beam.from)) * length);
        }
    }

    SpiralQueue queue_;
};

} // namespace
} // namespace spiral

extern const StoryInfo spiral_story{
    .procedure = spiral::procedure,
    .reveal_line = 5,
    .overlays = spiral::overlays,
    .reached = "a ray from the origin's centre reaches some point of it",
    .shaded = "no ray from the origin's centre gets past to any point of it, so no light is ever passed to it",
    .one_way = "light leaves only the viewer's centre, but counts wherever it touches the other cell",
    .make = make_story<spiral::SpiralStory>};

} // namespace fovscope
