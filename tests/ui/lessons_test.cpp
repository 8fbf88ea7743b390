#include "formats/scene/scene_file.hpp"
#include "lessons/catalogue.hpp"
#include "lessons/samples.hpp"
#include "session/session.hpp"
#include "ui/driver.hpp"

namespace fovscope::ui {
namespace {

using fixtures::Driver;
using fixtures::Scratch;

void go_to_lesson(Driver& user, std::string_view address) {
    user.session().open_lesson(lessons::bookmark_at(address));
    user.settle();
}

const Study& study_of(Driver& user) {
    return *user.session().lesson();
}

void expect_card_to_fit() {
    EXPECT_TRUE(Driver::shows("Whole lesson title"));
    EXPECT_LE(Driver::place_of("Lesson text").max.y, Driver::place_of("Lesson page").max.y);
    EXPECT_LE(Driver::place_of("Lesson text").max.x, Driver::place_of("Lesson page").max.x);
}

TEST(Lessons, EveryPageFits1280By720AndTakesItsAnswer) {
    const Scratch home;
    Driver user(home);
    go_to_lesson(user, lessons::tour_name);
    const Rect map = Driver::place_of("Map");
    while (user.session().lesson() != nullptr) {
        const lessons::Page& page = study_of(user).page();
        SCOPED_TRACE(page.text);
        EXPECT_EQ(user.notice(), "");
        if (page.question) {
            expect_card_to_fit();
            const lessons::Reply answer = stated_answer(*page.question);
            const Cell* cell = std::get_if<Cell>(&answer);
            cell != nullptr ? user.click(user.at(*cell))
                            : user.click(fmt::format("choice {}", std::get<std::size_t>(answer)));
            EXPECT_TRUE(study_of(user).feedback().starts_with("Right"));
            EXPECT_TRUE(study_of(user).feedback().ends_with(page.question->because));
        }
        expect_card_to_fit();
        EXPECT_EQ(Driver::place_of("Map"), map);
        for (const std::string& widget : page.widgets) {
            EXPECT_TRUE(Driver::shows(widget)) << widget;
        }
        run_command(user.app(), CommandId::next_page);
        user.settle();
    }
    EXPECT_EQ(load_settings(home.path() / "config").finished_lessons.size(), lessons::catalogue().size());
}

TEST(Lessons, TheListStartsOneAndTicksItOnceFinished) {
    const Scratch home;
    Driver user(home);
    user.click("Lessons menu");
    user.click("All lessons…");
    for (const auto& lesson : lessons::catalogue()) {
        ASSERT_TRUE(Driver::shows("lesson:" + lesson->name)) << lesson->name;
        EXPECT_LT(Driver::place_of("lesson:" + lesson->name).max.y, Driver::place_of("Start the marked lesson").min.y);
    }
    EXPECT_LT(Driver::place_of("Start the marked lesson").max.y, 720);
    user.click("lesson:kuo-corridor");
    user.click("Next page button");
    user.key(SDLK_BACKSPACE);
    EXPECT_EQ(study_of(user).place().page, 0U);
    EXPECT_TRUE(user.session().settings.finished_lessons.empty());
    user.key(SDLK_RETURN);
    user.key(SDLK_RETURN);
    EXPECT_TRUE(user.session().settings.finished_lessons.empty()) << "its question was skipped";
    user.key(SDLK_BACKSPACE);
    user.key(SDLK_BACKSPACE);
    user.click("Yes");
    user.key(SDLK_RETURN);
    user.key(SDLK_RETURN);
    user.key(SDLK_l, KMOD_CTRL);
    EXPECT_TRUE(Driver::shows("finished kuo-corridor"));
    EXPECT_FALSE(Driver::shows("finished tour"));
}

TEST(Lessons, AClickAnswersInsteadOfPaintingAndNothingTellsBeforehand) {
    const Scratch home;
    Driver user(home);
    go_to_lesson(user, "spiral-queue:3");
    const Scene scene = user.scene();
    EXPECT_FALSE(Driver::shows("Side panel"));
    EXPECT_FALSE(user.editor().view_state().overlays.at("queue-order"));
    user.click(user.at({2, 2}));
    EXPECT_TRUE(study_of(user).feedback().starts_with("Not (2, 2). Its turn comes later"));
    user.click(user.at({8, 4}));
    EXPECT_EQ(user.scene(), scene);
    EXPECT_EQ(user.editor().story().timeline().get<fov::event::Dequeue>(user.editor().step()).cell, (Cell{8, 4}));
    EXPECT_TRUE(Driver::shows("Side table"));
    user.click(user.at({2, 2}));
    EXPECT_TRUE(user.scene().map.opaque({2, 2}));
}

TEST(Lessons, AKeyChoosesAnAnswerThatIsOnOffer) {
    const Scratch home;
    Driver user(home);
    go_to_lesson(user, "what-is-visible");
    user.key(SDLK_3, KMOD_CTRL | KMOD_SHIFT);
    EXPECT_EQ(study_of(user).feedback(), "");
    user.key(SDLK_1, KMOD_CTRL | KMOD_SHIFT);
    EXPECT_TRUE(study_of(user).feedback().starts_with("Not “Yes”. The line runs into the wall"));
    user.key(SDLK_2, KMOD_CTRL | KMOD_SHIFT);
    EXPECT_TRUE(study_of(user).feedback().starts_with("Right: “No”"));
}

TEST(Lessons, KeysPickACellAndGiveIt) {
    const Scratch home;
    Driver user(home);
    go_to_lesson(user, "spiral-queue:3");
    const Step step = user.editor().step();
    for (const SDL_Keycode key : {SDLK_RETURN, SDLK_RIGHT, SDLK_RETURN}) {
        user.key(key, KMOD_CTRL | KMOD_SHIFT);
    }
    EXPECT_TRUE(study_of(user).feedback().starts_with("Not (7, 4). It had its turn"));
    EXPECT_EQ(user.editor().step(), step);
    for (const SDL_Keycode key : {SDLK_RIGHT, SDLK_RETURN}) {
        user.key(key, KMOD_CTRL | KMOD_SHIFT);
    }
    EXPECT_TRUE(study_of(user).feedback().starts_with("Right: (8, 4)"));
}

TEST(Lessons, TheStatusLineIsTheSameOverAVisibleAndAHiddenCellWhileAsking) {
    const Scratch home;
    Driver user(home);
    const auto bottom_rows = [&user](Cell cell) {
        user.hover(user.at(cell));
        const Image image = user.window().capture();
        return std::vector(image.rgba.end() - std::ptrdiff_t{4} * 24 * image.width, image.rgba.end());
    };
    go_to_lesson(user, "pillars");
    EXPECT_TRUE(bottom_rows({9, 4}) == bottom_rows({9, 0}));
    user.key(SDLK_RETURN, KMOD_SHIFT);
    EXPECT_FALSE(bottom_rows({9, 4}) == bottom_rows({9, 0}));
}

TEST(Lessons, AnAnswerFollowsAnEditAndResetTakesBothBack) {
    const Scratch home;
    Driver user(home);
    go_to_lesson(user, "what-is-visible");
    const Document page = user.editor().document();
    user.click(user.at({4, 2}), SDL_BUTTON_RIGHT);
    user.click("No");
    EXPECT_TRUE(user.session().lesson_is_asking());
    user.click("Yes");
    EXPECT_TRUE(study_of(user).feedback().starts_with("Right"));
    EXPECT_EQ(study_of(user).feedback().find("runs into the wall"), std::string::npos);
    user.click("Reset");
    EXPECT_EQ(user.editor().document(), page);
    EXPECT_TRUE(user.session().lesson_is_asking());
}

TEST(Lessons, AnEditKeepsThePagesEventUntilTheLearnerStepsAway) {
    const Scratch home;
    Driver user(home);
    go_to_lesson(user, "five-cases:2");
    user.click(user.at({8, 3}));
    const auto* found = user.editor().story().timeline().get_if<fov::event::Case>(user.editor().step());
    ASSERT_NE(found, nullptr);
    EXPECT_EQ(found->intrusion, fov::Intrusion::bumps);
    user.key(SDLK_END);
    user.click(user.at({10, 1}));
    EXPECT_EQ(user.editor().step(), user.editor().last());
}

TEST(LessonsAndOwnWork, ItComesBackWithItsUndoAndNoQuestionAsked) {
    const Scratch home;
    Driver user(home);
    const Scene unpainted = user.scene();
    user.click(user.at({8, 5}));
    user.key(SDLK_LEFT);
    const Document own = user.editor().document();
    user.key(SDLK_t, KMOD_CTRL);
    user.click(user.at({11, 5}));
    go_to_lesson(user, "radius");
    user.key(SDLK_w, KMOD_CTRL);
    EXPECT_EQ(user.dialog(), "");
    EXPECT_EQ(user.editor().document(), own);
    EXPECT_TRUE(user.session().title().ends_with("*"));
    user.key(SDLK_z, KMOD_CTRL);
    EXPECT_EQ(user.scene(), unpainted);
}

TEST(LessonsAndOwnWork, ACrashKeepsItAndNotTheLessonsScene) {
    const Scratch home;
    Scene own;
    {
        Driver user(home);
        user.click(user.at({8, 5}));
        user.click(user.at({9, 5})); // too soon after the first for the autosave
        own = user.scene();
        user.key(SDLK_t, KMOD_CTRL);
        user.click(user.at({11, 5}));
        user.session().update(Clock::now() + std::chrono::seconds(1));
        user.settle();
    }
    const std::vector<Recovered> found = find_recovered(home.path() / "data");
    ASSERT_EQ(found.size(), 1U);
    EXPECT_EQ(found.front().document.scene, own);
}

TEST(LessonsAndOwnWork, QuittingOrOpeningAsksAboutItAlone) {
    Scratch home;
    Driver user(home);
    user.click(user.at({8, 5}));
    const Scene own = user.scene();
    go_to_lesson(user, "radius:2");
    user.close_window();
    EXPECT_EQ(user.dialog(), "Unsaved changes");
    EXPECT_EQ(user.scene(), own);
    user.click("Cancel");
    ASSERT_TRUE(user.session().lesson());
    EXPECT_EQ(study_of(user).place().page, 1U);
    user.drop_file(home.write("other.txt", "###\n#@.\n"));
    user.click("Discard");
    EXPECT_FALSE(user.session().lesson());
    EXPECT_EQ(user.scene().map.width(), 3);

    user.key(SDLK_t, KMOD_CTRL);
    user.click(user.at({11, 5}));
    user.close_window();
    EXPECT_TRUE(user.app().quitting);
}

TEST(LessonsAndOwnWork, SavingInALessonAsksForANameAndOwnWorkOverwrittenIsUnsaved) {
    Scratch home;
    const std::string saved = scene_file_text(fixtures::document_of("#@./..."));
    Driver user(home);
    user.drop_file(home.write("own.fov.json", saved));
    user.key(SDLK_t, KMOD_CTRL);
    const auto save_under = [&user](std::string_view name) {
        user.key(SDLK_s, KMOD_CTRL);
        user.type(name);
        user.key(SDLK_RETURN);
    };
    save_under("copy");
    EXPECT_EQ(home.read("copy.fov.json"), scene_file_text(user.editor().document()));
    EXPECT_EQ(home.read("own.fov.json"), saved);
    save_under("own");
    user.click("Replace");
    user.key(SDLK_w, KMOD_CTRL);
    EXPECT_EQ(user.session().title(), "own.fov.json *");
    EXPECT_EQ(scene_file_text(user.editor().document()), saved);
}

TEST(TeachersLessons, OpenByDropAndAFaultyOneChangesNothing) {
    Scratch home;
    Driver user(home);
    const Scene own = user.scene();
    user.drop_file(home.write("bad.json", fixtures::lesson_with(R"("clams": [])")));
    EXPECT_EQ(user.dialog(), "That lesson cannot be opened");
    EXPECT_EQ(user.scene(), own);
    user.key(SDLK_RETURN);
    user.drop_file(home.write("lost.json", fixtures::lesson_with(R"("stop": {"kind": "dequeue"})")));
    EXPECT_EQ(user.session().title(), "Lesson: Pillar");
    EXPECT_NE(user.notice().find("never happens"), std::string::npos);
    user.click("Finish");
    EXPECT_EQ(user.scene(), own);
    EXPECT_TRUE(user.session().settings.finished_lessons.empty());
}

TEST(TheTour, IsOfferedOnceAndTheOfferTakesNoInput) {
    const Scratch home;
    Launch launch = Driver::launch_in(home, fixtures::document_of(fixtures::pillared_room));
    launch.offer_tour = true;
    {
        Driver user(launch);
        user.key(SDLK_2);
        user.click(user.at({8, 5}));
        EXPECT_EQ(user.scene().query.algorithm, fov::Algorithm::permissive);
        EXPECT_TRUE(user.scene().map.opaque({8, 5}));
        EXPECT_TRUE(Driver::shows("Tour offer"));
        user.key(SDLK_ESCAPE);
        EXPECT_FALSE(Driver::shows("Tour offer"));
    }
    const Driver again(launch);
    EXPECT_FALSE(Driver::shows("Tour offer"));
}

} // namespace
} // namespace fovscope::ui
