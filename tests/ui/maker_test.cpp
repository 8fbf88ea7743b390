#include "lessons/anchors.hpp"
#include "lessons/audit.hpp"
#include "lessons/reader.hpp"
#include "lessons/samples.hpp"
#include "session/files/links.hpp"
#include "session/lessons/drafting.hpp"
#include "session/session.hpp"
#include "ui/driver.hpp"

#include <gmock/gmock.h>

namespace fovscope::ui {
namespace {

using fixtures::Driver;
using fixtures::Scratch;
using testing::ElementsAre;
using testing::HasSubstr;

void add_page_saying(Driver& user, std::string_view text) {
    user.key(SDLK_RETURN, KMOD_CTRL);
    user.type(text);
    user.key(SDLK_ESCAPE);
}

std::vector<std::string> draft_texts(Driver& user) {
    std::vector<std::string> texts;
    for (const lessons::DraftPage& page : user.session().maker->draft.pages) {
        texts.push_back(page.text);
    }
    return texts;
}

TEST(Maker, SavingOffersToTakeInAnEditThatIsOnNoPage) {
    const Scratch home;
    Driver user(home);
    add_page_saying(user, "A room.");
    user.session().maker->draft.title = "Rooms";
    const Cell cell = user.editor().scene().query.origin + Cell{1, 0};
    const bool wall = !user.editor().scene().map.opaque(cell);
    user.editor().edit().map.set_opaque(cell, wall);
    user.editor().commit();
    user.click("Save");
    ASSERT_EQ(user.dialog(), "This view is on no page");
    user.click("Update page 1");
    user.key(SDLK_RETURN);
    const auto saved = lessons::lesson_in_file(user.session().maker->file.value());
    EXPECT_EQ(saved->pages.front().document.scene.map.opaque(cell), wall);
}

TEST(Maker, SavesALessonWithAQuestionThatPassesItsCheck) {
    const Scratch home;
    Driver user(home);
    user.editor().seek(9);
    add_page_saying(user, "Nine steps in.");
    user.click("Add question…");
    user.type("Is it done?");
    user.fill_in("Choice 1", "Yes");
    user.fill_in("Choice 2", "No");
    user.click("Choice 2 is right");
    user.fill_in("Reason", "It has just begun.");
    user.click("Done");
    user.click("Save");
    EXPECT_THAT(user.notice(), HasSubstr("needs a title"));
    user.type("A start");
    user.click("Save");
    user.key(SDLK_RETURN);

    const auto lesson = lessons::lesson_in_file(home.path() / "a-start.lesson.json");
    ASSERT_TRUE(lesson);
    const lessons::Audit audit = lessons::audit(*lesson);
    EXPECT_THAT(audit.faults, testing::IsEmpty());
    EXPECT_EQ(audit.questions, 1U);
    EXPECT_THAT(lesson->source, HasSubstr(R"("answer": "No")"));
    EXPECT_EQ(lessons::document_at({lesson}).view_state.step, 9U);
    EXPECT_TRUE(std::filesystem::is_empty(home.path() / "data" / "drafts"));
}

TEST(Maker, WrapsTheTextWithoutChangingIt) {
    const Scratch home;
    Driver user(home);
    std::string text;
    for (int word = 0; word < 50; ++word) {
        text += "shadow ";
    }
    user.key(SDLK_RETURN, KMOD_CTRL);
    user.type(text);
    user.key(SDLK_UP); // there is a line above only if it wraps
    user.key(SDLK_HOME);
    user.key(SDLK_RETURN);
    user.key(SDLK_ESCAPE);
    std::string typed = draft_texts(user).at(0);
    const std::size_t line_break = typed.find('\n');
    ASSERT_LT(line_break, text.size());
    EXPECT_GT(line_break, 0U);
    EXPECT_EQ(typed.erase(line_break, 1), text);
}

TEST(Maker, MovesDeletesAndBringsBackPages) {
    const Scratch home;
    Driver user(home);
    add_page_saying(user, "a");
    user.editor().seek(5);
    add_page_saying(user, "b");
    user.click("←");
    EXPECT_THAT(draft_texts(user), ElementsAre("b", "a"));
    user.click("Delete");
    user.click("Delete");
    EXPECT_THAT(draft_texts(user), ElementsAre());
    user.click("Undo");
    user.click("Undo");
    EXPECT_THAT(draft_texts(user), ElementsAre("b", "a"));
    EXPECT_EQ(user.editor().step(), 5U);
}

TEST(Maker, AsksBeforeAPageReplacesAnEdit) {
    const Scratch home;
    Driver user(home);
    add_page_saying(user, "a");
    add_page_saying(user, "b");
    user.click(user.at({8, 2}));
    user.click("page 1");
    user.click("Update page 2");
    EXPECT_FALSE(user.scene().map.opaque({8, 2}));
    user.click("page 2");
    EXPECT_TRUE(user.scene().map.opaque({8, 2}));
}

TEST(Maker, AnUnsavedDraftComesBackUntilItIsDiscarded) {
    const Scratch home;
    {
        Driver crashing(home);
        add_page_saying(crashing, "first");
        add_page_saying(crashing, ""); // a new page is kept at once
    }
    {
        Driver quitting(home);
        ASSERT_TRUE(quitting.session().maker);
        EXPECT_THAT(draft_texts(quitting), ElementsAre("first", ""));
        quitting.fill_in("Lesson title", "Late");
        quitting.close_window();
        EXPECT_TRUE(quitting.app().quitting);
    }
    Driver user(home);
    ASSERT_TRUE(user.session().maker);
    EXPECT_EQ(user.session().maker->draft.title, "Late");
    user.click("Close");
    user.click("Discard");
    EXPECT_TRUE(std::filesystem::is_empty(home.path() / "data" / "drafts"));
}

TEST(Maker, QuittingAsksIfTheDraftCannotBeKept) {
    const Scratch home;
    platform::write_file(home.path() / "data", "in the way");
    Driver user(home);
    add_page_saying(user, "a");
    user.close_window();
    EXPECT_EQ(user.dialog(), "Unsaved lesson");
    EXPECT_FALSE(user.app().quitting);
}

TEST(Maker, EditsASavedLessonInPlaceAndKeepsItsClaims) {
    const Scratch home;
    const std::filesystem::path file = home.path() / "pillar.lesson.json";
    platform::write_file(file, fixtures::lesson_with(R"("claims": [{"sees": 20}])"));
    Driver user(home);
    user.drop_file(file.string());
    run_command(user.app(), CommandId::edit_lesson);
    user.settle();
    user.fill_in("Lesson title", "Renamed");
    user.click("Save");
    const auto lesson = lessons::lesson_in_file(file);
    EXPECT_EQ(lesson->title, "Renamed");
    EXPECT_EQ(lessons::audit(*lesson).claims, 1U);
}

TEST(LinksInTheWindow, OpenTheViewThatWasLinkedAndLoseNothingIfDamaged) {
    const Scratch home;
    Driver user(home);
    const LinkedScene sent{{{fov::Grid(60, 40), {{30, 20}, fov::Algorithm::shadowcast, 5}}, {.step = 7}},
                           Rect{{24, 16}, {36, 24}}};
    const std::string link = lessons::fragment_for(sent);
    user.click(user.at({8, 2}));
    user.drop_text(link.substr(0, link.size() - 8));
    EXPECT_EQ(user.dialog(), "That link cannot be opened");
    user.key(SDLK_RETURN);
    EXPECT_TRUE(user.scene().map.opaque({8, 2}));

    user.drop_text(link);
    user.click("Discard");
    const auto shown = std::get<LinkedScene>(linked_view(user.session()));
    EXPECT_TRUE(shown.document == sent.document);
    const Rect area = shown.area.value_or(Rect{});
    EXPECT_NEAR(area.centre().x, 30, 0.25); // an area is rounded to quarters of a cell
    EXPECT_NEAR(area.centre().y, 20, 0.25);
    EXPECT_LT(area.size().x, 16);
}

} // namespace
} // namespace fovscope::ui
