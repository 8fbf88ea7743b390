#include "formats/scene/scene_file.hpp"
#include "support/random.hpp"
#include "ui/driver.hpp"
#include "ui/edit_actions.hpp"

#include <gmock/gmock.h>

namespace fovscope::ui {
namespace {

using fixtures::Driver;
using fixtures::Scratch;

Document document_with_everything() {
    Document document = fixtures::document_of(fixtures::pillared_room, fov::Algorithm::shadowcast);
    document.scene.monsters = {{{2, 2}, "k"}};
    document.scene.query.lights = {{{9, 6}, 3}};
    document.scene.map.paint({7, 1}, document.scene.map.paint_for(usual_rule("+", true)));
    CellSet pasted(12, 9);
    pasted.insert({3, 4});
    document.view_state = {40, {Cell{10, 1}}, {{"range", false}}, Cell{10, 6}, pasted};
    document.view_state.annotations = {{Annotation::Kind::label, {10.5, 7.5}, {10.5, 7.5}, "!"}};
    return document;
}

void answer_questions(Driver& user) {
    while (!user.dialog().empty()) {
        user.dialog() == "Unsaved changes" ? user.click("Discard") : user.key(SDLK_RETURN);
    }
}

void edit_somehow(Driver& user, Random& random) {
    constexpr std::array plain_keys{SDLK_2, SDLK_4, SDLK_d, SDLK_s,  SDLK_o,     SDLK_h,
                                    SDLK_k, SDLK_g, SDLK_u, SDLK_F9, SDLK_DELETE};
    constexpr std::array ctrl_keys{SDLK_1, SDLK_2, SDLK_3, SDLK_BACKSPACE, SDLK_F9,
                                   SDLK_f, SDLK_g, SDLK_n, SDLK_z,         SDLK_y};
    const auto any = [&random](const auto& all) {
        return all.at(static_cast<std::size_t>(random.between(0, static_cast<int>(all.size()) - 1)));
    };
    const fov::Grid& grid = user.scene().map.grid();
    const Point somewhere = user.at({random.between(0, grid.width() - 1), random.between(0, grid.height() - 1)});
    user.post_move(somewhere);
    switch (random.between(0, 7)) {
    case 0: user.click(somewhere); break;
    case 1: user.drop_text("#####\n#@..#\n#.#.#\n#####\n"); break;
    case 2:
        reframe(user.session(), user.app().tools,
                {{random.between(-1, 1), random.between(-1, 1)}, {random.between(4, 9), random.between(4, 9)}});
        user.settle();
        break;
    case 3: user.key(SDLK_v, KMOD_SHIFT); break;
    case 4:
    case 5: user.key(any(ctrl_keys), KMOD_CTRL); break;
    default: user.key(any(plain_keys));
    }
    answer_questions(user);
}

TEST(Undo, OfAnyRunOfEditsSavesTheSameBytes) {
    Scratch home;
    const std::string bytes = scene_file_text(document_with_everything());
    Driver user(home);
    user.drop_file(home.write("level.fov.json", bytes));
    glEnable(GL_RASTERIZER_DISCARD);
    Random random(1);
    for (int run = 0; run < 12; ++run) {
        for (int edits = random.between(1, 8); edits > 0; --edits) {
            edit_somehow(user, random);
        }
        while (user.editor().history().can_undo()) {
            user.key(SDLK_z, KMOD_CTRL);
        }
        ASSERT_EQ(user.session().title(), "level.fov.json") << "run " << run;
        std::filesystem::remove(home.file("level.fov.json"));
        user.key(SDLK_s, KMOD_CTRL);
        ASSERT_EQ(home.read("level.fov.json"), bytes) << "run " << run;
    }
}

TEST(Undo, BringsBackTheSceneThatAHuntReplacedAndRedoTheFind) {
    const Scratch home;
    Driver user(home, document_with_everything());
    const Document before = user.editor().document();
    user.key(SDLK_h, KMOD_CTRL);
    const Document find = user.editor().document();
    ASSERT_NE(find.scene, before.scene);
    user.key(SDLK_z, KMOD_CTRL);
    EXPECT_EQ(user.editor().document(), before);
    user.key(SDLK_y, KMOD_CTRL);
    EXPECT_EQ(user.editor().document(), find);
    EXPECT_EQ(user.session().title(), "found by the hunt");
}

} // namespace
} // namespace fovscope::ui
