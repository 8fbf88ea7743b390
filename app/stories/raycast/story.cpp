#include "stories/story.hpp"
#include "stories/common/phrases.hpp"
#include "stories/common/rays.hpp"
#include "support/overloaded.hpp"

namespace fovscope {
namespace raycast {
namespace {

using namespace fov::event;

constexpr std::array<std::string_view, 9> procedure{
    "reveal the origin",
    "once: tabulate an octant's lines",
    "for each of the 8 octants:",
    "  for each ray of the table:",
    "    after a wall: go on only if",
    "      the low-angle hack holds",
    "    enter the next cell",
    "    reveal it",
    "    end on a wall or at the limit",
};

constexpr Overlay earlier_rays{"earlier-rays", "Earlier rays", true, "The rays that have ended"};
constexpr std::array overlays{earlier_rays};

constexpr Style tested_open{
    .meaning = "hack: open", .glyph = Glyph::disc, .role = ColourRole::pending, .width = 2.4, .size = 0.62};
constexpr Style tested_wall{
    .meaning = "hack: not open", .glyph = Glyph::cross, .role = ColourRole::pending, .width = 2.6, .size = 0.62};

class RaycastStory : public Story {
public:
    explicit RaycastStory(Timeline run)
        : Story(std::move(run)), layout_(roomiest_octant(scene().map, origin())),
          reach_(reach_of(scene().map, scene().query.radius)) {
        for (Step step = 1; step <= timeline().last(); ++step) {
            if (const auto* entry = timeline().get_if<TableEntry>(step); entry != nullptr && entry->along == 1) {
                add_section(step, entry->ray == 0 ? "the table" : fmt::format("table row {}", entry->ray),
                            entry->ray == 0);
            } else if (const auto* octant = timeline().get_if<Octant>(step)) {
                add_section(step, fmt::format("octant {}", octant->index + 1));
            } else if (const auto* ray = timeline().get_if<RayStart>(step)) {
                add_section(step, fmt::format("ray {}", ray->ray), false);
            }
        }
    }

    [[nodiscard]] SideTable table(Step step) const override {
        if (const auto* entry = timeline().get_if<TableEntry>(step)) {
            const auto entry_at = [this, first = step + 1 - static_cast<Step>(entry->along)](std::size_t index) {
                return timeline().get<TableEntry>(first + index);
            };
            const auto count = static_cast<std::size_t>(entry->along);
            return {fmt::format("Table · ray {} of 0 to {}", entry->ray, reach_),
                    {"along", "exactly", "across"},
                    count,
                    [=, this](std::size_t index) {
                        return std::vector{std::to_string(entry_at(index).along), exact_across(entry_at(index)),
                                           std::to_string(entry_at(index).across)};
                    },
                    [=, this](std::size_t index, Drawing& drawing) {
                        drawing.mark(styles::pointed_cell, centre_of(laid_out(entry_at(index))));
                    },
                    count - 1};
        }
        if (!casting(step)) {
            return {"The ray's cells"};
        }
        const Ray ray = ray_at(timeline(), step, origin());
        const auto cell = [=, this](std::size_t index) { return timeline().get<RayStep>(ray.steps[index]).cell; };
        const auto row = [=, this](std::size_t index) -> std::vector<std::string> {
            const bool hacked = timeline().is<HackTest>(ray.steps[index] - 1);
            return {std::to_string(index + 1), fmt::format("{}", cell(index)),
                    hacked ? "wall, by the hack" : (is_wall(cell(index)) ? "wall" : "open")};
        };
        return {
            fmt::format("Ray {} · {}", ray.start->ray, counted(ray.steps.size(), "cell")),
            {"along", "cell", "is"},
            ray.steps.size(),
            row,
            [=](std::size_t index, Drawing& drawing) { drawing.mark(styles::pointed_cell, centre_of(cell(index))); },
            ray.steps.empty() ? std::nullopt : std::optional(ray.steps.size() - 1)};
    }

    [[nodiscard]] std::string proof(Step reveal) const override {
        const Ray ray = ray_at(timeline(), reveal, origin());
        return fmt::format("ray {} of the octant {} enters it{}", ray.start->ray, ray.sector.octant_name(),
                           timeline().latest<HackTest>(reveal, ray.start.step) ? ", thanks to the low-angle wall hack"
                                                                               : "");
    }

    void draw_proof(Step reveal, Drawing& drawing) const override {
        draw_ray(timeline(), ray_at(timeline(), reveal, origin()), drawing);
    }

private:
    [[nodiscard]] Cell laid_out(const TableEntry& entry) const {
        return origin() + layout_.offset(entry.along, entry.across);
    }

    /// With enough digits to show on which side of a half it lies.
    [[nodiscard]] std::string exact_across(const TableEntry& entry) const {
        return fmt::format("{:.{}f}", 1.0 * entry.along * entry.ray / reach_, reach_ < 100 ? 2 : 4);
    }

    [[nodiscard]] bool casting(Step step) const {
        return !finished(step) && timeline().latest<RayStart>(step, timeline().latest<Octant>(step).step);
    }

    /// These are the ends of the rays whose rows of the table hold the cell.
    [[nodiscard]] std::vector<Step> steps_against(Cell cell) const override {
        const auto entries = timeline().all<TableEntry>();
        std::vector<Step> steps;
        for (const OctantPlace& place : octants_holding(timeline(), cell)) {
            for (const Step end : timeline().steps<RayEnd>(place.last, place.first)) {
                const int entry = timeline().get<RayEnd>(end).ray * reach_ + place.along - 1;
                if (timeline().get<TableEntry>(entries[static_cast<std::size_t>(entry)]).across == place.across) {
                    steps.push_back(end);
                }
            }
        }
        return steps;
    }

    [[nodiscard]] int line_of(Step step) const override {
        return std::visit(Overloaded{[](const Octant&) { return 2; }, [](const RayStart&) { return 3; },
                                     [](const HackTest&) { return 5; }, [](const RayStep&) { return 6; },
                                     [](const RayEnd&) { return 8; }, [](const auto&) { return 1; }},
                          timeline().at(step));
    }

    [[nodiscard]] std::string tell(Step step) const override {
        return std::visit(
            Overloaded{[&](const TableEntry& e) {
                           return fmt::format(
                               "Precomputing ray {0}, the line to {0} across at {1} along. At {2} along "
                               "it is {3} across, which rounds to {4}. The table takes no notice of walls.",
                               e.ray, reach_, e.along, exact_across(e), e.across);
                       },
                       [&](const Octant& e) {
                           return fmt::format("Octant {} of 8, {}. The same {} rays are mirrored into it.", e.index + 1,
                                              sector_at(timeline(), step).octant_name(), reach_ + 1);
                       },
                       [](const RayStart& e) {
                           return fmt::format("Ray {} sets out from the origin with slope {}.", e.ray, e.slope);
                       },
                       [&](const RayStep& e) {
                           return fmt::format("Ray {} enters {}, the next cell in its row of the table. It is {}.",
                                              e.ray, e.cell, is_wall(e.cell) ? "a wall" : "open");
                       },
                       [&](const HackTest& e) { return tell_hack(e); },
                       [&](const RayEnd&) { return tell_ray_end(timeline(), step); },
                       [](const auto&) { return std::string(); }},
            timeline().at(step));
    }

    [[nodiscard]] std::string tell_hack(const HackTest& test) const {
        if (test.holds) {
            return fmt::format("The ray is in a wall, but the hack holds: {} is a wall too, and {} and {} beside them "
                               "are open. The ray is grazing a wall's face, so it goes on.",
                               test.cell, test.beside_previous, test.beside);
        }
        return fmt::format("The ray is in a wall, and the hack does not let it on into {}: {}.", test.cell,
                           is_wall(test.cell) ? fmt::format("{} beside the ray is not open",
                                                            is_wall(test.beside) ? test.beside : test.beside_previous)
                                              : "that cell is not a wall");
    }

    void draw_state(Step step, const OverlayChoices& choices, Drawing& drawing) const override {
        if (const auto* entry = timeline().get_if<TableEntry>(step)) {
            draw_table(*entry, step, earlier_rays.shown(choices), drawing);
            return;
        }
        if (earlier_rays.shown(choices)) {
            draw_earlier_rays(timeline(), 0, step, origin(), drawing);
        }
        if (!casting(step)) {
            if (timeline().is<Octant>(step)) {
                drawing.area(styles::this_area.named("this octant"),
                             sector_at(timeline(), step).wedge(field_of(scene()), eye(), {0, 1}, {1, 1}));
            }
            return;
        }
        const Ray ray = ray_at(timeline(), step, origin());
        draw_ray(timeline(), ray, drawing);
        if (const auto* test = timeline().get_if<HackTest>(step)) {
            drawing.mark(styles::this_cell, centre_of(test->cell));
            for (const Cell cell : {test->beside, test->beside_previous}) {
                drawing.mark(is_wall(cell) ? tested_wall : tested_open, centre_of(cell));
            }
        } else if (!ray.steps.empty()) {
            drawing.mark(styles::this_cell, centre_of(timeline().get<RayStep>(ray.steps.back()).cell));
        }
    }

    void draw_table(const TableEntry& entry, Step step, bool with_earlier, Drawing& drawing) const {
        const auto end_of = [this](int ray) { return eye() + layout_.direction({ray, reach_}) * (1.0 * reach_); };
        for (int ray = 0; with_earlier && ray < entry.ray; ++ray) {
            drawing.line(styles::earlier_line.named("earlier rays"), eye(), end_of(ray));
        }
        for (Step at = step + 1 - static_cast<Step>(entry.along); at <= step; ++at) {
            const auto& stored = timeline().get<TableEntry>(at);
            drawing.flag(styles::pending_cell.named("in the table"), laid_out(stored));
            drawing.label(laid_out(stored), std::to_string(stored.across), "across");
        }
        drawing.line(styles::this_line.named("the ray"), eye(), end_of(entry.ray));
        drawing.mark(styles::this_cell, centre_of(laid_out(entry)));
    }

    Sector layout_; // The table belongs to no octant, so it is drawn in this one.
    int reach_;
};

} // namespace
} // namespace raycast

extern const StoryInfo raycast_story{
    .procedure = raycast::procedure,
    .reveal_line = 7,
    .overlays = raycast::overlays,
    .reached = "one of the table's rays enters it",
    .shaded = "every ray of the table that would enter it ends first",
    .one_way = "rays are aimed at the edge of the reach, so those from the two ends take different cells",
    .make = make_story<raycast::RaycastStory>};

} // namespace fovscope
