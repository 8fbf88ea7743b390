// Each scan of the run, from a light or from the viewer, reads as a plain run of a scene of its own: one whose origin
// is the scan's, and whose map has walls on the sealed cells. This story cuts each scan's events out of the whole run,
// and has the algorithm's story tell them. It tells only the steps of sealing and lighting itself.
#include "scene/names.hpp"
#include "stories/common/phrases.hpp"
#include "stories/passes/marks.hpp"
#include "support/overloaded.hpp"
#include "timeline/event_text.hpp"

#include <algorithm>
#include <mutex>

namespace fovscope {
namespace passes {

/// One scan of the run.
struct Scan {
    Step first = 0; ///< its first step in the whole run
    std::shared_ptr<const Story> story{};
    std::vector<std::uint32_t> steps{}; ///< for each step of the run from `first` on, how far `story` has come
};

namespace {

using namespace fov::event;

/// Whether the step is one that a scan takes alike with and without sealing and lighting.
bool is_algorithms(const Timeline& run, Step step) {
    return !run.is<Reveal, Withhold, LightMark, Unlit, NoLight, FaceTest, LightPass, SightPass, Seal>(step);
}

bool builds_table(const Timeline& run, Step step) {
    return run.is<TableSquares, RayTraced, RayDropped, RaySorted, LastRay>(step);
}

/// The scene whose plain run is the viewer's scan, or with `light` that light's.
Scene scan_scene(const Scene& whole, const LightPass* light) {
    fov::Query query = whole.query;
    if (light != nullptr) {
        query.origin = light->cell;
        query.radius = query.lights.at(static_cast<std::size_t>(light->light)).radius;
        query.arc.reset();
        query.light_walls = true;
    }
    query.lights.clear();
    query.sealed = false;
    query.lighting = false;
    return {whole.query.sealed ? fov::with_plugs(whole.map.grid(), query.origin) : whole.map, query};
}

/// A run shows each table of rays only once, so a scan may have to take its table from an earlier scan.
/// Returns the step of the run at which that table starts, or 0 for an algorithm that has none.
Step send_table(const Timeline& run, int reach, fov::EventSink send) {
    for (const Step start : run.all<TableSquares>()) {
        if (run.get<TableSquares>(start).reach == reach) {
            for (Step step = start; builds_table(run, step); ++step) {
                send(run.at(step));
            }
            send(SightPass{reach});
            return start;
        }
    }
    return 0;
}

/// Makes the story of the scan that starts at `first`. In it, each cell that the scan reaches is revealed.
Scan cut_scan(const Timeline& run, Step first) {
    const Scene scene = scan_scene(run.scene(), run.get_if<LightPass>(first));
    Scan scan{first};
    const auto source = [&](fov::EventSink sink) {
        Step sent = 0;
        const auto send = [&](const fov::Event& event) {
            sink(event);
            return ++sent;
        };
        Step reached = send(Reveal{scene.query.origin});
        const Step table = send_table(run, reach_of(scene.map, scene.query.radius), send);
        for (Step step = first; step <= run.last() && (step == first || !run.is<LightPass, SightPass>(step)); ++step) {
            if (builds_table(run, step)) {
                reached = step - table + 2;
            } else if (is_algorithms(run, step) || run.is<Withhold>(step)) {
                reached = send(run.at(step));
            } else if (run.is<Reveal, LightMark, NoLight, FaceTest>(step)) {
                const Cell cell = *cell_of(run.at(step));
                const bool sent_before =
                    cell == scene.query.origin ||
                    (run.is<Reveal>(step) && run.is<FaceTest>(step - 1) && run.get<FaceTest>(step - 1).shown);
                reached = sent_before ? reached : send(Reveal{cell});
            }
            scan.steps.push_back(static_cast<std::uint32_t>(reached));
        }
    };
    scan.story = Story::of(Timeline::of_events(scene, source));
    return scan;
}

} // namespace
} // namespace passes

class PassStory final : public Story {
public:
    explicit PassStory(Timeline run) : Story(std::move(run)), places_(timeline().last() + 1) {
        places_[1].step = 1;
        for (const Step pass : timeline().all<LightPass>()) {
            add_section(pass, fmt::format("light {}", timeline().get<LightPass>(pass).light + 1));
            follow(passes::cut_scan(timeline(), pass));
        }
        const passes::Scan sight = passes::cut_scan(timeline(), std::max<Step>(timeline().next<SightPass>(0).step, 2));
        if (lit()) {
            add_section(sight.first, "sight");
        }
        follow(sight);
        sight_ = sight.story;
    }

    [[nodiscard]] std::string event_sentence(Step step) const override {
        if (const auto* reveal = timeline().get_if<Reveal>(step); reveal != nullptr && step > 1 && lit()) {
            return fmt::format("{} is revealed: {}.", named(scene(), reveal->cell), proof(step));
        }
        if (passes::is_algorithms(timeline(), step) || (timeline().is<Withhold>(step) && light_pass_at(step))) {
            return scan_at(step)->event_sentence(places_[step].step);
        }
        return Story::event_sentence(step);
    }

    [[nodiscard]] SideTable table(Step step) const override {
        const std::shared_ptr<const Story> scan = scan_at(step);
        SideTable table = scan->table(step_in(*scan, step));
        if (const auto pass = light_pass_at(step)) {
            table.title = fmt::format("Light {}: {}", pass->light + 1, table.title);
        }
        // The table reads the scan's story, which may leave the cache before it is done.
        if (table.row) {
            table.row = [scan, row = std::move(table.row)](std::size_t index) { return row(index); };
        }
        if (table.point_at) {
            table.point_at = [scan, point = std::move(table.point_at)](std::size_t index, Drawing& drawing) {
                point(index, drawing);
            };
        }
        return table;
    }

    [[nodiscard]] std::string proof(Step reveal) const override {
        const std::string reached = sight_->proof(places_[reveal].step);
        return lit() ? fmt::format("{}, and {}", reached, lit_phrase(timeline(), timeline().get<Reveal>(reveal).cell))
                     : reached;
    }

    void draw_proof(Step reveal, Drawing& drawing) const override {
        sight_->draw_proof(places_[reveal].step, drawing);
        if (scene().query.lighting) {
            draw_light_on(timeline(), timeline().get<Reveal>(reveal).cell, drawing);
        }
    }

    [[nodiscard]] std::string why_reached() const override { return sight_->why_reached(); }
    [[nodiscard]] std::string why_shaded(Cell cell) const override { return sight_->why_shaded(cell); }
    void draw_wall_shapes(Drawing& drawing) const override { sight_->draw_wall_shapes(drawing); }

private:
    using FaceTest = fov::event::FaceTest;
    using LightMark = fov::event::LightMark;
    using LightPass = fov::event::LightPass;
    using NoLight = fov::event::NoLight;
    using Reveal = fov::event::Reveal;
    using Seal = fov::event::Seal;
    using SightPass = fov::event::SightPass;
    using Unlit = fov::event::Unlit;
    using Withhold = fov::event::Withhold;

    /// How far the current scan has come in its plain run, and the line of the procedure there.
    struct Place {
        std::uint32_t step = 0;
        int line = 0;
    };

    /// Fills in the places and the sections for one scan's steps.
    void follow(const passes::Scan& cut) {
        const Story& scan = *cut.story;
        auto section = scan.sections().begin();
        for (Step step = cut.first; step < cut.first + cut.steps.size(); ++step) {
            const std::uint32_t at = cut.steps[step - cut.first];
            places_[step] = {at, scan.line_at(at)};
            for (; section != scan.sections().end() && section->step <= at; ++section) {
                const bool taken = !sections().empty() && sections().back().step == step;
                if (section->step == at && !taken) {
                    add_section(at == 1 && !lit() ? 1 : step, section->name, section->major && !lit());
                }
            }
        }
    }

    [[nodiscard]] bool lit() const { return fov::uses_lights(scene().query); }

    /// The light's pass that a step belongs to; false for the viewer's steps.
    [[nodiscard]] EventAt<LightPass> light_pass_at(Step step) const {
        return timeline().latest<SightPass>(step) ? EventAt<LightPass>{} : timeline().latest<LightPass>(step);
    }

    /// A light's story holds a copy of the map, and there can be a thousand lights, so only the latest is kept.
    [[nodiscard]] std::shared_ptr<const Story> scan_at(Step step) const {
        const auto pass = light_pass_at(step);
        if (!pass) {
            return sight_;
        }
        const std::scoped_lock lock(cache_mutex_);
        if (cached_.first != pass.step) {
            cached_ = passes::cut_scan(timeline(), pass.step);
        }
        return cached_.story;
    }

    [[nodiscard]] Step step_in(const Story& scan, Step step) const {
        return finished(step) ? scan.timeline().last() : places_[past_seals(step)].step;
    }

    /// A seal is made for the step that it comes before, and is shown with that step's state and line.
    [[nodiscard]] Step past_seals(Step step) const {
        while (timeline().is<Seal>(step) && step < timeline().last() &&
               !timeline().is<LightPass, SightPass>(step + 1)) {
            ++step;
        }
        return step;
    }

    [[nodiscard]] std::vector<Step> steps_against(Cell cell) const override {
        std::vector<Step> steps = sight_->steps_against(cell);
        const auto first = places_.begin() + static_cast<std::ptrdiff_t>(timeline().next<SightPass>(0).step);
        for (Step& step : steps) {
            const auto place =
                std::partition_point(first, places_.end(), [step](Place other) { return other.step < step; });
            step = static_cast<Step>(place - places_.begin());
        }
        return steps;
    }

    [[nodiscard]] int line_of(Step step) const override {
        step = past_seals(step);
        return std::visit(
            Overloaded{
                [&](const LightPass&) { return info().pass_line; }, [&](const SightPass&) { return info().pass_line; },
                [&](const LightMark&) { return places_[step].step == 1 ? 0 : info().mark_line; },
                [&](const Unlit&) { return info().unlit_line; }, [&](const NoLight&) { return info().unlit_line; },
                [&](const FaceTest&) { return info().unlit_line; }, [&](const auto&) { return places_[step].line; }},
            timeline().at(step));
    }

    [[nodiscard]] std::string tell(Step step) const override {
        return std::visit(
            Overloaded{
                [](const Seal& e) {
                    return fmt::format("The walls at {} and {} touch at a corner, and close. The floor behind them, "
                                       "{}, is a plug: this scan reads it as a wall, and does not report it.",
                                       e.row_wall, e.column_wall, e.cell);
                },
                [&](const LightPass& e) {
                    return fmt::format("Light {} runs the same algorithm from its own cell, {}, all round and with "
                                       "radius {}. It marks the cells that it reaches, and reveals nothing.",
                                       e.light + 1, e.cell,
                                       radius_text(scene().query.lights.at(static_cast<std::size_t>(e.light)).radius));
                },
                [&](const SightPass&) {
                    return fmt::format("Now the viewer's scan. A floor in sight is seen if any light marked it, and a "
                                       "wall only if it is lit {}.",
                                       scene().query.lighting ? "on a face that it turns to the viewer"
                                                              : "by a light that also marked the square before it");
                },
                [&](const LightMark& e) {
                    const Step at = places_[step].step;
                    return at == 1
                               ? fmt::format("Light {} marks its own cell, {}.", e.light + 1, e.cell)
                               : fmt::format("Light {} marks {}: {}.", e.light + 1, e.cell, scan_at(step)->proof(at));
                },
                [&](const NoLight& e) { return stays_dark(e.cell); },
                [&](const FaceTest& e) { return e.shown ? tell_shown(e) : stays_dark(e.cell); },
                [&](const Unlit& e) { return unlit_sentence(timeline(), e); },
                [](const auto&) { return std::string(); }},
            timeline().at(step));
    }

    [[nodiscard]] std::string stays_dark(Cell cell) const {
        return fmt::format("{} stays dark: {}.", named(scene(), cell), dark_phrase(timeline(), cell));
    }

    [[nodiscard]] std::string tell_shown(const FaceTest& test) const {
        if (test.face == fov::Direction{}) {
            return fmt::format("The wall at {} is in sight, and light {} is in its own cell, so it shows from every "
                               "side.",
                               test.cell, test.light + 1);
        }
        return fmt::format("The wall at {} is in sight, and turns its {} to both the viewer and light {}, so it shows.",
                           test.cell, faces_phrase({{test.face}, 1}), test.light + 1);
    }

    void draw_state(Step step, const OverlayChoices& overlays, Drawing& drawing) const override {
        const auto pass = light_pass_at(step);
        if (light_marks.shown(overlays) && drawing.detailed()) {
            draw_light_marks(timeline(), step, drawing);
        }
        for (const Step at : timeline().steps<Seal>(step, pass ? pass.step : timeline().latest<SightPass>(step).step)) {
            const auto& seal = timeline().get<Seal>(at);
            draw_sealed_gap({seal.cell, {seal.row_wall, seal.column_wall}}, drawing);
        }
        const std::shared_ptr<const Story> scan = scan_at(step);
        scan->draw_state(step_in(*scan, step), overlays, drawing);
        if (!finished(step)) {
            draw_own_step(timeline().at(step), drawing);
        }
    }

    void draw_own_step(const fov::Event& step, Drawing& drawing) const {
        std::visit(
            Overloaded{[&](const Seal& e) {
                           drawing.mark(styles::pointed_cell.named("the walls that close"), centre_of(e.row_wall));
                           drawing.mark(styles::pointed_cell, centre_of(e.column_wall));
                       },
                       [&](const LightPass& e) { drawing.mark(styles::this_cell, centre_of(e.cell)); },
                       [&](const SightPass&) { drawing.mark(styles::this_cell, eye()); },
                       [&](const FaceTest& e) { draw_light_on(timeline(), e.cell, drawing); }, [](const auto&) {}},
            step);
    }

    std::shared_ptr<const Story> sight_;
    std::vector<Place> places_; // for each step
    mutable std::mutex cache_mutex_;
    mutable passes::Scan cached_;
};

std::unique_ptr<Story> make_pass_story(Timeline timeline) {
    return make_story<PassStory>(std::move(timeline));
}

} // namespace fovscope
