#include "session/history.hpp"
#include "support/maps.hpp"

#include <gtest/gtest.h>

namespace fovscope {
namespace {

using fixtures::grid_of;

TEST(History, AStrokeIsOneStepAndANewOneDropsTheRedo) {
    History history({grid_of("...")});
    ViewState view;
    history.edit().map = grid_of("#..");
    history.edit().map = grid_of("##.");
    history.commit(view);
    history.commit(view);
    history.undo(view);
    EXPECT_EQ(history.scene().map.grid(), grid_of("..."));
    EXPECT_FALSE(history.can_undo());
    history.redo(view);
    EXPECT_EQ(history.scene().map.grid(), grid_of("##."));
    history.undo(view);
    history.edit().map = grid_of("..#");
    history.commit(view);
    EXPECT_FALSE(history.can_redo());
}

TEST(History, LookingIsNoStepAndOutlastsUndoButWhatAnEditDidToTheViewDoesNot) {
    History history({grid_of("...")});
    ViewState view{.explained = Cell{2, 0}};
    history.commit(view);
    EXPECT_FALSE(history.can_undo());
    history.edit().map = grid_of("..");
    view.explained.reset();
    history.commit(view);
    view.step = 3;
    history.undo(view);
    EXPECT_EQ(view, (ViewState{.step = 3, .explained = Cell{2, 0}}));
}

} // namespace
} // namespace fovscope
