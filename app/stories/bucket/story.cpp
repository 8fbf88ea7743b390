#include "scene/names.hpp"
#include "stories/bucket/ray_table.hpp"
#include "stories/common/phrases.hpp"
#include "stories/common/rays.hpp"
#include "stories/passes/marks.hpp"
#include "support/overloaded.hpp"

#include <algorithm>

namespace fovscope {
namespace bucket {
namespace {

using namespace fov::event;

constexpr std::array<std::string_view, 14> procedure{
    "reveal the origin",
    "once: lay out an octant's squares",
    "  trace a ray to each near corner",
    "  drop it if its slope is taken",
    "  sort the rays, steepest first",
    "  note each square's last ray",
    "from each light, then the viewer:",
    "  for each octant, for each ray:",
    "    enter the next square",
    "    from a light: mark it",
    "    from the viewer: if unlit, pass",
    "      else reveal it",
    "    end on a wall or at the limit",
    "    skip to the wall's last ray + 1",
};

constexpr Overlay earlier_rays{"bucket-rays", "Earlier rays", false, "The rays of this pass that have ended"};
constexpr Overlay last_index{"last-index", "Last index", true,
                             "On each wall of this octant, the last ray that holds it"};
constexpr std::array overlays{earlier_rays, last_index, light_marks};

constexpr Style skipped_fan{.meaning = "skipped rays",
                            .glyph = Glyph::area,
                            .role = ColourRole::pending,
                            .fill = 0.2,
                            .stroke = 0.9,
                            .dashed = true};
constexpr Style skipped_ray{.meaning = "", .role = ColourRole::pending, .stroke = 0.55};

/// The rays from one light or from the viewer.
struct Pass {
    Step start = 0;
    Cell source;
    const BucketTableStory* table = nullptr;
};

class BucketStory : public Story {
public:
    explicit BucketStory(Timeline run) : Story(std::move(run)) {
        for (Step step = 1; step <= timeline().last(); ++step) {
            const auto begins = [&]<class Kind>(const Kind&) { return !timeline().is<Kind>(step - 1); };
            std::visit(Overloaded{[&](const TableSquares&) {
                                      tables_.emplace_back(timeline(), step);
                                      add_section(step, "tracing the table's rays");
                                  },
                                  [&](const RaySorted& e) { begins(e) ? add_section(step, "sorting", false) : void(); },
                                  [&](const LastRay& e) { begins(e) ? add_section(step, "last rays", false) : void(); },
                                  [&](const LightPass& e) { add_section(step, fmt::format("light {}", e.light + 1)); },
                                  [&](const SightPass&) { add_section(step, "sight"); },
                                  [&](const Octant& e) {
                                      add_section(step, fmt::format("octant {}", e.index),
                                                  !fov::uses_lights(scene().query));
                                  },
                                  [&](const RayStart& e) { add_section(step, fmt::format("ray {}", e.ray), false); },
                                  [](const auto&) {}},
                       timeline().at(step));
        }
    }

    [[nodiscard]] SideTable table(Step step) const override {
        if (const auto* building = building_at(step)) {
            return building->table(step);
        }
        if (step <= 1) {
            return {"Sorted rays"};
        }
        const Pass pass = pass_at(step);
        const Sector sector = sector_at(timeline(), step);
        SideTable table = pass.table->sorted_rays(pass.table->ray_count(), sector, pass.source);
        table.footnote = "";
        if (casting(step)) {
            const Ray ray = ray_at(timeline(), step, pass.source);
            table.current = static_cast<std::size_t>(ray.start->ray);
            if (!ray.steps.empty()) {
                const Cell cell = timeline().get<RayStep>(ray.steps.back()).cell;
                table.footnote = fmt::format("{}: last ray {}", cell, last_ray_of(cell, pass, sector));
                if (fov::uses_lights(scene().query)) {
                    *table.footnote += ", marked by " + lights_phrase(marks_so_far(cell, step));
                }
            }
        }
        return table;
    }

    [[nodiscard]] std::string proof(Step reveal) const override {
        const Ray ray = ray_at(timeline(), reveal, origin());
        const Cell cell = timeline().get<Reveal>(reveal).cell;
        std::string text = fmt::format("ray {} of the octant {}, with slope {}, enters it", ray.start->ray,
                                       ray.sector.octant_name(), ray.start->slope);
        if (fov::uses_lights(scene().query)) {
            text += fmt::format(", and it is lit by {}", lights_phrase(lights_on(timeline(), cell)));
        }
        return text;
    }

    void draw_proof(Step reveal, Drawing& drawing) const override {
        draw_ray(timeline(), ray_at(timeline(), reveal, origin()), drawing);
    }

private:
    [[nodiscard]] const BucketTableStory* building_at(Step step) const {
        const auto found =
            std::find_if(tables_.begin(), tables_.end(), [step](const auto& table) { return table.building(step); });
        return found == tables_.end() ? nullptr : &*found;
    }

    [[nodiscard]] Pass pass_at(Step step) const {
        const auto sight = timeline().latest<SightPass>(step);
        const auto light = timeline().latest<LightPass>(step);
        const int reach = sight ? sight->reach : light->reach;
        return {sight ? sight.step : light.step, sight ? origin() : light->cell,
                &*std::find_if(tables_.begin(), tables_.end(),
                               [reach](const auto& table) { return table.reach() == reach; })};
    }

    [[nodiscard]] bool casting(Step step) const {
        const Step since = std::max(timeline().latest<Octant>(step).step, pass_at(step).start);
        return !finished(step) && timeline().latest<RayStart>(step, since);
    }

    static int last_ray_of(Cell cell, const Pass& pass, const Sector& sector) {
        const auto [along, across] = sector.steps_to(cell - pass.source);
        return pass.table->last_ray(along, across);
    }

    [[nodiscard]] std::vector<std::size_t> marks_so_far(Cell cell, Step step) const {
        std::vector<std::size_t> lights;
        for (const Step at : timeline().steps<LightMark>(step)) {
            if (const auto& mark = timeline().get<LightMark>(at); mark.cell == cell) {
                lights.push_back(static_cast<std::size_t>(mark.light));
            }
        }
        return lights;
    }

    /// Each ray that crosses the cell either ends before it or is skipped.
    [[nodiscard]] std::vector<Step> steps_against(Cell cell) const override {
        std::vector<Step> steps;
        for (const OctantPlace& place : octants_holding(timeline(), cell)) {
            const BucketTableStory& table = *pass_at(place.first).table;
            const auto crosses = [&](int first_ray, int last_ray) {
                return table.slope_of(static_cast<std::size_t>(first_ray)) >
                           fov::Slope{2 * place.across - 1, 2 * place.along + 1} &&
                       table.slope_of(static_cast<std::size_t>(last_ray)) <
                           fov::Slope{2 * place.across + 1, 2 * place.along - 1};
            };
            for (const Step step : timeline().steps<RayEnd>(place.last, place.first)) {
                if (const int ray = timeline().get<RayEnd>(step).ray; crosses(ray, ray)) {
                    steps.push_back(step);
                }
                if (const auto* skip = timeline().get_if<Skip>(step + 1);
                    skip != nullptr && crosses(skip->first, skip->last)) {
                    steps.push_back(step + 1);
                }
            }
        }
        return steps;
    }

    [[nodiscard]] int line_of(Step step) const override {
        return std::visit(Overloaded{[](const TableSquares&) { return 1; }, [](const RayTraced&) { return 2; },
                                     [](const RayDropped&) { return 3; }, [](const RaySorted&) { return 4; },
                                     [](const LastRay&) { return 5; }, [](const Octant&) { return 7; },
                                     [](const RayStart&) { return 7; }, [](const RayStep&) { return 8; },
                                     [](const LightMark&) { return 9; }, [](const Unlit&) { return 10; },
                                     [](const RayEnd&) { return 12; }, [](const Skip&) { return 13; },
                                     [](const auto&) { return 6; }},
                          timeline().at(step));
    }

    [[nodiscard]] std::string tell(Step step) const override {
        if (const auto* building = building_at(step)) {
            return building->tell(step);
        }
        return std::visit(
            Overloaded{[&](const LightPass& e) {
                           return fmt::format(
                               "The lighting pass for light {}, at {} with radius {}. Its rays mark the cells "
                               "that they enter, and reveal nothing.",
                               e.light + 1, e.cell,
                               radius_text(scene().query.lights.at(static_cast<std::size_t>(e.light)).radius));
                       },
                       [&](const SightPass&) {
                           return fmt::format("The sight pass: the table's rays go out from the viewer. {}",
                                              fov::uses_lights(scene().query)
                                                  ? "A cell that they enter is seen only if a light marked it."
                                                  : "There are no lights, so everything counts as lit.");
                       },
                       [&](const Octant& e) {
                           return fmt::format("Octant {}, {}. Its rays go from the diagonal to the axis.", e.index,
                                              sector_at(timeline(), step).octant_name());
                       },
                       [](const RayStart& e) { return fmt::format("Ray {} sets out with slope {}.", e.ray, e.slope); },
                       [&](const RayStep& e) {
                           return fmt::format("Ray {} enters {}, which is {}.", e.ray, e.cell,
                                              is_wall(e.cell) ? "a wall" : "open");
                       },
                       [](const LightMark& e) {
                           return fmt::format(
                               "Light {} marks {} with a bit of its own, so that it is never taken for another light.",
                               e.light + 1, e.cell);
                       },
                       [&](const Unlit& e) { return unlit_sentence(timeline(), e); },
                       [&](const RayEnd&) { return tell_ray_end(timeline(), step); },
                       [](const Skip& e) {
                           return fmt::format(
                               "The last ray through the wall at {} is {}, so {} skipped: {} would end there too. "
                               "Nearer cells that only {} are lost.",
                               e.cell, e.last,
                               e.first == e.last ? "that ray is" : fmt::format("rays {} to {} are", e.first, e.last),
                               e.first == e.last ? "it" : "they", e.first == e.last ? "it enters" : "they enter");
                       },
                       [](const auto&) { return std::string(); }},
            timeline().at(step));
    }

    void draw_state(Step step, const OverlayChoices& choices, Drawing& drawing) const override {
        if (light_marks.shown(choices) && drawing.detailed()) {
            draw_light_marks(timeline(), step, drawing);
        }
        if (const auto* building = building_at(step)) {
            building->draw(step, drawing);
            return;
        }
        if (step == 1) {
            return;
        }
        const Pass pass = pass_at(step);
        if (earlier_rays.shown(choices)) {
            draw_earlier_rays(timeline(), pass.start, step, pass.source, drawing);
        }
        if (finished(step)) {
            return;
        }
        const Sector sector = sector_at(timeline(), step);
        if (last_index.shown(choices) && sector.step > pass.start) {
            draw_last_rays(pass, sector, drawing);
        }
        if (casting(step)) {
            draw_casting(step, pass, drawing);
        } else if (sector.step == step) {
            drawing.area(styles::this_area.named("this octant"), fan(pass, sector, {0, 1}, {1, 1}));
        } else {
            drawing.mark(styles::this_cell, centre_of(pass.source));
        }
    }

    static Points fan(const Pass& pass, const Sector& sector, fov::Slope low, fov::Slope high) {
        const Point source = centre_of(pass.source);
        const double length = pass.table->reach() + 0.5;
        return {source, source + sector.direction(low) * length, source + sector.direction(high) * length};
    }

    void draw_casting(Step step, const Pass& pass, Drawing& drawing) const {
        const Ray ray = ray_at(timeline(), step, pass.source);
        if (const auto* skip = timeline().get_if<Skip>(step)) {
            const auto slope = [&pass](int index) { return pass.table->slope_of(static_cast<std::size_t>(index)); };
            drawing.area(skipped_fan, fan(pass, ray.sector, slope(skip->last), slope(skip->first)));
            for (int index = skip->first; index <= skip->last; index += (skip->last - skip->first) / 40 + 1) {
                drawing.line(skipped_ray, centre_of(pass.source),
                             fan(pass, ray.sector, slope(index), slope(index)).back());
            }
        }
        draw_ray(timeline(), ray, drawing);
        if (!ray.steps.empty()) {
            drawing.mark(styles::this_cell, centre_of(timeline().get<RayStep>(ray.steps.back()).cell));
        }
        if (const auto* unlit = timeline().get_if<Unlit>(step); unlit != nullptr && unlit->from_behind) {
            drawing.mark(styles::pointed_cell.named("the square before"), centre_of(unlit->before));
        }
    }

    void draw_last_rays(const Pass& pass, const Sector& sector, Drawing& drawing) const {
        if (!drawing.fits_label(std::to_string(pass.table->ray_count()).size())) {
            return;
        }
        for (int along = 1; along <= pass.table->reach(); ++along) {
            for (int across = 0; across <= along; ++across) {
                if (const Cell cell = pass.source + sector.offset(along, across);
                    drawing.shows(cell) && is_wall(cell)) {
                    drawing.label(cell, std::to_string(pass.table->last_ray(along, across)), "a wall's last ray");
                }
            }
        }
    }

    std::vector<BucketTableStory> tables_;
};

} // namespace
} // namespace bucket

extern const StoryInfo bucket_story{
    .procedure = bucket::procedure,
    .reveal_line = 11,
    .overlays = bucket::overlays,
    .reached = "one of the table's rays enters it",
    .shaded = "every ray that holds it ends on a wall first",
    .one_way = "rays leave only the viewer's centre, but count wherever they enter the other cell",
    .lost_to_option = "a ray that would enter it is never followed, because the skip "
                      "leaves it out after an earlier ray ends on a wall",
    .make = make_story<bucket::BucketStory>,
    .pass_line = 6,
    .mark_line = 9,
    .unlit_line = 10};

} // namespace fovscope
