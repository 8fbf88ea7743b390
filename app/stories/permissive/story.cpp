#include "stories/story.hpp"
#include "stories/common/phrases.hpp"
#include "stories/common/sector.hpp"
#include "stories/common/sight_line.hpp"
#include "stories/permissive/narration.hpp"
#include "support/overloaded.hpp"

#include <algorithm>

namespace fovscope {
namespace permissive {
namespace {

using namespace fov::event;
using View = PermissiveViews::View;

constexpr std::array<std::string_view, 14> procedure{
    "reveal the origin",
    "for each quadrant: open one view",
    "  for each diagonal, near to far:",
    "    visit each cell; against a view:",
    "      1 outside it: go on",
    "      2 open: the view is unchanged",
    "      3 across both lines: blocked",
    "      4 across one line: a bump",
    "      5 between: split, bump both",
    "      reveal the cell, unless 1",
    "      shallow bump: move far point",
    "      steep bump: move far point",
    "      conflict: move near point",
    "  end a blocked, dead or spent view",
};

constexpr Overlay open_views{"views", "Views", true, "The other open views, as bands"};
constexpr Overlay bump_marks{"bumps", "Bumps", true,
                             "The corners that bumped this view's lines; at the end, all of them"};
constexpr Overlay ended_views{"ended-views", "Ended views", false, "The lines of the views that have ended"};
constexpr std::array overlays{open_views, bump_marks, ended_views};

constexpr Style band{.meaning = "this view", .glyph = Glyph::area, .fill = 0.2, .stroke = 0};
constexpr Style other_band{
    .meaning = "other views", .glyph = Glyph::area, .role = ColourRole::pending, .fill = 0.16, .stroke = 0};
constexpr Style other_edge{.meaning = "", .role = ColourRole::pending, .stroke = 0.75};
constexpr Style shallow_line{.meaning = "shallow line", .width = 2};
constexpr Style steep_line{.meaning = "steep line", .width = 2, .dashed = true};
constexpr Style way_back{.meaning = "back to the source", .stroke = 0.6};
constexpr Style line_before{
    .meaning = "line before", .role = ColourRole::text, .stroke = 0.8, .width = 1.2, .dashed = true};
constexpr Style near_point{.meaning = "near point", .glyph = Glyph::disc, .width = 2, .size = 0.42};
constexpr Style far_point{.meaning = "far point", .glyph = Glyph::disc, .fill = 1, .size = 0.3};
constexpr Style shallow_bump{
    .meaning = "shallow bump", .glyph = Glyph::up, .role = ColourRole::pending, .fill = 1, .size = 0.34};
constexpr Style steep_bump{
    .meaning = "steep bump", .glyph = Glyph::diamond, .role = ColourRole::light, .fill = 1, .size = 0.36};
constexpr Style own_bump{
    .meaning = "its bumps", .glyph = Glyph::diamond, .role = ColourRole::pending, .fill = 1, .size = 0.3};
constexpr Style diagonal_line{.meaning = "diagonal", .role = ColourRole::dim_text, .stroke = 0.7};
constexpr Style small_eye{.meaning = "the eye", .glyph = Glyph::box, .role = ColourRole::text, .fill = 1, .stroke = 0};
constexpr Style point_eye{
    .meaning = "the eye", .glyph = Glyph::disc, .role = ColourRole::text, .fill = 1, .size = 0.16};
constexpr Style source_cell{.meaning = "", .glyph = Glyph::box, .role = ColourRole::text, .stroke = 0.8, .width = 1.2};
constexpr Style conflict = styles::pointed_cell.named("earlier bump");

Point heading(Segment line) {
    return glm::normalize(line.to - line.from);
}

constexpr std::size_t bumps_to_a_row = 2;

/// That row's share of a list of bumps.
std::string bumps_text(const std::vector<Cell>& bumps, std::size_t row) {
    std::string text;
    for (std::size_t at = row * bumps_to_a_row; at < std::min(bumps.size(), (row + 1) * bumps_to_a_row); ++at) {
        text += fmt::format("{}{},{}", text.empty() ? "" : " ", bumps[at].x, bumps[at].y);
    }
    return bumps.empty() && row == 0 ? "–" : text;
}

class PermissiveStory : public Story {
public:
    explicit PermissiveStory(Timeline run) : Story(std::move(run)), views_(timeline()), field_(field_of(scene())) {
        for (Step step = 1; step <= timeline().last(); ++step) {
            if (const auto* quadrant = timeline().get_if<Quadrant>(step)) {
                add_section(step, compass_name(point_of(quadrant->along) + point_of(quadrant->across)) + " quadrant");
            } else if (const auto* diagonal = timeline().get_if<Diagonal>(step)) {
                add_section(step, fmt::format("diagonal {}", diagonal->distance), false);
            }
        }
    }

    [[nodiscard]] SideTable table(Step step) const override {
        struct Row {
            View view;
            std::size_t part; // a view takes as many rows as its lists need
        };
        const auto rows = std::make_shared<std::vector<Row>>();
        const std::vector<View> views = in_order(step);
        const int current = current_view(step);
        SideTable table{"Views · " + std::to_string(views.size()), {"#", "shallow bumps", "steep bumps"}};
        for (const View& view : views) {
            if (view.number == current) {
                table.current = rows->size();
            }
            const std::size_t longest =
                std::max(views_.bump_count(view.shallow_bumps), views_.bump_count(view.steep_bumps));
            for (std::size_t part = 0; part == 0 || part * bumps_to_a_row < longest; ++part) {
                rows->push_back({view, part});
            }
        }
        table.rows = rows->size();
        table.row = [=, this](std::size_t index) -> std::vector<std::string> {
            const auto& [view, part] = (*rows)[index];
            return {part == 0 ? std::to_string(view.number) : "", bumps_text(views_.bumps(view.shallow_bumps), part),
                    bumps_text(views_.bumps(view.steep_bumps), part)};
        };
        table.point_at = [=, this](std::size_t index, Drawing& drawing) {
            const View& view = (*rows)[index].view;
            drawing.area(styles::pointed_area, band_of(view, sector_at(timeline(), step), field_));
            for (const int list : {view.shallow_bumps, view.steep_bumps}) {
                for (const Cell wall : views_.bumps(list)) {
                    drawing.mark(styles::pointed_cell, centre_of(wall));
                }
            }
        };
        table.footnote = "";
        if (permissiveness() < 8) {
            table.footnote = permissiveness() == 0
                                 ? "Eye: a point"
                                 : fmt::format("Eye: {} of a cell wide", fov::Slope{permissiveness(), 8});
        }
        if (const auto found = timeline().latest<Case>(step, timeline().latest<Visit>(step).step);
            found && visited(step)) {
            table.footnote =
                fmt::format("Case {}: {}", static_cast<int>(found->intrusion), case_name(found->intrusion));
        }
        return table;
    }

    [[nodiscard]] std::string proof(Step reveal) const override {
        const View view = views_.numbered(timeline().latest<Case>(reveal)->view, reveal);
        const auto rest = [this](int list) {
            const std::vector<Cell> walls = views_.bumps(list);
            return walls.empty() ? "has met no wall" : fmt::format("rests on {}", walls.back());
        };
        return fmt::format("part of it lies in view {}, whose shallow line {} and whose steep line {}", view.number,
                           rest(view.shallow_bumps), rest(view.steep_bumps));
    }

    void draw_proof(Step reveal, Drawing& drawing) const override {
        const Sector sector = sector_at(timeline(), reveal);
        const View view = views_.numbered(timeline().latest<Case>(reveal)->view, reveal);
        draw_current(view, sector, up_to(sector, timeline().latest<Diagonal>(reveal)->distance + 1), drawing);
        draw_points(view, true, drawing);
        // A line that leads outwards crosses a square exactly when it crosses this diagonal of it.
        const auto diagonal_of = [&sector](Point centre, double side) {
            const Point half = (sector.across - sector.along) * side / 2.0;
            return Segment{centre - half, centre + half};
        };
        const Segment line =
            sight_line(diagonal_of(eye(), eye_side()), diagonal_of(centre_of(timeline().get<Reveal>(reveal).cell), 1),
                       views_.bump_corners(view.shallow_bumps), views_.bump_corners(view.steep_bumps));
        drawing.line(sight_line_style, line.from, line.to);
    }

    [[nodiscard]] std::string why_reached() const override {
        return permissiveness() == 8 ? Story::why_reached()
                                     : fmt::format("some segment to inside it from {} gets past every wall",
                                                   eye_name(permissiveness()) + (permissiveness() > 0 ? "," : ""));
    }

    [[nodiscard]] std::string why_shaded(Cell cell) const override {
        for (const Step step : views_.losses_of(cell)) {
            if (const auto* ended = timeline().get_if<ViewEnded>(step);
                ended != nullptr && ended->ending == fov::Ending::source_corner) {
                return fmt::format("view {} holds it until the wall at {} narrows that view to one line {}, so the "
                                   "view dies, and no other reaches it",
                                   ended->view, timeline().latest<Visit>(step)->cell,
                                   permissiveness() == 0 ? "that touches a wall"
                                                         : (permissiveness() == 8 ? "through a corner of the source"
                                                                                  : "through a corner of the eye"));
            }
        }
        if (permissiveness() == 8) {
            return Story::why_shaded(cell);
        }
        return fmt::format("every segment to inside it from {}{}, so no view holds it", eye_name(permissiveness()),
                           permissiveness() == 0 ? " touches a wall" : ", is cut");
    }

    /// Walls are plain squares. A small eye stands in for the viewer's disc, which would cover it.
    void draw_wall_shapes(Drawing& drawing) const override {
        if (permissiveness() == 8 || drawing.viewport().cell_pixels < 20 * drawing.viewport().scale) {
            return;
        }
        drawing.own_token(origin(), eye_side());
        drawing.mark(source_cell, eye());
        if (permissiveness() == 0) {
            drawing.mark(point_eye, eye());
        } else {
            drawing.area(small_eye, Rect{eye(), eye()}.grown(eye_side() / 2).corners());
        }
    }

private:
    [[nodiscard]] int permissiveness() const { return scene().query.options.permissiveness; }
    [[nodiscard]] double eye_side() const { return permissiveness() / 8.0; }

    [[nodiscard]] std::string tell(Step step) const override { return tell_permissive(timeline(), views_, step); }

    [[nodiscard]] std::vector<Step> steps_against(Cell cell) const override { return views_.losses_of(cell); }

    [[nodiscard]] int line_of(Step step) const override {
        return std::visit(Overloaded{[](const Diagonal&) { return 2; }, [](const Visit&) { return 3; },
                                     [](const Case& e) { return 3 + static_cast<int>(e.intrusion); },
                                     [](const Split&) { return 8; }, [](const ShallowBump&) { return 10; },
                                     [](const SteepBump&) { return 11; }, [](const NearPointMoved&) { return 12; },
                                     [](const ViewEnded&) { return 13; }, [](const auto&) { return 1; }},
                          timeline().at(step));
    }

    /// The number of the view that the step is about; 0 for none.
    [[nodiscard]] int current_view(Step step) const {
        if (step <= 1 || finished(step)) {
            return 0;
        }
        return std::visit(Overloaded{[](const FirstView&) { return 1; },
                                     [&](const Visit&) { return timeline().next<Case>(step)->view; },
                                     [&](const Reveal&) { return timeline().latest<Case>(step)->view; },
                                     [&](const Withhold&) { return timeline().latest<Case>(step)->view; },
                                     [](const auto& event) {
                                         if constexpr (requires { event.view; }) {
                                             return event.view;
                                         } else {
                                             return 0;
                                         }
                                     }},
                          timeline().at(step));
    }

    /// The cell being worked on.
    [[nodiscard]] std::optional<Cell> visited(Step step) const {
        const auto* ended = timeline().get_if<ViewEnded>(step);
        if (finished(step) ||
            (ended != nullptr && (ended->ending == fov::Ending::range || ended->ending == fov::Ending::map_edge))) {
            return std::nullopt;
        }
        const Step since = std::max(timeline().latest<Diagonal>(step).step, timeline().latest<Quadrant>(step).step);
        const auto visit = timeline().latest<Visit>(step, since);
        return visit ? std::optional(visit->cell) : std::nullopt;
    }

    /// From shallow to steep, by where each crosses the diagonal being visited.
    [[nodiscard]] std::vector<View> in_order(Step step) const {
        std::vector<View> views = views_.at(step);
        const Sector sector = sector_at(timeline(), step);
        const auto diagonal = timeline().latest<Diagonal>(step, sector.step);
        const Point outwards = sector.along + sector.across;
        const auto place = [&](const View& view) {
            const Point start = views_.shallow(view).from - eye();
            const Point direction = heading(views_.shallow(view));
            const double length =
                ((diagonal ? diagonal->distance : 1) - glm::dot(start, outwards)) / glm::dot(direction, outwards);
            return std::pair(glm::dot(start + direction * length, sector.across), view.number);
        };
        std::sort(views.begin(), views.end(), [&](const View& a, const View& b) { return place(a) < place(b); });
        return views;
    }

    /// The field as far as a diagonal.
    [[nodiscard]] Points up_to(const Sector& sector, double distance) const {
        const Point outwards = sector.along + sector.across;
        return left_of(field_, eye() + sector.along * distance, {outwards.y, -outwards.x});
    }

    [[nodiscard]] Points band_of(const View& view, const Sector& sector, const Points& field) const {
        const double steep_side = turn(sector.along, sector.across);
        const Segment shallow = views_.shallow(view);
        const Segment steep = views_.steep(view);
        const Points ahead = sector.beyond(field, eye(), -0.5);
        return left_of(left_of(ahead, shallow.from, heading(shallow) * steep_side), steep.from,
                       -heading(steep) * steep_side);
    }

    static void draw_line(const Style& style, Segment line, const Points& field, Drawing& drawing) {
        drawing.line(style, line.from, exit_point(field, line.from, heading(line)));
    }

    void draw_state(Step step, const OverlayChoices& choices, Drawing& drawing) const override {
        const Sector sector = sector_at(timeline(), step);
        if (ended_views.shown(choices) && drawing.detailed()) {
            draw_ended(step, drawing);
        }
        draw_wall_shapes(drawing);
        const int current = current_view(step);
        if (open_views.shown(choices)) {
            for (const View& view : views_.at(step)) {
                if (view.number != current) {
                    drawing.area(other_band, band_of(view, sector, field_));
                    draw_line(other_edge, views_.shallow(view), field_, drawing);
                    draw_line(other_edge, views_.steep(view), field_, drawing);
                }
            }
        }
        if (const auto diagonal = timeline().latest<Diagonal>(step, sector.step); diagonal && !finished(step)) {
            const double distance = diagonal->distance;
            drawing.line(diagonal_line, eye() + sector.along * distance, eye() + sector.across * distance);
        }
        if (const auto cell = visited(step)) {
            drawing.mark(styles::this_cell, centre_of(*cell));
        }
        if (current != 0) {
            draw_change(step, current, drawing);
            const View view = views_.numbered(current, timeline().is<ViewEnded>(step) ? step - 1 : step);
            if (bump_marks.shown(choices) && drawing.detailed()) {
                draw_own_bumps(view, drawing);
            }
            draw_current(view, sector, field_, drawing);
            draw_points(view, view.shallow_set == step || view.steep_set == step, drawing);
        }
        if (bump_marks.shown(choices) && drawing.detailed() && finished(step)) {
            draw_bumps<ShallowBump>(step, shallow_bump, drawing);
            draw_bumps<SteepBump>(step, steep_bump, drawing);
        }
    }

    void draw_own_bumps(const View& view, Drawing& drawing) const {
        for (const int list : {view.shallow_bumps, view.steep_bumps}) {
            for (const Point corner : views_.bump_corners(list)) {
                drawing.mark(own_bump, corner);
            }
        }
    }

    // A bump's mark sits on its wall, towards the corner that the line touches.
    template <class Kind> void draw_bumps(Step step, const Style& style, Drawing& drawing) const {
        for (const Step at : timeline().steps<Kind>(step)) {
            if (const Kind& bump = timeline().get<Kind>(at); drawing.shows(bump.cell)) {
                drawing.mark(style, glm::mix(centre_of(bump.cell), views_.on_map(bump.line).to, 0.4));
            }
        }
    }

    void draw_ended(Step step, Drawing& drawing) const {
        const Style style = styles::earlier_line.named("lines of ended views");
        for (const auto& [view, end] : views_.ended()) {
            if (end > step) {
                break;
            }
            const Sector sector = sector_at(timeline(), end);
            const auto diagonal = timeline().latest<Diagonal>(end, sector.step);
            const bool spent = !visited(end);
            const Points field = spent || !diagonal ? field_ : up_to(sector, diagonal->distance - 0.5);
            if (view.shallow_bumps >= 0) {
                draw_line(style, views_.shallow(view), field, drawing);
            }
            if (view.steep_bumps >= 0) {
                draw_line(style, views_.steep(view), field, drawing);
            }
        }
    }

    /// The line as it was before this step moved it.
    void draw_change(Step step, int number, Drawing& drawing) const {
        const auto* moved = timeline().get_if<NearPointMoved>(step);
        if (!timeline().is<NearPointMoved, ShallowBump, SteepBump>(step)) {
            return;
        }
        const View before = views_.numbered(number, step - 1);
        const bool shallow = views_.numbered(number, step).shallow_set == step;
        draw_line(line_before, shallow ? views_.shallow(before) : views_.steep(before), field_, drawing);
        if (moved != nullptr) {
            drawing.mark(conflict, centre_of(moved->cell));
        }
    }

    void draw_current(const View& view, const Sector& sector, const Points& field, Drawing& drawing) const {
        drawing.area(band, band_of(view, sector, field));
        draw_line(shallow_line, views_.shallow(view), field, drawing);
        draw_line(steep_line, views_.steep(view), field, drawing);
        for (const Segment line : {views_.shallow(view), views_.steep(view)}) {
            // Where the near point has left the eye, this shows the part of the eye that still looks along the line.
            if (const double back = glm::dot(line.from - eye(), heading(line)); back > 1) {
                drawing.line(way_back, line.from, line.from - heading(line) * back);
            }
        }
    }

    /// The legend names them only at a step that sets them, which is when the sentence speaks of them.
    void draw_points(const View& view, bool just_set, Drawing& drawing) const {
        if (drawing.detailed()) {
            draw_ends(views_.shallow(view), view.shallow_bumps >= 0, just_set, drawing);
            draw_ends(views_.steep(view), view.steep_bumps >= 0, just_set, drawing);
        }
    }

    static void draw_ends(Segment line, bool bumped, bool in_legend, Drawing& drawing) {
        Style ring = in_legend ? near_point : near_point.named("");
        if (line.from != glm::floor(line.from)) {
            ring.size /= 2; // so that it leaves a small eye in sight
        }
        drawing.mark(ring, line.from);
        if (bumped) {
            drawing.mark(in_legend ? far_point : far_point.named(""), line.to);
        }
    }

    PermissiveViews views_;
    Points field_;
};

} // namespace
} // namespace permissive

extern const StoryInfo permissive_story{
    .procedure = permissive::procedure,
    .reveal_line = 9,
    .overlays = permissive::overlays,
    .reached = "some segment from inside the origin's cell to inside it crosses no wall",
    .shaded = "every segment from inside the origin's cell to inside it is cut, so no view holds it",
    .one_way = "a small eye looks from only part of its own cell, but may see any part of another",
    .make = make_story<permissive::PermissiveStory>};

} // namespace fovscope
