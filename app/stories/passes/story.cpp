// Each scan of the run, from a light or from the viewer, is also a plain run of a scene of its own: one whose origin is
// the scan's, and whose map has walls on the plugs. The algorithm's story of that scene tells the algorithm's steps.
// This story tells only the steps between them, and knows for each of its own how far that scan has come.
#include "stories/passes/story.hpp"

#include "scene/names.hpp"
#include "stories/common/phrases.hpp"
#include "stories/passes/marks.hpp"
#include "support/overloaded.hpp"
#include "timeline/event_text.hpp"

#include <limits>
#include <mutex>

namespace fovscope {
namespace passes {
namespace {

namespace event = fov::event;

template <class... Kinds> bool is_one_of(const fov::Event& step) {
    return (std::holds_alternative<Kinds>(step) || ...);
}

/// Whether the event says what becomes of a cell that the algorithm reached.
bool is_outcome(const fov::Event& step) {
    return is_one_of<event::Reveal, event::Withhold, event::LightMark, event::Unlit, event::NoLight, event::FaceTest>(
        step);
}

bool is_algorithms(const fov::Event& step) {
    return !is_outcome(step) && !is_one_of<event::LightPass, event::SightPass, event::Seal>(step);
}

/// The plain run of one scan: the viewer's, or with `light` that light's.
std::shared_ptr<const Story> scan_story(const Scene& whole, const fov::Light* light) {
    fov::Query query = whole.query;
    if (light != nullptr) {
        query.origin = light->cell;
        query.radius = light->radius;
        query.arc.reset();
        query.light_walls = true;
    }
    query.lights.clear();
    query.sealed = false;
    query.lighting = false;
    Scene scene{whole.query.sealed ? fov::with_plugs(whole.map.grid(), query.origin) : whole.map, query};
    return Story::of(
        Timeline::of_result(std::move(scene)).recorded(Progress(), std::numeric_limits<std::uint32_t>::max()));
}

/// The step of a plain run that matches the next event of its pass, or else `at`. The pass leaves some of the plain
/// run's events out: a table that was built before, and what is said of plugs.
Step matching_step(const Timeline& plain, Step at, const fov::Event& next) {
    if (is_algorithms(next)) {
        for (Step step = at + 1; step <= plain.last(); ++step) {
            if (plain.at(step).index() == next.index()) {
                return step;
            }
        }
        return plain.last();
    }
    const bool goes_on_about_cell = is_outcome(plain.at(at)) && cell_of(plain.at(at)) == cell_of(next) &&
                                    !std::holds_alternative<event::Withhold>(next);
    if (is_outcome(next) && !goes_on_about_cell) {
        for (Step step = at + 1; step <= plain.last() && is_outcome(plain.at(step)); ++step) {
            if (cell_of(plain.at(step)) == cell_of(next)) {
                return step;
            }
        }
    }
    return at;
}

} // namespace
} // namespace passes

class PassStory final : public Story {
public:
    explicit PassStory(Timeline run)
        : Story(std::move(run)), sight_(passes::scan_story(scene(), nullptr)), places_(timeline().last() + 1) {
        const Step sight_begins = std::max<Step>(timeline().next<SightPass>(0).step, 2);
        const auto light_passes = timeline().steps<LightPass>(timeline().last());
        places_[1].step = 1;
        for (std::size_t light = 0; light < light_passes.size(); ++light) {
            add_section(light_passes[light], fmt::format("light {}", light + 1));
            follow(*light_story(light), light_passes[light],
                   light + 1 < light_passes.size() ? light_passes[light + 1] : sight_begins);
        }
        if (lit()) {
            add_section(sight_begins, "sight");
        }
        follow(*sight_, sight_begins, timeline().last() + 1);
    }

    [[nodiscard]] std::string event_sentence(Step step) const override {
        if (const auto* reveal = timeline().get_if<Reveal>(step); reveal != nullptr && step > 1 && lit()) {
            return fmt::format("{} is revealed: {}.", named(scene(), reveal->cell), proof(step));
        }
        if (passes::is_algorithms(timeline().at(step)) || (timeline().get_if<Withhold>(step) && light_pass_at(step))) {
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
        const std::string reached = sight_->proof(plain_reveal(reveal));
        return lit() ? fmt::format("{}, and {}", reached, lit_phrase(timeline(), timeline().get<Reveal>(reveal).cell))
                     : reached;
    }

    void draw_proof(Step reveal, Drawing& drawing) const override {
        sight_->draw_proof(plain_reveal(reveal), drawing);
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

    /// Fills in the places and the sections for one scan's steps, from `first` to before `end`.
    void follow(const Story& scan, Step first, Step end) {
        auto section = scan.sections().begin();
        Step at = 1;
        for (Step step = first; step < end; ++step) {
            at = passes::matching_step(scan.timeline(), at, timeline().at(step));
            places_[step] = {static_cast<std::uint32_t>(at), scan.line_at(at)};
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

    // Each holds a copy of the map, and there can be a thousand lights, so only the latest is kept.
    [[nodiscard]] std::shared_ptr<const Story> light_story(std::size_t light) const {
        const std::scoped_lock lock(cache_mutex_);
        if (!cached_ || cached_light_ != light) {
            cached_ = passes::scan_story(scene(), &scene().query.lights.at(light));
            cached_light_ = light;
        }
        return cached_;
    }

    [[nodiscard]] std::shared_ptr<const Story> scan_at(Step step) const {
        const auto pass = light_pass_at(step);
        return pass ? light_story(static_cast<std::size_t>(pass->light)) : sight_;
    }

    [[nodiscard]] Step step_in(const Story& scan, Step step) const {
        return finished(step) ? scan.timeline().last() : places_[past_seals(step)].step;
    }

    /// A seal is made for the step that it comes before, and is shown with that step's state and line.
    [[nodiscard]] Step past_seals(Step step) const {
        while (timeline().get_if<Seal>(step) != nullptr && step < timeline().last() &&
               timeline().get_if<LightPass>(step + 1) == nullptr && timeline().get_if<SightPass>(step + 1) == nullptr) {
            ++step;
        }
        return step;
    }

    // Under bucket's own rule a wall can be revealed by a later ray than in the plain run.
    [[nodiscard]] Step plain_reveal(Step reveal) const {
        const Timeline& plain = sight_->timeline();
        const auto steps = plain.steps<Reveal>(places_[reveal].step);
        return *std::find_if(steps.rbegin(), std::prev(steps.rend()), [&](Step step) {
            return plain.get<Reveal>(step).cell == timeline().get<Reveal>(reveal).cell;
        });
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
    mutable std::shared_ptr<const Story> cached_;
    mutable std::size_t cached_light_ = 0;
};

bool has_passes(const Timeline& timeline) {
    const fov::Query& query = timeline.scene().query;
    return timeline.recording() == Recording::whole && (query.sealed || (query.lighting && fov::uses_lights(query)));
}

std::unique_ptr<Story> make_pass_story(Timeline timeline) {
    return make_story<PassStory>(std::move(timeline));
}

} // namespace fovscope
