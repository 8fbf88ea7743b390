#include "stories/story.hpp"
#include "stories/common/phrases.hpp"
#include "stories/diamond_rays/shades.hpp"
#include "stories/perimeter/touch_up_pass.hpp"
#include "support/overloaded.hpp"
#include "timeline/event_text.hpp"

namespace fovscope {
namespace diamond_rays {
namespace {

using namespace fov::event;

constexpr std::array<std::string_view, 11> procedure{
    "reveal the origin",
    "for each diamond, for each cell",
    "  no parent clear: it stays dark",
    "  else it is reached",
    "    a wall remembers itself: shaded",
    "    else take a wall on offer",
    "    shaded if its drift is small",
    "    else it is clear: reveal it",
    "for each quarter: touch up, so that",
    "  a lit floor finds walls beyond it",
    "  reveal them",
};
constexpr int touch_up_line = 8;

constexpr Overlay this_diamond{"diamond", "Diamond", true, "The diamond that light has spread to"};
constexpr Overlay drifts{"drifts", "Drifts", true,
                         "The drift of each cell that remembers a wall, and which are shaded"};
constexpr Overlay handed_on{"handed-on", "Walls handed on", false,
                            "An arrow from the parent whose wall each cell took"};
constexpr Overlay wall_line{"wall-line", "The wall's line", true,
                            "The line through the remembered wall, and the band that it shades"};
constexpr Overlay touch_ups = touch_up_overlay(false); // every wall in sight would have one
constexpr std::array overlays{this_diamond, drifts, handed_on, wall_line, touch_ups};

constexpr Style diamond_line{.meaning = "this diamond", .role = ColourRole::pending, .stroke = 0.85, .dashed = true};
constexpr Style parent_cell = styles::pending_cell.named("parent");
constexpr Style light_from{.meaning = "from a clear parent", .glyph = Glyph::arrow, .width = 2.2};
constexpr Style offer_made = light_from.named("wall offered");

class DiamondRaysStory final : public Story {
public:
    explicit DiamondRaysStory(Timeline run) : Story(std::move(run)), shades_(timeline()), touch_up_(timeline()) {
        for (const Step step : timeline().all<NextDiamond>()) {
            add_section(step, fmt::format("diamond {}", timeline().get<NextDiamond>(step).distance));
        }
        for (const Section& section : touch_up_.sections()) {
            add_section(section.step, section.name, section.major);
        }
    }

    [[nodiscard]] SideTable table(Step step) const override {
        if (touch_up_.begun(step)) {
            return touch_up_.table(step);
        }
        const std::optional<CellVisit> visit = visit_at(step);
        if (!visit) {
            return {.title = "Parents", .footnote = ""};
        }
        std::vector<Cell> cells = shades_.parents(visit->cell);
        cells.push_back(visit->cell);
        const auto row = [=, this](std::size_t index) -> std::vector<std::string> {
            const Cell cell = cells[index];
            const std::optional<Shade> shade = shades_.of(cell, step);
            return {fmt::format("{} {}", cell == visit->cell ? "=" : axis_name(cell, visit->cell), cell),
                    state_of(cell, *visit, step), shade ? fmt::format("{}", shade->wall) : "–",
                    shade ? signed_text(shade->drift) : "–"};
        };
        const auto point_at = [=, this](std::size_t index, Drawing& drawing) {
            drawing.mark(styles::pointed_cell, centre_of(cells[index]));
            if (const auto shade = shades_.of(cells[index], step); shade && shade->wall != cells[index]) {
                drawing.line(styles::pointed_line, centre_of(shade->wall), centre_of(cells[index]));
            }
        };
        const auto test = timeline().latest<DriftTest>(step, visit->start);
        return {fmt::format("{} and its parents", visit->cell),
                {"cell", "state", "wall", "drift"},
                cells.size(),
                row,
                point_at,
                cells.size() - 1,
                test ? "Shaded: " + shades_.band_phrase(test->wall) : ""};
    }

    [[nodiscard]] std::string proof(Step reveal) const override {
        if (touch_up_.begun(reveal)) {
            return touch_up_.proof(reveal);
        }
        const auto reached = timeline().latest<CellReached>(reveal);
        const Cell parent = clear_parents(*reached).front();
        const std::string source = parent == origin() ? "the origin" : fmt::format("its clear parent {}", parent);
        if (const auto test = timeline().latest<DriftTest>(reveal, reached.step)) {
            return fmt::format("{} passes it light, and its drift from the wall at {} is {}, not {}", source,
                               test->wall, signed_text(test->drift), shades_.band_phrase(test->wall));
        }
        return source + " passes it light, and it remembers no wall";
    }

    void draw_proof(Step reveal, Drawing& drawing) const override {
        if (touch_up_.begun(reveal)) {
            draw_way_of_light(touch_up_.source(reveal), reveal, drawing);
            touch_up_.draw_proof(reveal, drawing);
            return;
        }
        const auto reached = timeline().latest<CellReached>(reveal);
        if (const auto test = timeline().latest<DriftTest>(reveal, reached.step)) {
            shades_.draw_band(test->wall, drawing);
            drawing.label(test->cell, signed_text(test->drift), "drift");
        }
        draw_way_of_light(reached->cell, reveal, drawing);
    }

    [[nodiscard]] std::string why_shaded(Cell cell) const override {
        if (timeline().last() == 0) {
            return Story::why_shaded(cell);
        }
        if (is_wall(cell)) {
            return "only the touch-up lights walls, and no lit floor is one step inward from it";
        }
        if (const auto shade = shades_.of(cell, timeline().last())) {
            return fmt::format("it remembers the wall at {}, and its drift from that wall's line is {}, which is {}",
                               shade->wall, signed_text(shade->drift), shades_.band_phrase(shade->wall));
        }
        return "light does not reach it, for " + no_parent_phrase(cell);
    }

    [[nodiscard]] int line_at(Step step) const override {
        return touch_up_.begun(step) ? touch_up_line + touch_up_.line_of(step) : Story::line_at(step);
    }

private:
    /// The steps about one cell of a diamond.
    struct CellVisit {
        Step start = 0;
        Cell cell;
        std::vector<Cell> clear_parents{};
    };

    [[nodiscard]] std::optional<CellVisit> visit_at(Step step) const {
        const Step diamond = timeline().latest<NextDiamond>(step).step;
        const auto reached = timeline().latest<CellReached>(step, diamond);
        if (const auto unreached = timeline().latest<CellUnreached>(step, std::max(diamond, reached.step))) {
            return CellVisit{unreached.step, unreached->cell};
        }
        return reached ? std::optional(CellVisit{reached.step, reached->cell, clear_parents(*reached)}) : std::nullopt;
    }

    [[nodiscard]] std::vector<Cell> clear_parents(const CellReached& reached) const {
        std::vector<Cell> parents = shades_.parents(reached.cell);
        std::erase_if(parents,
                      [&](Cell parent) { return !(parent.y == reached.cell.y ? reached.x_clear : reached.y_clear); });
        return parents;
    }

    static const char* axis_name(Cell parent, Cell child) { return parent.y == child.y ? "x" : "y"; }

    [[nodiscard]] std::string state_of(Cell cell, const CellVisit& visit, Step step) const {
        if (const auto shade = shades_.of(cell, step)) {
            return shade->shaded ? "shaded" : "clear";
        }
        if (cell == visit.cell && !visit.clear_parents.empty()) {
            const bool judged =
                timeline().latest<Reveal>(step, visit.start) || timeline().latest<Withhold>(step, visit.start);
            return judged ? "clear" : "reached";
        }
        return std::ranges::count(visit.clear_parents, cell) > 0 ? "clear" : "unreached";
    }

    [[nodiscard]] std::string no_parent_phrase(Cell cell) const {
        const std::vector<Cell> parents = shades_.parents(cell);
        return parents.size() == 1 ? fmt::format("its one parent, {}, is not clear", parents[0])
                                   : fmt::format("neither of its parents, {}, is clear", listed(parents));
    }

    /// Light can come only through the cells before this one, so it is gone once the last of them that it reaches is
    /// shaded.
    [[nodiscard]] std::vector<Step> steps_against(Cell cell) const override {
        Step last_shaded = 0;
        for (Step step = 1; step <= timeline().last(); ++step) {
            const auto* test = timeline().get_if<DriftTest>(step);
            const bool shaded = test != nullptr ? test->shaded : timeline().is<WallRemembered>(step);
            if (shaded && lies_before(*cell_of(timeline().at(step)), cell)) {
                last_shaded = step;
            }
        }
        std::vector<Step> steps = timeline().steps_on<CellUnreached>(cell);
        for (const Step step : timeline().steps_on<NoTouchUpFromWall>(cell)) {
            steps.push_back(step);
        }
        assert(last_shaded != 0);
        steps.push_back(last_shaded);
        return steps;
    }

    [[nodiscard]] int line_of(Step step) const override {

        return std::visit(Overloaded{[](const NextDiamond&) { return 1; }, [](const CellUnreached&) { return 2; },
                                     [](const CellReached&) { return 3; }, [](const WallRemembered&) { return 4; },
                                     [](const DriftTest&) { return 6; }, [](const auto&) { return 5; }},
                          timeline().at(step));
    }

    [[nodiscard]] std::string tell(Step step) const override {
        if (touch_up_.begun(step)) {
            return touch_up_.tell(step);
        }
        return std::visit(
            Overloaded{[](const NextDiamond& e) {
                           return fmt::format("Light spreads to diamond {0}: the cells with |dx| + |dy| = {0}. A "
                                              "cell's parents are its neighbours in the diamond before.",
                                              e.distance);
                       },
                       [&](const CellUnreached& e) {
                           return fmt::format("{} is not reached, for {}. It stays dark and remembers nothing.", e.cell,
                                              no_parent_phrase(e.cell));
                       },
                       [&](const CellReached& e) {
                           const std::vector<Cell> clear = clear_parents(e);
                           return clear.size() == 1
                                      ? fmt::format("{} is reached, for its parent {} is clear.", e.cell, clear[0])
                                      : fmt::format("{} is reached: both its parents, {}, are clear.", e.cell,
                                                    listed(clear));
                       },
                       [](const WallRemembered& e) {
                           return fmt::format("{} is a wall, so it remembers itself, with a drift of 0, and is "
                                              "shaded. Only the touch-up, at the end, can light it.",
                                              e.cell);
                       },
                       [&](const WallOffer& e) { return tell_offer(e); },
                       [&](const OfferTaken& e) { return tell_choice(e, step); },
                       [&](const DriftTest& e) { return tell_test(e); }, [](const auto&) { return std::string(); }},
            timeline().at(step));
    }

    [[nodiscard]] std::string tell_offer(const WallOffer& offer) const {
        const Cell wall = shades_.folded(offer.wall);
        const bool in_x = offer.parent.y == offer.cell.y;
        return fmt::format("The {}-parent {} remembers {}. Its drift, {}, is {}{} {}, so it {} that wall to {}.",
                           axis_name(offer.parent, offer.cell), offer.parent,
                           offer.parent == offer.wall ? "itself" : fmt::format("the wall at {}", offer.wall),
                           signed_text(offer.drift), offer.offered ? "" : "not ", in_x ? "above" : "below",
                           signed_text(in_x ? -wall.x : wall.y), offer.offered ? "offers" : "does not offer",
                           offer.cell);
    }

    [[nodiscard]] std::string tell_choice(const OfferTaken& taken, Step step) const {
        const auto in_y = timeline().latest<WallOffer>(step);
        const bool y_wins = taken.parent == in_y->parent;
        return fmt::format("{} is offered two walls. The y-parent's drift, {}, is {} {}, so the {}-parent's wall is "
                           "taken: {}. The other is forgotten.",
                           taken.cell, signed_text(in_y->drift), y_wins ? "at most" : "above",
                           signed_text(-shades_.folded(in_y->wall).x), y_wins ? "y" : "x", taken.wall);
    }

    [[nodiscard]] std::string tell_test(const DriftTest& test) const {
        const Cell wall = shades_.folded(test.wall);
        const Cell cell = shades_.folded(test.cell);
        return fmt::format("{} remembers the wall at {}. Its drift from that wall's line is {}·{} − {}·{} = {}. That "
                           "is {}{}, so it is {}.",
                           test.cell, test.wall, wall.x, cell.y, wall.y, cell.x, signed_text(test.drift),
                           test.shaded ? "" : "not ", shades_.band_phrase(test.wall), test.shaded ? "shaded" : "clear");
    }

    void draw_state(Step step, const OverlayChoices& choices, Drawing& drawing) const override {
        const std::optional<CellVisit> visit = touch_up_.begun(step) ? std::nullopt : visit_at(step);
        if (visit && wall_line.shown(choices)) {
            if (const std::optional<Cell> wall = current_wall(*visit, step)) {
                shades_.draw_band(*wall, drawing);
            }
        }
        if (handed_on.shown(choices)) {
            shades_.draw_handed_on(step, drawing);
        }
        if (drifts.shown(choices)) {
            shades_.draw_drifts(step, drawing);
        }
        if (touch_up_.begun(step)) {
            touch_up_.draw(step, touch_ups.shown(choices), drawing);
            return;
        }
        if (const auto diamond = timeline().latest<NextDiamond>(step); diamond && this_diamond.shown(choices)) {
            const double distance = diamond->distance;
            drawing.path(diamond_line,
                         {eye() + Point{distance, 0}, eye() - Point{0, distance}, eye() - Point{distance, 0},
                          eye() + Point{0, distance}, eye() + Point{distance, 0}});
        }
        if (visit) {
            draw_visit(*visit, step, drawing);
        }
    }

    [[nodiscard]] std::optional<Cell> current_wall(const CellVisit& visit, Step step) const {
        if (const auto shade = shades_.of(visit.cell, step)) {
            return shade->wall;
        }
        if (const auto* offer = timeline().get_if<WallOffer>(step)) {
            return offer->wall;
        }
        const auto* taken = timeline().get_if<OfferTaken>(step);
        return taken != nullptr ? std::optional(taken->wall) : std::nullopt;
    }

    void draw_visit(const CellVisit& visit, Step step, Drawing& drawing) const {
        for (const Cell parent : shades_.parents(visit.cell)) {
            drawing.mark(parent_cell, centre_of(parent));
        }
        drawing.mark(styles::this_cell, centre_of(visit.cell));
        if (step == visit.start) {
            for (const Cell parent : visit.clear_parents) {
                Shades::draw_arrow(light_from, parent, visit.cell, drawing);
            }
        } else if (const auto* taken = timeline().get_if<OfferTaken>(step)) {
            Shades::draw_arrow(offer_made.named("offer taken"), taken->parent, visit.cell, drawing);
        } else if (const auto* offer = timeline().get_if<WallOffer>(step); offer != nullptr && offer->offered) {
            Shades::draw_arrow(offer_made, offer->parent, visit.cell, drawing);
        }
    }

    /// Back from a clear cell to the origin through clear parents, keeping near the straight line.
    void draw_way_of_light(Cell end, Step step, Drawing& drawing) const {
        const auto off_line = [&](Cell cell) {
            return std::abs(turn(centre_of(end) - eye(), centre_of(cell) - eye()));
        };
        Points way{centre_of(end)};
        const auto reached = timeline().steps<CellReached>(step);
        for (std::size_t left = reached.size(); left > 0; --left) {
            if (const auto& event = timeline().get<CellReached>(reached[left - 1]);
                centre_of(event.cell) == way.back()) {
                way.push_back(centre_of(std::ranges::min(clear_parents(event), {}, off_line)));
            }
        }
        drawing.path(styles::this_line.named("through clear parents"), way);
    }

    Shades shades_;
    TouchUpPass touch_up_;
};

} // namespace
} // namespace diamond_rays

extern const StoryInfo diamond_rays_story{
    .procedure = diamond_rays::procedure,
    .reveal_line = 7,
    .overlays = diamond_rays::overlays,
    .reached = "light comes to it through clear cells, or it is a wall that a lit floor touches up",
    .shaded = "it is shaded or has no clear parent, and it is not touched up",
    .one_way = "shadows follow the lines from the viewer through each wall, and these differ",
    .make = make_story<diamond_rays::DiamondRaysStory>};

} // namespace fovscope
