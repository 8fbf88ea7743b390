#include "session/editor.hpp"
#include "support/documents.hpp"

#include <gmock/gmock.h>

#include <thread>

namespace fovscope {
namespace {

/// Fails when it is asked why a cell is visible.
class StoryWithoutProof final : public Story {
public:
    using Story::Story;
    [[nodiscard]] SideTable table(Step /*step*/) const override { return {}; }
    [[nodiscard]] std::string proof(Step /*reveal*/) const override { throw std::runtime_error("no proof"); }
    void draw_proof(Step /*reveal*/, Drawing& /*drawing*/) const override {}

protected:
    [[nodiscard]] std::string tell(Step /*step*/) const override { return {}; }
    [[nodiscard]] std::vector<Step> steps_against(Cell /*cell*/) const override { return {}; }
    [[nodiscard]] int line_of(Step /*step*/) const override { return 0; }
    void draw_state(Step /*step*/, const OverlayChoices& /*overlays*/, Drawing& /*drawing*/) const override {}
};

std::string failure_when_idle(Editor& editor) {
    for (int quiet = 0; quiet < 3; std::this_thread::sleep_for(std::chrono::milliseconds(1))) {
        quiet = Worker::any_busy() ? 0 : quiet + 1;
        editor.update();
    }
    return editor.failure();
}

TEST(FailedWork, IsSaidUntilItIsNoLongerAskedFor) {
    Editor editor(fixtures::document_of(fixtures::pillared_room), [](Timeline timeline) {
        const double radius = timeline.scene().query.radius;
        if (radius == 1 || (radius == 2 && timeline.recording() == Recording::whole)) {
            throw std::runtime_error("out of memory");
        }
        return std::make_shared<const StoryWithoutProof>(std::move(timeline));
    });
    EXPECT_EQ(failure_when_idle(editor), "");
    editor.edit().query.radius = 1;
    EXPECT_EQ(failure_when_idle(editor), "The result could not be worked out: out of memory.");
    editor.edit().query.radius = 2;
    EXPECT_EQ(failure_when_idle(editor), "The steps could not be worked out: out of memory.");
    editor.edit().query.radius = 3;
    editor.view_state().explained = Cell{4, 4};
    EXPECT_EQ(failure_when_idle(editor), "The explanation could not be worked out: no proof.");
    editor.view_state().explained.reset();
    EXPECT_EQ(failure_when_idle(editor), "");
}

} // namespace
} // namespace fovscope
