#include "stories/story.hpp"

#include "stories/common/phrases.hpp"
#include "stories/common/sector.hpp"
#include "stories/rings/strip.hpp"
#include "support/overloaded.hpp"
#include "timeline/lifetimes.hpp"

#include <algorithm>
#include <map>

namespace fovscope {
namespace rings {
namespace {

using namespace fov::event;

constexpr std::array<std::string_view, 8> procedure{
    "reveal the origin",
    "for each ring, outwards:",
    "  for each cell, clockwise:",
    "    all its arc in shadow? dark",
    "    else measure its share",
    "    reveal it",
    "    a wall's arc joins the shadow",
    "stop with no light or ring left",
};

constexpr Overlay ring_overlay{"ring", "Ring", true, "The ring, the shadow along it, and the arc of the cell in hand"};
constexpr Overlay strip_overlay{"unrolled", "Unrolled ring", true, "The ring laid out straight, above its shadow"};
constexpr Overlay shadows_overlay{"shadows", "Shadows", true, "The light that walls have taken out"};
constexpr Overlay shares_overlay{"shares", "Shares", false, "How much of each partly lit cell's arc is open"};
constexpr std::array overlays{ring_overlay, strip_overlay, shadows_overlay, shares_overlay};

/// "from 3/16 to 5/16"
std::string arc_text(Arc arc) {
    return fmt::format("from {} to {}", arc.from, arc.to);
}

class RingsStory final : public Story {
public:
    explicit RingsStory(Timeline run)
        : Story(std::move(run)), turn_{eye(), scene().query.options.topology}, field_(field_of(scene())) {
        fold();
    }

    [[nodiscard]] SideTable table(Step step) const override {
        const auto arcs = std::make_shared<const std::vector<Arc>>(shadow_at(step));
        SideTable table{"Shadow · " + counted(arcs->size(), "arc"), {"#", "from", "to", "of the turn"}, arcs->size()};
        table.row = [arcs](std::size_t index) -> std::vector<std::string> {
            const auto [from, to] = (*arcs)[index];
            return {std::to_string(index + 1), fmt::format("{}", from), fmt::format("{}", to),
                    share_text(value_of(to) - value_of(from))};
        };
        table.point_at = [arcs, this](std::size_t index, Drawing& drawing) {
            for (Points& part : turn_.beyond(field_, (*arcs)[index], 0)) {
                drawing.area(styles::pointed_area, std::move(part));
            }
        };
        const auto* ring = timeline().get_if<Ring>(step);
        table.footnote = ring != nullptr ? fmt::format("ring {0}: {1} arcs of 1/{1}", ring->ring, ring->cells) : "";
        const std::optional<CurrentCell> current = current_cell(step);
        if (current) {
            table.footnote = fmt::format("{}: {} to {}, share {}", current->cell, current->arc.from, current->arc.to,
                                         share_text(current->open ? current->open->share() : 0));
        }
        const std::optional<Arc> about = grown_at(step).has_value() ? grown_at(step)
                                         : current                  ? std::optional(current->arc)
                                                                    : std::nullopt;
        const auto met = std::find_if(arcs->begin(), arcs->end(),
                                      [&](Arc arc) { return about && arc.from < about->to && about->from < arc.to; });
        if (met != arcs->end()) {
            table.current = static_cast<std::size_t>(met - arcs->begin());
        }
        return table;
    }

    [[nodiscard]] std::string proof(Step reveal) const override {
        const ArcOpen& open = *timeline().latest<ArcOpen>(reveal);
        const std::string arc =
            fmt::format("its arc in ring {}, {}", ring_of(open.cells), arc_text(arc_of(open.index, open.cells)));
        return open.share() < 1 ? fmt::format("{}, is open {}, a share of {}", arc, arc_text({open.from, open.to}),
                                              share_text(open.share()))
                                : arc + ", is wholly outside the shadow";
    }

    void draw_proof(Step reveal, Drawing& drawing) const override {
        draw_ring(reveal, drawing);
        draw_arc(*current_cell(reveal), drawing);
    }

    [[nodiscard]] std::string why_shaded(Cell cell) const override {
        for (const Step step : timeline().steps_touching(cell)) {
            if (const auto* covered = timeline().get_if<ArcCovered>(step)) {
                return fmt::format("its arc in ring {}, {}, {}", ring_of(covered->cells),
                                   arc_text(arc_of(covered->index, covered->cells)), cover_phrase(*covered, step));
            }
        }
        const auto ended = timeline().latest<RingsEnded>(timeline().last());
        if (ended && ended->ending == fov::Ending::wall) {
            return fmt::format("in ring {} the shadow becomes the whole turn, and the scan stops before this cell",
                               timeline().latest<Ring>(ended.step)->ring);
        }
        return Story::why_shaded(cell);
    }

private:
    struct CurrentCell {
        Cell cell;
        int ring = 0;
        Arc arc;
        EventAt<ArcOpen> open{};
    };

    void fold() {
        std::map<fov::Slope, Lifetimes<Arc>::Handle> by_start;
        for (Step step = 1; step <= timeline().last(); ++step) {
            if (const std::optional<Arc> arc = grown_at(step)) {
                auto held = by_start.lower_bound(arc->from);
                for (; held != by_start.end() && held->first < arc->to; held = by_start.erase(held)) {
                    arcs_.end(held->second, step);
                }
                by_start.emplace_hint(held, arc->from, arcs_.begin(*arc, step));
            } else if (const auto* ring = timeline().get_if<Ring>(step)) {
                add_section(step, fmt::format("ring {}", ring->ring));
            } else if (const auto* open = timeline().get_if<ArcOpen>(step); open != nullptr && open->share() < 1) {
                partly_lit_.push_back(step);
            }
        }
    }

    [[nodiscard]] int ring_of(int cells) const { return cells / turn_.topology; }

    /// The arc of the shadow that the step made.
    [[nodiscard]] std::optional<Arc> grown_at(Step step) const {
        if (const auto* wall = timeline().get_if<ArcAdded>(step)) {
            return Arc{wall->from, wall->to};
        }
        const auto* outside = timeline().get_if<ArcOffMap>(step);
        return outside != nullptr ? std::optional(Arc{outside->from, outside->to}) : std::nullopt;
    }

    [[nodiscard]] std::vector<Arc> shadow_at(Step step) const {
        std::vector<Arc> arcs = arcs_.at(step);
        std::sort(arcs.begin(), arcs.end(), [](Arc a, Arc b) { return a.from < b.from; });
        return arcs;
    }

    [[nodiscard]] std::optional<CurrentCell> current_cell(Step step) const {
        if (const auto* covered = timeline().get_if<ArcCovered>(step)) {
            return CurrentCell{covered->cell, ring_of(covered->cells), arc_of(covered->index, covered->cells)};
        }
        const Step since =
            std::max({timeline().latest<Ring>(step).step, timeline().latest<ArcCovered>(step).step,
                      timeline().latest<ArcOffMap>(step).step, timeline().latest<RingsEnded>(step).step});
        if (const auto open = timeline().latest<ArcOpen>(step, since)) {
            return CurrentCell{open->cell, ring_of(open->cells), arc_of(open->index, open->cells), open};
        }
        return std::nullopt;
    }

    [[nodiscard]] std::string cover_phrase(const ArcCovered& covered, Step step) const {
        const std::vector<Arc> arcs = shadow_at(step);
        if (covered.index == 0) {
            return fmt::format("lies within the shadow from {} round to {}", arcs.back().from, arcs.front().to);
        }
        const fov::Slope end = arc_of(covered.index, covered.cells).to;
        return "lies within the shadow " +
               arc_text(*std::find_if(arcs.begin(), arcs.end(), [end](Arc arc) { return end <= arc.to; }));
    }

    [[nodiscard]] std::string growth_phrase(Step step) const {
        const Arc grown = *grown_at(step);
        const std::vector<Arc> before = arcs_.at(step - 1);
        const auto merged = std::count_if(before.begin(), before.end(),
                                          [grown](Arc arc) { return grown.from <= arc.from && arc.to <= grown.to; });
        return merged == 0 ? "It touches no other, and runs " + arc_text(grown)
                           : fmt::format("It merges with {} that it touches, into one {}",
                                         merged == 1 ? "the arc" : "the arcs", arc_text(grown));
    }

    [[nodiscard]] std::string tell(Step step) const override {
        const auto place = [this](const auto& e) {
            return fmt::format("{} is cell {} of {}, with the arc {}", named(scene(), e.cell), e.index, e.cells,
                               arc_text(arc_of(e.index, e.cells)));
        };
        return std::visit(
            Overloaded{
                [&](const Ring& e) {
                    return fmt::format("Ring {} has {} cells, so each has 1/{} of the turn as its arc. They are "
                                       "numbered clockwise from 0, in the {}.",
                                       e.ring, e.cells, e.cells, compass_name(turn_.direction(0)));
                },
                [&](const ArcOpen& e) {
                    return e.share() < 1
                               ? fmt::format("{}. The part {} is outside the shadow, so it is lit, with a share "
                                             "of {}.",
                                             place(e), arc_text({e.from, e.to}), share_text(e.share()))
                               : place(e) + ". None of that is in shadow, so it is lit, with a share of 100%.";
                },
                [&](const ArcCovered& e) {
                    return fmt::format("{}. That {}, so it is dark.", place(e), cover_phrase(e, step));
                },
                [&](const ArcAdded& e) {
                    const bool wraps = timeline().latest<ArcOpen>(step)->index == 0;
                    return fmt::format("{} adds {} to the shadow. {}.", named(scene(), e.cell),
                                       wraps ? "the half of its arc on one side of 0" : "its arc", growth_phrase(step));
                },
                [&](const ArcOffMap& e) {
                    return fmt::format("{} off the map, which counts as wall, so an arc joins the shadow. {}.",
                                       e.first == e.last
                                           ? fmt::format("Cell {} of the ring is", e.first)
                                           : fmt::format("Cells {} to {} of the ring are", e.first, e.last),
                                       growth_phrase(step));
                },
                [](const RingsEnded& e) {
                    return fmt::format("The scan stops: {}.",
                                       e.ending == fov::Ending::wall    ? "the shadow is the whole turn"
                                       : e.ending == fov::Ending::range ? "the next ring is wholly out of range"
                                                                        : "the next ring is wholly off the map");
                },
                [](const BlindInWall& e) {
                    return fmt::format("Here rot.js gives up: the origin, {}, is a wall, such as a closed door, so it "
                                       "scans no ring at all.",
                                       e.cell);
                },
                [](const auto&) { return std::string(); }},
            timeline().at(step));
    }

    /// These are the step at which the shadow closes over the cell's arc, and the test of the cell if the scan gets
    /// there.
    [[nodiscard]] std::vector<Step> steps_against(Cell cell) const override {
        if (const auto blind = timeline().next<BlindInWall>(0)) {
            return {blind.step};
        }
        // The arc of cell 0 lies on both sides of 0, and the shadow covers each side on its own.
        const Arc arc = turn_.arc_of_cell(cell);
        std::vector<Arc> open{{std::max(arc.from, fov::Slope{}), arc.to}};
        if (arc.from < fov::Slope{}) {
            open.push_back({{arc.from.rise + arc.from.run, arc.from.run}, {1, 1}});
        }
        std::vector<Step> steps = timeline().steps_on<ArcCovered>(cell);
        for (Step step = 1; step <= timeline().last(); ++step) {
            const std::optional<Arc> grown = grown_at(step);
            if (grown &&
                std::erase_if(open, [&](Arc part) { return grown->from <= part.from && part.to <= grown->to; }) > 0) {
                steps.push_back(step);
            }
        }
        return steps;
    }

    [[nodiscard]] int line_of(Step step) const override {
        return std::visit(Overloaded{[](const Ring&) { return 1; }, [](const ArcCovered&) { return 3; },
                                     [](const ArcOpen&) { return 4; }, [](const ArcAdded&) { return 6; },
                                     [](const ArcOffMap&) { return 6; }, [](const auto&) { return 7; }},
                          timeline().at(step));
    }

    void draw_state(Step step, const OverlayChoices& choices, Drawing& drawing) const override {
        const bool running = !finished(step) && timeline().latest<Ring>(step);
        const std::optional<CurrentCell> current = current_cell(step);
        const std::optional<Strip> strip =
            running && strip_overlay.shown(choices)
                ? Strip::placed(drawing, eye(), current ? std::optional(current->cell) : std::nullopt)
                : std::nullopt;
        if (shadows_overlay.shown(choices) && drawing.detailed()) {
            draw_shadows(step, drawing);
        }
        if (shares_overlay.shown(choices) && drawing.fits_label(3)) {
            // The ring runs through its cells' centres, so their shares wait until it has moved on.
            draw_shares(running && ring_overlay.shown(choices) ? timeline().latest<Ring>(step).step : step, strip,
                        drawing);
        }
        if (running && ring_overlay.shown(choices)) {
            draw_ring(step, drawing);
        }
        if (current) {
            drawing.mark(styles::this_cell, centre_of(current->cell));
            if (ring_overlay.shown(choices)) {
                draw_arc(*current, drawing);
            }
        }
        if (strip) {
            draw_strip(*strip, step, current, drawing);
        }
    }

    void draw_shadows(Step step, Drawing& drawing) const {
        const Points in_view = clipped(field_, drawing.viewport().area);
        for (const Step added : timeline().steps<ArcAdded>(step)) {
            const ArcOpen& wall = *timeline().latest<ArcOpen>(added);
            const Arc arc = arc_of(wall.index, wall.cells);

            for (Points& part : turn_.beyond(in_view, arc, ring_of(wall.cells))) {
                drawing.area(styles::shadow, std::move(part));
            }
        }
    }

    void draw_shares(Step step, const std::optional<Strip>& strip, Drawing& drawing) const {
        for (auto at = partly_lit_.begin(); at != partly_lit_.end() && *at <= step; ++at) {
            const auto& open = timeline().get<ArcOpen>(*at);
            if (timeline().is<Reveal>(*at + 1) && !(strip && strip->hides(open.cell))) {
                drawing.label(open.cell, share_text(open.share()), "the share of its arc that is open");
            }
        }
    }

    void draw_ring(Step step, Drawing& drawing) const {
        static constexpr Style outline{
            .meaning = "this ring", .role = ColourRole::pending, .stroke = 0.8, .dashed = true};
        static constexpr Style shaded{.meaning = "the shadow, along it", .role = ColourRole::pending, .width = 4};
        const int ring = timeline().latest<Ring>(step)->ring;
        drawing.path(outline, turn_.path({{0, 1}, {1, 1}}, ring));
        for (const Arc arc : arcs_.at(step)) {
            drawing.path(shaded, turn_.path(arc, ring));
        }
    }

    void draw_arc(const CurrentCell& current, Drawing& drawing) const {
        static constexpr Style side{.meaning = "the ends of its arc", .stroke = 0.9, .width = 1.2};
        static constexpr Style open{.meaning = "the open part", .role = ColourRole::gain, .width = 4};

        for (const fov::Slope end : {current.arc.from, current.arc.to}) {
            drawing.line(side, eye(), turn_.point(value_of(end), current.ring));
        }
        if (current.open) {
            drawing.path(open, turn_.path({current.open->from, current.open->to}, current.ring));
            const Point outwards = glm::normalize(centre_of(current.cell) - eye());
            const Point reach = outwards * (0.6 + 26 * drawing.viewport().scale / drawing.viewport().cell_pixels);
            const bool fits = drawing.map().contains(centre_of(current.cell) + reach);
            drawing.tag(centre_of(current.cell) + (fits ? reach : -reach), share_text(current.open->share()),
                        ColourRole::gain);
        }
    }

    void draw_strip(const Strip& strip, Step step, const std::optional<CurrentCell>& current, Drawing& drawing) const {
        const auto ring = timeline().latest<Ring>(step);
        std::vector<ColourRole> roles;
        const auto put = [&](const auto& e, ColourRole wall, ColourRole floor) {
            const auto index = static_cast<std::size_t>(e.index);
            roles.resize(std::max(roles.size(), index + 1), ColourRole::wall); // what is passed over is off the map
            roles[index] = is_wall(e.cell) ? wall : floor;
        };
        for (const Step at : timeline().steps<ArcOpen>(step, ring.step)) {
            put(timeline().get<ArcOpen>(at), ColourRole::seen_wall, ColourRole::lit);
        }
        for (const Step at : timeline().steps<ArcCovered>(step, ring.step)) {
            put(timeline().get<ArcCovered>(at), ColourRole::wall, ColourRole::floor);
        }
        strip.draw_frame(turn_, ring->ring, drawing);
        strip.draw_cells(roles, ring->cells, drawing);
        for (const Arc arc : arcs_.at(step)) {
            strip.draw_shadow(arc, drawing);
        }
        if (current && current->open) {
            strip.draw_open({current->open->from, current->open->to}, drawing);
        }
        if (const auto* outside = timeline().get_if<ArcOffMap>(step)) {
            strip.draw_cursor({arc_of(outside->first, ring->cells).from, arc_of(outside->last, ring->cells).to},
                              drawing);
        } else if (current) {
            strip.draw_cursor(current->arc, drawing);
        }
    }

    Turn turn_;
    Points field_;
    Lifetimes<Arc> arcs_;
    std::vector<Step> partly_lit_;
};

} // namespace
} // namespace rings

extern const StoryInfo rings_story{
    .procedure = rings::procedure,
    .reveal_line = 5,
    .overlays = rings::overlays,
    .reached = "the walls of smaller rings leave some of its arc uncovered",
    .shaded = "the arcs of the walls in smaller rings cover all of its own",
    .one_way = "arcs are measured from the viewer's centre, but any open part of the other cell's arc counts",
    .lost_to_option = "rot.js scans no ring from an origin that is a wall",
    .make = make_story<rings::RingsStory>};

} // namespace fovscope
