#include "stories/story.hpp"

#include "stories/common/phrases.hpp"
#include "stories/mrpas/narration.hpp"
#include "support/overloaded.hpp"

#include <algorithm>

namespace fovscope {
namespace mrpas {
namespace {

constexpr std::array<std::string_view, 11> procedure{
    "reveal the origin",
    "for each octant: empty the list",
    "  for each row, from the edge on:",
    "    take a cell's three angles",
    "    no lit floor before it? dark",
    "    inside an old shadow? dark",
    "    a wall widens those it meets",
    "    reveal it",
    "    a wall on the edge moves it",
    "    any other lists its shadow",
    "  stop when a row stays dark",
};

constexpr Overlay angles_overlay{"angles", "Three angles", true, "The low, centre and high angle of the cell in hand"};
constexpr Overlay list_overlay{"shadow-list", "List of shadows", true,
                               "The edge and the octant's numbered shadows, where they cross the row"};
constexpr Overlay shadows_overlay{"shadows", "Shadows", true, "The light that walls have taken out"};
constexpr std::array overlays{angles_overlay, list_overlay, shadows_overlay};

class MrpasStory final : public Story {
public:
    explicit MrpasStory(Timeline run) : Story(std::move(run)), record_(timeline()), field_(field_of(scene())) {
        int number = 0;
        for (const OctantRecord& octant : record_.octants()) {
            add_section(octant.sector.step, fmt::format("octant {}", ++number));
        }
    }

    [[nodiscard]] SideTable table(Step step) const override {
        if (finished(step)) {
            return octant_table();
        }
        const auto now = std::make_shared<const ScanState>(record_.at(step));
        SideTable table{"List · " + counted(std::max<std::size_t>(now->list.size(), 1) - 1, "shadow"),
                        {"#", "from", "to", "age"},
                        now->list.size()};
        table.row = [now](std::size_t index) -> std::vector<std::string> {
            const Shadow& shadow = now->list[index];
            const bool is_new = now->row && shadow.index >= now->row->old_shadows;
            return {index == 0 ? "edge" : std::to_string(index), fmt::format("{}", shadow.low),
                    fmt::format("{}", shadow.high),
                    index == 0 ? ""
                    : is_new   ? "new"
                               : "old"};
        };
        table.point_at = [now, this](std::size_t index, Drawing& drawing) {
            drawing.area(styles::pointed_area, area_of(now->list[index], now->octant->sector, field_));
        };
        if (now->tested) {
            table.current = static_cast<std::size_t>(*now->tested) + 1;
        }
        table.footnote =
            now->visit ? fmt::format("{}: low {}, centre {}, high {}", now->visit->cell, now->visit->low,
                                     now->visit->centre, now->visit->high)
            : now->row ? fmt::format("row {}: each cell is {} wide", now->row->along, fov::Slope{1, now->row->along})
                       : "";
        return table;
    }

    [[nodiscard]] std::string proof(Step reveal) const override {
        return why_lit(timeline(), record_.at(reveal), reveal);
    }

    void draw_proof(Step reveal, Drawing& drawing) const override {
        const ScanState now = record_.at(reveal);
        draw_list(now, drawing);
        draw_angles(now, drawing);
    }

    [[nodiscard]] std::string why_shaded(Cell cell) const override {
        const std::string reason = why_dark(timeline(), record_, cell);
        return reason.empty() ? Story::why_shaded(cell) : reason;
    }

private:
    [[nodiscard]] std::string tell(Step step) const override {
        return sentence_for(timeline(), record_.at(step), step);
    }

    /// In each octant the cell is tested and left dark, or the edge moves past it, or the scan ends before its row.
    [[nodiscard]] std::vector<Step> steps_against(Cell cell) const override {
        using namespace fov::event;
        std::vector<Step> steps;
        for (const OctantPlace& place : octants_holding(timeline(), cell)) {
            Step lost = timeline().next<OctantEnded>(place.first).step;
            const fov::Slope high{2 * place.across + 1, 2 * place.along};
            // In doubles a tie with the edge can go either way. Only the cell's row, with that same edge, shows which.
            const auto rows = timeline().steps<AngleRow>(place.last, place.first);
            const auto row = static_cast<std::size_t>(place.along) - 1;
            const bool tie_hides = !scene().query.options.doubles ||
                                   (row < rows.size() && timeline().get<AngleRow>(rows[row]).edge == high);
            for (const Step step : timeline().steps<EdgeMoved>(place.last, place.first)) {
                if (const fov::Slope edge = timeline().get<EdgeMoved>(step).edge;
                    edge > high || (edge == high && tie_hides)) {
                    lost = std::min(lost, step);
                }
            }
            for (const Step step : timeline().steps_touching(cell)) {
                if (step > place.first && step <= place.last && timeline().is<NoLitParent, InShadow>(step)) {
                    lost = step;
                }
            }
            steps.push_back(lost);
        }
        return steps;
    }

    [[nodiscard]] int line_of(Step step) const override {
        using namespace fov::event;
        return std::visit(Overloaded{[](const AngleRow&) { return 2; }, [](const StartRounded&) { return 2; },
                                     [](const ThreeAngles&) { return 3; }, [](const NoLitParent&) { return 4; },
                                     [](const InShadow&) { return 5; }, [](const ShadowSkipped&) { return 5; },
                                     [](const TieRounded& e) { return e.shadow == Shadow::edge ? 8 : 5; },
                                     [](const ShadowWidened&) { return 6; }, [](const EdgeMoved&) { return 8; },
                                     [](const ShadowAdded&) { return 9; }, [](const OctantEnded&) { return 10; },
                                     [](const auto&) { return 1; }},
                          timeline().at(step));
    }

    [[nodiscard]] SideTable octant_table() const {
        const auto row = [this](std::size_t index) -> std::vector<std::string> {
            const OctantRecord& octant = record_.octants()[index];
            const ScanState last = record_.at(octant.end);
            return {std::to_string(index + 1),
                    std::to_string(timeline().steps<fov::event::AngleRow>(octant.end, octant.sector.step).size()),
                    std::to_string(last.list.size() - 1), fmt::format("{}", last.edge())};
        };
        const auto point_at = [this](std::size_t index, Drawing& drawing) {
            drawing.area(styles::pointed_area, record_.octants()[index].sector.wedge(field_, eye(), {0, 1}, {1, 1}));
        };
        return {"Octants", {"#", "rows", "shadows", "edge"}, record_.octants().size(), row, point_at, std::nullopt, ""};
    }

    /// Where an angle crosses the middle of a row.
    [[nodiscard]] Point crossing(const Sector& sector, fov::Slope angle, double along) const {
        return eye() + sector.direction(angle) * along;
    }

    [[nodiscard]] Points area_of(const Shadow& shadow, const Sector& sector, const Points& field) const {
        const fov::Slope high = std::min(shadow.high, fov::Slope{1, 1});
        return shadow.low < high ? sector.beyond(sector.wedge(field, eye(), shadow.low, high), eye(), shadow.along)
                                 : Points{};
    }

    void draw_state(Step step, const OverlayChoices& choices, Drawing& drawing) const override {
        if (shadows_overlay.shown(choices) && drawing.detailed()) {
            draw_shadows(step, drawing);
        }
        const ScanState now = record_.at(step);
        if (now.octant == nullptr || finished(step)) {
            return;
        }
        static constexpr Style outline{.meaning = "this octant",
                                       .glyph = Glyph::area,
                                       .role = ColourRole::dim_text,
                                       .stroke = 0.7,
                                       .dashed = true};
        const Sector& sector = now.octant->sector;
        drawing.area(outline, sector.wedge(field_, eye(), {0, 1}, {1, 1}));
        if (now.row) {
            static constexpr Style in_row{
                .meaning = "this row", .glyph = Glyph::box, .role = ColourRole::pending, .stroke = 0.6};
            for (int across = now.row->first; across <= now.row->last && drawing.detailed(); ++across) {
                drawing.mark(in_row, centre_of(origin() + sector.offset(now.row->along, across)));
            }
        }
        if (list_overlay.shown(choices)) {
            draw_list(now, drawing);
        }
        if (now.visit) {
            drawing.mark(styles::this_cell, centre_of(now.visit->cell));
            if (angles_overlay.shown(choices)) {
                draw_angles(now, drawing);
            }
        }
        draw_cause(now, step, drawing);
    }

    void draw_shadows(Step step, Drawing& drawing) const {
        const Points in_view = clipped(field_, drawing.viewport().area);
        for (const OctantRecord& octant : record_.octants()) {
            const Points field = octant.sector.wedge(in_view, eye(), {0, 1}, {1, 1});
            for (const auto& [when, wall] : octant.walls) {
                if (when > step || field.empty()) {
                    break;
                }
                drawing.area(styles::shadow, area_of(wall, octant.sector, field));
            }
        }
    }

    /// Each shadow as a bar across the row, which is where the cells are measured against it.
    void draw_list(const ScanState& now, Drawing& drawing) const {
        static constexpr Style side{.meaning = "", .role = ColourRole::pending, .stroke = 0.75, .dashed = true};
        static constexpr Style bar{.meaning = "listed shadow", .role = ColourRole::pending, .width = 4};
        static constexpr Style edge{.meaning = "the edge", .role = ColourRole::light, .width = 2};
        const Sector& sector = now.octant->sector;
        const auto far_end = [&](fov::Slope angle) { return exit_point(field_, eye(), sector.direction(angle)); };
        const double pixel = drawing.viewport().scale / drawing.viewport().cell_pixels;
        for (const Shadow& shadow : std::span(now.list).subspan(1)) {
            const double along = now.row ? now.row->along : shadow.along;
            for (const fov::Slope angle : {shadow.low, shadow.high}) {
                if (const Point start = crossing(sector, angle, shadow.along);
                    drawing.detailed() && glm::dot(far_end(angle) - start, sector.along) > 0) {
                    drawing.line(side, start, far_end(angle));
                }
            }
            const Point from = crossing(sector, shadow.low, along);
            const Point to = crossing(sector, shadow.high, along);
            drawing.line(bar, from, to);
            // Its number goes in the dark past the row, clear of the three angles, or else before the row.
            const Point heading = ((from + to) / 2.0 - eye()) / along;
            const Point past = eye() + heading * (along + 0.6 + (sector.along.x == 0 ? 40 : 72) * pixel);
            const bool fits = drawing.map().within(drawing.viewport().area).contains(past);
            drawing.tag(fits ? past : (from + to) / 2.0 - sector.along * 16.0 * pixel,
                        fmt::format("#{}", shadow.index + 1),
                        now.tested == shadow.index ? ColourRole::step : ColourRole::pending);
        }
        if (now.edge() > fov::Slope{} && now.edge() < fov::Slope{1, 1}) {
            const Point end = far_end(now.edge());
            drawing.line(edge, eye(), end);
            drawing.tag(end - (sector.direction(now.edge()) * 12.0 + sector.across * 40.0) * pixel,
                        fmt::format("edge {}", now.edge()),
                        now.tested == Shadow::edge ? ColourRole::step : ColourRole::light);
        }
    }

    void draw_angles(const ScanState& now, Drawing& drawing) const {
        static constexpr Style outer{.meaning = "low and high angles", .stroke = 0.9, .width = 1.2};
        static constexpr Style middle{.meaning = "centre angle", .width = 1.8, .dashed = true};
        static constexpr Style point{.meaning = "", .glyph = Glyph::disc, .fill = 1, .size = 0.2};
        const Sector& sector = now.octant->sector;
        const fov::event::ThreeAngles& cell = *now.visit;
        const double along = now.row->along;
        const double pixel = drawing.viewport().scale / drawing.viewport().cell_pixels;
        const bool upright = sector.along.x == 0;

        // The three tags stand side by side past the cell, or before it at the map's end.
        const auto longest =
            static_cast<double>(std::max(fmt::format("{}", cell.low).size(), fmt::format("{}", cell.high).size()));
        const Point tag_size = Point{9.6 * longest + 10, 24} * pixel;
        const double spread = std::max(0.5, upright ? tag_size.x : tag_size.y);
        const double gap = 0.6 + (upright ? tag_size.y : tag_size.x) / 2;
        const Rect room = drawing.map().within(drawing.viewport().area);
        const Point centre = centre_of(cell.cell);
        const bool past = room.contains(centre + sector.along * (2 * gap - 0.6));
        const Point margin = glm::abs(sector.across) * (1.5 * spread);
        const Point place = glm::max(
            glm::min(centre + sector.along * (past ? gap : -gap - 20 * pixel), room.max - margin), room.min + margin);
        int side = -1;
        for (const fov::Slope angle : {cell.low, cell.centre, cell.high}) {
            drawing.line(side == 0 ? middle : outer, eye(), crossing(sector, angle, along));
            if (drawing.detailed()) {
                drawing.mark(point, crossing(sector, angle, along));
            }
            if (drawing.shows(cell.cell)) {
                drawing.tag(place + sector.across * (side * spread), fmt::format("{}", angle), ColourRole::step);
            }
            ++side;
        }
    }

    void draw_cause(const ScanState& now, Step step, Drawing& drawing) const {
        using namespace fov::event;
        static constexpr Style parent{
            .meaning = "not a lit floor", .glyph = Glyph::cross, .role = ColourRole::loss, .width = 2.5, .size = 0.5};
        static constexpr Style rounded{.meaning = "the tie that rounding breaks",
                                       .glyph = Glyph::diamond,
                                       .role = ColourRole::loss,
                                       .fill = 1,
                                       .size = 0.45};
        static constexpr Style skipped{
            .meaning = "the skipped shadow", .role = ColourRole::loss, .width = 9, .dashed = true};
        const Sector& sector = now.octant->sector;
        if (const auto* orphan = timeline().get_if<NoLitParent>(step)) {
            drawing.mark(parent, centre_of(orphan->straight));
            drawing.mark(parent, centre_of(orphan->diagonal));
        } else if (const auto* start = timeline().get_if<StartRounded>(step)) {
            drawing.mark(styles::this_cell, centre_of(start->cell));
            drawing.mark(rounded, centre_of(start->cell) + sector.across / 2.0);
        } else if (const auto* tie = timeline().get_if<TieRounded>(step)) {
            drawing.mark(rounded, crossing(sector, tie->tie, now.row->along));
        } else if (const auto* skip = timeline().get_if<ShadowSkipped>(step)) {
            drawing.line(skipped, crossing(sector, skip->low, now.row->along),
                         crossing(sector, skip->high, now.row->along));
        }
    }

    Record record_;
    Points field_;
};

} // namespace
} // namespace mrpas

extern const StoryInfo mrpas_story{
    .procedure = mrpas::procedure,
    .reveal_line = 7,
    .overlays = mrpas::overlays,
    .reached = "a lit floor is before it, and no shadow holds its centre or, if it is a wall, all of it",
    .shaded = "it is behind the edge, or in a shadow, or neither of the two cells before it is a lit floor",
    .one_way = "a wall's shadow is measured across its own row, and a cell needs a lit floor before it",
    .lost_to_option = "with libtcod's faults it ends up in a shadow, or with no lit floor before it",
    .make = make_story<mrpas::MrpasStory>};

} // namespace fovscope
