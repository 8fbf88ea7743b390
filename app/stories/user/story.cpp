#include "stories/user/story.hpp"

#include "stories/common/sector.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace fovscope {
namespace user {
namespace {

/// A program that never ends its shapes must not bury the map, or the frame.
constexpr std::size_t most_shapes = 300;

/// The timeline needs to know only which cell a step is about, and whether it reveals it.
Timeline timeline_of(const Scene& scene, const SharedSteps& steps, const Progress& progress) {
    const auto source = [&steps](fov::EventSink sink) {
        for (const UserStep& step : steps.all()) {
            if (step.reveals()) {
                sink(fov::event::Reveal{*step.cell});
            } else if (step.cell) {
                sink(fov::event::Withhold{*step.cell});
            } else {
                sink(fov::event::Quadrant{});
            }
        }
    };
    return Timeline::of_result({scene.map, {scene.query.origin, scene.query.algorithm, 0}}).recorded(source, progress);
}

class UserStory final : public Story {
public:
    UserStory(const Scene& given, SharedSteps steps, std::vector<Step> wrong, const Progress& progress)
        : Story(timeline_of(given, steps, progress)), steps_(std::move(steps)), wrong_(std::move(wrong)),
          field_(field_of(given)) {
        for (Step step = 1; step <= timeline().last(); ++step) {
            if (at(step).line || at(step).wedge) {
                with_shapes_.push_back(step);
            }
        }
        if (!wrong_.empty()) {
            add_section(wrong_.front(), "from the first wrong reveal");
        }
    }

    [[nodiscard]] std::string_view kind_at(Step step) const override { return at(step).kind; }
    [[nodiscard]] int line_at(Step /*step*/) const override { return -1; }

    [[nodiscard]] std::string event_sentence(Step step) const override {
        const UserStep& told = at(step);
        const std::string plain = told.reveals() ? fmt::format("{} is revealed.", *told.cell)
                                                 : told.kind + (told.cell ? fmt::format(" at {}", *told.cell) : "");
        const bool is_wrong = std::ranges::binary_search(wrong_, step);
        return (told.text.empty() ? plain : told.text) +
               (is_wrong ? fmt::format("\nWrong: {} does not see {}.", title(), *told.cell) : "");
    }

    [[nodiscard]] SideTable table(Step step) const override {
        if (step == 0) {
            return {"Your step"};
        }
        const UserStep& told = at(step);
        return {.title = "Your step · " + told.kind,
                .columns = {"field", "value"},
                .rows = told.other_fields.size(),
                .row =
                    [&told](std::size_t row) {
                        return std::vector{told.other_fields[row].first, told.other_fields[row].second};
                    },
                .point_at =
                    [this, &told](std::size_t /*row*/, Drawing& drawing) {
                        draw_shapes(told, styles::pointed_area, styles::pointed_line, drawing);
                    }};
    }

    [[nodiscard]] std::string proof(Step reveal) const override {
        return fmt::format("your step {} reveals it", reveal);
    }
    void draw_proof(Step reveal, Drawing& drawing) const override {
        draw_shapes(at(reveal), styles::this_area, styles::this_line, drawing);
    }

protected:
    [[nodiscard]] std::string tell(Step step) const override { return event_sentence(step); }
    [[nodiscard]] int line_of(Step step) const override { return line_at(step); }

    [[nodiscard]] std::vector<Step> steps_against(Cell /*cell*/) const override { return {}; }

    [[nodiscard]] std::string summary() const override {
        const std::string taken = fmt::format("Your program takes {}", counted(timeline().last(), "step"));
        if (wrong_.empty()) {
            return fmt::format("{}, and reveals nothing that {} does not.", taken, title());
        }
        return fmt::format("{}. Step {} is the first to reveal a cell that {} does not: {}.", taken,
                           grouped(wrong_.front()), title(), *at(wrong_.front()).cell);
    }

    void draw_state(Step step, const OverlayChoices& /*overlays*/, Drawing& drawing) const override {
        static constexpr Style wrong_cell{
            .meaning = "wrong reveal", .glyph = Glyph::cross, .role = ColourRole::loss, .width = 3, .size = 0.62};
        static constexpr Style kept_line{
            .meaning = "line not yet ended", .role = ColourRole::pending, .stroke = 0.8, .dashed = true};
        std::size_t drawn = 0;
        for (auto earlier = std::reverse_iterator(std::ranges::lower_bound(with_shapes_, step));
             earlier != with_shapes_.rend() && drawn < most_shapes; ++earlier) {
            if (at(*earlier).last_shown >= step) {
                draw_shapes(at(*earlier), styles::pending_area.named("wedge not yet ended"), kept_line, drawing);
                ++drawn;
            }
        }
        draw_shapes(at(step), styles::this_area.named("this step's wedge"), styles::this_line.named("this step's line"),
                    drawing);
        for (const Step wrong : std::span(wrong_).first(
                 static_cast<std::size_t>(std::ranges::upper_bound(wrong_, step) - wrong_.begin()))) {
            drawing.flag(wrong_cell, *at(wrong).cell);
        }
        if (const auto cell = at(step).cell) {
            drawing.mark_cell(styles::this_cell, *cell);
        }
    }

private:
    [[nodiscard]] const UserStep& at(Step step) const { return steps_.all()[step - 1]; }
    [[nodiscard]] std::string_view title() const { return fov::info(scene().query.algorithm).title; }

    void draw_shapes(const UserStep& step, const Style& area, const Style& line, Drawing& drawing) const {
        if (const auto& ends = step.line) {
            drawing.line(line, {(*ends)[0], (*ends)[1]}, {(*ends)[2], (*ends)[3]});
        }
        if (const auto& edges = step.wedge) {
            const Point from{(*edges)[0], (*edges)[1]};
            const Point to{(*edges)[2], (*edges)[3]};
            // An area must be convex, so more than half a turn takes two.
            const bool wide = turn(from, to) < 0;
            drawing.area(area, between(field_, eye(), from, wide ? -from : to));
            if (wide) {
                drawing.area(area, between(field_, eye(), -from, to));
            }
        }
    }

    SharedSteps steps_;
    std::vector<Step> wrong_;
    Points field_;
    std::vector<Step> with_shapes_;
};

} // namespace
} // namespace user

std::shared_ptr<const Story> user_story(const Scene& scene, const SharedSteps& steps, std::vector<Step> wrong,
                                        const Progress& progress) {
    return std::make_shared<const user::UserStory>(scene, steps, std::move(wrong), progress);
}

} // namespace fovscope
