#include "stories/story.hpp"
#include "stories/common/cut_walls.hpp"
#include "stories/common/phrases.hpp"
#include "stories/common/sight_line.hpp"
#include "stories/digital/narration.hpp"
#include "support/overloaded.hpp"

namespace fovscope {
namespace digital {
namespace {

using namespace fov::event;

constexpr std::array<std::string_view, 11> procedure{
    "reveal the origin",
    "for each quadrant: queue one view",
    "  take the oldest, and cross its row",
    "    visit each cell between its lines",
    "      reveal the cell",
    "    for each run of floors:",
    "      a wall beside it adds a bump",
    "        try each opposite bump",
    "        drop bumps inside the hull",
    "      queue a view for the next row",
    "    end a blocked or spent view",
};

constexpr Overlay diamonds{"diamonds", "Diamonds", true, "The walls and the origin, as the diamonds that they are"};
constexpr Overlay waiting_views{"views", "Views", true, "The views that wait, as bands"};
constexpr Overlay bump_marks{"bumps", "Bumps", true, "The tips that hem this view in, and their hulls"};
constexpr Overlay shadow_edges{"shadow-edges", "Shadow edges", false, "Each line that a wall has turned"};
constexpr Overlay place_tags{"places", "Places", true, "Where this view's lines cross its row"};
constexpr std::array overlays{diamonds, waiting_views, bump_marks, shadow_edges, place_tags};

constexpr Style band{.meaning = "this view", .glyph = Glyph::area, .fill = 0.2, .stroke = 0};
constexpr Style left_line{.meaning = "left line", .width = 2};
constexpr Style right_line{.meaning = "right line", .width = 2, .dashed = true};
constexpr Style row_line{.meaning = "this row", .role = ColourRole::dim_text, .stroke = 0.8};
constexpr Style left_bump{
    .meaning = "left bump", .glyph = Glyph::up, .role = ColourRole::pending, .fill = 1, .size = 0.3};
constexpr Style right_bump{
    .meaning = "right bump", .glyph = Glyph::disc, .role = ColourRole::light, .fill = 1, .size = 0.28};
constexpr Style hull{.meaning = "hull of the bumps", .role = ColourRole::dim_text, .stroke = 0.8, .dashed = true};
constexpr Style new_line{.meaning = "new line", .role = ColourRole::pending, .width = 2};
constexpr Style tried_line{.meaning = "line that loses", .role = ColourRole::loss, .width = 1.4, .dashed = true};
constexpr Style ringed{.meaning = "this tip", .glyph = Glyph::disc, .role = ColourRole::text, .width = 2, .size = 0.48};
constexpr Style dropped{
    .meaning = "dropped bump", .glyph = Glyph::cross, .role = ColourRole::loss, .width = 2.4, .size = 0.45};
constexpr Style this_diamond{.meaning = "this step", .glyph = Glyph::box, .width = 2.6};
constexpr Style viewer{.meaning = "", .glyph = Glyph::area, .role = ColourRole::text, .fill = 1, .stroke = 0};

class DigitalStory final : public Story {
public:
    explicit DigitalStory(Timeline run) : Story(std::move(run)), views_(timeline()) {
        int row = 0;
        for (Step step = 1; step <= timeline().last(); ++step) {
            if (const auto* quadrant = timeline().get_if<Quadrant>(step)) {
                add_section(step, compass_name(point_of(quadrant->along)) + " quadrant");
                row = 0;
            } else if (const auto* taken = timeline().get_if<DigitalRow>(step); taken != nullptr && taken->row > row) {
                add_section(step, fmt::format("row {}", ++row), false);
            }
        }
    }

    [[nodiscard]] SideTable table(Step step) const override {
        const auto row = [this](std::size_t view) -> std::vector<std::string> {
            const DigitalRow& crossed = views_.row(view);
            return {std::to_string(crossed.row), fmt::format("{}", crossed.left), fmt::format("{}", crossed.right),
                    fmt::format("{} + {}", views_.bumps(view, true).size(), views_.bumps(view, false).size())};
        };
        const auto point_at = [this](std::size_t view, Drawing& drawing) {
            drawing.area(styles::pointed_area, queue().area(view, 0));
            draw_bumps(view, drawing);
        };
        SideTable table = queue().table(step, {"row", "left", "right", "bumps"}, row, point_at);
        const Step visit = visit_at(step);
        table.footnote = visit != 0 ? "This diamond: " + span_text(timeline(), visit) : "";
        if (const auto* pivot = timeline().get_if<PivotTried>(step)) {
            const PivotTried* best = best_pivot(timeline(), step - 1);
            table.footnote = fmt::format("This line: {}", pivot->place) +
                             (best != nullptr ? fmt::format(" · best before: {}", best->place) : "");
        }
        return table;
    }

    [[nodiscard]] std::string proof(Step reveal) const override { return cell_verdict(timeline(), reveal - 1); }

    void draw_proof(Step reveal, Drawing& drawing) const override {
        const std::size_t view = timeline().steps<DigitalRow>(reveal).size() - 1;
        const Cell target = timeline().get<Reveal>(reveal).cell;
        const Point half = sector_at(timeline(), reveal).across / 2.0;
        draw_view(view, drawing);
        draw_bumps(view, drawing);
        drawing.area(this_diamond.named("its diamond"), diamond_of(target));
        const Segment line =
            sight_line({eye() - half, eye() + half}, {centre_of(target) - half, centre_of(target) + half},
                       tips_of(view, true), tips_of(view, false));
        drawing.line(sight_line_style, line.from, line.to);
    }

    void draw_wall_shapes(Drawing& drawing) const override {
        draw_cut_corners(scene().map, origin(), [](Cell /*wall*/, Cell /*corner*/) { return true; }, drawing);
        if (drawing.viewport().cell_pixels >= 20 * drawing.viewport().scale) {
            drawing.area(viewer, diamond_of(origin()));
            drawing.own_token(origin(), 0.66);
        }
    }

private:
    [[nodiscard]] const BandQueue& queue() const { return views_.queue(); }

    [[nodiscard]] std::string tell(Step step) const override { return sentence_at(timeline(), views_, step); }

    [[nodiscard]] std::vector<Step> steps_against(Cell cell) const override {
        return queue().losses_of(cell, [&](const Sector& sector) {
            const auto [along, across] = sector.steps_to(cell - origin());
            return BandQueue::Target{.low = {along, across - 0.5}, .high = {along, across + 0.5}, .eye_radius = 0.5};
        });
    }

    [[nodiscard]] int line_of(Step step) const override {
        return std::visit(Overloaded{[&](const DigitalView&) { return timeline().is<Quadrant>(step - 1) ? 1 : 9; },
                                     [](const DigitalRow&) { return 2; }, [](const DigitalCell&) { return 3; },
                                     [](const TipBump&) { return 6; }, [](const PivotTried&) { return 7; },
                                     [](const BumpDropped&) { return 8; }, [](const DigitalEnd&) { return 10; },
                                     [](const auto&) { return 1; }},
                          timeline().at(step));
    }

    /// The step that visited the cell which this step is about; 0 for none.
    [[nodiscard]] Step visit_at(Step step) const {
        return step > 1 ? timeline().latest<DigitalCell>(step, before_outcome(step)).step : 0;
    }

    [[nodiscard]] Points tips_of(std::size_t view, bool left) const {
        Points tips;
        for (const Views::Bump& bump : views_.bumps(view, left)) {
            tips.push_back(bump.tip);
        }
        return tips;
    }

    void draw_state(Step step, const OverlayChoices& choices, Drawing& drawing) const override {
        if (diamonds.shown(choices)) {
            draw_wall_shapes(drawing);
        }
        if (shadow_edges.shown(choices) && drawing.detailed()) {
            queue().draw_trails(step, drawing);
        }
        if (waiting_views.shown(choices)) {
            queue().draw_waiting(step, drawing);
        }
        const auto current = queue().current(step);
        if (!current) {
            return;
        }
        draw_view(*current, drawing);
        if (const auto* visit = timeline().get_if<DigitalCell>(visit_at(step))) {
            if (drawing.detailed()) {
                drawing.area(this_diamond, diamond_of(visit->cell));
            } else {
                drawing.mark(styles::this_cell, centre_of(visit->cell));
            }
        }
        if (bump_marks.shown(choices)) {
            draw_bumps(*current, drawing);
        }
        draw_new_view(step, drawing);
        if (place_tags.shown(choices)) {
            draw_places(step, *current, drawing);
        }
    }

    /// Its lines are drawn back to the origin, to show the part of it from which each is seen along.
    void draw_view(std::size_t view, Drawing& drawing) const {
        const BandQueue::Band& lines = queue()[view];
        const BandQueue::Rail& left = queue().rail(lines.low);
        const BandQueue::Rail& right = queue().rail(lines.high);
        drawing.area(band, queue().area(view, 0, lines.row));
        drawing.line(row_line, left.at(lines.row), right.at(lines.row));
        queue().draw_rail(left_line, left, 0, lines.row, drawing);
        queue().draw_rail(right_line, right, 0, lines.row, drawing);
    }

    void draw_bumps(std::size_t view, Drawing& drawing) const {
        if (!drawing.detailed()) {
            return;
        }
        for (const bool left : {true, false}) {
            const Points tips = tips_of(view, left);
            drawing.path(hull, tips);
            for (const Point tip : tips) {
                drawing.mark(left ? left_bump : right_bump, tip);
            }
        }
    }

    /// The bumps of the view that is being made, and for each the best line so far.
    void draw_new_view(Step step, Drawing& drawing) const {
        const Step since =
            std::max(timeline().latest<DigitalCell>(step).step, timeline().latest<DigitalView>(step - 1).step);
        const int next_row = timeline().latest<DigitalRow>(step)->row + 1;
        if (line_at(step) < 6 || line_at(step) > 9) {
            return;
        }
        for (const Step at : timeline().steps<TipBump>(step, since)) {
            const auto& bump = timeline().get<TipBump>(at);
            const auto draw_from = [&](const Style& style, const PivotTried& pivot) {
                queue().draw_rail(style, views_.rail({pivot.tip, bump.tip}, at), 0, next_row, drawing);
            };
            Step tried = at;
            while (tried < step && timeline().is<PivotTried>(tried + 1)) {
                ++tried;
            }
            if (const PivotTried* rival = best_pivot(timeline(), tried - 1);
                rival != nullptr && tried == step && tried > at) {
                const auto& pivot = timeline().get<PivotTried>(step);
                draw_from(tried_line, pivot.best ? *rival : pivot);
            }
            if (const PivotTried* best = best_pivot(timeline(), tried)) {
                draw_from(new_line, *best);
            }
            drawing.mark(bump.left ? left_bump : right_bump, tip_point(bump.tip));
        }
        std::visit(Overloaded{[&](const TipBump& e) { drawing.mark(ringed, tip_point(e.tip)); },
                              [&](const PivotTried& e) { drawing.mark(ringed, tip_point(e.tip)); },
                              [&](const BumpDropped& e) { drawing.mark(dropped, tip_point(e.tip)); },
                              [](const auto&) {}},
                   timeline().at(step));
    }

    /// The places that the step's sentence gives.
    void draw_places(Step step, std::size_t current, Drawing& drawing) const {
        const Sector sector = sector_at(timeline(), step);
        const double pixel = drawing.viewport().scale / drawing.viewport().cell_pixels;
        const auto tag = [&](int row, fov::Slope place, double side, ColourRole role) {
            const Point point = eye() + sector.along * (row + 14 * pixel) +
                                sector.across * (1.0 * place.rise / place.run + side * 24 * pixel);
            drawing.tag(glm::clamp(point, drawing.map().min, drawing.map().max - 0.01), fmt::format("{}", place), role);
        };
        if (const auto* pivot = timeline().get_if<PivotTried>(step)) {
            tag(views_.row(current).row + 1, pivot->place, 0, pivot->best ? ColourRole::pending : ColourRole::loss);
            return;
        }
        const bool queued = timeline().is<DigitalView>(step);
        const DigitalRow& row = views_.row(queued ? queue().queued(step) - 1 : current);
        tag(row.row, row.left, -1, queued ? ColourRole::pending : ColourRole::step);
        tag(row.row, row.right, 1, queued ? ColourRole::pending : ColourRole::step);
    }

    Views views_;
};

} // namespace
} // namespace digital

extern const StoryInfo digital_story{
    .procedure = digital::procedure,
    .reveal_line = 4,
    .overlays = digital::overlays,
    .reached = "some segment from inside the origin's diamond to inside its own touches no wall's diamond",
    .shaded =
        "every segment from inside the origin's diamond to inside its own touches a wall's diamond, if only at a tip",
    .make = make_story<digital::DigitalStory>};

} // namespace fovscope
