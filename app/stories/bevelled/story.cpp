#include "stories/story.hpp"
#include "stories/bevelled/narration.hpp"
#include "stories/common/band_queue.hpp"
#include "stories/common/cut_walls.hpp"
#include "stories/common/phrases.hpp"
#include "support/overloaded.hpp"
#include "timeline/event_text.hpp"

#include <utility>

namespace fovscope {
namespace bevelled {
namespace {

using namespace fov::event;

constexpr std::array<std::string_view, 14> procedure{
    "reveal the origin",
    "for each octant: queue one view",
    "  take the oldest view",
    "    first cell: where top enters",
    "    last cell: where bottom enters",
    "    visit them, downwards:",
    "      a wall is always lit",
    "      a floor: test its middle",
    "      reveal the cell if it is lit",
    "    for each run of floors:",
    "      top: tip of the wall above",
    "      bottom: tip of the wall below",
    "      queue it if bottom < top",
    "    end a blocked or spent view",
};

constexpr Overlay bevels{"bevels", "Bevels", true, "The corners that are cut off the walls"};
constexpr Overlay inner_squares{"inner-squares", "Inner squares", true,
                                "The part of a floor that light must reach, in this column and where it missed"};
constexpr Overlay every_square{"all-inner-squares", "All inner squares", false, "The same for every floor"};
constexpr Overlay waiting_views{"views", "Views", true, "The views that wait, as wedges"};
constexpr Overlay shadow_edges{"shadow-edges", "Shadow edges", false, "The rays that graze the walls' tips"};
constexpr Overlay slope_tags{"slopes", "Slopes", true, "The slopes that bound this view"};
constexpr std::array overlays{bevels, inner_squares, every_square, waiting_views, shadow_edges, slope_tags};

constexpr Style light{.meaning = "this view", .glyph = Glyph::area, .fill = 0.22, .stroke = 0};
constexpr Style top_ray{.meaning = "top", .width = 2, .dashed = true};
constexpr Style bottom_ray{.meaning = "bottom", .width = 2};
constexpr Style tip_ray{.meaning = "", .role = ColourRole::text, .stroke = 0.75, .width = 1.2};
constexpr Style tip_mark{.meaning = "tip", .glyph = Glyph::diamond, .role = ColourRole::text, .fill = 1, .size = 0.3};
constexpr Style square{.meaning = "inner square",
                       .glyph = Glyph::box,
                       .role = ColourRole::text,
                       .stroke = 0.55,
                       .width = 1.2,
                       .size = 0.5};
constexpr Style square_hit{
    .meaning = "inner square, lit", .glyph = Glyph::box, .role = ColourRole::gain, .width = 2, .size = 0.5};
constexpr Style centre_dot{
    .meaning = "centre", .glyph = Glyph::disc, .role = ColourRole::text, .fill = 0.7, .stroke = 0, .size = 0.14};
constexpr Style centre_hit{
    .meaning = "centre, lit", .glyph = Glyph::disc, .role = ColourRole::gain, .fill = 1, .size = 0.22};
constexpr Style missed{
    .meaning = "missed", .glyph = Glyph::cross, .role = ColourRole::loss, .width = 1.6, .size = 0.26};

class BevelledStory final : public Story {
public:
    explicit BevelledStory(Timeline run) : Story(std::move(run)), views_(timeline()) { fold(); }

    [[nodiscard]] SideTable table(Step step) const override {
        const auto row = [this](std::size_t index) -> std::vector<std::string> {
            const BevelView& view = view_at(index);
            return {std::to_string(view.column), fmt::format("{}", view.bottom), fmt::format("{}", view.top)};
        };
        const auto point_at = [this](std::size_t index, Drawing& drawing) {
            drawing.area(styles::pointed_area, views_.area(index, 0));
        };
        SideTable table = views_.table(step, {"column", "bottom", "top"}, row, point_at);
        table.footnote = "";
        if (const auto* test = timeline().get_if<InnerSquare>(before_outcome(step))) {
            table.footnote = by_centre() ? fmt::format("Centre: {}", test->low)
                                         : fmt::format("Inner square: {} to {}", test->low, test->high);
        }
        return table;
    }

    [[nodiscard]] std::string proof(Step reveal) const override {
        return timeline().is<BevelWall>(reveal - 1) ? wall_verdict(timeline(), reveal - 1)
                                                    : floor_verdict(timeline(), reveal - 1);
    }

    void draw_proof(Step reveal, Drawing& drawing) const override {
        draw_view(timeline().steps<BevelColumn>(reveal).size() - 1, drawing);
        if (const auto* test = timeline().get_if<InnerSquare>(reveal - 1)) {
            drawing.mark(by_centre() ? centre_hit : square_hit, centre_of(test->cell));
        }
    }

    [[nodiscard]] std::string why_shaded(Cell cell) const override {
        if (is_wall(cell)) {
            return "no beam of any width gets past the cut walls to strike it";
        }
        for (const Step step : misses_) {
            if (timeline().get<InnerSquare>(step).cell == cell) {
                return floor_verdict(timeline(), step) + ", and no other view lights it";
            }
        }
        return fmt::format("no beam gets past the cut walls to its {}", by_centre() ? "centre" : "inner square");
    }

    [[nodiscard]] std::string why_reached() const override {
        return by_centre() ? "a beam from the origin's centre gets past the cut walls to its centre or, for a wall, "
                             "to any part"
                           : Story::why_reached();
    }

    void draw_wall_shapes(Drawing& drawing) const override {
        draw_cut_corners(
            scene().map, origin(), [this](Cell wall, Cell corner) { return is_cut(wall, corner); }, drawing);
    }

private:
    void fold() {
        Sector sector;
        std::optional<BandQueue::Rail> bottom;
        std::optional<BandQueue::Rail> top;
        int column = 0;
        const auto ray_past = [&](fov::Slope tip) {
            return BandQueue::Rail{eye(), sector.direction(tip), tip.run / 2.0};
        };
        for (Step step = 1; step <= timeline().last(); ++step) {
            std::visit(Overloaded{[&](const Octant& e) {
                                      sector = sector_at(timeline(), step);
                                      column = 0;
                                      add_section(step, fmt::format("octant {}", e.index + 1));
                                  },
                                  [&](const BevelView& e) {
                                      if (e.column == 1) {
                                          views_.open(step, {eye(), sector.along}, {eye(), sector.direction(e.top)});
                                      } else {
                                          views_.push(step, bottom, top);
                                      }
                                      bottom = top = std::nullopt;
                                  },
                                  [&](const BevelColumn& e) {
                                      views_.take(step);
                                      if (std::exchange(column, e.column) != e.column) {
                                          add_section(step, fmt::format("column {}", column), false);
                                      }
                                  },
                                  [&](const LowerTip& e) { top = ray_past(e.tip); },
                                  [&](const UpperTip& e) { bottom = ray_past(e.tip); },
                                  [&](const RunDropped&) { bottom = top = std::nullopt; },
                                  [&](const InnerSquare& e) {
                                      if (!e.lit) {
                                          misses_.push_back(static_cast<std::uint32_t>(step));
                                      }
                                  },
                                  [](const auto&) {}},
                       timeline().at(step));
        }
    }

    [[nodiscard]] std::string tell(Step step) const override { return sentence_at(timeline(), step); }

    [[nodiscard]] std::vector<Step> steps_against(Cell cell) const override {
        std::vector<Step> steps = views_.losses_of(cell, [&](const Sector& sector) { return target_of(cell, sector); });
        for (const Step miss : timeline().steps_on<InnerSquare>(cell)) {
            steps.push_back(miss);
        }
        return steps;
    }

    /// Light must reach a floor's centre or inner square, or any part of a wall that its cut corners leave.
    [[nodiscard]] BandQueue::Target target_of(Cell cell, const Sector& sector) const {
        const Cell place = sector.steps_to(cell - origin());
        const Point centre{place.x, place.y};
        if (!is_wall(cell)) {
            const Point corner = by_centre() ? Point{0} : Point{-0.25, 0.25};
            return {centre - corner, centre + corner, by_centre()};
        }
        const auto tip = [&](int side) {
            return centre + Point{is_cut(cell, sector.offset(-side, side)) ? 0 : -side, side} / 2.0;
        };
        return {tip(-1), tip(1)};
    }

    /// `corner` is the step to the cell that touches the wall at that corner.
    [[nodiscard]] bool is_cut(Cell wall, Cell corner) const {
        const auto open = [this](Cell cell) { return cell == origin() || !is_wall(cell); };
        return open(wall + Cell{corner.x, 0}) && open(wall + Cell{0, corner.y});
    }

    [[nodiscard]] int line_of(Step step) const override {
        return std::visit(Overloaded{[](const BevelView& e) { return e.column == 1 ? 1 : 12; },
                                     [](const BevelColumn&) { return 2; }, [](const TopEnters&) { return 3; },
                                     [](const ColumnCut&) { return 3; }, [](const BottomEnters&) { return 4; },
                                     [](const BevelWall&) { return 6; }, [](const InnerSquare&) { return 7; },
                                     [](const LowerTip&) { return 10; }, [](const UpperTip&) { return 11; },
                                     [](const RunDropped&) { return 12; }, [](const BevelEnd&) { return 13; },
                                     [](const auto&) { return 1; }},
                          timeline().at(step));
    }

    [[nodiscard]] bool by_centre() const { return scene().query.options.symmetric_floors; }
    [[nodiscard]] const BevelView& view_at(std::size_t index) const {
        return timeline().get<BevelView>(views_[index].queued);
    }

    void draw_state(Step step, const OverlayChoices& choices, Drawing& drawing) const override {
        if (bevels.shown(choices)) {
            draw_wall_shapes(drawing);
        }
        if (shadow_edges.shown(choices) && drawing.detailed()) {
            views_.draw_trails(step, drawing);
        }
        if (waiting_views.shown(choices)) {
            views_.draw_waiting(step, drawing);
        }
        draw_squares(step, choices, drawing);
        if (const auto current = views_.current(step)) {
            draw_view(*current, drawing);
            draw_step(before_outcome(step), slope_tags.shown(choices), drawing);
            if (slope_tags.shown(choices)) {
                // The sentence of a new view gives that view's slopes.
                const bool queued = timeline().is<BevelView>(step);
                draw_slopes(queued ? views_.queued(step) - 1 : *current, queued, drawing);
            }
        }
    }

    void draw_squares(Step step, const OverlayChoices& choices, Drawing& drawing) const {
        if (drawing.viewport().cell_pixels < 14 * drawing.viewport().scale) {
            return;
        }
        const auto draw_square = [&](Cell cell) {
            if (!is_wall(cell) && cell != origin()) {
                drawing.mark(by_centre() ? centre_dot : square, centre_of(cell));
            }
        };
        const bool everywhere = every_square.shown(choices);
        if (everywhere) {
            drawing.for_each_tile([&](Cell cell, const ColourRole& /*role*/) { draw_square(cell); });
        }
        if (!inner_squares.shown(choices)) {
            return;
        }
        if (const auto current = views_.current(step); current && !everywhere) {
            const Step taken = views_[*current].taken;
            const auto next = timeline().next<BevelColumn>(taken);
            for (const Step test : timeline().steps<InnerSquare>(next ? next.step : timeline().last(), taken)) {
                draw_square(timeline().get<InnerSquare>(test).cell);
            }
        }
        for (auto miss = misses_.begin(); miss != misses_.end() && *miss <= step; ++miss) {
            // Another view may have lit it.
            if (const Cell cell = timeline().get<InnerSquare>(*miss).cell;
                drawing.shows(cell) && drawing.tile(cell) == ColourRole::floor && fov::in_arc(scene().query, cell)) {
                if (!by_centre() && !everywhere) {
                    draw_square(cell);
                }
                drawing.mark(missed, centre_of(cell));
            }
        }
    }

    void draw_view(std::size_t index, Drawing& drawing) const {
        const double end = views_[index].row + 0.5;
        drawing.area(light, views_.area(index, 0, end));
        views_.draw_rail(bottom_ray, views_.rail(views_[index].low), 0, end, drawing);
        views_.draw_rail(top_ray, views_.rail(views_[index].high), 0, end, drawing);
    }

    /// Writes the slopes beside each ray, a little before or after the column, where they leave its cells in sight.
    void draw_slopes(std::size_t index, bool waits, Drawing& drawing) const {
        const BevelView& view = view_at(index);
        const Sector sector = sector_at(timeline(), views_[index].queued);
        const Point aside = sector.across * 22.0 * drawing.viewport().scale / drawing.viewport().cell_pixels;
        const double depth = view.column > 2 && !waits ? view.column - 1.4 : view.column + 1.2;
        for (const auto& [slope, side] : {std::pair(view.bottom, -1.0), std::pair(view.top, 1.0)}) {
            const Point end = exit_point(drawing.map().corners(), eye(), sector.direction(slope));
            const double on_map = std::min(depth, glm::dot(end - eye(), sector.along) - 0.4);
            const Point place = eye() + sector.direction(slope) * on_map + aside * side;
            drawing.tag(glm::clamp(place, drawing.map().min, drawing.map().max - 0.01), fmt::format("{}", slope),
                        waits ? ColourRole::pending : ColourRole::step);
        }
    }

    void draw_step(Step step, bool with_slopes, Drawing& drawing) const {
        const Sector sector = sector_at(timeline(), step);
        const auto draw_tip = [&](fov::Slope tip) {
            // A tip's fraction is the point that it stands for, at twice the scale.
            const Point point = eye() + sector.direction(tip) * (tip.run / 2.0);
            drawing.line(tip_ray, eye(), point);
            if (drawing.detailed()) {
                drawing.mark(tip_mark, point);
            }
            if (with_slopes) {
                const double gap = 0.5 + 26 * drawing.viewport().scale / drawing.viewport().cell_pixels;
                drawing.tag(glm::clamp(point + sector.along * gap, drawing.map().min, drawing.map().max - 0.01),
                            fmt::format("{}", tip), ColourRole::text);
            }
        };
        if (const auto cell = cell_of(timeline().at(step))) {
            drawing.mark(styles::this_cell, centre_of(*cell));
        }
        std::visit(Overloaded{[&](const TopEnters& e) {
                                  if (!e.wall || !top_is_at_corner(*timeline().latest<BevelColumn>(step))) {
                                      draw_tip(e.tip);
                                  }
                              },
                              [&](const BottomEnters& e) {
                                  if (e.wall) {
                                      draw_tip(e.tip);
                                  }
                              },
                              [&](const LowerTip& e) { draw_tip(e.tip); }, [&](const UpperTip& e) { draw_tip(e.tip); },
                              [&](const InnerSquare& e) {
                                  if (drawing.detailed()) {
                                      const Style& hit = by_centre() ? centre_hit : square_hit;
                                      drawing.mark(e.lit ? hit : missed, centre_of(e.cell));
                                  }
                              },
                              [](const auto&) {}},
                   timeline().at(step));
    }

    BandQueue views_;
    std::vector<std::uint32_t> misses_; // the steps at which a floor was tested and not lit
};

} // namespace
} // namespace bevelled

extern const StoryInfo bevelled_story{
    .procedure = bevelled::procedure,
    .reveal_line = 8,
    .overlays = bevelled::overlays,
    .reached =
        "a beam from the origin's centre gets past the cut walls to its inner square or, for a wall, to any part",
    .shaded = "no beam from the origin's centre gets past the cut walls to it",
    .one_way = "light is a beam that widens from one cell's centre, so the two ends of a line are not treated alike",
    .lost_to_option = "light crosses its inner square, but does not hold its centre",
    .make = make_story<bevelled::BevelledStory>};

} // namespace fovscope
