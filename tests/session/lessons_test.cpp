// Ways in which work was once lost around lessons, both those being studied and those being made.
#include "lessons/reader.hpp"
#include "scene/settings.hpp"
#include "session/user.hpp"

namespace fovscope {
namespace {

using fixtures::User;

Start in_a_room() {
    return {.first = {fixtures::document_of(fixtures::pillared_room)}};
}

void draw_arrow(User& user) {
    user.editor().view_state().annotations.push_back({Annotation::Kind::arrow, {1.5, 1.5}, {3.5, 2.5}});
    user.settle();
}

void save_draft(User& user) {
    save_lesson(user.session());
    user.name_file("rooms.lesson.json");
}

TEST(ADraft, DiscardingItLeavesTheMapThatItWasMadeFrom) {
    User user(in_a_room());
    user.toggle_wall({1, 1});
    user.make_page();
    user.toggle_wall({2, 1});
    user.make_page();
    const Scene drawn = user.scene();
    show_page(user.session(), 0);
    stop_making(user.session());
    user.answer("Discard");
    EXPECT_TRUE(user.starred());
    user.reload();
    EXPECT_EQ(user.scene(), drawn);
}

TEST(ADraft, SavingItSavesAnUntitledMapForAsLongAsAPageHoldsThat) {
    User user(in_a_room());
    user.make_page();
    user.toggle_wall({1, 1});
    user.make_page();
    save_draft(user);
    EXPECT_FALSE(user.starred());
    delete_page(user.session());
    save_lesson(user.session());
    EXPECT_FALSE(user.session().maker->unsaved);
    EXPECT_TRUE(user.starred());
}

TEST(ADraft, AChangedAlgorithmStepOrArrowIsAskedAboutBeforeItIsUsed) {
    const std::array<void (*)(User&), 3> changes{
        [](User& user) { choose_algorithm(user.editor().edit(), fov::Algorithm::symmetric); },
        [](User& user) { user.editor().seek(5); }, draw_arrow};
    for (const bool on_its_page : {false, true}) {
        for (const auto change : changes) {
            User user(in_a_room());
            user.make_page();
            on_its_page ? show_page(user.session(), 0) : void();
            user.settle();
            change(user);
            user.settle();
            const Document changed = user.editor().document();
            try_draft(user.session());
            user.answer("Update page 1");
            ASSERT_NE(user.session().lesson(), nullptr);
            EXPECT_EQ(user.editor().document(), changed);
        }
    }
}

TEST(ADraft, WhatWasLeftOutOfATrialIsThereAfterIt) {
    User user(in_a_room());
    user.make_page();
    show_page(user.session(), 0);
    draw_arrow(user);
    try_draft(user.session());
    user.answer("Leave it out");
    EXPECT_TRUE(user.editor().view_state().annotations.empty());
    user.reload();
    user.session().close_lesson();
    EXPECT_EQ(user.editor().view_state().annotations.size(), 1U);
}

TEST(ADraft, SavingAsksIfItsFileWasEditedWhileItWasKept) {
    for (const bool edited : {false, true}) {
        User user(in_a_room());
        user.make_page();
        save_draft(user);
        user.make_page();
        user.crash();
        if (edited) {
            user.home.write("rooms.lesson.json", user.home.read("rooms.lesson.json").insert(1, " // by hand"));
        }
        save_lesson(user.session());
        EXPECT_EQ(user.question(), edited ? "Changed on disk" : "");
        EXPECT_EQ(lessons::lesson_in_file(user.home.file("rooms.lesson.json"))->pages.size(), edited ? 1U : 2U);
    }
}

TEST(ALesson, AReloadKeepsItsPageAndViewAndTheMapThatItSetAside) {
    User author(in_a_room());
    author.make_page();
    author.make_page();
    const std::string own_lesson = lessons::lesson_file_text(author.session().maker->draft);

    User user(in_a_room());
    user.toggle_wall({1, 1});
    const Scene drawn = user.scene();
    user.paste("#lesson=radius");
    user.paste(own_lesson);
    user.session().turn_to_page(1);
    user.settle();
    user.editor().seek(4);
    const std::string address = link_or_nothing(user.session().lesson()->place());
    user.reload(address);
    ASSERT_NE(user.session().lesson(), nullptr);
    EXPECT_EQ(user.session().title(), "Lesson: Rooms *");
    EXPECT_EQ(user.session().lesson()->place().page, 1U);
    EXPECT_EQ(user.editor().step(), 4U);
    user.session().close_lesson();
    EXPECT_EQ(user.scene(), drawn);
}

TEST(ALesson, ItsLinkCarriesTheStepAndTheNotesAndResetGivesThemBack) {
    User sender({.link = "#lesson=radius:2"});
    EXPECT_EQ(lessons::fragment_for(linked_view(sender.session())), "#lesson=radius:2");
    sender.editor().seek(6);
    draw_arrow(sender);

    User reader({.link = lessons::fragment_for(linked_view(sender.session()))});
    ASSERT_NE(reader.session().lesson(), nullptr);
    EXPECT_EQ(reader.session().lesson()->place().page, 1U);
    EXPECT_EQ(reader.editor().document(), sender.editor().document());
    reader.toggle_wall({1, 1});
    reset_to_link(reader.session());
    EXPECT_EQ(reader.editor().document(), sender.editor().document());
}

} // namespace
} // namespace fovscope
